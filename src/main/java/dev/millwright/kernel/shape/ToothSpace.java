package dev.millwright.kernel.shape;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import java.util.List;

/**
 * The space between two teeth, which repeats round the z axis.
 *
 * <p>Its flanks are angles over the meridian plane, in which x is z and y is the radius. That plane is charted by a
 * distance along the teeth (x) and a height above their root (y), both in about mm. Whatever of a blank lies above the
 * root is cut between the flanks, so one description serves any outline of blank.
 */
public interface ToothSpace {
    int count();

    /** Where a point of the meridian plane lies in the chart. */
    Vec2 chart(Vec2 meridian);

    /** Where a point of the chart lies in the meridian plane. */
    Vec2 meridian(Vec2 chart);

    /**
     * A flank's angle about the axis, in radians.
     *
     * @param side minus one for the flank at the lesser angle, plus one for the other
     */
    double flank(int side, Vec2 chart);

    /** The root between two distances along the teeth with no crease between them, in the meridian plane. */
    Curve root(double from, double to);

    /** The distances along the teeth at which the root changes direction. */
    default List<Double> creases() {
        return List.of();
    }

    /** The heights at which the flanks change from one curve to another. */
    default List<Double> kinks() {
        return List.of();
    }

    /**
     * Whether the cutter's rounded tip left this point. Only flanks whose fillets end at no fixed height say so.
     */
    default boolean isFillet(int side, Vec2 chart) {
        return false;
    }

    /** The angle that a tooth takes up, in radians. */
    default double toothAngle(Vec2 chart) {
        return 2 * Math.PI / count() + flank(-1, chart) - flank(1, chart);
    }

    /** A point of a flank. */
    default Vec3 point(int side, Vec2 chart) {
        return Vec3.turned(meridian(chart), flank(side, chart));
    }
}
