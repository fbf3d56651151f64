package dev.millwright.kernel.brep;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.Surface;
import dev.millwright.kernel.shape.ToothSpace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** A solid's tooth flanks with their edges and vertices. What one tooth has in common with the others is fitted once. */
final class FlankGeometry {
    /** The step in a surface's parameters over which its normal is measured. */
    private static final double PROBE = 1e-4;

    private static final double EDGE_TOLERANCE = 2e-4;

    /** On a tooth's end the fillet may run into a neck's circle at no angle at all, and must not stray across it. */
    private static final double END_TOLERANCE = 1e-5;

    private final IdentityHashMap<ToothSpace, Map<Integer, FirstToothFlank>> fitted = new IdentityHashMap<>();
    private double accuracy;

    /** What is known of one flank of the first tooth. */
    private static final class FirstToothFlank {
        private final FlankChart chart;
        private final List<Vec2> reached = new ArrayList<>();
        private final Map<EdgeKey, TrimmedCurve> edges = new HashMap<>();
        private Optional<FlankSurfaceFit.FittedFlank> surface = Optional.empty();

        FirstToothFlank(FlankChart chart) {
            this.chart = chart;
        }
    }

    /** An edge that every tooth has: the turned surface beside it, and its ends to a micrometre. */
    private record EdgeKey(Surface beside, Vec3 start, Vec3 end) {}

    private FirstToothFlank of(Surface.ToothFlank flank, Vec3 sample) {
        return fitted.computeIfAbsent(flank.space(), unused -> new HashMap<>())
                .computeIfAbsent(flank.side(), unused -> new FirstToothFlank(new FlankChart(flank, sample)));
    }

    private static Placement motion(Surface.ToothFlank flank) {
        return Placement.turn(Math.toDegrees(flank.turn()));
    }

    /** A mesh point moved to where a flank meets other surfaces. The mesher's own points are there already. */
    Vec3 vertex(Surface.ToothFlank flank, List<Surface> others, Vec3 near) {
        if (others.stream()
                .allMatch(other -> other instanceof Surface.ToothFlank
                        || (Math.abs(other.distance(near)) < Precision.ROUNDING && FlankChart.AXIS.isAxisOf(other)))) {
            return near;
        }
        FlankChart chart = of(flank, near).chart;
        Vec2 place = chart.of(near);
        List<Surface> crossed =
                others.stream().filter(other -> !chart.isRoot(other, place.x())).toList();
        Placement motion = motion(flank);
        return motion.point(chart.point(chart.meeting(motion, crossed, place, crossed.size() < others.size())));
    }

    /** The edge between a flank and another surface. */
    TrimmedCurve edge(Surface.ToothFlank flank, Surface other, GuidePath guide, Vec3 start, Vec3 end) {
        FirstToothFlank own = of(flank, start);
        Placement motion = motion(flank);
        Supplier<TrimmedCurve> fit = () -> fit(own, motion, other, guide, motion.local(start), motion.local(end));
        if (!FlankChart.AXIS.isAxisOf(other)) {
            return fit.get().moved(motion);
        }
        EdgeKey key = new EdgeKey(other, rounded(motion.local(start)), rounded(motion.local(end)));
        return own.edges.computeIfAbsent(key, unused -> fit.get()).moved(motion);
    }

    private static Vec3 rounded(Vec3 point) {
        return new Vec3(Math.rint(1000 * point.x()), Math.rint(1000 * point.y()), Math.rint(1000 * point.z()));
    }

    /** The edge as it would lie on the first tooth. */
    private static TrimmedCurve fit(
            FirstToothFlank own, Placement motion, Surface other, GuidePath guide, Vec3 start, Vec3 end) {
        FlankChart chart = own.chart;
        List<Vec2> places =
                new ArrayList<>(guide.points().stream().map(chart::of).toList());
        places.set(0, chart.of(start));
        places.set(places.size() - 1, chart.of(end));
        DoubleFunction<Vec2> near = distance -> {
            int side = guide.side(distance);
            return places.get(side).toward(places.get(side + 1), guide.fraction(side, distance));
        };
        boolean onRoot = chart.isRoot(other, near.apply(guide.length() / 2).x());
        DoubleFunction<Vec3> exact = distance -> {
            Vec2 place = chart.meeting(motion, onRoot ? List.of() : List.of(other), near.apply(distance), onRoot);
            own.reached.add(place);
            return chart.point(place);
        };
        own.reached.addAll(List.of(places.get(0), places.get(places.size() - 1)));
        if (!start.equals(end) && isStraight(exact, guide.length(), start, end)) {
            return TrimmedCurve.straight(start, end);
        }
        boolean leavesRoot = !onRoot
                && Math.min(places.get(0).y(), places.get(places.size() - 1).y()) == 0;
        double tolerance = leavesRoot && other instanceof Surface.Plane ? END_TOLERANCE : EDGE_TOLERANCE;
        return new SplineFit(guide, exact, corners(chart, guide, places)).within(tolerance, start, end);
    }

    private static boolean isStraight(DoubleFunction<Vec3> exact, double length, Vec3 start, Vec3 end) {
        Vec3 way = end.minus(start).unit();
        return DoubleStream.of(0.07, 0.5, 0.93)
                .allMatch(at -> exact.apply(at * length).minus(start).cross(way).length() < Precision.COINCIDENT);
    }

    /** The distances along the guide at which it crosses a fold of the flank; the mesh has a point at each. */
    private static List<Double> corners(FlankChart chart, GuidePath guide, List<Vec2> places) {
        List<Double> corners = new ArrayList<>();
        for (int i = 1; i < places.size() - 1; i++) {
            Vec2 before = places.get(i - 1);
            Vec2 here = places.get(i);
            if (crosses(chart.sharpPlaces(), before.x(), here.x())
                    || crosses(chart.sharpRises(), before.y(), here.y())) {
                corners.add(guide.distance(i));
            }
        }
        return corners;
    }

    private static boolean crosses(List<Double> folds, double before, double here) {
        return folds.stream().anyMatch(fold -> Numbers.same(fold, here) && !Numbers.same(fold, before));
    }

    /** The flank's surface, which reaches to all the edges that have been asked for. */
    BSplineSurface patch(Surface.ToothFlank flank, Vec3 sample) {
        FirstToothFlank own = of(flank, sample);
        if (own.surface.isEmpty()) {
            own.surface = Optional.of(new FlankSurfaceFit(own.chart, Box.around(own.reached)).fit());
            accuracy = Math.max(accuracy, own.surface.orElseThrow().accuracy());
        }
        return own.surface.orElseThrow().patch().moved(motion(flank));
    }

    /** How far the surfaces that have been asked for may lie from their flanks, in mm. */
    double accuracy() {
        return accuracy;
    }

    /** Whether the patch's own normal, along crossed with across, points out of the tooth. */
    static boolean facesOutward(Surface.ToothFlank flank, BSplineSurface patch) {
        Vec2 middle =
                new Vec2(patch.along().range().at(0.47), patch.across().range().at(0.47));
        Vec3 here = patch.at(middle);
        Vec3 normal = patch.at(middle.plus(PROBE, 0))
                .minus(here)
                .cross(patch.at(middle.plus(0, PROBE)).minus(here));
        // The space lies at greater angles than its lesser flank.
        return flank.side() * normal.dot(Vec3.Z.cross(here)) < 0;
    }
}
