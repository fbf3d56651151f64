package dev.millwright.model.body;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.units.Size;

/**
 * A length that a part's sheet gives directly, between two parallel planes.
 *
 * @param from a point of the one plane
 * @param to the nearest point of the other
 */
public record PlaneDistance(Vec3 from, Vec3 to, Size size) {
    public PlaneDistance placed(Placement outer) {
        return new PlaneDistance(outer.point(from), outer.point(to), size);
    }

    /** Whether each plane has one of two points within this reach. */
    public boolean spans(Vec3 one, Vec3 other, double reach) {
        Vec3 way = to.minus(from).unit();
        Interval levels = Interval.between(one.dot(way), other.dot(way));
        return Math.abs(levels.low() - from.dot(way)) <= reach && Math.abs(levels.high() - to.dot(way)) <= reach;
    }
}
