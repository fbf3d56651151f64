package dev.millwright.kernel.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.support.Designs;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactSolidTest {
    private static List<Vec3> points(Solid solid, Solid.SolidEdge edge) {
        return edge.points().stream().map(solid::exact).toList();
    }

    private static long count(Solid solid, Class<? extends Surface> kind) {
        return solid.faces().stream()
                .map(FaceTag::surface)
                .filter(kind::isInstance)
                .count();
    }

    private static double length(List<Vec3> points) {
        return IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i).distance(points.get(i - 1)))
                .sum();
    }

    @Test
    void aKeywayHasFiveFacesAndItsRimLiesOnBothSurfaces() {
        Solid solid =
                Designs.solid(Designs.part("kind: shaft, steps: [{diameter: 32, length: 50, keyway: {length: 40}}]"));
        assertEquals(List.of(5L, 3L), List.of(count(solid, Surface.Plane.class), count(solid, Surface.Cylinder.class)));
        // Two circles, and four edges each round the rim, round the floor and up the walls.
        assertEquals(14, solid.edges().size());
        List<Vec3> rim = solid.edges().stream()
                .map(edge -> points(solid, edge))
                .filter(edge -> edge.stream().allMatch(point -> point.x() > 11.1))
                .flatMap(List::stream)
                .toList();
        assertTrue(rim.size() > 60);
        for (Vec3 point : rim) {
            assertEquals(16, new Vec2(point.x(), point.y()).length(), 1e-8);
            assertEquals(5, new Vec2(point.y(), point.z() - new Interval(10, 40).clamp(point.z())).length(), 1e-8);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "steps: [{diameter: 30, length: 40, holes: [8, {diameter: 8, angle: 90}]}]",
                "bore: 8, steps: [{diameter: 30, length: 40, holes: {diameter: 8, through: true}}]"
            })
    void twoEqualCrossingHolesMeetInTwoEllipses(String keys) {
        Solid solid = Designs.solid(Designs.part("kind: shaft, " + keys));
        Vec3 centre = new Vec3(0, 0, 20);
        List<List<Vec3>> halves = solid.edges().stream()
                .map(edge -> points(solid, edge))
                .filter(edge -> edge.stream().allMatch(point -> point.distance(centre) < 6))
                .toList();
        assertEquals(4, halves.size());
        boolean alongTheAxis = keys.startsWith("bore");
        for (List<Vec3> half : halves) {
            // Half the perimeter of an ellipse with half axes r and r√2 is 3.8202 r.
            assertEquals(3.8202 * 4, length(half), 0.01);
            for (Vec3 point : half) {
                assertEquals(4, new Vec2(point.y(), point.z() - 20).length(), 1e-7);
                assertEquals(4, new Vec2(point.x(), alongTheAxis ? point.y() : point.z() - 20).length(), 1e-7);
            }
        }
    }

    @Test
    void theSecondOfTwoCrossingHolesSparesASteinmetzSolid() {
        double whole = Math.PI * 15 * 15 * 40;
        double one = whole
                - Designs.value(Designs.part("kind: shaft, steps: [{diameter: 30, length: 40, holes: 8}]"), "p.volume");
        double two = whole
                - Designs.value(
                        Designs.part(
                                "kind: shaft, steps: [{diameter: 30, length: 40, holes: [8, {diameter: 8, angle: 90}]}]"),
                        "p.volume");
        assertEquals(16.0 / 3 * 4 * 4 * 4, 2 * one - two, 0.05);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.01, 0.002})
    void noFacetOfABallIsFurtherOffThanTheChord(double chord) {
        BuildResult ball = Designs.part(
                "kind: shaft, steps: [{diameter: 0, to: 60, length: 30, radius: 30}, {diameter: 60, to: 0, length: 30, radius: 30}]");
        Mesh mesh = Solids.of(ball.findings().items().get(0).part().body().workpiece(), chord)
                .mesh();
        double furthest = mesh.triangles().stream()
                .flatMap(triangle -> triangle.sides().stream())
                .mapToDouble(side -> 30
                        - mesh.points()
                                .get(side.from())
                                .toward(mesh.points().get(side.to()), 0.5)
                                .distance(new Vec3(0, 0, 30)))
                .max()
                .orElseThrow();
        assertTrue(furthest <= chord && furthest > chord / 4, "furthest " + furthest);
        assertEquals(4.0 / 3 * Math.PI * 27_000, Designs.value(ball, "p.volume"), 1);
    }
}
