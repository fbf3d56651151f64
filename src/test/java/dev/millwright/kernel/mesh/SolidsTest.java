package dev.millwright.kernel.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.kernel.shape.ProfileSegment;
import dev.millwright.kernel.shape.Shape;
import dev.millwright.kernel.shape.Workpiece;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolidsTest {
    private static Workpiece extruded(List<ProfileSegment> outline) {
        return new Workpiece(new Shape.Extruded(Placement.IDENTITY, outline, 5), List.of());
    }

    @Test
    void aMeshThatFailsOnEveryTryKeepsEachCause() {
        List<ProfileSegment> open = ProfileSegment.polygon(
                        Boxes.FEATURE, Box.of(0, 0, 4, 4).corners())
                .subList(0, 3);
        UnsoundMeshException failure =
                assertThrows(UnsoundMeshException.class, () -> Solids.of(extruded(open), Precision.CHORD));
        assertInstanceOf(UnsoundMeshException.class, failure.getCause());
        assertEquals(6, failure.getSuppressed().length);
    }

    @Test
    void aProgrammingErrorIsNotTakenForAnUnsoundMesh() {
        assertThrows(IndexOutOfBoundsException.class, () -> Solids.of(extruded(List.of()), Precision.CHORD));
    }
}
