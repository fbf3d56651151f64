package dev.millwright.view;

import dev.millwright.measure.Curve;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Region;
import dev.millwright.solid.Solid;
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
        Scene scene = new Scene(solid, eye, Double.POSITIVE_INFINITY);
        return new Projection(CurveFit.merged(scene.visibleLines()), new Region(List.of()));
    }

    /** The solid cut on the eye's xy plane, with what lies behind the cut if {@code withBeyond}. */
    public static Projection section(Solid solid, Placement eye, boolean withBeyond) {
        Slice slice = new Slice(solid, eye);
        List<Curve> lines = new ArrayList<>(slice.lines());
        if (withBeyond) {
            lines.addAll(new Scene(solid, eye, 0).visibleLines());
        }
        return new Projection(CurveFit.merged(lines), slice.region());
    }
}
