package dev.millwright.assembly.joint;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Placement;

/**
 * An annular zone in which two instances may overlap, because it holds a thread, a spline or a press fit.
 *
 * @param axis a frame on its axis, within the outer one's frame
 */
public record AllowedOverlap(int outer, int inner, Placement axis, Interval radii) {}
