package dev.millwright.callout;

import dev.millwright.measure.Vec2;

/**
 * The edge or point of a view that an extension line carries on.
 *
 * @param theoretical whether it is a corner that a chamfer or a cut has removed
 */
public record Witness(Vec2 from, Vec2 to, boolean theoretical) {
    public static Witness at(Vec2 point) {
        return new Witness(point, point, false);
    }

    public static Witness along(Vec2 from, Vec2 to) {
        return new Witness(from, to, false);
    }

    /** The same on the other side of the view's level axis. */
    public Witness mirrored() {
        return new Witness(from.mirrored(), to.mirrored(), theoretical);
    }
}
