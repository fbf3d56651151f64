package dev.millwright.kernel.projection;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Region;
import dev.millwright.kernel.mesh.Solid;
import java.util.ArrayList;
import java.util.List;

/**
 * What a view shows, in the eye's x and y.
 *
 * @param cut where a section passes through material
 */
public record Projection(List<Curve> lines, Region cut) {
    /** The solid from outside. The eye's z points toward the viewer. */
    public static Projection outside(Solid solid, Placement eye) {
        HiddenLineRemover remover = new HiddenLineRemover(solid, eye, Double.POSITIVE_INFINITY);
        return new Projection(CurveFit.merged(remover.visibleLines()), new Region(List.of()));
    }

    /** The solid cut on the eye's xy plane, with what lies behind the cut if {@code withBeyond}. */
    public static Projection section(Solid solid, Placement eye, boolean withBeyond) {
        PlaneSection slice = new PlaneSection(solid, eye);
        List<Curve> lines = new ArrayList<>(slice.lines());
        if (withBeyond) {
            lines.addAll(new HiddenLineRemover(solid, eye, 0).visibleLines());
        }
        return new Projection(CurveFit.merged(lines), slice.region());
    }
}
