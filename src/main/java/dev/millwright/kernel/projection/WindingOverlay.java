package dev.millwright.kernel.projection;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.kernel.projection.ArcNoder.NodedEdge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the border of the region in which some loops reach a given winding number. They may cross and cover each other,
 * and their arcs stay arcs.
 */
final class WindingOverlay {
    /** In mm. Curves that graze each other at just one of these distances do not at the next. */
    private static final List<Double> SNAPS = List.of(2e-5, 1.5e-4, 3e-6, 6e-4);

    /** How far beside a strand the turns are counted, in mm. */
    private static final double BESIDE = 1e-8;

    /** A loop that is narrower than this on the whole, in mm, is left by rounding. */
    private static final double SLIVER = 1e-3;

    private final List<NodedEdge> edges;

    /** The strands at each node. */
    private final Map<Integer, List<NodedEdge>> meeting = new HashMap<>();

    private WindingOverlay(List<NodedEdge> edges) {
        this.edges = edges;
        for (NodedEdge edge : edges) {
            meeting.computeIfAbsent(edge.ends().from(), unused -> new ArrayList<>(2))
                    .add(edge);
            meeting.computeIfAbsent(edge.ends().to(), unused -> new ArrayList<>(2))
                    .add(edge.reversed());
        }
    }

    /** The loops round the region whose winding number is at least {@code leastTurns}, with that region on their left. */
    static List<List<BulgeArc>> of(List<BulgeArc> sides, int leastTurns) {
        for (double snap : SNAPS) {
            Optional<List<List<BulgeArc>>> loops =
                    loops(new WindingOverlay(ArcNoder.of(sides, snap)).border(leastTurns));
            if (loops.isPresent()) {
                return loops.get();
            }
        }
        throw new Refusal(
                "two edges graze each other, and the cutting outline will not close",
                "move one by a hundredth, or leave dxf out of --only");
    }

    /** The winding number changes only where strands meet, so it is counted once for each run between such nodes. */
    private List<NodedEdge> border(int leastTurns) {
        List<NodedEdge> border = new ArrayList<>();
        Set<NodedEdge> seen = new HashSet<>();
        for (NodedEdge seed : edges) {
            if (seen.contains(seed)) {
                continue;
            }
            List<NodedEdge> run = run(seed);
            NodedEdge longest = seed;
            for (NodedEdge edge : run) {
                seen.add(edge.ends().from() < edge.ends().to() ? edge : edge.reversed());
                longest = edge.arc().chord() > longest.arc().chord() ? edge : longest;
            }
            int onRight = turnsRightOf(longest.arc());
            boolean leftIsIn = onRight + longest.count() >= leastTurns;
            if (leftIsIn != (onRight >= leastTurns)) {
                run.forEach(edge -> border.add(leftIsIn ? edge : edge.reversed()));
            }
        }
        return border;
    }

    private List<NodedEdge> run(NodedEdge seed) {
        List<NodedEdge> run = onward(seed);
        if (run.get(run.size() - 1).ends().to() != seed.ends().from()) {
            List<NodedEdge> back = onward(seed.reversed());
            back.subList(1, back.size()).forEach(edge -> run.add(edge.reversed()));
        }
        return run;
    }

    private List<NodedEdge> onward(NodedEdge seed) {
        List<NodedEdge> run = new ArrayList<>(List.of(seed));
        NodedEdge last = seed;
        while (last.ends().to() != seed.ends().from()) {
            List<NodedEdge> next = meeting.getOrDefault(last.ends().to(), List.of());
            if (next.size() != 2) {
                break;
            }
            last = next.get(next.get(0).equals(last.reversed()) ? 1 : 0);
            run.add(last);
        }
        return run;
    }

    /** The winding number just to the right of a side: that of the chords, plus that of each arc's circular segment. */
    private int turnsRightOf(BulgeArc arc) {
        Vec2 way = arc.to().minus(arc.from()).unit();
        // A little along as well, since the very middle may lie on another's chord.
        Vec2 point = arc.middle().along(way.left(), -BESIDE).along(way, 0.37 * BESIDE);
        int turns = 0;
        for (NodedEdge edge : edges) {
            BulgeArc side = edge.arc();
            double runX = side.to().x() - side.from().x();
            double runY = side.to().y() - side.from().y();
            double offsetX = point.x() - side.from().x();
            double offsetY = point.y() - side.from().y();
            boolean onLeft = runX * offsetY - runY * offsetX > 0;
            boolean startsBelow = side.from().y() <= point.y();
            if (startsBelow != (side.to().y() <= point.y()) && startsBelow == onLeft) {
                turns += startsBelow ? edge.count() : -edge.count();
            }
            boolean near = offsetX * offsetX + offsetY * offsetY < runX * runX + runY * runY;
            if (near && onLeft == (side.bulge() < 0) && side.aside(point) * side.bulge() > 0) {
                turns += side.bulge() > 0 ? edge.count() : -edge.count();
            }
        }
        return turns;
    }

    /** Nothing if the border does not close. */
    private static Optional<List<List<BulgeArc>>> loops(List<NodedEdge> border) {
        Map<Integer, List<NodedEdge>> leaving = new HashMap<>();
        border.forEach(edge -> leaving.computeIfAbsent(edge.ends().from(), unused -> new ArrayList<>(1))
                .add(edge));
        List<List<BulgeArc>> loops = new ArrayList<>();
        for (NodedEdge first : border) {
            List<NodedEdge> path = new ArrayList<>();
            Map<Integer, Integer> placeInPath = new HashMap<>();
            int node = first.ends().from();
            while (!leaving.getOrDefault(node, List.of()).isEmpty()) {
                placeInPath.put(node, path.size());
                NodedEdge edge = leaving.getOrDefault(node, List.of()).remove(0);
                path.add(edge);
                node = edge.ends().to();
                // Where two loops touch, each is closed on its own.
                Integer start = placeInPath.get(node);
                if (start != null) {
                    List<NodedEdge> closed = path.subList(start, path.size());
                    closed.forEach(each -> placeInPath.remove(each.ends().from()));
                    loops.add(closed.stream().map(NodedEdge::arc).toList());
                    closed.clear();
                }
            }
            if (!path.isEmpty()) {
                return Optional.empty();
            }
        }
        loops.removeIf(WindingOverlay::isSliver);
        return Optional.of(loops);
    }

    private static boolean isSliver(List<BulgeArc> loop) {
        double length = 0;
        for (BulgeArc side : loop) {
            length += side.chord();
        }
        return Math.abs(ArcLoops.area(loop)) < SLIVER * length / 2;
    }
}
