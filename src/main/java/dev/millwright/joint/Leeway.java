package dev.millwright.joint;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;

/**
 * A ring within which two instances may overlap, since a thread, a spline or a press fit takes it up.
 *
 * @param axis a frame on its axis, within the outer one's frame
 */
public record Leeway(int outer, int inner, Placement axis, Interval radii) {}
