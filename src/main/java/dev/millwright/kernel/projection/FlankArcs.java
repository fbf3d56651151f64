package dev.millwright.kernel.projection;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.kernel.shape.ToothSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** The section of a straight tooth's flank, as arcs from its root upward. */
final class FlankArcs {
    /** How far the arcs may be from the flank where it is tried, in mm. */
    private static final double TOLERANCE = 4e-4;

    private static final int TRIALS = 8;
    private static final int MOST_HALVINGS = 12;

    private final List<BulgeArc> arcs;

    /** A point of the arcs, with the number of the one that it is on. */
    record ArcPoint(int arc, Vec2 point) {}

    private FlankArcs(List<BulgeArc> arcs) {
        this.arcs = arcs;
    }

    /** The flank between two heights, at a distance along the teeth. */
    static FlankArcs of(ToothSpace space, int side, double along, Interval heights) {
        List<Double> knots = new ArrayList<>(List.of(heights.low(), heights.high()));
        space.kinks().stream().filter(heights.grown(-TOLERANCE)::contains).forEach(knots::add);
        knots.sort(Double::compare);
        List<BulgeArc> arcs = new ArrayList<>();
        Vec2 start = space.point(side, new Vec2(along, heights.low())).xy();
        for (int i = 1; i < knots.size(); i++) {
            Interval stretch = new Interval(knots.get(i - 1), knots.get(i));
            // A fillet leaves the root level, so even steps along it go with the square root of its height.
            DoubleFunction<Vec2> flank = share -> space.point(side, new Vec2(along, stretch.at(share * share)))
                    .xy();
            start = fit(arcs, flank, Interval.UNIT, start, MOST_HALVINGS);
        }
        return new FlankArcs(arcs);
    }

    /** Adds arcs for a stretch of the flank, and gives their end. */
    private static Vec2 fit(
            List<BulgeArc> arcs, DoubleFunction<Vec2> flank, Interval stretch, Vec2 start, int halvings) {
        BulgeArc arc = BulgeArc.through(start, flank.apply(stretch.middle()), flank.apply(stretch.high()));
        boolean close = Math.abs(arc.bulge()) < ArcLoops.QUARTER_TURN;
        for (int i = 1; i < TRIALS && close; i++) {
            close = arc.distance(flank.apply(stretch.at((double) i / TRIALS))) < TOLERANCE;
        }
        if (close || halvings == 0) {
            arcs.add(arc);
            return arc.to();
        }
        Vec2 middle = fit(arcs, flank, new Interval(stretch.low(), stretch.middle()), start, halvings - 1);
        return fit(arcs, flank, new Interval(stretch.middle(), stretch.high()), middle, halvings - 1);
    }

    /** The same turned about the axis, by an angle in radians. */
    FlankArcs turned(double angle) {
        Vec2 way = new Vec2(StrictMath.cos(angle), StrictMath.sin(angle));
        return new FlankArcs(arcs.stream()
                .map(arc -> new BulgeArc(arc.from().turnedTo(way), arc.to().turnedTo(way), arc.bulge()))
                .toList());
    }

    ArcPoint nearest(Vec2 point) {
        ArcPoint best = new ArcPoint(0, arcs.get(0).from());
        double least = best.point().distance(point);
        for (int i = 0; i < arcs.size(); i++) {
            BulgeArc arc = arcs.get(i);
            if (arc.from().distance(point) < arc.chord() + least) {
                Vec2 own = arc.nearest(point);
                if (own.distance(point) < least) {
                    least = own.distance(point);
                    best = new ArcPoint(i, own);
                }
            }
        }
        return best;
    }

    /** The arcs from one point on them to another. */
    List<BulgeArc> between(Vec2 from, Vec2 to) {
        int first = nearest(from).arc();
        int last = nearest(to).arc();
        List<BulgeArc> sides = new ArrayList<>();
        Vec2 reached = from;
        boolean upward = first == last
                ? arcs.get(first).from().distance(from) < arcs.get(first).from().distance(to)
                : first < last;
        for (int i = first; upward ? i <= last : i >= last; i += upward ? 1 : -1) {
            BulgeArc arc = upward ? arcs.get(i) : arcs.get(i).reversed();
            Vec2 next = i == last ? to : arc.to();
            sides.add(arc.between(reached, next));
            reached = next;
        }
        return sides;
    }
}
