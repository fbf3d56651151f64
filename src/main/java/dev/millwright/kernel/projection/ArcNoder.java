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
    private final Map<DirectedEdge, List<NodedEdge>> edges = new LinkedHashMap<>();

    /**
     * A side between two nodes, which nothing meets on the way.
     *
     * @param count how many more of the given sides run along it than against it
     */
    record NodedEdge(DirectedEdge ends, BulgeArc arc, int count) {
        NodedEdge reversed() {
            return new NodedEdge(ends.reversed(), arc.reversed(), -count);
        }
    }

    /** A side with the places where others meet it. */
    private record SplitSide(BulgeArc arc, Box bounds, List<Vec2> cuts) {}

    private ArcNoder(double snap) {
        this.snap = snap;
        nodes = new VertexMerger(snap);
    }

    /** The strands that do not cancel out. Points within {@code snap} of each other are one node. */
    static List<NodedEdge> of(List<BulgeArc> sides, double snap) {
        ArcNoder noder = new ArcNoder(snap);
        List<SplitSide> members = new ArrayList<>();
        for (BulgeArc side : sides) {
            // The given corners come first, so that it is the crossings that move onto them.
            if (noder.node(side.from()) != noder.node(side.to())) {
                members.add(new SplitSide(side, side.bounds().grown(snap), new ArrayList<>()));
            }
        }
        noder.meetAll(members);
        members.forEach(noder::cut);
        List<NodedEdge> all = new ArrayList<>();
        noder.edges.values().forEach(all::addAll);
        all.removeIf(edge -> edge.count() == 0);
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
        int touches = touch(one, other.arc().from())
                + touch(one, other.arc().to())
                + touch(other, one.arc().from())
                + touch(other, one.arc().to());
        if (touches > 1 && liesAlong(one.arc(), other.arc())) {
            return;
        }
        for (Vec2 point : one.arc().crossings(other.arc(), snap / 4)) {
            if (one.arc().distance(point) < snap && other.arc().distance(point) < snap) {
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
        if (point.equals(member.arc().from()) || point.equals(member.arc().to())) {
            return 1;
        }
        if (!member.bounds().contains(point) || member.arc().distance(point) >= snap) {
            return 0;
        }
        member.cuts().add(point);
        return 1;
    }

    private void cut(SplitSide member) {
        BulgeArc whole = member.arc();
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
        NodedEdge edge = from < to ? onward : onward.reversed();
        List<NodedEdge> alike = edges.computeIfAbsent(edge.ends(), unused -> new ArrayList<>(1));
        for (int i = 0; i < alike.size(); i++) {
            NodedEdge known = alike.get(i);
            if (known.arc().middle().distance(edge.arc().middle()) < 2 * snap) {
                alike.set(i, new NodedEdge(known.ends(), known.arc(), known.count() + edge.count()));
                return;
            }
        }
        alike.add(edge);
    }

    private int node(Vec2 point) {
        return nodes.search(point.withZ(0));
    }
}
