package dev.millwright.solid;

import dev.millwright.measure.Box;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Refusal;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import dev.millwright.shape.Stretch;
import dev.millwright.shape.ToothSpace;
import dev.millwright.shape.ToothZone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One tooth with the space before it, meshed and measured against the exact surfaces. The others are copies of it. */
final class Tooth {
    /** The arcs across a land get this share of the sag, since a triangle between two of them may span both. */
    private static final double ARC_SHARE = 0.6;

    

    private static final int MOST_TRIES = 7;

    private final ToothSpace space;
    private final String feature;
    private final FlankGrid grid;
    private final double sag;
    private final List<Corner> corners = new ArrayList<>();
    private final List<Patch> patches = new ArrayList<>();
    private final Map<Link, List<Integer>> arcs = new HashMap<>();
    private final Map<Link, Vec3> offsets = new HashMap<>();
    private double error;
    private double bulge;
    String where = ""; // DBG

    /**
     * A point of the mesh. The first are the grid's nodes on each flank of the space, and then on the lower flank of
     * the next space; these are that space's own points, one pitch on.
     */
    private record Corner(Vec2 meridian, double angle, Vec3 point) {}

    /** Triangles on one surface; {@code side} is that of a flank, or zero for a land. */
    private record Patch(Skin skin, int side, List<int[]> triangles) {}

    private Tooth(ToothZone zone, FlankGrid grid, double sag, Function<Stretch, Skin> skins) {
        space = zone.gashing().orElseThrow().space();
        feature = zone.gashing().orElseThrow().feature();
        this.grid = grid;
        this.sag = sag;
        for (FlankGrid.Node node : grid.nodes()) {
            double next = node.low() + 2 * Math.PI / space.count();
            if (next <= node.high()) {
                throw new Refusal(
                        "the " + feature + " come to a point at ⌀" + Numbers.upTo(2 * node.meridian().y(), 2),
                        "make the blank smaller there, or the teeth thicker");
            }
            add(node.meridian(), node.low());
            add(node.meridian(), node.high());
            add(node.meridian(), next);
        }
        boolean anticlockwise = isAnticlockwise();
        flank(-1, !anticlockwise);
        flank(1, anticlockwise);
        grid.outline().forEach(border -> land(border, 1, skins.apply(border.side())));
        grid.root().forEach(border -> land(border, 0, skins.apply(border.side())));
    }

    /** The tooth of a zone whose profile runs anticlockwise, with no triangle further than the chord from its surface. */
    static Tooth of(ToothZone zone, double chord, Function<Stretch, Skin> skins) {
        ToothSpace space = zone.gashing().orElseThrow().space();
        List<Stretch> sides = FlankGrid.simpleSides(zone);
        Box extent = Box.holding(sides.stream().map(side -> space.chart(side.curve().start())).toList());
        Interval along = Interval.between(space.chart(zone.start()).x(), space.chart(zone.end()).x());
        Levels levels = new Levels(space, along, extent.y().high());
        // The errors are only sampled, so they are held a little under the chord.
        double allowed = 0.92 * chord;
        // Where the root curves too, as a worm wheel's does, the fillet is hollow both ways and its two sags add up.
        boolean hollow = zone.root().stream().allMatch(Curve.Arc.class::isInstance);
        double sag = (hollow ? 0.5 : 0.7) * chord;
        for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
            Tooth tooth = new Tooth(zone, new FlankGrid(zone, sides, levels, 0.8 * sag, sag), sag, skins);
            if (System.getenv("MWDEBUG") != null) { System.out.println("DBG sag " + sag + " err " + tooth.error + " " + tooth.where + " bands " + tooth.grid.bands().size() + " nodes " + tooth.grid.nodes().size()); }
            if (tooth.error <= allowed) {
                return tooth;
            }
            sag *= Math.max(0.4, 0.85 * allowed / tooth.error);
        }
        throw new IllegalStateException("the flanks would not come within the chord");
    }

    private int add(Vec2 meridian, double angle) {
        corners.add(new Corner(meridian, angle, Vec3.turned(meridian, angle)));
        return corners.size() - 1;
    }

    /** Whether the chart shows the section the same way round as the meridian plane does. */
    private boolean isAnticlockwise() {
        double start = grid.outline().get(0).nodes().get(0).chart().x();
        return FlankGrid.last(grid.outline().get(grid.outline().size() - 1).nodes()).chart().x() < start;
    }

    private void flank(int side, boolean reversed) {
        List<int[]> triangles = new ArrayList<>();
        
        for (FlankGrid.Band band : grid.bands()) {
            // The walls count as straight, so that no diagonal runs along one: the land beyond it may have the same.
            List<Integer> loop = new ArrayList<>();
            List<Vec2> plan = new ArrayList<>();
            List<List<FlankGrid.Node>> sides =
                    List.of(band.bottom(), band.right(), Mesher.backward(band.top()), Mesher.backward(band.left()));
            for (int i = 0; i < 4; i++) {
                List<FlankGrid.Node> run = sides.get(i);
                Vec2 from = new Vec2(run.get(0).chart().x(), i < 2 ? 0 : 1);
                Vec2 to = new Vec2(FlankGrid.last(run).chart().x(), i == 1 || i == 2 ? 1 : 0);
                for (int j = 0; j < run.size() - 1; j++) {
                    loop.add(3 * run.get(j).number() + (side < 0 ? 0 : 1));
                    plan.add(from.toward(to, j / (run.size() - 1.0)));
                }
            }
            List<int[]> ears = Ears.clip(plan, (from, to) -> point(loop.get(from)).distance(point(loop.get(to))));
            // On a twisted flank the shortest diagonal is not always the closest.
            Flips.Straying straying = (from, to, left, right) -> {
                Vec3 normal = point(loop.get(to)).minus(point(loop.get(from))).cross(point(loop.get(left)).minus(point(loop.get(right))));
                return Math.abs(offset(loop.get(from), loop.get(to), side).dot(normal.unit()));
            };
            Flips.improve(ears, plan, straying, sag);
            for (int[] ear : ears) {
                int[] triangle = {loop.get(ear[0]), loop.get(ear[reversed ? 2 : 1]), loop.get(ear[reversed ? 1 : 2])};
                measureFlank(triangle, side);
                triangles.add(triangle);
            }
        }
        patches.add(new Patch(new Skin(new Surface.Flank(space, side, 0), feature), side, triangles));
    }

    private void measureFlank(int[] triangle, int side) {
        Vec3 area = Facet.areaVector(List.of(point(triangle[0]), point(triangle[1]), point(triangle[2])));
        double[] gaps = new double[3];
        for (int i = 0; i < 3; i++) {
            gaps[i] = offset(triangle[i], triangle[(i + 1) % 3], side).dot(area.unit());
        }
        double was = error; // DBG
        note(gaps);
        if (error > was) { where = "flank " + Arrays.toString(gaps) + Arrays.stream(triangle).mapToObj(c -> String.format("(%.2f %.3f)", grid.nodes().get(c / 3).chart().x(), grid.nodes().get(c / 3).chart().y())).toList(); } // DBG
        bulge += (gaps[0] + gaps[1] + gaps[2]) * area.length() / 6;
    }

    /** From the middle of a side to the flank there. The flank is smooth in the square root of the height. */
    private Vec3 offset(int one, int other, int side) {
        return offsets.computeIfAbsent(new Link(Math.min(one, other), Math.max(one, other)), link -> {
            Vec2 from = grid.nodes().get(one / 3).chart();
            Vec2 to = grid.nodes().get(other / 3).chart();
            double rootOfHeight = (Math.sqrt(from.y()) + Math.sqrt(to.y())) / 2;
            Vec3 exact = space.point(side, new Vec2((from.x() + to.x()) / 2, rootOfHeight * rootOfHeight));
            return exact.minus(point(one).toward(point(other), 0.5));
        });
    }

    /** A quadratic gap with these values at the sides' middles has four ninths of their sum at the centre. */
    private void note(double[] gaps) {
        error = Math.max(error, Math.abs(gaps[0] + gaps[1] + gaps[2]) * 4 / 9);
        for (double gap : gaps) {
            error = Math.max(error, Math.abs(gap));
        }
    }

    /** The land from one of a node's three corners to the next: the root from the first, the tooth from the second. */
    private void land(FlankGrid.Border border, int first, Skin skin) {
        List<FlankGrid.Node> nodes = border.nodes();
        List<int[]> triangles = new ArrayList<>();
        int stride = border.side().curve() instanceof Curve.Line ? nodes.size() - 1 : 1;
        for (int i = stride; i < nodes.size(); i += stride) {
            triangles.addAll(cone(nodes.subList(i - stride, i + 1), first, skin.surface() instanceof Surface.Plane));
        }
        for (int[] triangle : triangles) {
            double[] gaps = new double[3];
            Arrays.setAll(gaps, i -> skin.surface().distance(point(triangle[i]).toward(point(triangle[(i + 1) % 3]), 0.5)));
            double was = error; // DBG
            note(gaps);
            if (error > was) { where = "land " + first + skin.surface().getClass().getSimpleName(); } // DBG
        }
        patches.add(new Patch(skin, 0, triangles));
    }

    /** A land along a straight run of nodes, triangulated where it lies unrolled. Only turning about the axis sags. */
    private List<int[]> cone(List<FlankGrid.Node> run, int first, boolean flat) {
        List<Integer> loop = new ArrayList<>();
        run.forEach(node -> loop.add(3 * node.number() + first));
        loop.addAll(arc(FlankGrid.last(run), first));
        Mesher.backward(run).forEach(node -> loop.add(3 * node.number() + first + 1));
        loop.addAll(Mesher.backward(arc(run.get(0), first)));

        Vec2 start = run.get(0).meridian();
        Vec2 way = FlankGrid.last(run).meridian().minus(start).unit();
        double middle = corners.get(loop.get(run.size() / 2)).angle();
        List<Vec2> plan = new ArrayList<>();
        for (int number : loop) {
            Corner corner = corners.get(number);
            double slant = corner.meridian().minus(start).dot(way);
            double turn = corner.angle() - middle;
            if (Math.abs(way.y()) < 1e-4) {
                plan.add(new Vec2(slant, start.y() * turn));
            } else {
                double fromApex = slant + start.y() / way.y();
                plan.add(new Vec2(StrictMath.cos(turn * way.y()), StrictMath.sin(turn * way.y())).times(fromApex));
            }
        }
        Ears.Cost cost = (from, to) -> {
            double turn = Math.abs(corners.get(loop.get(from)).angle() - corners.get(loop.get(to)).angle());
            return (flat ? 0 : start.y() * turn) + 1e-3 * plan.get(from).distance(plan.get(to));
        };
        return Ears.clip(plan, cost).stream()
                .map(ear -> new int[] {loop.get(ear[0]), loop.get(ear[1]), loop.get(ear[2])})
                .toList();
    }

    /** The corners strictly between one of a node's corners and the next. */
    private List<Integer> arc(FlankGrid.Node node, int first) {
        int from = 3 * node.number() + first;
        return arcs.computeIfAbsent(new Link(from, from + 1), link -> {
            Interval angles = new Interval(corners.get(link.from()).angle(), corners.get(link.to()).angle());
            double step = Math.min(Math.PI / 32, Math.sqrt(8 * ARC_SHARE * sag / node.meridian().y()));
            int steps = (int) Math.ceil(angles.length() / step);
            List<Integer> between = new ArrayList<>();
            for (int i = 1; i < steps; i++) {
                between.add(add(node.meridian(), angles.at((double) i / steps)));
            }
            return between;
        });
    }

    private Vec3 point(int corner) {
        return corners.get(corner).point();
    }

    /**
     * All the teeth.
     *
     * @param start the ring of points where the zone starts, in order round the axis
     * @param bulge the volume between the flanks' triangles and the exact flanks, outward being positive
     */
    record Ring(Mesh mesh, List<Vec3> start, List<Vec3> end, double bulge) {}

    /** This tooth repeated round the axis. */
    Ring repeated() {
        int count = space.count();
        int onNodes = 3 * grid.nodes().size();
        int each = corners.size() - grid.nodes().size();
        int total = Solids.checkedSize((long) count * each);
        int[] numbers = new int[corners.size()];
        Arrays.setAll(numbers, i -> i >= onNodes ? i - onNodes / 3 : 2 * (i / 3) + (i % 3 == 2 ? each : i % 3));

        List<Vec3> points = new ArrayList<>(total);
        List<Mesh.Triangle> triangles = new ArrayList<>(2 * total);
        for (int tooth = 0; tooth < count; tooth++) {
            Vec2 turn = Vec2.direction(360.0 * tooth / count);
            for (int i = 0; i < corners.size(); i++) {
                if (numbers[i] < each) {
                    Vec3 own = point(i);
                    points.add(new Vec3(own.x() * turn.x() - own.y() * turn.y(), own.x() * turn.y() + own.y() * turn.x(), own.z()));
                }
            }
            int base = tooth * each;
            for (Patch patch : patches) {
                Skin skin = patch.side() == 0
                        ? patch.skin()
                        : new Skin(new Surface.Flank(space, patch.side(), 2 * Math.PI * tooth / count), feature);
                for (int[] own : patch.triangles()) {
                    triangles.add(new Mesh.Triangle(
                            (base + numbers[own[0]]) % total, (base + numbers[own[1]]) % total, (base + numbers[own[2]]) % total, skin));
                }
            }
        }
        Function<FlankGrid.Node, List<Vec3>> ring = node -> {
            List<Integer> own = new ArrayList<>();
            for (int first = 0; first < 2; first++) {
                own.add(3 * node.number() + first);
                own.addAll(arc(node, first));
            }
            return IntStream.range(0, count * own.size())
                    .mapToObj(i -> points.get(i / own.size() * each + numbers[own.get(i % own.size())]))
                    .toList();
        };
        return new Ring(
                new Mesh(points, triangles),
                ring.apply(grid.root().get(0).nodes().get(0)),
                ring.apply(FlankGrid.last(grid.root().get(grid.root().size() - 1).nodes())),
                count * bulge);
    }
}
