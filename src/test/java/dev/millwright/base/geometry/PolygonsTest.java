package dev.millwright.base.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolygonsTest {
    private static final List<Vec2> SQUARE = Box.of(0, 0, 4, 4).corners();

    private static Curve line(double fromX, double fromY, double toX, double toY) {
        return new Curve.Line(new Vec2(fromX, fromY), new Vec2(toX, toY));
    }

    @Test
    void theAreaIsPositiveAnticlockwise() {
        assertEquals(16, Polygons.signedArea(SQUARE));
        assertEquals(-6, Polygons.signedArea(List.of(Vec2.ZERO, new Vec2(0, 3), new Vec2(4, 0))));
    }

    @Test
    void sidesThatOnlyTouchDoNotCross() {
        assertEquals(Optional.of(new Vec2(1, 1)), Polygons.crossing(line(0, 0, 4, 4), line(0, 2, 2, 0)));
        assertEquals(Optional.empty(), Polygons.crossing(line(0, 0, 4, 4), line(1, 1, 2, 0)));
        assertEquals(Optional.empty(), Polygons.crossing(line(0, 0, 4, 4), line(1, 1, 5, 5)));
    }

    @Test
    void aDiamondCutsTheCornersOffASquare() {
        List<Vec2> diamond = List.of(new Vec2(2, -1), new Vec2(5, 2), new Vec2(2, 5), new Vec2(-1, 2));
        List<Vec2> octagon = Polygons.clipped(SQUARE, diamond);
        assertEquals(8, octagon.size());
        assertEquals(16 - 4 * 0.5, Polygons.signedArea(octagon), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 2, true", "2, 2, false", "3.5, 3, true", "5, 2, false", "-1, 1, false"})
    void aRegionExcludesItsHoles(double x, double y, boolean inside) {
        assertEquals(inside, new Region(List.of(SQUARE, Box.of(1, 1, 2, 2).corners())).contains(new Vec2(x, y)));
    }
}
