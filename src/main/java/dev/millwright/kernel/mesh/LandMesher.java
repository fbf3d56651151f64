package dev.millwright.kernel.mesh;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.kernel.mesh.FlankGrid.GridNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Meshes the turned surfaces between a tooth's flanks: its tip and ends, and the root of the space before it. */
final class LandMesher {
    /** A diagonal's length counts this much beside its turn about the axis. */
    private static final double LENGTH_WEIGHT = 1e-3;

    /** A point closer than this to the end of an arc, in radians, is left out. */
    private static final double LEAST_TURN = 1e-4;

    /** The arcs across a land get this share of the sag, since a triangle between two of them may span both. */
    private static final double ARC_SHARE = 0.6;

    /** Under a fillet an arc stays in one piece, as the fillet's own edge is, up to this share of the sag. */
    private static final double UNDER_FILLET = 1.2;

    /** Which of a node's corners a land starts from; it ends at the next. */
    static final int ROOT = 0;

    static final int TOOTH = 1;

    private final FlankGrid grid;
    private final ToothVertices corners;
    private final double sag;
    private final Map<Integer, List<Integer>> arcs = new HashMap<>();

    LandMesher(FlankGrid grid, ToothVertices corners, double sag) {
        this.grid = grid;
        this.corners = corners;
        this.sag = sag;
    }

    /** The triangles along one side of the section; a curved side is a row of cones. */
    List<int[]> along(FlankGrid.GridBorder border, int land) {
        List<GridNode> nodes = border.nodes();
        List<int[]> triangles = new ArrayList<>();
        int stride = border.side().curve() instanceof Curve.Line ? nodes.size() - 1 : 1;
        for (int i = stride; i < nodes.size(); i += stride) {
            triangles.addAll(cone(nodes.subList(i - stride, i + 1), land));
        }
        return triangles;
    }

    /** One pitch of the ring through a node. */
    List<Integer> ring(GridNode node) {
        List<Integer> ring = new ArrayList<>();
        for (int land : List.of(ROOT, TOOTH)) {
            ring.add(ToothVertices.of(node, land));
            ring.addAll(arc(node, land));
        }
        return ring;
    }

    /** A land along a straight run of nodes, triangulated where it lies unrolled. Only turning about the axis sags. */
    private List<int[]> cone(List<GridNode> run, int land) {
        List<Integer> loop = new ArrayList<>();
        run.forEach(node -> loop.add(ToothVertices.of(node, land)));
        loop.addAll(arc(FlankGrid.last(run), land));
        ShapeMesher.backward(run).forEach(node -> loop.add(ToothVertices.of(node, land + 1)));
        loop.addAll(ShapeMesher.backward(arc(run.get(0), land)));

        Vec2 start = run.get(0).meridian();
        Vec2 way = FlankGrid.last(run).meridian().minus(start).unit();
        double middle = corners.get(loop.get(run.size() / 2)).angle();
        List<Vec2> onCylinder = new ArrayList<>();
        List<Vec2> onCone = new ArrayList<>();
        for (int number : loop) {
            ToothVertices.ToothVertex corner = corners.get(number);
            double slant = corner.meridian().minus(start).dot(way);
            double turn = corner.angle() - middle;
            Vec2 unwound = new Vec2(slant, start.y() * turn);
            onCylinder.add(unwound);
            onCone.add(
                    Math.abs(way.y()) < Precision.ALIGNED
                            ? unwound
                            : new Vec2(StrictMath.cos(turn * way.y()), StrictMath.sin(turn * way.y()))
                                    .times(slant + start.y() / way.y()));
        }
        EarClipper.DiagonalCost cost = (from, to) -> Math.abs(
                        way.x() * (onCylinder.get(from).y() - onCylinder.get(to).y()))
                + LENGTH_WEIGHT * onCone.get(from).distance(onCone.get(to));
        // A land thinner than the sag of its arcs crosses itself on the cone, and never on a cylinder.
        List<int[]> ears = EarClipper.clip(onCone, cost)
                .or(() -> EarClipper.clip(onCylinder, cost))
                .orElseThrow(() -> new UnsoundMeshException("a land of the teeth crosses itself"));
        ears.forEach(ear -> Arrays.setAll(ear, i -> loop.get(ear[i])));
        return ears;
    }

    /** The corners strictly between one of a node's corners and the next. */
    private List<Integer> arc(GridNode node, int land) {
        return arcs.computeIfAbsent(ToothVertices.of(node, land), from -> {
            Interval whole = new Interval(
                    corners.get(from).angle(), corners.get(from + 1).angle());
            List<Double> fixed = new ArrayList<>(List.of(whole.low(), whole.high()));
            if (land == TOOTH && node.chart().y() == 0) {
                grazing(node).stream()
                        .filter(whole.grown(-LEAST_TURN)::contains)
                        .forEach(fixed::add);
            }
            Collections.sort(fixed);
            double step = Math.min(
                    Math.PI / 32,
                    Math.sqrt(8 * ARC_SHARE * sag / node.meridian().y()));
            List<Integer> between = new ArrayList<>();
            for (int i = 1; i < fixed.size(); i++) {
                Interval angles = new Interval(fixed.get(i - 1), fixed.get(i));
                double sagOfOne = node.meridian().y() * angles.length() * angles.length() / 8;
                boolean underFillet = fixed.size() > 2 && sagOfOne < UNDER_FILLET * sag;
                int steps = underFillet ? 1 : (int) Math.ceil(angles.length() / step);
                for (int j = i == 1 ? 1 : 0; j < steps; j++) {
                    between.add(corners.add(node.chart(), node.meridian(), angles.at((double) j / steps)));
                }
            }
            return between;
        });
    }

    /**
     * The angles at which a fillet, leaving the root at this node, is still within a sag of it. The root's ring has its
     * own points there, or their chords would cross.
     */
    private List<Double> grazing(GridNode junction) {
        List<GridNode> first = grid.outline().get(0).nodes();
        List<GridNode> wall = first.get(0).equals(junction)
                ? first
                : grid.outline().get(grid.outline().size() - 1).nodes();
        return IntStream.range(0, wall.size())
                .filter(i -> wall.get(i).chart().y() < 1.5 * sag || dips(wall, i - 1) || dips(wall, i))
                .mapToObj(wall::get)
                .filter(node -> node.chart().y() > 0
                        && !Numbers.same(
                                node.meridian().y(), junction.meridian().y()))
                .flatMap(node -> Stream.of(TOOTH, TOOTH + 1)
                        .map(which -> corners.get(ToothVertices.of(node, which)).angle()))
                .toList();
    }

    /** Whether the chord from one node of a wall to the next, which cuts across the turn, may pass below the root. */
    private static boolean dips(List<GridNode> wall, int index) {
        if (index < 0 || index + 1 >= wall.size()) {
            return false;
        }
        GridNode from = wall.get(index);
        GridNode to = wall.get(index + 1);
        double turn = Math.max(Math.abs(to.low() - from.low()), Math.abs(to.high() - from.high()));
        double chordSag = from.meridian().y() * turn * turn / 8;
        return Math.sqrt(from.chart().y()) + Math.sqrt(to.chart().y()) < 2.2 * Math.sqrt(chordSag);
    }
}
