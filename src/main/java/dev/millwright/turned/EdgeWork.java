package dev.millwright.turned;

import dev.millwright.measure.Curve;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Vec2;
import java.util.List;

/** A feature that takes the place of a corner. */
interface EdgeWork extends Feature {
    Corner corner();

    /** What kind of thing it is. */
    String kind();

    /** From a point on the step to a point on its neighbour. */
    List<Curve> outline();

    default String name() {
        Vec2 point = corner().point();
        return kind() + " at ⌀" + Numbers.upTo(2 * point.y(), 3) + ", z " + Numbers.upTo(point.x(), 3);
    }

    /** The way out of the material, midway between the corner's sides. */
    default Vec2 outward() {
        return corner().along().plus(corner().away()).unit().times(corner().convex() ? -1 : 1);
    }
}
