package dev.millwright.kernel.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A polygon with n corners and h holes has n + 2 h - 2 triangles, which all face its way and add up to its area. */
class TriangulatorTest {
    private static final Placement SLANT = Placement.along(new Vec3(5, -3, 2), new Vec3(1, 2, 2).unit());

    private final List<Vec3> points = new ArrayList<>();

    private List<Integer> loop(List<Vec2> corners) {
        corners.forEach(corner -> points.add(SLANT.point(corner.withZ(0))));
        return IntStream.range(points.size() - corners.size(), points.size())
                .boxed()
                .toList();
    }

    private static List<Vec2> corners(double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> new Vec2(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList();
    }

    private static List<Vec2> hole(double x, double y, double side) {
        return ShapeMesher.backward(Box.of(x, y, side, side).corners());
    }

    private List<int[]> triangles(List<List<Integer>> loops) {
        return new Triangulator(points, SLANT.z()).triangles(loops);
    }

    private void assertCovers(int count, double area, List<int[]> triangles) {
        assertEquals(count, triangles.size());
        double sum = 0;
        for (int[] triangle : triangles) {
            double own = Facet.areaVector(Arrays.stream(triangle)
                                    .mapToObj(points::get)
                                    .toList())
                            .dot(SLANT.z())
                    / 2;
            assertTrue(own > 0, "a triangle faces backward");
            sum += own;
        }
        assertEquals(area, sum, 1e-9);
    }

    @Test
    void aRegularPolygon() {
        List<Vec2> corners =
                IntStream.range(0, 12).mapToObj(i -> Vec2.direction(30.0 * i)).toList();
        // A dodecagon in a unit circle has an area of 3.
        assertCovers(10, 3, triangles(List.of(loop(corners))));
    }

    @Test
    void aConcavePolygon() {
        assertCovers(6, 7, triangles(List.of(loop(corners(0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3)))));
    }

    @Test
    void aPolygonWithTwoHoles() {
        List<Integer> outer = loop(Box.of(0, 0, 10, 6).corners());
        assertCovers(14, 60 - 4 - 9, triangles(List.of(loop(hole(1, 1, 2)), outer, loop(hole(5, 2, 3)))));
    }

    @Test
    void anIslandWithinAHoleKeepsItsOwnHole() {
        List<List<Integer>> loops = List.of(
                loop(Box.of(0, 0, 9, 9).corners()),
                loop(hole(1, 1, 7)),
                loop(Box.of(2, 2, 5, 5).corners()),
                loop(hole(3, 3, 3)));
        assertCovers(16, 81 - 49 + 25 - 9, triangles(loops));
    }

    @Test
    void noCornerLiesWithinTheCircleOfANeighbouringTriangle() {
        // Only the short diagonal of the kite is a Delaunay edge. The notch keeps the outline from being convex.
        List<Integer> kite = loop(corners(0, 0, 5, -1, 10, 0, 5, 1, 5, 30, 4, 1));
        List<Set<Integer>> triangles = triangles(List.of(kite)).stream()
                .map(triangle -> Set.of(triangle[0], triangle[1], triangle[2]))
                .toList();
        assertTrue(triangles.contains(Set.of(1, 2, 3)), triangles.toString());
    }

    @Test
    void onlyAConcaveOutlineIsCutIntoConvexPieces() {
        List<Vec3> square = Box.of(0, 0, 2, 2).corners().stream()
                .map(corner -> corner.withZ(1))
                .toList();
        assertEquals(List.of(square), Triangulator.convexPieces(square));
        List<Vec3> dart = corners(0, 0, 4, 2, 0, 4, 1, 2).stream()
                .map(corner -> corner.withZ(1))
                .toList();
        assertEquals(2, Triangulator.convexPieces(dart).size());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void theEarClipperTakesTheCheaperDiagonal(int cheap) {
        List<int[]> triangles = EarClipper.clip(Box.of(0, 0, 1, 1).corners(), (from, to) -> from % 2 == cheap ? 1 : 2)
                .orElseThrow();
        for (int[] triangle : triangles) {
            assertEquals(
                    2,
                    Arrays.stream(triangle)
                            .filter(corner -> corner % 2 == cheap)
                            .count());
        }
    }

    @Test
    void theEarClipperCoversAConcavePolygonAndRefusesAClockwiseOne() {
        List<Vec2> comb = corners(0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3);
        loop(comb);
        assertCovers(6, 7, EarClipper.clip(comb, (from, to) -> 1).orElseThrow());
        assertEquals(Optional.empty(), EarClipper.clip(hole(0, 0, 1), (from, to) -> 1));
    }
}
