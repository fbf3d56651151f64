package dev.millwright.solid;

import dev.millwright.measure.Vec3;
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
public final class Ridges {
    private Ridges() {}

    public static Mesh wound(Mesh mesh, List<Helix> helices) {
        Map<String, Helix> byFeature = helices.stream().collect(Collectors.toMap(Helix::feature, helix -> helix));
        Map<Helix, List<Mesh.Triangle>> cores = new LinkedHashMap<>();
        List<Mesh.Triangle> others = new ArrayList<>();
        for (Mesh.Triangle triangle : mesh.triangles()) {
            Helix helix = byFeature.get(triangle.skin().feature());
            if (helix != null && triangle.skin().surface() instanceof Surface.Cylinder) {
                cores.computeIfAbsent(helix, unused -> new ArrayList<>()).add(triangle);
            } else {
                others.add(triangle);
            }
        }
        List<Vec3> points = new ArrayList<>(mesh.points());
        Map<Link, List<Integer>> divided = new HashMap<>();
        cores.forEach((helix, core) -> {
            // Two threads may share a border, as where a set screw crosses one.
            Ridge ridge = new Ridge(helix, divided(core, divided), points);
            others.addAll(ridge.triangles());
            divided.putAll(ridge.dividedBorder());
        });
        return new Mesh(points, divided(others, divided));
    }

    private static List<Mesh.Triangle> divided(List<Mesh.Triangle> triangles, Map<Link, List<Integer>> divided) {
        List<Mesh.Triangle> all = new ArrayList<>();
        triangles.forEach(triangle -> divide(triangle, divided, all));
        return all;
    }

    /** A triangle beside a thread takes up the points that the thread has put on its sides. */
    private static void divide(Mesh.Triangle triangle, Map<Link, List<Integer>> divided, List<Mesh.Triangle> all) {
        for (Link side : triangle.sides()) {
            List<Integer> run = divided.get(side);
            if (run != null) {
                for (int i = 1; i < run.size(); i++) {
                    divide(
                            new Mesh.Triangle(run.get(i - 1), run.get(i), triangle.opposite(side), triangle.skin()),
                            divided,
                            all);
                }
                return;
            }
        }
        all.add(triangle);
    }
}
