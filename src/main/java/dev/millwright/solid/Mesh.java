package dev.millwright.solid;

import dev.millwright.measure.Vec3;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Triangles over shared points, each anticlockwise seen from outside. */
public record Mesh(List<Vec3> points, List<Mesh.Triangle> triangles) {
    /** Three point numbers, and the exact surface that they stand for. */
    public record Triangle(int a, int b, int c, Skin skin) {
        public List<Link> sides() {
            return List.of(new Link(a, b), new Link(b, c), new Link(c, a));
        }

        /** The corner that is not on this side. */
        public int opposite(Link side) {
            return a + b + c - side.from() - side.to();
        }
    }

    /** Twice the triangle's area, along its outward normal. */
    public Vec3 areaVector(Triangle triangle) {
        Vec3 first = points.get(triangle.a());
        return points.get(triangle.b()).minus(first).cross(points.get(triangle.c()).minus(first));
    }

    /** The volume within the flat triangles. */
    public double volume() {
        return triangles.stream().mapToDouble(triangle -> areaVector(triangle).dot(points.get(triangle.a()))).sum() / 6;
    }

    /** The number of the triangle that has each side, if every side has exactly one and its reverse another. */
    Optional<Map<Link, Integer>> owners() {
        Map<Link, Integer> owners = new HashMap<>(4 * triangles.size() + 1);
        for (int i = 0; i < triangles.size(); i++) {
            for (Link side : triangles.get(i).sides()) {
                if (owners.put(side, i) != null) {
                    return Optional.empty();
                }
            }
        }
        boolean closed = !owners.isEmpty() && owners.keySet().stream().allMatch(side -> owners.containsKey(side.reversed()));
        return closed ? Optional.of(owners) : Optional.empty();
    }
}
