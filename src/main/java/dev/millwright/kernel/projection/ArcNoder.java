package dev.millwright.kernel.projection;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.BoxTree;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.kernel.mesh.DirectedEdge;
import dev.millwright.kernel.mesh.VertexMerger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Nodes lines and arcs: it splits them wherever they meet, and merges the pieces that coincide. */
final class ArcNoder {

    private final double snap;
    private final VertexMerger nodes;
    private final Map<DirectedEdge, List<NodedEdge>> strands = new LinkedHashMap<>();

    /**
     * A side between two nodes, which nothing meets on the way.
     *
     * @param count how many more of the given sides run along it than against it
     */
    record NodedEdge(DirectedEdge ends, BulgeArc bend, int count) {
        NodedEdge reversed() {
            return new NodedEdge(ends.reversed(), bend.reversed(), -count);
        }
    }

    /** A side with the places where others meet it. */
    private record SplitSide(BulgeArc bend, Box bounds, List<Vec2> cuts) {}

    private ArcNoder(double snap) {
        this.snap = snap;
        nodes = new VertexMerger(snap);
    }

    /** The strands that do not cancel out. Points within {@code snap} of each other are one node. */
    static List<NodedEdge> of(List<BulgeArc> sides, double snap) {
        ArcNoder network = new ArcNoder(snap);
        List<SplitSide> members = new ArrayList<>();
        for (BulgeArc side : sides) {
            // The given corners come first, so that it is the crossings that move onto them.
            if (network.node(side.from()) != network.node(side.to())) {
                members.add(new SplitSide(side, side.bounds().grown(snap), new ArrayList<>()));
            }
        }
        network.meetAll(members);
        members.forEach(network::cut);
        List<NodedEdge> all = new ArrayList<>();
        network.strands.values().forEach(all::addAll);
        all.removeIf(strand -> strand.count() == 0);
        return all;
    }

    private void meetAll(List<SplitSide> members) {
        List<SplitSide> sorted = new ArrayList<>(members);
        sorted.sort(Comparator.comparingDouble(member -> member.bounds().x().low()));
        BoxTree<Integer> index = BoxTree.planar(
                IntStream.range(0, sorted.size()).boxed().toList(),
                i -> sorted.get(i).bounds());
        for (int i = 0; i < sorted.size(); i++) {
            for (int other : index.near(sorted.get(i).bounds())) {
                if (other > i) {
                    meet(sorted.get(i), sorted.get(other));
                }
            }
        }
    }

    private void meet(SplitSide one, SplitSide other) {
        int touches = touch(one, other.bend().from())
                + touch(one, other.bend().to())
                + touch(other, one.bend().from())
                + touch(other, one.bend().to());
        if (touches > 1 && liesAlong(one.bend(), other.bend())) {
            return;
        }
        for (Vec2 point : one.bend().crossings(other.bend(), snap / 4)) {
            if (one.bend().distance(point) < snap && other.bend().distance(point) < snap) {
                one.cuts().add(point);
                other.cuts().add(point);
            }
        }
    }

    /** Two that share a line or a circle would seem to cross wherever rounding has it. */
    private boolean liesAlong(BulgeArc one, BulgeArc other) {
        return one.chord() > other.chord() ? other.liesOn(one, snap) : one.liesOn(other, snap);
    }

    private int touch(SplitSide member, Vec2 point) {
        if (point.equals(member.bend().from()) || point.equals(member.bend().to())) {
            return 1;
        }
        if (!member.bounds().contains(point) || member.bend().distance(point) >= snap) {
            return 0;
        }
        member.cuts().add(point);
        return 1;
    }

    private void cut(SplitSide member) {
        BulgeArc whole = member.bend();
        Vec2 way = whole.to().minus(whole.from());
        member.cuts().sort(Comparator.comparingDouble(way::dot));
        int first = node(whole.from());
        int last = node(whole.to());
        int reached = first;
        for (Vec2 place : member.cuts()) {
            int next = node(place);
            if (next != reached && next != first && next != last) {
                add(reached, next, whole);
                reached = next;
            }
        }
        add(reached, last, whole);
    }

    private void add(int from, int to, BulgeArc whole) {
        NodedEdge onward = new NodedEdge(
                new DirectedEdge(from, to),
                whole.between(
                        nodes.points().get(from).xy(), nodes.points().get(to).xy()),
                1);
        NodedEdge strand = from < to ? onward : onward.reversed();
        List<NodedEdge> alike = strands.computeIfAbsent(strand.ends(), unused -> new ArrayList<>(1));
        for (int i = 0; i < alike.size(); i++) {
            NodedEdge known = alike.get(i);
            if (known.bend().middle().distance(strand.bend().middle()) < 2 * snap) {
                alike.set(i, new NodedEdge(known.ends(), known.bend(), known.count() + strand.count()));
                return;
            }
        }
        alike.add(strand);
    }

    private int node(Vec2 point) {
        return nodes.number(point.withZ(0));
    }
}
