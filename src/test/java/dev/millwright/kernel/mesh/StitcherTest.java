package dev.millwright.kernel.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec3;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A cube of 10 whose top comes in loose pieces. A closed mesh of a ball's kind has 2 V - 4 triangles (Euler). */
class StitcherTest {
    private final List<Facet> cube = Boxes.cube(Boxes.mesher(), 10);

    /** Every facet is a copy, as after a cut, and the top is given by rectangles. */
    private Mesh stitched(double weld, Box... top) {
        List<Facet> facets = new ArrayList<>();
        cube.subList(0, 5).forEach(facet -> facets.add(new Facet(facet.corners(), facet.source())));
        for (Box piece : top) {
            facets.add(new Facet(
                    piece.corners().stream().map(corner -> corner.withZ(10)).toList(),
                    cube.get(5).source()));
        }
        return Stitcher.stitch(facets, new UncutMesh(cube, List.of(), 0), weld);
    }

    private static void assertIsTheCube(Mesh mesh) {
        assertTrue(mesh.sides().isPresent(), "closed");
        assertEquals(12, mesh.triangles().size());
        assertEquals(
                1000, Boxes.volume(mesh.triangles().stream().map(mesh::corners).toList()), 1e-3);
    }

    @Test
    void uncutFacetsShareTheirCorners() {
        Mesh mesh = Stitcher.stitch(cube, new UncutMesh(cube, List.of(), 0), Precision.COINCIDENT);
        assertIsTheCube(mesh);
        assertEquals(8, mesh.points().size());
    }

    @Test
    void piecesThatMeetInTJunctionsBecomeOneFaceWithoutTheirCorners() {
        assertIsTheCube(stitched(Precision.COINCIDENT, Box.of(0, 0, 4, 10), Box.of(4, 0, 6, 3), Box.of(4, 3, 6, 7)));
    }

    @Test
    void aCrackClosesOnlyIfItIsNarrowerThanTheWeld() {
        Box[] cracked = {Box.of(0, 0, 4, 10), Box.of(4.00001, 0, 5.99999, 10)};
        assertIsTheCube(stitched(2e-5, cracked));
        assertFalse(stitched(1e-6, cracked).sides().isPresent());
    }

    @Test
    void aMissingPieceLeavesTheMeshOpen() {
        assertFalse(stitched(Precision.COINCIDENT, Box.of(0, 0, 4, 10), Box.of(4, 0, 6, 3))
                .sides()
                .isPresent());
    }

    @Test
    void regionsThatTouchAtACornerGetALoopEach() {
        List<Vec3> points = List.of(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.X.times(-1), Vec3.Y.times(-1));
        Set<DirectedEdge> border = new LinkedHashSet<>();
        for (int[] edge : new int[][] {{1, 2}, {2, 0}, {0, 3}, {3, 4}, {4, 0}, {0, 1}}) {
            border.add(new DirectedEdge(edge[0], edge[1]));
        }
        List<Set<Integer>> loops =
                Stitcher.loops(border, points, Vec3.Z).stream().map(Set::copyOf).toList();
        assertEquals(List.of(Set.of(0, 1, 2), Set.of(0, 3, 4)), loops);
    }
}
