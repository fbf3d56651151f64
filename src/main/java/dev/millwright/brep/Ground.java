package dev.millwright.brep;

import dev.millwright.measure.Placement;
import dev.millwright.solid.Surface;

/** The surface that a face lies on. */
public sealed interface Ground permits Ground.Analytic, Patch {
    /**
     * A plane, cylinder, cone or torus.
     *
     * @param frame its z is the normal or the axis, and its x points to the seam. A cone's origin is not its apex
     */
    record Analytic(Surface surface, Placement frame) implements Ground {}
}
