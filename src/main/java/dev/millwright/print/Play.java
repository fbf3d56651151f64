package dev.millwright.print;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;

/**
 * The clearance that one seat of a part gives to its fit.
 *
 * @param frame the seat's, within the part's
 * @param span of that frame's z
 * @param amount on the diameter, in mm of the print
 */
public record Play(Placement frame, boolean hole, double radius, Interval span, double amount) {}
