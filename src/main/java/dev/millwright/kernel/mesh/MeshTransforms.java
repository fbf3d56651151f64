package dev.millwright.kernel.mesh;

import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Moves finished meshes. The exact surfaces that their triangles name stay where they were. */
public final class MeshTransforms {
    private MeshTransforms() {}

    /** Enlarged about the origin, and without the points that no triangle uses. */
    public static Mesh scaled(Mesh mesh, double scale) {
        Mesh used = compact(mesh);
        return new Mesh(used.points().stream().map(point -> point.times(scale)).toList(), used.triangles());
    }

    public static Mesh placed(Mesh mesh, Placement motion) {
        return new Mesh(mesh.points().stream().map(motion::point).toList(), mesh.triangles());
    }

    /** The mesh without the slivers that 32-bit floats cannot hold at its present position; empty if it is not closed. */
    public static Optional<Mesh> finished(Mesh mesh) {
        return SliverRemover.removeFrom(mesh)
                .filter(sound -> sound.sides().isPresent())
                .map(MeshTransforms::compact);
    }

    private static Mesh compact(Mesh mesh) {
        int[] numbers = new int[mesh.points().size()];
        Arrays.fill(numbers, -1);
        List<Vec3> points = new ArrayList<>();
        List<Mesh.Triangle> triangles = new ArrayList<>();
        for (Mesh.Triangle triangle : mesh.triangles()) {
            for (int i = 0; i < 3; i++) {
                if (numbers[triangle.corner(i)] < 0) {
                    numbers[triangle.corner(i)] = points.size();
                    points.add(mesh.points().get(triangle.corner(i)));
                }
            }
            triangles.add(new Mesh.Triangle(
                    numbers[triangle.a()], numbers[triangle.b()], numbers[triangle.c()], triangle.tag()));
        }
        return new Mesh(points, triangles);
    }
}
