package dev.millwright.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.support.Designs;
import dev.millwright.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentifyTest {
    private static String best(Run run) {
        assertEquals(0, run.exit(), run.err());
        return run.out().lines().skip(1).findFirst().orElseThrow().replaceAll(" +", " ");
    }

    @Test
    void aTipDiameterLeavesThePressureAngleOpen() {
        Run run = Run.of("identify", "--teeth", 40, "--tip", 66.6);
        // The base pitches of 16 DP at 14.5° and at 20° are 0.1901 and 0.1845 in.
        Designs.assertHolds(
                run.out(), "To settle it, measure the span over", "4.828 for 16 DP, 14.5°", "4.687 for 16 DP, 20°");
        Designs.assertHolds(best(run), "16 DP");
    }

    @Test
    void twoSpansSettleIt() {
        Run run = Run.of("identify", "--teeth", 40, "--tip", "2.622 in", "--span", "4:17.15", "--span", "5:21.98");
        Designs.assertHolds(best(run), "16 DP 14.5° 0 ");
        assertFalse(run.out().contains("To settle"));
    }

    @Test
    void theHandbooksShiftedGearIsFoundAndItsPartBuilds() {
        // KHK's example has m 3, z 24 and x 0.4, and a span of 32.827 over four teeth.
        Run run = Run.of(
                "identify", "--teeth", 24, "--tip", 80.3, "--span", "4:32.74", "--span", "3:23.88", "--face", 30);
        Designs.assertHolds(best(run), "module 3 20° 0.4 ");
        BuildResult pasted = Designs.of(run.out().substring(run.out().indexOf("parts:")));
        assertEquals(32.74, Designs.value(pasted, "gear.teeth.span"), 0.01);
        assertEquals(30, Designs.value(pasted, "gear.teeth.face_width"));
    }

    @Test
    void aHelicalGearNeedsItsHelix() {
        Designs.assertHolds(best(Run.of("identify", "--teeth", 20, "--tip", 50.12, "--helix", 30)), "module 2 20° 0 ");
    }

    @Test
    void measurementsThatFitNothingAreSaidTo() {
        Run run = Run.of("identify", "--teeth", 40, "--tip", 66.6, "--span", "4:10", "--span", "5:21.98");
        assertEquals(1, run.exit());
        Designs.assertHolds(run.out(), "No standard module");
    }

    @ParameterizedTest
    @CsvSource({
        "--teeth=40, --face=3, --tip",
        "--teeth=4.5, --tip=9, --teeth",
        "--teeth=40, '--tip=66,6', decimal point",
        "--tip=9, --span=17, --teeth"
    })
    void badInputNamesItsOption(String first, String second, String cause) {
        Run run = Run.of("identify", first, second);
        assertEquals(2, run.exit());
        Designs.assertHolds(run.err(), cause);
    }
}
