package dev.millwright.joint;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;

/**
 * An annular zone in which two instances may overlap, because it holds a thread, a spline or a press fit.
 *
 * @param axis a frame on its axis, within the outer one's frame
 */
public record Leeway(int outer, int inner, Placement axis, Interval radii) {}
