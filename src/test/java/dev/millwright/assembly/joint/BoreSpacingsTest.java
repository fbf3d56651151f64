package dev.millwright.assembly.joint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.base.check.Check;
import dev.millwright.base.check.Status;
import dev.millwright.support.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gears of module 2 with 20 and 40 teeth run 60 apart, where JS7 is ±0.015 (ISO 286-1). */
class BoreSpacingsTest {
    private static final String DESIGN = """
            parts:
              side:
                kind: plate
                length: 200
                width: 100
                thickness: 10
                bores:
                  - {name: one, diameter: 10 H7, at: [40, 50]}
                  - {name: two, diameter: 10 H7, at: [100, 50]}
                  - {name: spare, diameter: 10 H7, at: [160, 50]}
                MORE
              pin: {kind: pin, diameter: 10 g6, length: 30, quantity: 2}
              a: {kind: gear, bore: 10 H7, teeth: {count: 20, module: 2, face_width: 6, thinning: 0.2}}
              b: {kind: gear, bore: 10 H7, teeth: {count: 40, module: 2, face_width: 6, thinning: 0.2}}
            joints:
              first: {hole: side.one, shaft: pin.1.diameter, at: 5}
              second: {hole: side.two, shaft: pin.2.diameter, at: 5}
              on_first: {hole: a.bore, shaft: pin.1.diameter, at: 20}
              on_second: {hole: b.bore, shaft: pin.2.diameter, at: 20}
              m: {mesh: [a, b], centre_distance: CENTRES}
            """;

    private static String design(String centres, String more) {
        return DESIGN.replace("CENTRES", centres).replace("MORE", more);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            60 ±0.01   | ''                                                    | 60 ±0.01, but 'side' has its bores 60 JS7 apart
            60 +0.05/0 | ''                                                    | 60 +0.050/0, but 'side' has its bores 60 JS7 apart
            60         | 'lengths: [{from: one, to: two, length: 60 ±0.1}]'    | 60 ±0.015, but 'side' has its bores 60 ±0.1 apart
            60         | 'lengths: [{from: two, to: one, length: 60 +0.02/0}]' | its bores 60 +0.020/0 apart
            60         | 'lengths: [{from: one, to: two, length: 60}]'         | its bores 60 apart
            """)
    void boresThatMayStrayFurtherThanTheMeshAllowsWarn(String centres, String more, String words) {
        Check check = Designs.check(Designs.of(design(centres, more)), "bore_spacing");
        assertEquals(Status.WARN, check.status());
        assertEquals(List.of("side"), check.parts());
        Designs.assertHolds(check.message(), words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            60       | ''
            60 ±0.05 | ''
            60 ±0.01 | 'lengths: [{from: one, to: two, length: 60 ±0.01}]'
            60       | 'lengths: [{from: two, to: spare, length: 60 ±0.2}]'
            60 ±0.01 | 'existing: true'
            """)
    void boresWithinTheMeshsLimitsAndOtherBoresPass(String centres, String more) {
        assertEquals(List.of(), Designs.doubts(Designs.of(design(centres, more))));
    }

    @Test
    void aDistanceThatTheSheetLeavesOutIsNotJudged() {
        String fromTheSide =
                "lengths: [{from: -x, to: one, length: 40 ±0.005}, {from: -x, to: two, length: 100 ±0.005}]";
        List<String> ids = Designs.of(design("60 ±0.01", fromTheSide)).findings().checks().stream()
                .map(Check::id)
                .toList();
        assertFalse(ids.contains("bore_spacing"), ids::toString);
    }

    @Test
    void theBoresOfARotatedPieceOfACompositeAreFound() {
        BuildResult result = Designs.of(design("60 ±0.01", "")
                .replace("hole: side.", "hole: frame.side.")
                .replace("  pin:", """
                          foot: {kind: plate, length: 10, width: 10, thickness: 10}
                          frame: {kind: composite, pieces: [{part: side, at: [0, 5, 0], angle: 90}, {part: foot, at: [-5, 10, 0]}]}
                          pin:\
                        """));
        assertEquals(List.of("frame"), Designs.check(result, "bore_spacing").parts());
    }
}
