package dev.millwright.kernel.mesh;

import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.shape.Shape;
import dev.millwright.kernel.shape.Workpiece;
import eu.mihosoft.jcsg.CSG;
import eu.mihosoft.jcsg.Polygon;
import eu.mihosoft.vvecmath.Vector3d;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * A workpiece cut as a script on JCSG would cut it: from a turned blank, one boolean for each tooth space and each other
 * cut, with JCSG's quickest setting. The tools are made beforehand, and the result is not repaired.
 */
public final class PlainBooleans {
    private final List<List<Vec3>> blank;
    private final List<List<List<Vec3>>> tools = new ArrayList<>();

    private final AtomicInteger done = new AtomicInteger();

    /** The volume is in mm³. */
    public record Result(double seconds, double volume) {}

    public PlainBooleans(Workpiece workpiece, double chord) {
        ShapeMesher mesher = new ShapeMesher(chord, 4, 0);
        Shape body = workpiece.body();
        workpiece.cuts().forEach(cut -> tools.add(corners(mesher, cut)));
        if (body instanceof Shape.Toothed toothed) {
            body = new Shape.Revolved(Placement.IDENTITY, toothed.profile());
            for (Shape.ToothCut toothCut : toothed.toothCuts()) {
                GapTool gap = new GapTool(toothed.profile(), toothCut, chord);
                IntStream.range(0, toothCut.space().count()).forEach(number -> tools.add(gap.triangles(number)));
            }
        }
        blank = corners(mesher, body);
    }

    private static List<List<Vec3>> corners(ShapeMesher mesher, Shape shape) {
        return mesher.mesh(shape).facets().stream().map(Facet::corners).toList();
    }

    public Result cut() {
        long start = System.nanoTime();
        done.set(0);
        CSG solid = solid(blank);
        for (List<List<Vec3>> tool : tools) {
            solid = solid.optimization(CSG.OptType.POLYGON_BOUND).difference(solid(tool));
            done.incrementAndGet();
        }
        return new Result((System.nanoTime() - start) / 1e9, volume(solid));
    }

    public int cuts() {
        return tools.size();
    }

    /** How many cuts have been made so far. */
    public int done() {
        return done.get();
    }

    private static CSG solid(List<List<Vec3>> facets) {
        return CSG.fromPolygons(facets.stream()
                .map(corners -> Polygon.fromPoints(corners.stream()
                        .map(corner -> Vector3d.xyz(corner.x(), corner.y(), corner.z()))
                        .toList()))
                .toList());
    }

    private static double volume(CSG solid) {
        return solid.getPolygons().stream()
                        .map(polygon -> polygon.vertices.stream()
                                .map(vertex -> new Vec3(vertex.pos.x(), vertex.pos.y(), vertex.pos.z()))
                                .toList())
                        .mapToDouble(corners -> Facet.areaVector(corners).dot(corners.get(0)))
                        .sum()
                / 6;
    }
}
