package dev.millwright.manufacturing.printing;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Placement;

/**
 * The clearance that one seat of a part gives to its fit.
 *
 * @param frame the seat's, within the part's
 * @param span of that frame's z
 * @param amount on the diameter, in mm of the print
 */
public record SeatClearance(Placement frame, boolean hole, double radius, Interval span, double amount) {}
