package dev.millwright.kernel.mesh;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.shape.FeatureId;
import dev.millwright.kernel.shape.ProfileSegment;
import dev.millwright.kernel.shape.Shape;
import java.util.ArrayList;
import java.util.List;

/** Rectangular blocks, as shapes and as facets, for the tests of the mesher. */
final class Boxes {
    static final FeatureId FEATURE = FeatureId.named("block");

    private Boxes() {}

    static Shape shape(Vec3 low, Vec3 size) {
        List<Vec2> plan = Box.of(0, 0, size.x(), size.y()).corners();
        return new Shape.Extruded(Placement.translation(low), ProfileSegment.polygon(FEATURE, plan), size.z());
    }

    /** The six faces of a cube from the origin, of which the last is its top. */
    static List<Facet> cube(ShapeMesher mesher, double side) {
        return new ArrayList<>(
                mesher.mesh(shape(Vec3.ZERO, new Vec3(side, side, side))).facets());
    }

    static ShapeMesher mesher() {
        return new ShapeMesher(Precision.CHORD, 4, 0);
    }

    /** By the divergence theorem. */
    static double volume(List<List<Vec3>> facets) {
        return facets.stream()
                        .mapToDouble(corners -> Facet.areaVector(corners).dot(corners.get(0)))
                        .sum()
                / 6;
    }
}
