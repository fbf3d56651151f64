package dev.millwright.turned;

import dev.millwright.body.Sizing;
import dev.millwright.body.Threading;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Planes;
import dev.millwright.measure.Vec3;
import dev.millwright.shape.Shape;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Something cut into a turned body. It states what it removes and what the sheet must say of it. */
interface Feature {
    /** What it removes beyond the turned profile, whose faces lie on these planes. */
    default List<Shape> cuts(Sizing sizing, Planes planes) {
        return List.of();
    }

    /** Its threads that are no seats. */
    default List<Threading> threads() {
        return List.of();
    }

    /** Its angle about the axis from +X, if it has one. */
    default OptionalDouble bearing() {
        return OptionalDouble.empty();
    }

    /** The stretch of z over which it marks the outside. */
    default Optional<Interval> stretch() {
        return Optional.empty();
    }

    /** Whether it takes away a step's surface at this z and angle. */
    default boolean removes(Step step, double z, double bearing) {
        return false;
    }

    /** The stretch of z that must be broken open right across to show it. */
    default Optional<Interval> hollow() {
        return Optional.empty();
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
