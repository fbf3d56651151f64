package dev.millwright.kernel.mesh;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.FlankGrid.GridNode;
import dev.millwright.kernel.mesh.ToothVertices.ToothVertex;
import dev.millwright.kernel.shape.ToothSpace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One flank of a tooth space. Its bands are triangulated, and then sides are flipped or split until all lie close to it. */
final class FlankMesh {
    /** Refinement that has come to this many triangles for each that it began with will not end. */
    private static final int MOST_GROWTH = 40;

    /** The cosine of the angle up to which two triangles face the same way. */
    private static final double ALIKE = 0.5;

    /** A point within this share of a side's length from its middle needs no closer search. */
    private static final double ASIDE = 0.02;

    private static final int MOST_STEPS = 3;
    private static final double PROBE = 1e-4;

    private final ToothSpace space;
    private final int side;
    private final ToothVertices corners;
    private final List<int[]> triangles = new ArrayList<>();
    private final Map<DirectedEdge, int[]> owners = new HashMap<>();
    private final Map<DirectedEdge, EdgeMidpoint> middles = new HashMap<>();
    private final Deque<int[]> doubtful = new ArrayDeque<>();
    private final BitSet border = new BitSet();

    /** The distances along the teeth and the square roots of the heights that the flank covers. */
    private final Box reach;

    /** The point of the flank over the middle of a side, and the way there. */
    private record EdgeMidpoint(Vec2 chart, Vec3 offset) {}

    /** The flank's triangles, anticlockwise in the chart. */
    FlankMesh(ToothSpace space, int side, FlankGrid grid, ToothVertices corners, double allowed) {
        this.space = space;
        this.side = side;
        this.corners = corners;
        reach = Box.around(grid.nodes().stream()
                .map(node -> new Vec2(node.chart().x(), Math.sqrt(node.chart().y())))
                .toList());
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

    private int number(GridNode node) {
        return ToothVertices.of(node, side < 0 ? 0 : 1);
    }

    private void triangulate(FlankGrid.GridBand band) {
        List<GridNode> loop = new ArrayList<>();
        List<Vec2> plan = new ArrayList<>();
        List<List<GridNode>> runs = List.of(
                band.bottom(), band.right(), ShapeMesher.backward(band.top()), ShapeMesher.backward(band.left()));
        for (int i = 0; i < runs.size(); i++) {
            List<GridNode> run = runs.get(i);
            loop.addAll(run.subList(0, run.size() - 1));
            plan.addAll(laidOut(run, i < 2 ? 0 : 1, i == 1 || i == 2 ? 1 : 0).subList(0, run.size() - 1));
        }
        EarClipper.DiagonalCost length =
                (from, to) -> corners.point(number(loop.get(from))).distance(corners.point(number(loop.get(to))));
        List<int[]> ears = EarClipper.clip(plan, length)
                .orElseThrow(() -> new UnsoundMeshException("a band of a flank crosses itself"));
        for (int[] ear : ears) {
            add(number(loop.get(ear[0])), number(loop.get(ear[1])), number(loop.get(ear[2])));
        }
    }

    /**
     * One side of a band that is one high. A wall counts as straight, so that no diagonal runs along it: the land beyond
     * may have the same. One that bulges into the band keeps its shape, or triangles would reach across it.
     */
    private static List<Vec2> laidOut(List<GridNode> run, int fromLevel, int toLevel) {
        Vec2 start = run.get(0).chart();
        Vec2 way = FlankGrid.last(run).chart().minus(start);
        boolean bulges = fromLevel != toLevel
                && run.stream().anyMatch(node -> way.unit().cross(node.chart().minus(start)) > FlankLevels.SAME);
        Vec2 from = new Vec2(start.x(), fromLevel);
        Vec2 to = new Vec2(FlankGrid.last(run).chart().x(), toLevel);
        List<Vec2> places = new ArrayList<>();
        for (int i = 0; i < run.size(); i++) {
            Vec2 chart = run.get(i).chart();
            Vec2 risen = from.toward(to, (chart.y() - start.y()) / way.y());
            places.add(bulges ? new Vec2(chart.x(), risen.y()) : from.toward(to, i / Math.max(1, run.size() - 1.0)));
        }
        return places;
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
        owners.put(new DirectedEdge(first, second), triangle);
        owners.put(new DirectedEdge(second, third), triangle);
        owners.put(new DirectedEdge(third, first), triangle);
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
    Vec3 area(int... triangle) {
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

    /** Two triangles that share a side: one with the corner on its left, and one with that on its right. */
    private record TrianglePair(int from, int to, int left, int right) {}

    /** Mends a fold, or else the worst side that two triangles share; those on the border belong to the lands too, and stay. */
    private void improve(int[] triangle, double allowed) {
        for (int i = 0; i < 3; i++) {
            if (isShared(triangle, i) && isFolded(quad(triangle, i)) && canFlip(quad(triangle, i))) {
                flip(quad(triangle, i));
                return;
            }
        }
        double[] gaps = gaps(triangle);
        if (error(gaps) <= allowed) {
            return;
        }
        List<TrianglePair> worstFirst = IntStream.range(0, 3)
                .filter(i -> isShared(triangle, i))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(gaps[i])))
                .map(i -> quad(triangle, i))
                .toList();
        for (TrianglePair quad : worstFirst) {
            boolean flippable = canFlip(quad) && !(border.get(quad.left()) && border.get(quad.right()));
            boolean flipMends = flippable
                    && isWithin(allowed, quad.from(), quad.right(), quad.left())
                    && isWithin(allowed, quad.to(), quad.left(), quad.right());
            if (!flipMends && canSplit(quad)) {
                split(quad);
                return;
            }
            if (flippable) {
                flip(quad);
                return;
            }
        }
    }

    private boolean isShared(int[] triangle, int first) {
        return owners.containsKey(new DirectedEdge(triangle[(first + 1) % 3], triangle[first]));
    }

    private TrianglePair quad(int[] triangle, int first) {
        int from = triangle[first];
        int to = triangle[(first + 1) % 3];
        int[] beyond = Objects.requireNonNull(owners.get(new DirectedEdge(to, from)));
        return new TrianglePair(from, to, triangle[(first + 2) % 3], beyond[0] + beyond[1] + beyond[2] - from - to);
    }

    /** The triangle that has this side, which it is about to lose. */
    private int[] released(int from, int to) {
        return Objects.requireNonNull(owners.remove(new DirectedEdge(from, to)));
    }

    private void flip(TrianglePair quad) {
        set(released(quad.from(), quad.to()), quad.from(), quad.right(), quad.left());
        set(released(quad.to(), quad.from()), quad.to(), quad.left(), quad.right());
    }

    private void split(TrianglePair quad) {
        Vec2 chart = middle(quad.from(), quad.to()).chart();
        int middle = corners.add(chart, space.meridian(chart), space.flank(side, chart));
        set(released(quad.from(), quad.to()), quad.from(), middle, quad.left());
        set(released(quad.to(), quad.from()), quad.to(), middle, quad.right());
        add(middle, quad.to(), quad.left());
        add(middle, quad.from(), quad.right());
    }

    private boolean isFolded(TrianglePair quad) {
        return area(quad.from(), quad.to(), quad.left()).dot(area(quad.to(), quad.from(), quad.right())) < 0;
    }

    private Vec3 facing(TrianglePair quad) {
        return area(quad.from(), quad.to(), quad.left())
                .plus(area(quad.to(), quad.from(), quad.right()))
                .unit();
    }

    /** The side's new middle may lie beyond the far corner of a thin triangle, which would fold over. */
    private boolean canSplit(TrianglePair quad) {
        Vec3 middle =
                corners.point(quad.from()).toward(corners.point(quad.to()), 0.5).plus(offset(quad.from(), quad.to()));
        Vec3 facing = facing(quad);
        List<Vec3> spokes = Stream.of(quad.from(), quad.right(), quad.to(), quad.left(), quad.from())
                .map(corner -> corners.point(corner).minus(middle))
                .toList();
        return IntStream.range(1, spokes.size())
                .allMatch(i -> spokes.get(i - 1).cross(spokes.get(i)).unit().dot(facing) > ALIKE);
    }

    private boolean isWithin(double allowed, int... triangle) {
        return error(gaps(triangle)) <= allowed;
    }

    /** Judged in space, since a steep helix shears the chart so far that a sound pair of triangles there may be folded here. */
    private boolean canFlip(TrianglePair quad) {
        Vec3 facing = facing(quad);
        return !owners.containsKey(new DirectedEdge(quad.left(), quad.right()))
                && !owners.containsKey(new DirectedEdge(quad.right(), quad.left()))
                && area(quad.from(), quad.right(), quad.left()).unit().dot(facing) > ALIKE
                && area(quad.to(), quad.left(), quad.right()).unit().dot(facing) > ALIKE;
    }

    /** From the middle of a side to the flank. */
    private Vec3 offset(int one, int other) {
        return middle(one, other).offset();
    }

    private EdgeMidpoint middle(int one, int other) {
        DirectedEdge edge = new DirectedEdge(Math.min(one, other), Math.max(one, other));
        return middles.computeIfAbsent(edge, unused -> over(corners.get(edge.from()), corners.get(edge.to())));
    }

    /** The flank's point over the middle of a side. On a worm the middle in the chart may lie far to one side of that. */
    private EdgeMidpoint over(ToothVertex from, ToothVertex to) {
        Vec3 target = from.point().toward(to.point(), 0.5);
        double nearEnough = ASIDE * from.point().distance(to.point());
        boolean onCrease = from.chart().x() == to.chart().x();
        boolean onLevel = from.chart().y() == to.chart().y();
        // A flank is smooth in the square root of the height.
        double rise = (Math.sqrt(from.chart().y()) + Math.sqrt(to.chart().y())) / 2;
        Vec2 place = new Vec2((from.chart().x() + to.chart().x()) / 2, rise);
        Vec3 offset = at(place).minus(target);
        for (int step = 0; step < MOST_STEPS && !onCrease && !onLevel && offset.length() > nearEnough; step++) {
            Vec2 next = nearer(place, target.plus(offset), offset);
            Vec3 nextOffset = at(next).minus(target);
            if (!(nextOffset.length() < offset.length())) {
                break;
            }
            place = next;
            offset = nextOffset;
        }
        return new EdgeMidpoint(new Vec2(place.x(), place.y() * place.y()), offset);
    }

    /** One step of Gauss and Newton against an offset, from a place whose point is known. */
    private Vec2 nearer(Vec2 place, Vec3 here, Vec3 offset) {
        Vec3 along = at(place.plus(PROBE, 0)).minus(here).times(1 / PROBE);
        Vec3 up = at(place.plus(0, PROBE)).minus(here).times(1 / PROBE);
        Vec2 first = new Vec2(along.dot(along), along.dot(up));
        Vec2 second = new Vec2(along.dot(up), up.dot(up));
        Vec2 wanted = new Vec2(-offset.dot(along), -offset.dot(up));
        Vec2 next = place.along(new Vec2(wanted.cross(second), first.cross(wanted)), 1 / first.cross(second));
        return new Vec2(reach.x().clamp(next.x()), reach.y().clamp(next.y()));
    }

    /** The flank at a distance along the teeth and the square root of a height. */
    private Vec3 at(Vec2 place) {
        return space.point(side, new Vec2(place.x(), place.y() * place.y()));
    }
}
