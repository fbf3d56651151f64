package dev.millwright.turned;

import dev.millwright.measure.Placement;
import dev.millwright.measure.Vec3;
import dev.millwright.shape.Shape;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Something cut into a turned body. It states what it removes and what the sheet must say of it. */
interface Feature {
    /** What it removes beyond the turned profile. */
    default List<Shape> cuts() {
        return List.of();
    }

    /** Its angle about the axis from +X, if it has one. */
    default OptionalDouble bearing() {
        return OptionalDouble.empty();
    }

    /** Those of its figures that come from a table with one source or none. */
    default Optional<String> unconfirmed() {
        return Optional.empty();
    }

    void describe(Sketch sketch);

    /** The frame on the axis at z whose x runs along the axis and whose z points outward at the angle. */
    static Placement radial(double z, double angle) {
        return Placement.of(new Vec3(0, 0, z), Vec3.Z, Vec3.polar(1, angle, 0));
    }
}
