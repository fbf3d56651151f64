package dev.millwright.manufacturing.printing;

import dev.millwright.base.geometry.Box3;
import dev.millwright.base.geometry.BoxTree;
import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.Mesh;
import dev.millwright.kernel.mesh.Surface;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds a mesh's thinnest wall, by casting rays into the material from the centroids of its triangles. */
final class ThinWallFinder {
    /** Two faces make a wall if they are this near to parallel. Others meet in an edge, which is always thin. */
    private static final double PARALLEL = Degrees.cos(20);

    /** Less than this, in mm, is the feather edge where a fillet runs out, and no wall. */
    private static final double FEATHER = 0.01;

    private static final int MOST_LOOKS = 3000;

    private ThinWallFinder() {}

    /** A place on a wall, and its thickness there. */
    record ThinSpot(Vec3 place, double thickness) {}

    /** The thinnest place under the limit, if there is one. Teeth are judged by their own thickness. */
    static Optional<ThinSpot> under(double limit, Mesh mesh) {
        List<Mesh.Triangle> walls = mesh.triangles().stream()
                .filter(triangle -> !(triangle.tag().surface() instanceof Surface.ToothFlank))
                .toList();
        BoxTree<Mesh.Triangle> index = BoxTree.of(walls, mesh::bounds);
        List<ThinSpot> spots = new ArrayList<>();
        for (int i = 0; i < walls.size(); i += 1 + walls.size() / MOST_LOOKS) {
            Vec3 middle = mesh.centroid(walls.get(i));
            Vec3 outward = mesh.normal(walls.get(i));
            Box3 ray =
                    Box3.around(List.of(middle, middle.along(outward, -limit))).grown(Precision.COINCIDENT);
            for (Mesh.Triangle far : index.near(ray)) {
                Vec3 normal = mesh.normal(far);
                double depth = middle.minus(mesh.points().get(far.a())).dot(normal) / normal.dot(outward);
                boolean opposed = -normal.dot(outward) > PARALLEL;
                if (opposed && depth > FEATHER && depth < limit && mesh.covers(far, middle.along(outward, -depth), 0)) {
                    spots.add(new ThinSpot(middle, depth));
                }
            }
        }
        return spots.stream().min(Comparator.comparingDouble(ThinSpot::thickness));
    }
}
