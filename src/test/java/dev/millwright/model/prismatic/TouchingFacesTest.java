package dev.millwright.model.prismatic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.input.yaml.InputFaults;
import dev.millwright.support.Designs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faces that touch, or all but touch, are built or refused with the place where they do. */
class TouchingFacesTest {
    private static final String BLOCK = "kind: block, existing: true, length: 200, width: 200, thickness: 200, bores: ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {diameter: 20, at: [30, 30]}, {diameter: 20, at: [50, 30]}                   | [40, 30, 100]
            {diameter: 20, at: [30, 30]}, {diameter: 20, at: [50, 30], depth: 0.05}      | [40, 30, 200], where 'bores.1' and 'bores.2'
            {diameter: 8, at: [100, 100]}, {diameter: 47, at: [100, 127.50002]}          | [100, 104, 0], where 'bores.1' and 'bores.2'
            """)
    void boresThatTouchAreRefused(String bores, String place) {
        InputFaults faults = assertThrows(InputFaults.class, () -> Designs.part(BLOCK + "[" + bores + "]"));
        Designs.assertHolds(faults.getMessage(), "test.yaml:3:", "two faces just touch at " + place);
    }

    @Test
    void equalBoresThatCrossAHairApartAreBuilt() {
        BuildResult result =
                Designs.part(BLOCK + "[{diameter: 4, at: [100, 100]}, {diameter: 4, from: +x, at: [100.000003, 195]}]");
        Designs.stl(result, "p").assertClosed();
        // Two cylinders of radius r that cross square share 16 r³ / 3.
        double removed = 2 * Math.PI * 4 * 200 - 16 * 8 / 3.0;
        assertEquals(8e6 - removed, Designs.value(result, "p.volume"), 0.5);
    }
}
