package dev.millwright.kernel.projection;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Region;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.DirectedEdge;
import dev.millwright.kernel.mesh.Mesh;
import dev.millwright.kernel.mesh.Solid;
import dev.millwright.kernel.mesh.Surface;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Where the eye's xy plane cuts a solid. */
final class PlaneSection {
    /** Points this near the plane, in mm, count as in front of it, so that no cut runs along a side of the mesh. */
    static final double THICKNESS = Precision.COINCIDENT;

    private final Solid solid;
    private final Placement eye;
    private final Surface plane;
    private final List<Vec3> crossings = new ArrayList<>();
    private final Map<DirectedEdge, Integer> crossingOfSide = new HashMap<>();
    private final Map<DirectedEdge, Integer> faceOfCut = new LinkedHashMap<>();
    private final List<Curve> lines = new ArrayList<>();
    private final List<List<Vec2>> loops = new ArrayList<>();

    PlaneSection(Solid solid, Placement eye) {
        this.solid = solid;
        this.eye = eye;
        plane = Surface.Plane.through(eye.origin(), eye.z());
        List<Mesh.Triangle> triangles = solid.mesh().triangles();
        double[] heights =
                solid.mesh().points().stream().mapToDouble(plane::distance).toArray();
        for (int i = 0; i < triangles.size(); i++) {
            Mesh.Triangle triangle = triangles.get(i);
            boolean behind = heights[triangle.a()] < -THICKNESS;
            if (behind == (heights[triangle.b()] < -THICKNESS) && behind == (heights[triangle.c()] < -THICKNESS)) {
                continue;
            }
            int entering = -1;
            int leaving = -1;
            for (DirectedEdge side : triangles.get(i).sides()) {
                boolean fromBehind = heights[side.from()] < -THICKNESS;
                if (fromBehind != (heights[side.to()] < -THICKNESS)) {
                    int crossing = crossingOfSide.computeIfAbsent(
                            fromBehind ? side : side.reversed(), each -> cross(each, heights));
                    leaving = fromBehind ? crossing : leaving;
                    entering = fromBehind ? entering : crossing;
                }
            }
            faceOfCut.put(new DirectedEdge(entering, leaving), solid.faceOf(i));
        }
        DirectedEdge.chains(faceOfCut.keySet(), point -> false).forEach(this::trace);
    }

    List<Curve> lines() {
        return lines;
    }

    Region region() {
        return new Region(List.copyOf(loops));
    }

    /** Numbers the exact point at which a side that starts behind the plane meets it. */
    private int cross(DirectedEdge side, double[] heights) {
        double fraction = Math.min(1, heights[side.from()] / (heights[side.from()] - heights[side.to()]));
        if (heights[side.to()] < THICKNESS) {
            crossings.add(solid.exact(side.to()));
        } else {
            Vec3 near = solid.mesh()
                    .points()
                    .get(side.from())
                    .toward(solid.mesh().points().get(side.to()), fraction);
            List<Surface> surfaces = Stream.of(
                            plane, solid.surfaceOf(solid.owner(side)), solid.surfaceOf(solid.owner(side.reversed())))
                    .distinct()
                    .toList();
            crossings.add(solid.onto(surfaces, near));
        }
        return crossings.size() - 1;
    }

    private void trace(List<Integer> chain) {
        List<Vec2> loop = new ArrayList<>();
        List<Vec2> run = new ArrayList<>();
        int face = -1;
        for (int i = 1; i < chain.size(); i++) {
            DirectedEdge cut = new DirectedEdge(chain.get(i - 1), chain.get(i));
            Vec3 from = crossings.get(cut.from());
            Vec3 to = crossings.get(cut.to());
            if (from.distance(to) < THICKNESS) {
                continue;
            }
            int next = Objects.requireNonNull(faceOfCut.get(cut));
            if (next != face) {
                lines.addAll(CurveFit.through(run));
                run = new ArrayList<>(List.of(onPaper(from)));
                face = next;
            }
            run.add(onPaper(solid.onto(List.of(plane, solid.surface(face)), from.toward(to, 0.5))));
            run.add(onPaper(to));
            loop.add(onPaper(to));
        }
        lines.addAll(CurveFit.through(run));
        if (loop.size() > 2) {
            loops.add(List.copyOf(loop));
        }
    }

    private Vec2 onPaper(Vec3 point) {
        return eye.local(point).xy();
    }
}
