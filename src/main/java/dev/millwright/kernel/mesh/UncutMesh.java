package dev.millwright.kernel.mesh;

import dev.millwright.base.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A meshed body before its cuts.
 *
 * @param facets what a cut may touch
 * @param toothMeshes teeth that are joined up already, and need no repair unless a cut reaches them
 * @param bulge the volume between the teeth's triangles and their exact flanks
 */
record UncutMesh(List<Facet> facets, List<Mesh> toothMeshes, double bulge) {
    /** The same with every triangle that reaches into one of the boxes made a facet. */
    UncutMesh exposed(List<List<Surface.Plane>> boxes, BiFunction<List<Vec3>, FaceTag, Facet> facet) {
        List<Facet> loose = new ArrayList<>(facets);
        List<Mesh> rest = toothMeshes;
        for (List<Surface.Plane> box : boxes) {
            rest = rest.stream().map(mesh -> outside(mesh, box, loose, facet)).toList();
        }
        return new UncutMesh(loose, rest, bulge);
    }

    private static Mesh outside(
            Mesh mesh, List<Surface.Plane> box, List<Facet> loose, BiFunction<List<Vec3>, FaceTag, Facet> facet) {
        List<Vec3> points = mesh.points();
        // One bit for each side of the box that the point lies beyond.
        int[] beyond = new int[points.size()];
        for (int side = 0; side < box.size(); side++) {
            Surface.Plane plane = box.get(side);
            for (int i = 0; i < beyond.length; i++) {
                beyond[i] |= plane.distance(points.get(i)) > 0 ? 1 << side : 0;
            }
        }
        List<Mesh.Triangle> kept = new ArrayList<>(mesh.triangles().size());
        for (Mesh.Triangle triangle : mesh.triangles()) {
            if ((beyond[triangle.a()] & beyond[triangle.b()] & beyond[triangle.c()]) != 0) {
                kept.add(triangle);
            } else {
                loose.add(facet.apply(mesh.corners(triangle), triangle.tag()));
            }
        }
        return new Mesh(points, kept);
    }
}
