package dev.millwright.manufacturing.printing;

import dev.millwright.base.geometry.Degrees;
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

    /** A triangle, with its unit normal and the corners of its box. */
    private record WallTriangle(Vec3 a, Vec3 b, Vec3 c, Vec3 normal, Vec3 low, Vec3 high) {
        static WallTriangle of(Mesh mesh, Mesh.Triangle triangle, double margin) {
            Vec3 a = mesh.points().get(triangle.a());
            Vec3 b = mesh.points().get(triangle.b());
            Vec3 c = mesh.points().get(triangle.c());
            Vec3 low = new Vec3(
                    Math.min(a.x(), Math.min(b.x(), c.x())) - margin,
                    Math.min(a.y(), Math.min(b.y(), c.y())) - margin,
                    Math.min(a.z(), Math.min(b.z(), c.z())) - margin);
            Vec3 high = new Vec3(
                    Math.max(a.x(), Math.max(b.x(), c.x())) + margin,
                    Math.max(a.y(), Math.max(b.y(), c.y())) + margin,
                    Math.max(a.z(), Math.max(b.z(), c.z())) + margin);
            return new WallTriangle(a, b, c, mesh.areaVector(triangle).unit(), low, high);
        }

        boolean isNear(Vec3 point) {
            return point.x() > low.x()
                    && point.x() < high.x()
                    && point.y() > low.y()
                    && point.y() < high.y()
                    && point.z() > low.z()
                    && point.z() < high.z();
        }

        boolean holds(Vec3 point) {
            return b.minus(a).cross(point.minus(a)).dot(normal) >= 0
                    && c.minus(b).cross(point.minus(b)).dot(normal) >= 0
                    && a.minus(c).cross(point.minus(c)).dot(normal) >= 0;
        }
    }

    /** The thinnest place under the limit, if there is one. Teeth are judged by their own thickness. */
    static Optional<ThinSpot> under(double limit, Mesh mesh) {
        List<WallTriangle> tiles = mesh.triangles().stream()
                .filter(triangle -> !(triangle.tag().surface() instanceof Surface.ToothFlank))
                .map(triangle -> WallTriangle.of(mesh, triangle, limit))
                .toList();
        List<ThinSpot> spots = new ArrayList<>();
        for (int i = 0; i < tiles.size(); i += 1 + tiles.size() / MOST_LOOKS) {
            WallTriangle from = tiles.get(i);
            Vec3 middle = from.a().plus(from.b()).plus(from.c()).times(1.0 / 3);
            for (WallTriangle tile : tiles) {
                if (tile.isNear(middle) && -tile.normal().dot(from.normal()) > PARALLEL) {
                    double depth = middle.minus(tile.a()).dot(tile.normal())
                            / tile.normal().dot(from.normal());
                    if (depth > FEATHER && depth < limit && tile.holds(middle.along(from.normal(), -depth))) {
                        spots.add(new ThinSpot(middle, depth));
                    }
                }
            }
        }
        return spots.stream().min(Comparator.comparingDouble(ThinSpot::thickness));
    }
}
