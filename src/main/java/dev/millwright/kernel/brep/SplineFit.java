package dev.millwright.kernel.brep;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.util.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleFunction;

/** Lays a B-spline curve along an exact path, adding points where it strays. */
final class SplineFit {
    /** The share of a curve over which its direction is measured. */
    private static final double TANGENT_STEP = 1e-4;

    /** A span that is shorter than this, in mm, is not split. */
    static final double SHORTEST = 2e-3;

    private static final int MOST_ROUNDS = 16;

    /** The first fit has a point for so many of the guide's, so that it misses no turn of a helix. */
    private static final int FIRST_STRIDE = 8;

    private final DoubleFunction<Vec3> exact;
    private final Map<Double, Vec3> known = new HashMap<>();
    private final NavigableSet<Double> places = new TreeSet<>();
    private final List<Double> corners;

    /**
     * A fit to a path.
     *
     * @param exact its point near a distance along the guide
     * @param corners the distances at which it turns sharply
     */
    SplineFit(GuidePath guide, DoubleFunction<Vec3> exact, List<Double> corners) {
        this.exact = exact;
        this.corners = corners;

        double from = 0;
        for (double to : Lists.plus(corners, guide.length())) {
            int spans = Math.max(3, (guide.side(to) - guide.side(from)) / FIRST_STRIDE);
            for (int i = 0; i < spans; i++) {
                places.add(new Interval(from, to).at((double) i / spans));
            }
            from = to;
        }
        places.add(guide.length());
    }

    /** The curve within this distance of the path, with its ends drawn to two vertices. */
    TrimmedCurve within(double tolerance, Vec3 start, Vec3 end) {
        for (int round = 0; ; round++) {
            List<Double> at = distinct();
            if (at.size() < 2) {
                return TrimmedCurve.straight(start, end);
            }
            EdgeCurve.BSplineCurve spline = through(at);
            boolean strays = false;
            for (int i = 0; i < at.size() - 1 && round < MOST_ROUNDS; i++) {
                double middle = (at.get(i) + at.get(i + 1)) / 2;
                Interval span = spline.basis().span(i);
                if (span.length() > SHORTEST && gap(spline, span, point(middle)) > tolerance) {
                    strays |= places.add(middle);
                }
            }
            if (!strays) {
                List<Vec3> poles = new ArrayList<>(spline.poles());
                poles.set(0, start);
                poles.set(poles.size() - 1, end);
                return new TrimmedCurve(
                        new EdgeCurve.BSplineCurve(spline.basis(), List.copyOf(poles)),
                        spline.basis().range());
            }
        }
    }

    /** Where surfaces cross at a shallow angle, several places of the guide may give one point of the path. */
    private List<Double> distinct() {
        List<Double> kept = new ArrayList<>();
        for (double place : places) {
            if (kept.isEmpty() || point(place).distance(point(kept.get(kept.size() - 1))) > SHORTEST / 100) {
                kept.add(place);
            }
        }
        return kept;
    }

    private Vec3 point(double place) {
        return known.computeIfAbsent(place, exact::apply);
    }

    private EdgeCurve.BSplineCurve through(List<Double> at) {
        List<Vec3> points = at.stream().map(this::point).toList();
        double[] stations = new double[at.size()];
        BitSet sharp = new BitSet();
        for (int i = 1; i < stations.length; i++) {
            stations[i] = stations[i - 1] + points.get(i).distance(points.get(i - 1));
            sharp.set(
                    i,
                    corners.contains(at.get(i)) && i >= Math.max(0, sharp.length() - 1) + 3 && i < stations.length - 3);
        }
        BSplineBasis basis = new BSplineBasis(stations, sharp);
        return new EdgeCurve.BSplineCurve(basis, basis.poles(points));
    }

    private static double gap(EdgeCurve curve, Interval span, Vec3 point) {
        double probe = TANGENT_STEP * span.length();
        double parameter = span.middle();
        for (int step = 0; step < 3; step++) {
            Vec3 here = curve.at(parameter);
            Vec3 way = curve.at(parameter + probe).minus(here);
            parameter = span.clamp(parameter + probe * point.minus(here).dot(way) / way.dot(way));
        }
        return point.distance(curve.at(parameter));
    }
}
