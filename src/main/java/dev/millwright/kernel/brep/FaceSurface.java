package dev.millwright.kernel.brep;

import dev.millwright.base.geometry.Placement;
import dev.millwright.kernel.mesh.Surface;

/** The surface that a face lies on. */
public sealed interface FaceSurface permits FaceSurface.Analytic, BSplineSurface {
    /**
     * A plane, cylinder, cone or torus.
     *
     * @param frame its z is the normal or the axis, and its x points to the seam. A cone's origin is not its apex
     */
    record Analytic(Surface surface, Placement frame) implements FaceSurface {}
}
