package dev.millwright.body;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec3;

/**
 * A length that a part's sheet gives directly, between two parallel planes.
 *
 * @param from a point of the one plane
 * @param to the nearest point of the other
 */
public record Spacing(Vec3 from, Vec3 to, Size size) {
    public Spacing placed(Placement outer) {
        return new Spacing(outer.point(from), outer.point(to), size);
    }

    /** Whether each plane has one of two points within this reach. */
    public boolean spans(Vec3 one, Vec3 other, double reach) {
        Vec3 way = to.minus(from).unit();
        Interval levels = Interval.between(one.dot(way), other.dot(way));
        return Math.abs(levels.low() - from.dot(way)) <= reach && Math.abs(levels.high() - to.dot(way)) <= reach;
    }
}
