package dev.millwright.solid;

import dev.millwright.measure.Curve;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import dev.millwright.shape.ToothSpace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** One flank of a tooth space. Its bands are triangulated, and then sides are flipped or split until all lie close to it. */
final class FlankMesh {
    /** Refinement that has come to this many triangles for each that it began with will not end. */
    private static final int MOST_GROWTH = 40;

    private final ToothSpace space;
    private final int side;
    private final Corners corners;
    private final List<int[]> triangles = new ArrayList<>();
    private final Map<Link, int[]> owners = new HashMap<>();
    private final Map<Link, Vec3> offsets = new HashMap<>();
    private final Deque<int[]> doubtful = new ArrayDeque<>();
    private final BitSet border = new BitSet();

    /** The flank's triangles, anticlockwise in the chart. */
    FlankMesh(ToothSpace space, int side, FlankGrid grid, Corners corners, double allowed) {
        this.space = space;
        this.side = side;
        this.corners = corners;
        Stream.concat(grid.outline().stream(), grid.root().stream())
                .forEach(run -> run.nodes().forEach(node -> border.set(number(node))));
        grid.bands().forEach(this::triangulate);
        int most = MOST_GROWTH * triangles.size();
        for (int turn = 0; turn < most && !doubtful.isEmpty(); turn++) {
            improve(doubtful.remove(), allowed);
        }
    }

    List<int[]> triangles() {
        return triangles;
    }

    private int number(FlankGrid.Node node) {
        return Corners.of(node, side < 0 ? 0 : 1);
    }

    /** The walls count as straight, so that no diagonal runs along one: the land beyond it may have the same. */
    private void triangulate(FlankGrid.Band band) {
        List<Integer> loop = new ArrayList<>();
        List<Vec2> plan = new ArrayList<>();
        List<List<FlankGrid.Node>> runs =
                List.of(band.bottom(), band.right(), Mesher.backward(band.top()), Mesher.backward(band.left()));
        for (int i = 0; i < runs.size(); i++) {
            List<FlankGrid.Node> run = runs.get(i);
            Vec2 from = new Vec2(run.get(0).chart().x(), i < 2 ? 0 : 1);
            Vec2 to = new Vec2(FlankGrid.last(run).chart().x(), i == 1 || i == 2 ? 1 : 0);
            for (int j = 0; j < run.size() - 1; j++) {
                loop.add(number(run.get(j)));
                plan.add(from.toward(to, j / (run.size() - 1.0)));
            }
        }
        for (int[] ear : Ears.clip(
                        plan, (from, to) -> corners.point(loop.get(from)).distance(corners.point(loop.get(to))))
                .orElseThrow()) {
            add(loop.get(ear[0]), loop.get(ear[1]), loop.get(ear[2]));
        }
    }

    private void add(int first, int second, int third) {
        int[] triangle = new int[3];
        triangles.add(triangle);
        set(triangle, first, second, third);
    }

    private void set(int[] triangle, int first, int second, int third) {
        triangle[0] = first;
        triangle[1] = second;
        triangle[2] = third;
        owners.put(new Link(first, second), triangle);
        owners.put(new Link(second, third), triangle);
        owners.put(new Link(third, first), triangle);
        doubtful.add(triangle);
    }

    /** How far the flank lies in front of a triangle at the middle of each side. */
    double[] gaps(int[] triangle) {
        Vec3 normal = area(triangle).unit();
        return new double[] {
            offset(triangle[0], triangle[1]).dot(normal),
            offset(triangle[1], triangle[2]).dot(normal),
            offset(triangle[2], triangle[0]).dot(normal)
        };
    }

    /** Twice the area, along the normal. */
    Vec3 area(int[] triangle) {
        Vec3 first = corners.point(triangle[0]);
        return corners.point(triangle[1])
                .minus(first)
                .cross(corners.point(triangle[2]).minus(first));
    }

    /** A quadratic gap with these values at the sides' middles has four ninths of their sum at the centre. */
    static double error(double[] gaps) {
        double atSides = Math.max(Math.abs(gaps[0]), Math.max(Math.abs(gaps[1]), Math.abs(gaps[2])));
        return Math.max(atSides, Math.abs(gaps[0] + gaps[1] + gaps[2]) * 4 / 9);
    }

    /** Mends the worst side that two triangles share; those on the border belong to the lands too, and stay. */
    private void improve(int[] triangle, double allowed) {
        double[] gaps = gaps(triangle);
        if (error(gaps) <= allowed) {
            return;
        }
        int worst = -1;
        for (int i = 0; i < 3; i++) {
            boolean shared = owners.containsKey(new Link(triangle[(i + 1) % 3], triangle[i]));
            worst = shared && (worst < 0 || Math.abs(gaps[i]) > Math.abs(gaps[worst])) ? i : worst;
        }
        if (worst < 0) {
            return;
        }
        int from = triangle[worst];
        int to = triangle[(worst + 1) % 3];
        int left = triangle[(worst + 2) % 3];
        int[] beyond = Objects.requireNonNull(owners.remove(new Link(to, from)));
        int right = beyond[0] + beyond[1] + beyond[2] - from - to;
        owners.remove(new Link(from, to));
        if (canFlip(from, to, left, right)
                && isWithin(allowed, from, right, left)
                && isWithin(allowed, to, left, right)) {
            set(triangle, from, right, left);
            set(beyond, to, left, right);
            return;
        }
        Vec2 chart = between(from, to);
        int middle = corners.add(chart, space.meridian(chart), space.flank(side, chart));
        set(triangle, from, middle, left);
        set(beyond, to, middle, right);
        add(middle, to, left);
        add(middle, from, right);
    }

    private boolean isWithin(double allowed, int... triangle) {
        return error(gaps(triangle)) <= allowed;
    }

    private boolean canFlip(int from, int to, int left, int right) {
        Curve.Line old =
                new Curve.Line(corners.get(from).chart(), corners.get(to).chart());
        return !(border.get(left) && border.get(right))
                && !owners.containsKey(new Link(left, right))
                && old.crosses(new Curve.Line(
                        corners.get(left).chart(), corners.get(right).chart()));
    }

    /** The middle of a side on the flank, which is smooth in the square root of the height. */
    private Vec2 between(int one, int other) {
        Vec2 from = corners.get(one).chart();
        Vec2 to = corners.get(other).chart();
        double rootOfHeight = (Math.sqrt(from.y()) + Math.sqrt(to.y())) / 2;
        return new Vec2((from.x() + to.x()) / 2, rootOfHeight * rootOfHeight);
    }

    /** From the middle of a side to the flank. */
    private Vec3 offset(int one, int other) {
        Link link = new Link(Math.min(one, other), Math.max(one, other));
        Vec3 known = offsets.get(link);
        if (known == null) {
            known = space.point(side, between(one, other))
                    .minus(corners.point(one).toward(corners.point(other), 0.5));
            offsets.put(link, known);
        }
        return known;
    }
}
