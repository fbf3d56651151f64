package dev.millwright.kernel.mesh;

import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.shape.FeatureId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Winds screw threads on the cylinders of a closed mesh, without booleans. The cylinder's border stays where it is, so
 * the mesh stays closed, whatever that border is: a face, a keyway or the curved mouth of a cross hole.
 */
public final class ThreadMesher {
    private ThreadMesher() {}

    public static Mesh withThreads(Mesh mesh, List<ThreadHelix> helices) {
        Map<FeatureId, ThreadHelix> byFeature =
                helices.stream().collect(Collectors.toMap(ThreadHelix::feature, helix -> helix));
        Map<ThreadHelix, List<Mesh.Triangle>> cores = new LinkedHashMap<>();
        List<Mesh.Triangle> others = new ArrayList<>();
        for (Mesh.Triangle triangle : mesh.triangles()) {
            ThreadHelix helix = byFeature.get(triangle.tag().feature());
            if (helix != null && triangle.tag().surface() instanceof Surface.Cylinder) {
                cores.computeIfAbsent(helix, unused -> new ArrayList<>()).add(triangle);
            } else {
                others.add(triangle);
            }
        }
        List<Vec3> points = new ArrayList<>(mesh.points());
        Map<DirectedEdge, List<Integer>> divided = new HashMap<>();
        cores.forEach((helix, core) -> {
            // Two threads may share a border, as where a set screw crosses one.
            ThreadRidge ridge = new ThreadRidge(helix, divided(core, divided), points);
            others.addAll(ridge.triangles());
            divided.putAll(ridge.dividedBorder());
        });
        return new Mesh(points, divided(others, divided));
    }

    private static List<Mesh.Triangle> divided(
            List<Mesh.Triangle> triangles, Map<DirectedEdge, List<Integer>> divided) {
        List<Mesh.Triangle> all = new ArrayList<>();
        triangles.forEach(triangle -> divide(triangle, divided, all));
        return all;
    }

    /** A triangle beside a thread takes up the points that the thread has put on its sides. */
    private static void divide(
            Mesh.Triangle triangle, Map<DirectedEdge, List<Integer>> divided, List<Mesh.Triangle> all) {
        for (DirectedEdge side : triangle.sides()) {
            List<Integer> run = divided.get(side);
            if (run != null) {
                for (int i = 1; i < run.size(); i++) {
                    int tip = triangle.opposite(side);
                    divide(new Mesh.Triangle(run.get(i - 1), run.get(i), tip, triangle.tag()), divided, all);
                }
                return;
            }
        }
        all.add(triangle);
    }
}
