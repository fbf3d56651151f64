package dev.millwright.model.face;

import dev.millwright.base.geometry.Placement;
import dev.millwright.base.units.Size;
import dev.millwright.kernel.shape.FaceId;

/**
 * A straight slot, or the block or the pin that runs in one.
 *
 * @param frame at its middle, with x along it and z through it
 * @param length overall
 * @param round whether its ends are half circles
 */
public record Slideway(FaceId id, Placement frame, Size width, double length, double depth, boolean round)
        implements NamedFace {
    public Slideway placed(Placement outer) {
        return placed(id, outer);
    }

    Slideway placed(FaceId other, Placement outer) {
        return new Slideway(other, outer.place(frame), width, length, depth, round);
    }

    /** How far a rider's middle can go from this slot's, either way. */
    public double room(Slideway rider) {
        // A square corner meets a round end where the straight sides stop.
        return (length - rider.length - (round && !rider.round ? width.nominal() : 0)) / 2;
    }
}
