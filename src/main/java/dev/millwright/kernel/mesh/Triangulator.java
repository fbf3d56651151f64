package dev.millwright.kernel.mesh;

import dev.millwright.base.geometry.Polygons;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.tri.Tri;
import org.locationtech.jts.util.AssertionFailedException;

/** Cuts a flat patch, which may have holes, into triangles that use its own corners alone. */
final class Triangulator {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final List<Vec3> points;
    private final Vec3 normal;

    Triangulator(List<Vec3> points, Vec3 normal) {
        this.points = points;
        this.normal = normal;
    }

    /** The outline itself if it is convex, else its triangles. */
    static List<List<Vec3>> convexPieces(List<Vec3> outline) {
        Triangulator triangulator =
                new Triangulator(outline, Facet.areaVector(outline).unit());
        List<Integer> loop = IntStream.range(0, outline.size()).boxed().toList();
        if (triangulator.isConvex(loop)) {
            return List.of(outline);
        }
        return triangulator.triangles(List.of(loop)).stream()
                .map(corners -> Arrays.stream(corners).mapToObj(outline::get).toList())
                .toList();
    }

    /** Outer loops run anticlockwise about the normal and holes clockwise; so do the triangles. */
    List<int[]> triangles(List<List<Integer>> loops) {
        List<int[]> triangles = new ArrayList<>();
        if (loops.size() == 1 && (loops.get(0).size() == 3 || isConvex(loops.get(0)))) {
            List<Integer> loop = loops.get(0);
            for (int i = 2; i < loop.size(); i++) {
                triangles.add(new int[] {loop.get(0), loop.get(i - 1), loop.get(i)});
            }
            return triangles;
        }
        Map<Coordinate, Integer> numbers = new HashMap<>();
        for (Polygon polygon :
                polygons(loops.stream().map(loop -> ring(loop, numbers)).toList())) {
            for (Tri tri : delaunay(polygon)) {
                // JTS gives its triangles clockwise.
                int[] corners = IntStream.of(2, 1, 0)
                        .map(i -> numbers.getOrDefault(tri.getCoordinate(i), -1))
                        .toArray();
                if (Arrays.stream(corners).anyMatch(corner -> corner < 0)) {
                    throw new UnsoundMeshException("the loops of a flat face cross each other");
                }
                triangles.add(corners);
            }
        }
        return triangles;
    }

    private static List<Tri> delaunay(Polygon polygon) {
        try {
            return DelaunayFlipper.of(polygon);
        } catch (IllegalStateException | IllegalArgumentException | AssertionFailedException degenerate) {
            // JTS gives up on an outline that touches or crosses itself by throwing one of these.
            throw new UnsoundMeshException("a flat face could not be triangulated", degenerate);
        }
    }

    /** What the loops enclose, in this patch's own coordinates. */
    Geometry region(List<List<Integer>> loops) {
        List<LinearRing> rings =
                loops.stream().map(loop -> ring(loop, new HashMap<>())).toList();
        return GEOMETRY.createMultiPolygon(polygons(rings).toArray(Polygon[]::new));
    }

    /** Where those coordinates lie on the plane through the origin. */
    Vec3 point(Coordinate own) {
        Vec3 x = normal.anyPerpendicular();
        return x.times(own.x).along(normal.cross(x), own.y);
    }

    private boolean isConvex(List<Integer> loop) {
        for (int i = 0; i < loop.size(); i++) {
            Vec3 before = points.get(loop.get(i));
            Vec3 corner = points.get(loop.get((i + 1) % loop.size()));
            Vec3 after = points.get(loop.get((i + 2) % loop.size()));
            double bulge = corner.minus(before).cross(after.minus(corner)).dot(normal) / after.distance(before);
            if (bulge < 10 * Precision.COINCIDENT) {
                return false;
            }
        }
        return true;
    }

    private LinearRing ring(List<Integer> loop, Map<Coordinate, Integer> numbers) {
        Vec3 x = normal.anyPerpendicular();
        Vec3 y = normal.cross(x);
        Coordinate[] ring = Polygons.ring(loop.stream()
                .map(points::get)
                .map(point -> new Vec2(point.dot(x), point.dot(y)))
                .toList());
        for (int i = 0; i < ring.length; i++) {
            numbers.put(ring[i], loop.get(i % loop.size()));
        }
        return GEOMETRY.createLinearRing(ring);
    }

    private static List<Polygon> polygons(List<LinearRing> rings) {
        List<LinearRing> holes = new ArrayList<>();
        List<LinearRing> shells = new ArrayList<>();
        rings.forEach(ring -> (Orientation.isCCWArea(ring.getCoordinates()) ? shells : holes).add(ring));
        shells.sort(
                Comparator.comparingDouble(shell -> shell.getEnvelopeInternal().getArea()));
        List<Polygon> polygons = new ArrayList<>();
        for (LinearRing shell : shells) {
            List<LinearRing> within = holes.stream()
                    .filter(hole -> shell.getEnvelopeInternal().covers(hole.getEnvelopeInternal()))
                    .filter(hole -> PointLocation.isInRing(hole.getCoordinateN(0), shell.getCoordinates()))
                    .toList();
            holes.removeAll(within);
            polygons.add(GEOMETRY.createPolygon(shell, within.toArray(LinearRing[]::new)));
        }
        return polygons;
    }
}
