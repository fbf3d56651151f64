package dev.millwright.model.turned;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.kernel.shape.FeatureId;
import java.util.List;

/** A feature that takes the place of a corner. */
interface EdgeFeature extends TurnedFeature {
    ProfileCorner corner();

    /** What kind of thing it is. */
    String kind();

    /** From a point on the step to a point on its neighbour. */
    List<Curve> outline();

    default String name() {
        Vec2 point = corner().point();
        return kind() + " at ⌀" + Numbers.upTo(2 * point.y(), 3) + ", z " + Numbers.upTo(point.x(), 3);
    }

    default FeatureId id() {
        return FeatureId.described(name());
    }

    /** The way out of the material, midway between the corner's sides. */
    default Vec2 outward() {
        return corner().along().plus(corner().away()).unit().times(corner().convex() ? -1 : 1);
    }
}
