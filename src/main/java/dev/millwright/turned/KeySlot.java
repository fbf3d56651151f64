package dev.millwright.turned;

import dev.millwright.measure.Interval;

/**
 * A keyway as a joint sees it.
 *
 * @param angle from +X
 * @param span the z that it runs over
 * @param floor from the axis
 */
public record KeySlot(double angle, double width, Interval span, double floor) {}
