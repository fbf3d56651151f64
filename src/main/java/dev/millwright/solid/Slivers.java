package dev.millwright.solid;

import dev.millwright.measure.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Removes the triangles that a 32-bit STL could not tell from a line or a point. */
final class Slivers {
    private static final int MOST_PASSES = 8;

    private Slivers() {}

    /** The point as an STL holds it. */
    static Vec3 rounded(Vec3 point) {
        return new Vec3((float) point.x(), (float) point.y(), (float) point.z());
    }

    /** The mesh with its shortest edges collapsed and its flattest triangles flipped. */
    static Mesh shed(Mesh mesh) {
        Mesh current = collapse(mesh);
        for (int pass = 0; pass < MOST_PASSES && hasFlat(current); pass++) {
            current = flip(current);
        }
        return current;
    }

    /** Whether any triangle has no area once it is rounded. */
    static boolean hasFlat(Mesh mesh) {
        return mesh.triangles().stream().anyMatch(triangle -> isFlat(mesh, triangle));
    }

    /** Whether two points that triangles use would become one. */
    static boolean hasTwins(Mesh mesh) {
        BitSet used = new BitSet();
        mesh.triangles().forEach(triangle -> triangle.sides().forEach(side -> used.set(side.from())));
        return used.stream().mapToObj(number -> rounded(mesh.points().get(number)).plus(Vec3.ZERO)).distinct().count() < used.cardinality();
    }

    private static boolean isFlat(Mesh mesh, Mesh.Triangle triangle) {
        Vec3 first = rounded(mesh.points().get(triangle.a()));
        Vec3 area = rounded(mesh.points().get(triangle.b())).minus(first).cross(rounded(mesh.points().get(triangle.c())).minus(first));
        Vec3 unrounded = mesh.areaVector(triangle);
        return area.length() < 1e-11 || unrounded.length() < 1e-7 * length(mesh, longestSide(mesh, triangle));
    }

    private static Mesh collapse(Mesh mesh) {
        Groups merged = new Groups(mesh.points().size());
        for (Mesh.Triangle triangle : mesh.triangles()) {
            for (Link side : triangle.sides()) {
                double resolution = 3 * Math.ulp((float) mesh.points().get(side.from()).length());
                if (length(mesh, side) < Math.max(2e-5, resolution)) {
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
                kept.put(corners, new Mesh.Triangle(a, b, c, triangle.skin()));
            }
        }
        return new Mesh(mesh.points(), List.copyOf(kept.values()));
    }

    /** A flat triangle's middle corner lies on its longest side, so the triangle beyond that side is split there. */
    private static Mesh flip(Mesh mesh) {
        Optional<Map<Link, Integer>> owners = mesh.owners();
        if (owners.isEmpty()) {
            return mesh;
        }
        List<Mesh.Triangle> triangles = new ArrayList<>(mesh.triangles());
        BitSet changed = new BitSet();
        for (int i = 0; i < triangles.size(); i++) {
            if (changed.get(i) || !isFlat(mesh, triangles.get(i))) {
                continue;
            }
            Link side = longestSide(mesh, triangles.get(i));
            int other = Objects.requireNonNull(owners.get().get(side.reversed()));
            Mesh.Triangle beyond = triangles.get(other);
            int middle = triangles.get(i).opposite(side);
            int far = beyond.opposite(side);
            if (!changed.get(other) && !owners.get().containsKey(new Link(middle, far))) {
                triangles.set(i, new Mesh.Triangle(side.to(), middle, far, beyond.skin()));
                triangles.set(other, new Mesh.Triangle(middle, side.from(), far, beyond.skin()));
                changed.set(i);
                changed.set(other);
            }
        }
        return new Mesh(mesh.points(), List.copyOf(triangles));
    }

    private static Link longestSide(Mesh mesh, Mesh.Triangle triangle) {
        Link longest = new Link(triangle.a(), triangle.b());
        for (Link side : triangle.sides()) {
            longest = length(mesh, side) > length(mesh, longest) ? side : longest;
        }
        return longest;
    }

    private static double length(Mesh mesh, Link side) {
        return mesh.points().get(side.from()).distance(mesh.points().get(side.to()));
    }
}
