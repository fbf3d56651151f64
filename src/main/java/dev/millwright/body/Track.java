package dev.millwright.body;

import dev.millwright.measure.Placement;
import dev.millwright.measure.Size;

/**
 * A straight slot, or the block or the pin that runs in one.
 *
 * @param frame at its middle, with x along it and z through it
 * @param length overall
 * @param round whether its ends are half circles
 */
public record Track(Placement frame, Size width, double length, double depth, boolean round) {
    public Track placed(Placement outer) {
        return new Track(outer.place(frame), width, length, depth, round);
    }

    /** How far a rider's middle can go from this slot's, either way. */
    public double room(Track rider) {
        // A square corner meets a round end where the straight sides stop.
        return (length - rider.length - (round && !rider.round ? width.nominal() : 0)) / 2;
    }
}
