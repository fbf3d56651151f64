package dev.millwright.kernel.mesh;

import dev.millwright.base.geometry.BoxTree;
import dev.millwright.base.geometry.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Finds where a closed mesh passes through itself. */
final class SelfIntersections {
    /** An edge that penetrates a triangle by less than this, in mm, only touches it: an STL's rounding is as large. */
    private static final double DEPTH = 2e-5;

    /** How far within a triangle's border a side must pass, in mm. */
    private static final double WITHIN = 1e-7;

    private final Mesh mesh;

    /** The three coordinates of each point, since the JIT's first tier would allocate every intermediate vector. */
    private final double[] coordinates;

    private final int[] corners;

    /** Each triangle's unit normal, and its plane's distance from the origin. */
    private final double[] planes;

    private final BoxTree tree;

    /**
     * A place where two triangles cross, or where a flat face is folded over on itself.
     *
     * @param toothed how many of the first triangles are whole teeth. Those of the first tooth stand for their copies
     */
    static Optional<Vec3> find(Mesh mesh, EdgeAdjacency sides, int toothed) {
        BitSet probed = new BitSet();
        BitSet searching = new BitSet();
        boolean copy = false;
        for (int i = 0; i < mesh.triangles().size(); i++) {
            // Each tooth's triangles start with those of its flanks.
            if (mesh.triangles().get(i).tag().surface() instanceof Surface.ToothFlank flank) {
                copy = flank.turn() != 0;
            }
            probed.set(i, i >= toothed || !copy);
            // The copies of a tooth search for nothing, so all else must search for them.
            searching.set(i, probed.get(i) && (toothed > 0 || searches(mesh, sides, i)));
        }
        SelfIntersections crossings = new SelfIntersections(mesh);
        return probed.stream()
                .mapToObj(own -> crossings
                        .fold(own, sides)
                        .or(() -> searching.get(own) ? crossings.crossing(own, searching) : Optional.empty()))
                .filter(Optional::isPresent)
                .findFirst()
                .flatMap(place -> place);
    }

    /**
     * Where two flat faces cross, the border of one passes through the other. A border is a side of a curved triangle or
     * lies between two planes, so the other flat triangles, which are long and slow to search from, need only be found.
     */
    private static boolean searches(Mesh mesh, EdgeAdjacency sides, int triangle) {
        if (!(mesh.triangles().get(triangle).tag().surface() instanceof Surface.Plane plane)) {
            return true;
        }
        for (int side = 0; side < 3; side++) {
            Surface beyond =
                    mesh.triangles().get(sides.neighbour(triangle, side)).tag().surface();
            if (beyond instanceof Surface.Plane && !plane.equals(beyond)) {
                return true;
            }
        }
        return false;
    }

    private SelfIntersections(Mesh mesh) {
        this.mesh = mesh;
        coordinates = new double[3 * mesh.points().size()];
        for (int i = 0; i < mesh.points().size(); i++) {
            Vec3 point = mesh.points().get(i);
            coordinates[3 * i] = point.x();
            coordinates[3 * i + 1] = point.y();
            coordinates[3 * i + 2] = point.z();
        }
        int count = mesh.triangles().size();
        corners = new int[3 * count];
        planes = new double[4 * count];
        BoxTree.Builder boxes = new BoxTree.Builder();
        for (int i = 0; i < count; i++) {
            Mesh.Triangle triangle = mesh.triangles().get(i);
            corners[3 * i] = triangle.a();
            corners[3 * i + 1] = triangle.b();
            corners[3 * i + 2] = triangle.c();
            Vec3 normal = mesh.areaVector(triangle).unit();
            planes[4 * i] = normal.x();
            planes[4 * i + 1] = normal.y();
            planes[4 * i + 2] = normal.z();
            planes[4 * i + 3] = normal.dot(mesh.points().get(triangle.a()));
            boxes.add(bound(i, -1), bound(i, 1));
        }
        tree = boxes.build();
    }

    private Optional<Vec3> fold(int own, EdgeAdjacency sides) {
        if (mesh.triangles().get(own).tag().surface() instanceof Surface.Plane plane) {
            for (int side = 0; side < 3; side++) {
                int other = sides.neighbour(own, side);
                if (plane.equals(mesh.triangles().get(other).tag().surface())
                        && normal(own).dot(normal(other)) < 0
                        && Math.min(width(own), width(other)) > DEPTH) {
                    return Optional.of(corner(own, side));
                }
            }
        }
        return Optional.empty();
    }

    /** Roughly the triangle's smallest altitude. */
    private double width(int triangle) {
        double twoSides = corner(triangle, 0).distance(corner(triangle, 1))
                + corner(triangle, 1).distance(corner(triangle, 2));
        return mesh.areaVector(mesh.triangles().get(triangle)).length() / twoSides;
    }

    /** Of two triangles that both search, the later finds the earlier. */
    private Optional<Vec3> crossing(int own, BitSet searching) {
        List<Vec3> places = new ArrayList<>(0);
        tree.each(bound(own, -1), bound(own, 1), other -> {
            if ((other < own || !searching.get(other)) && straddles(own, other) && straddles(other, own)) {
                piercing(own, other).or(() -> piercing(other, own)).ifPresent(places::add);
            }
        });
        return places.isEmpty() ? Optional.empty() : Optional.of(places.get(0));
    }

    private Vec3 normal(int triangle) {
        return new Vec3(planes[4 * triangle], planes[4 * triangle + 1], planes[4 * triangle + 2]);
    }

    /** The minimum (-1) or maximum (1) corner of a triangle's bounding box. */
    private Vec3 bound(int triangle, int sign) {
        return new Vec3(reach(triangle, 0, sign), reach(triangle, 1, sign), reach(triangle, 2, sign));
    }

    private double reach(int triangle, int axis, int sign) {
        double a = sign * coordinates[3 * corners[3 * triangle] + axis];
        double b = sign * coordinates[3 * corners[3 * triangle + 1] + axis];
        double c = sign * coordinates[3 * corners[3 * triangle + 2] + axis];
        double greater = a > b ? a : b;
        return sign * (greater > c ? greater : c);
    }

    /** The signed distance from a corner of one triangle to the plane of another. */
    private double height(int triangle, int corner, int base) {
        int at = 3 * corners[3 * triangle + corner];
        return coordinates[at] * planes[4 * base]
                + coordinates[at + 1] * planes[4 * base + 1]
                + coordinates[at + 2] * planes[4 * base + 2]
                - planes[4 * base + 3];
    }

    private boolean straddles(int triangle, int base) {
        double a = height(triangle, 0, base);
        double b = height(triangle, 1, base);
        double c = height(triangle, 2, base);
        return (a > DEPTH || b > DEPTH || c > DEPTH) && (a < -DEPTH || b < -DEPTH || c < -DEPTH);
    }

    /** Where a side of one triangle passes through another. */
    private Optional<Vec3> piercing(int triangle, int base) {
        for (int side = 0; side < 3; side++) {
            double before = height(triangle, side, base);
            double after = height(triangle, (side + 1) % 3, base);
            if ((before > DEPTH && after < -DEPTH) || (before < -DEPTH && after > DEPTH)) {
                Vec3 place = corner(triangle, side).toward(corner(triangle, side + 1), before / (before - after));
                if (holds(base, place)) {
                    return Optional.of(place);
                }
            }
        }
        return Optional.empty();
    }

    private boolean holds(int triangle, Vec3 place) {
        Vec3 normal = normal(triangle);
        for (int side = 0; side < 3; side++) {
            Vec3 from = corner(triangle, side);
            Vec3 run = corner(triangle, side + 1).minus(from);
            if (run.cross(place.minus(from)).dot(normal) < WITHIN * run.length()) {
                return false;
            }
        }
        return true;
    }

    private Vec3 corner(int triangle, int index) {
        return mesh.points().get(corners[3 * triangle + index % 3]);
    }
}
