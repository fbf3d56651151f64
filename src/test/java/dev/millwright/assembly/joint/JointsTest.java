package dev.millwright.assembly.joint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.base.check.Status;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.input.yaml.InputFaults;
import dev.millwright.output.report.Findings;
import dev.millwright.support.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JointsTest {
    private static BuildResult joined(String bore, String step, String joint) {
        return Designs.of(
                "parts:\n  shaft: {kind: shaft, existing: true, steps: [{diameter: 60, length: 10}, {name: seat, length: 40, "
                        + step + "}]}\n"
                        + "  hub: {kind: shaft, existing: true, steps: [{diameter: 80, length: 20}], bores: {name: bore, length: 20, "
                        + bore + "}}\n"
                        + "joints:\n  j: {hole: hub.bore, shaft: shaft.seat, " + joint + "}");
    }

    private static Placement placement(BuildResult result, String name) {
        return result.findings().instances().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow()
                .placement();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            diameter: 25 H7          | diameter: 25 h6 | expect: clearance           | PASS
            diameter: 25 H7          | diameter: 25 k6 | expect: clearance           | FAIL
            diameter: 25 H7          | diameter: 25 k6 | expect: transition          | PASS
            diameter: 25 H7          | diameter: 25 k6 | expect: interference        | FAIL
            diameter: 25             | diameter: 25    | expect: clearance           | FAIL
            diameter: 40.03 measured | diameter: 40 s6 | expect: interference        | PASS
            diameter: 25 H7          | diameter: 25 g6 | clearance: [0.005, 0.04]    | FAIL
            diameter: 25 H7          | diameter: 25 g6 | clearance: [0.007, 0.041]   | PASS
            diameter: 25 H7          | diameter: 30 h6 | expect: interference        | FAIL
            diameter: 30 H7          | diameter: 25 h6 | flip: false                 | WARN
            thread: M20x1.5          | thread: M20x1.5 | flip: false                 | PASS
            thread: M20x1.5          | thread: M20     | flip: false                 | FAIL
            thread: M20 LH           | thread: M20     | flip: false                 | FAIL
            diameter: 20             | thread: M20     | flip: false                 | FAIL
            taper: MT3               | taper: Morse 3  | finish: before_assembly     | PASS
            taper: MT2               | taper: MT3      | finish: before_assembly     | FAIL
            diameter: 25 H7          | diameter: 25 h6 | at: 90                      | FAIL
            """)
    void aJointIsHeldAgainstWhatItExpects(String bore, String step, String joint, Status status) {
        Findings findings = joined(bore, step, joint).findings();
        assertEquals(status, findings.status(), findings.checks().toString());
    }

    @Test
    void anAutoSizeTakesTheLimitsThatGiveTheRange() {
        BuildResult shaft = joined("diameter: 40.03 measured", "diameter: auto", "interference: [0.02, 0.04]");
        assertEquals(
                List.of(40.05, 40.07),
                List.of(
                        Designs.value(shaft, "shaft.seat.diameter.min"),
                        Designs.value(shaft, "shaft.seat.diameter.max")));
        BuildResult hole = joined("diameter: auto", "diameter: 25 h6", "clearance: [0.02, 0.06]");
        assertEquals(
                List.of(25.02, 25.047),
                List.of(Designs.value(hole, "hub.bore.diameter.min"), Designs.value(hole, "hub.bore.diameter.max")));
        assertThrows(InputFaults.class, () -> joined("diameter: auto", "diameter: 25 h9", "clearance: [0.02, 0.06]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flip: false                                    | 20 | 40
            at: 25                                         | 15 | 35
            flip: true                                     | 40 | 20
            faces: [hub.start, shaft.seat.start]           | 10 | 30
            faces: [shaft.seat.start, hub.end], flip: true | 30 | 10
            """)
    void aFitPlacesItsParts(String joint, double start, double end) {
        Placement hub = placement(joined("diameter: 25 H7", "diameter: 25 h6", joint), "hub");
        assertEquals(
                List.of(new Vec3(0, 0, start), new Vec3(0, 0, end)),
                List.of(hub.point(Vec3.ZERO), hub.point(new Vec3(0, 0, 20))));
    }

    @Test
    void keywaysMustMatchAndAreLinedUp() {
        String step = "diameter: 25 h6, keyway: {angle: 90}";
        for (String flip : List.of("flip: false", "flip: true")) {
            Placement hub = placement(joined("diameter: 25 H7, keyway: {angle: 30}", step, flip), "hub");
            assertEquals(0, hub.direction(Vec3.polar(1, 30, 0)).distance(Vec3.Y), 1e-9);
        }
        Designs.assertHolds(
                Designs.failures(joined("diameter: 25 H7, keyway: {width: 6}", step, "flip: false"))
                        .toString(),
                "keyways differ");
    }

    @Test
    void aStackCannotNameWhatTheSheetGivesOtherwise() {
        String design =
                "parts: {s: {kind: pin, length: 40, diameter: {diameter: 25, ring_groove: %s}}}\nstacks: {g: {add: [s.diameter.ring_groove.at]}}";
        Designs.assertHolds(
                assertThrows(InputFaults.class, () -> Designs.of(design.formatted("5")))
                        .getMessage(),
                "the sheet does not give");
        assertEquals(4.95, Designs.value(Designs.of(design.formatted("5 ±0.05")), "g.min"));
    }

    @Test
    void aTaperSeatsAtItsGaugePlane() {
        // A Morse 3 shank stands 5 out of its socket.
        assertEquals(
                new Vec3(0, 0, 15),
                placement(joined("taper: MT3", "taper: MT3", "finish: before_assembly"), "hub")
                        .origin());
    }

    @Test
    void instancesAreNumberedAndLoosePartsSetApart() {
        BuildResult result = Designs.of("""
                parts:
                  shaft: {kind: shaft, steps: [{name: a, diameter: 20 f7, length: 10}, {diameter: 30, length: 50}, {name: b, diameter: 20 f7, length: 10}]}
                  bush: {kind: bushing, quantity: 3, bore: 20 H7, outside: 26, length: 10}
                joints:
                  left: {hole: bush.2.bore, shaft: shaft.a}
                  right: {hole: bush.1.bore, shaft: shaft.b}
                """);
        assertEquals(Vec3.ZERO, placement(result, "bush.2").origin());
        assertEquals(new Vec3(0, 0, 60), placement(result, "bush.1").origin());
        assertTrue(placement(result, "bush.3").origin().x() > 15 + 13);
    }

    @Test
    void aStackGivesTheWorstCaseRssAndShares() {
        // 19.9 ± (0.1 + 0.1), and ± 0.1 √2 by RSS.
        BuildResult result = Designs.of("stacks: {s: {add: [30 ±0.1], subtract: [10 +0.2/0], max: 20.05}}");
        assertEquals(List.of(19.7, 20.1), List.of(Designs.value(result, "s.min"), Designs.value(result, "s.max")));
        assertEquals(19.9 - 0.1 * Math.sqrt(2), Designs.value(result, "s.rss_min"), 1e-8);
        assertEquals(Status.FAIL, result.findings().status());
        ToleranceStack uneven = Designs.of("stacks: {s: {add: [9 ±0.3, 9 ±0.4, 3]}}")
                .findings()
                .stacks()
                .get(0);
        // The last member has ISO 2768-m's ±0.1.
        assertEquals(0.5, uneven.share(uneven.members().get(1)), 1e-9);
        assertEquals(16.0 / 26, uneven.rssShare(uneven.members().get(1)), 1e-9);
    }
}
