package dev.millwright.model.callout;

import dev.millwright.base.geometry.Vec2;

/**
 * The edge or point of a view that an extension line carries on.
 *
 * @param theoretical whether it is a corner that a chamfer or a cut has removed
 */
public record WitnessEdge(Vec2 from, Vec2 to, boolean theoretical) {
    public static WitnessEdge at(Vec2 point) {
        return new WitnessEdge(point, point, false);
    }

    /** A point that no edge of the view passes through. */
    public static WitnessEdge theoretical(Vec2 point) {
        return new WitnessEdge(point, point, true);
    }

    public static WitnessEdge along(Vec2 from, Vec2 to) {
        return new WitnessEdge(from, to, false);
    }

    /** The same on the other side of the view's level axis. */
    public WitnessEdge mirrored() {
        return new WitnessEdge(from.mirrored(), to.mirrored(), theoretical);
    }
}
