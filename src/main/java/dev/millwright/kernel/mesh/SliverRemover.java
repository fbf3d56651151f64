package dev.millwright.kernel.mesh;

import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.UnionFind;
import dev.millwright.base.geometry.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Removes the triangles that a 32-bit STL could not tell from a line or a point. */
final class SliverRemover {
    /** Twice a triangle's area must exceed this, in mm², once its corners are rounded. */
    private static final double LEAST_AREA = 1e-11;

    private static final int MOST_PASSES = 8;

    private SliverRemover() {}

    /** The point as an STL holds it. */
    static Vec3 rounded(Vec3 point) {
        return new Vec3((float) point.x(), (float) point.y(), (float) point.z());
    }

    /**
     * The mesh with its shortest edges collapsed and its flattest triangles flipped, if it can then be rounded to 32
     * bits.
     */
    static Optional<Mesh> removeFrom(Mesh mesh) {
        Mesh current = mesh;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            if (isSound(current)) {
                return Optional.of(current).filter(sound -> !hasTwins(sound));
            }
            current = pass == 0 ? collapse(current) : flip(current);
        }
        return Optional.empty();
    }

    private static boolean isSound(Mesh mesh) {
        for (Mesh.Triangle triangle : mesh.triangles()) {
            if (isFlat(mesh, triangle)) {
                return false;
            }
        }
        return true;
    }

    /** Whether two points that triangles use would become one. */
    private static boolean hasTwins(Mesh mesh) {
        boolean[] used = new boolean[mesh.points().size()];
        for (Mesh.Triangle triangle : mesh.triangles()) {
            used[triangle.a()] = true;
            used[triangle.b()] = true;
            used[triangle.c()] = true;
        }
        Set<Vec3> distinct = new HashSet<>(2 * used.length);
        for (int number = 0; number < used.length; number++) {
            if (used[number] && !distinct.add(rounded(mesh.points().get(number)))) {
                return true;
            }
        }
        return false;
    }

    static boolean isFlat(Mesh mesh, Mesh.Triangle triangle) {
        Vec3 a = mesh.points().get(triangle.a());
        Vec3 b = mesh.points().get(triangle.b());
        Vec3 c = mesh.points().get(triangle.c());
        double height = mesh.areaVector(triangle).length() / (a.distance(b) + b.distance(c));
        if (height > resolution(a)) {
            return false;
        }
        Vec3 area = rounded(b).minus(rounded(a)).cross(rounded(c).minus(rounded(a)));
        double shortest = Math.min(a.distance(b), Math.min(b.distance(c), c.distance(a)));
        return area.length() < LEAST_AREA || !(height > Precision.ROUNDING) || shortest < resolution(a) / 2;
    }

    /** The least distance that rounding is sure to keep near this point. */
    private static double resolution(Vec3 point) {
        return Math.max(Precision.FLOAT_ROUNDING, 3 * Math.ulp((float) point.length()));
    }

    private static Mesh collapse(Mesh mesh) {
        UnionFind merged = new UnionFind(mesh.points().size());
        for (Mesh.Triangle triangle : mesh.triangles()) {
            for (DirectedEdge side : triangle.sides()) {
                if (length(mesh, side) < resolution(mesh.points().get(side.from()))) {
                    merged.join(side.from(), side.to());
                }
            }
        }
        Map<List<Integer>, Mesh.Triangle> kept = new LinkedHashMap<>();
        for (Mesh.Triangle triangle : mesh.triangles()) {
            int a = merged.root(triangle.a());
            int b = merged.root(triangle.b());
            int c = merged.root(triangle.c());
            int least = Math.min(a, Math.min(b, c));
            int most = Math.max(a, Math.max(b, c));
            List<Integer> corners = List.of(least, a + b + c - least - most, most);
            // Two triangles on the same corners are the sides of a fin with no thickness.
            if (a != b && b != c && c != a && kept.remove(corners) == null) {
                kept.put(corners, new Mesh.Triangle(a, b, c, triangle.tag()));
            }
        }
        return new Mesh(mesh.points(), List.copyOf(kept.values()));
    }

    /** A flat triangle's middle corner lies on its longest side, so the triangle beyond that side is split there. */
    private static Mesh flip(Mesh mesh) {
        Optional<EdgeAdjacency> owners = mesh.sides();
        if (owners.isEmpty()) {
            return mesh;
        }
        List<Mesh.Triangle> triangles = new ArrayList<>(mesh.triangles());
        BitSet changed = new BitSet();
        for (int i = 0; i < triangles.size(); i++) {
            if (changed.get(i) || !isFlat(mesh, triangles.get(i))) {
                continue;
            }
            DirectedEdge side = longestSide(mesh, triangles.get(i));
            int other = owners.get().owner(side.to(), side.from());
            Mesh.Triangle beyond = triangles.get(other);
            int middle = triangles.get(i).opposite(side);
            int far = beyond.opposite(side);
            if (!changed.get(other) && owners.get().owner(middle, far) < 0) {
                triangles.set(i, new Mesh.Triangle(side.to(), middle, far, beyond.tag()));
                triangles.set(other, new Mesh.Triangle(middle, side.from(), far, beyond.tag()));
                changed.set(i);
                changed.set(other);
            }
        }
        return new Mesh(mesh.points(), List.copyOf(triangles));
    }

    private static DirectedEdge longestSide(Mesh mesh, Mesh.Triangle triangle) {
        DirectedEdge longest = new DirectedEdge(triangle.a(), triangle.b());
        for (DirectedEdge side : triangle.sides()) {
            longest = length(mesh, side) > length(mesh, longest) ? side : longest;
        }
        return longest;
    }

    private static double length(Mesh mesh, DirectedEdge side) {
        return mesh.points().get(side.from()).distance(mesh.points().get(side.to()));
    }
}
