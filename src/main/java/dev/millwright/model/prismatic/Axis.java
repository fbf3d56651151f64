package dev.millwright.model.prismatic;

import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One of a part's three axes. A place across it is given by the other two, in the order X, Y, Z. */
enum Axis {
    X,
    Y,
    Z;

    Vec3 unit() {
        return this == X ? Vec3.X : this == Y ? Vec3.Y : Vec3.Z;
    }

    Axis first() {
        return this == X ? Y : X;
    }

    Axis second() {
        return this == Z ? Y : Z;
    }

    /** The first and the second. */
    List<Axis> others() {
        return List.of(first(), second());
    }

    /** The one that is neither this nor the other. */
    Axis third(Axis other) {
        return first() == other ? second() : first();
    }

    double of(Vec3 point) {
        return this == X ? point.x() : this == Y ? point.y() : point.z();
    }

    /** The point that has these coordinates. */
    static Vec3 each(ToDoubleFunction<Axis> coordinate) {
        return new Vec3(coordinate.applyAsDouble(X), coordinate.applyAsDouble(Y), coordinate.applyAsDouble(Z));
    }

    Vec2 across(Vec3 point) {
        return new Vec2(first().of(point), second().of(point));
    }

    Vec3 point(Vec2 across, double level) {
        return unit().times(level).along(first().unit(), across.x()).along(second().unit(), across.y());
    }

    /** The point moved along this axis to a level. */
    Vec3 with(Vec3 point, double level) {
        return point(across(point), level);
    }

    /** A frame on a line along this axis, whose z is the part's own coordinate. */
    Placement frame(Vec2 across) {
        return Placement.of(point(across, 0), first().unit(), unit());
    }
}
