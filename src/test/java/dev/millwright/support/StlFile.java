package dev.millwright.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A binary STL as another program would read it: 32-bit corners, matched by their values alone. */
public record StlFile(List<List<List<Float>>> triangles) {
    public static StlFile read(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int count = in.getInt(80);
        assertEquals(84 + 50 * count, bytes.length);
        List<List<List<Float>>> triangles = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int start = 84 + 50 * i;
            triangles.add(IntStream.of(start + 12, start + 24, start + 36)
                    .mapToObj(at -> List.of(in.getFloat(at), in.getFloat(at + 4), in.getFloat(at + 8)))
                    .toList());
        }
        return new StlFile(triangles);
    }

    /** Every edge lies in two opposite triangles, and no triangle is without area. */
    public void assertClosed() {
        Set<List<List<Float>>> edges = new HashSet<>();
        for (List<List<Float>> triangle : triangles) {
            assertTrue(area(triangle).length() > 0, () -> "no area: " + triangle);
            for (int i = 0; i < 3; i++) {
                assertTrue(
                        edges.add(List.of(triangle.get(i), triangle.get((i + 1) % 3))),
                        () -> "an edge twice: " + triangle);
            }
        }
        assertFalse(edges.isEmpty());
        edges.forEach(edge -> assertTrue(edges.contains(List.of(edge.get(1), edge.get(0))), () -> "open at " + edge));
    }

    public double volume() {
        return triangles.stream()
                        .mapToDouble(triangle -> area(triangle).dot(point(triangle.get(0))))
                        .sum()
                / 6;
    }

    public double surface() {
        return triangles.stream()
                        .mapToDouble(triangle -> area(triangle).length())
                        .sum()
                / 2;
    }

    public Stream<Vec3> corners() {
        return triangles.stream().flatMap(List::stream).map(StlFile::point);
    }

    /** Each triangle's corners, and then its unit normal. */
    public List<Vec3[]> faces() {
        return triangles.stream()
                .map(each -> new Vec3[] {
                    point(each.get(0)),
                    point(each.get(1)),
                    point(each.get(2)),
                    area(each).unit()
                })
                .toList();
    }

    private List<Curve.Line> cuts(Placement plane) {
        List<Curve.Line> cuts = new ArrayList<>();
        for (Vec3[] face : faces()) {
            List<Vec2> ends = new ArrayList<>();
            for (int i = 0; i < 3; i++) {
                Vec3 from = plane.local(face[i]);
                Vec3 to = plane.local(face[(i + 1) % 3]);
                if ((from.z() > 0) != (to.z() > 0)) {
                    Vec3 crossing = from.toward(to, from.z() / (from.z() - to.z()));
                    ends.add(new Vec2(crossing.x(), crossing.y()));
                }
            }
            cuts.addAll(ends.isEmpty() ? List.of() : List.of(new Curve.Line(ends.get(0), ends.get(1))));
        }
        return cuts;
    }

    /** Where the triangles' sides cross the xy plane of a frame. */
    public List<Vec2> slice(Placement plane) {
        return cuts(plane).stream().flatMap(cut -> cut.points().stream()).toList();
    }

    /** The angles, in radians, at which the surface crosses a circle round the z axis. */
    public List<Double> crossings(double z, double radius) {
        return cuts(Placement.translation(new Vec3(0, 0, z))).stream()
                .filter(cut -> (cut.from().length() > radius) != (cut.to().length() > radius))
                .map(cut -> cut.at((radius - cut.from().length())
                        / (cut.to().length() - cut.from().length())))
                .map(point -> Math.toRadians(point.angle()))
                .toList();
    }

    private static Vec3 area(List<List<Float>> triangle) {
        Vec3 first = point(triangle.get(0));
        return point(triangle.get(1)).minus(first).cross(point(triangle.get(2)).minus(first));
    }

    private static Vec3 point(List<Float> corner) {
        return new Vec3(corner.get(0), corner.get(1), corner.get(2));
    }
}
