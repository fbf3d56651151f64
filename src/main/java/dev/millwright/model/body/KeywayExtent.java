package dev.millwright.model.body;

import dev.millwright.base.geometry.Interval;

/**
 * A keyway as a joint sees it.
 *
 * @param angle from +X
 * @param span the z that it runs over
 * @param floor from the axis
 */
public record KeywayExtent(double angle, double width, Interval span, double floor) {}
