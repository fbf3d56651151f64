package dev.millwright.model.gear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.base.check.Status;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.standards.BasicRack;
import dev.millwright.base.standards.FlankTolerance;
import dev.millwright.base.standards.ToothThinning;
import dev.millwright.support.Designs;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Worked examples from gear makers' handbooks and standards, through the keys that users give. */
class PublishedGearsTest {
    /** Each line is a name and its published figure, which may differ by one in its last digit or by the slack. */
    private static BuildResult assertFigures(String keys, double slack, String figures) {
        BuildResult result = Designs.of("calcs:\n  s: {" + keys + "}");
        for (String pair : figures.split(",")) {
            String[] words = pair.strip().split(" +");
            double digit = StrictMath.pow(10, -new BigDecimal(words[1]).scale());
            assertEquals(
                    Double.parseDouble(words[1]),
                    Designs.value(result, "s." + words[0]),
                    Math.max(slack, 1.01 * digit),
                    words[0]);
        }
        return result;
    }

    private static Status status(BuildResult result, String id) {
        return Designs.check(result, id).status();
    }

    @Test
    void khkStandardSpurPair() {
        BuildResult result = assertFigures("kind: gear_pair, module: 3, teeth: [12, 24], face_width: 20", 0, """
                centre_distance 54.000, pinion.base_diameter 33.829, wheel.base_diameter 67.658, pinion.tip_diameter 42.000,
                wheel.tip_diameter 78.000, pinion.root_diameter 28.500, wheel.root_diameter 64.500, transverse_contact_ratio 1.5111""");
        assertEquals(Status.WARN, status(result, "undercut"));
        assertTrue(Designs.value(result, "s.contact_ratio") < 1.5);
    }

    @Test
    void khkShiftedSpurPair() {
        assertFigures("kind: gear_pair, module: 3, teeth: [12, 24], shift: [0.6, 0.36], face_width: 20", 0, """
                working_pressure_angle 26.0886, centre_distance 56.4999, pinion.working_diameter 37.667, wheel.working_diameter 75.333,
                pinion.tip_diameter 44.840, wheel.tip_diameter 79.400, pinion.root_diameter 32.100, wheel.root_diameter 66.660,
                transverse_contact_ratio 1.202""");
    }

    @Test
    void khkInternalPairsOfWhichOneJustInterferes() {
        String pair =
                "kind: gear_pair, module: 3, teeth: [16, 24], internal: true, tip_shortening: 0, face_width: 20, shift: ";
        BuildResult close = assertFigures(pair + "[0, -0.5]", 0.0003, """
                working_pressure_angle 31.0938, centre_distance 13.1683, pinion.working_diameter 52.6731, wheel.working_diameter 79.0097,
                wheel.tip_diameter 69.000, wheel.root_diameter 82.500, transverse_contact_ratio 1.6795""");
        assertEquals(Status.FAIL, status(close, "tip_interference"));
        BuildResult clear = assertFigures(
                pair + "[0, -0.516]",
                0,
                "centre_distance 13.2000, working_pressure_angle 31.3209, wheel.tip_diameter 69.096");
        assertEquals(Status.PASS, status(clear, "tip_interference"));
    }

    private static final String WIND_TURBINE =
            "kind: gear_pair, module: 14, helix: 10, teeth: [24, 95], centre_distance: 861, face_width: 360, shift: 0.48";

    @Test
    void kisssoftReportOfTheNrelGearbox() {
        assertFigures(WIND_TURBINE, 0.002, """
                working_pressure_angle 22.856, transverse_contact_ratio 1.463, overlap_ratio 1.421, contact_ratio 2.884,
                pinion.pitch_diameter 341.183, wheel.pitch_diameter 1350.517, pinion.base_diameter 320.026, wheel.base_diameter 1266.770,
                pinion.tip_diameter 380.747, wheel.tip_diameter 1395.376, pinion.root_diameter 319.623, wheel.root_diameter 1334.252,
                pinion.working_diameter 347.294, wheel.working_diameter 1374.706, pinion.active_root_diameter 330.798,
                wheel.active_root_diameter 1348.584, pinion.form_diameter 328.991, wheel.form_diameter 1341.487, pinion.tip_thickness 8.800,
                wheel.tip_thickness 11.034, pinion.span_teeth 4.0, pinion.span 154.167, wheel.span 542.490""");
    }

    @Test
    void thatReportsSpansAndBallsAtTheirLimits() {
        BuildResult result = Designs.of(
                "calcs:\n  s: {" + WIND_TURBINE + ", backlash: cd25}\nparts:\n  p: {kind: gear, teeth: s.pinion}");
        assertTrue(Designs.texts(result, "p").contains("154.045 / 153.989"));
        BasicRack rack = BasicRack.of(BasicRack.RackProfile.A, 20);
        ToothGauging wheel = new ToothGauging(new InvoluteGear(
                95,
                14,
                rack,
                -10,
                0.6691,
                0,
                ToothThinning.series("25cd").orElseThrow().thinning(1350, 6),
                false));
        assertEquals(542.264, wheel.spanLimits(13).high(), 0.002);
        assertEquals(542.171, wheel.spanLimits(13).low(), 0.002);
        assertEquals(1404.574, wheel.overPins(25, 0), 0.002);
        assertEquals(
                397.284,
                new ToothGauging(new InvoluteGear(24, 14, rack, 10, 0.48, 0, new Interval(0, 0), false))
                        .overPins(28, 0),
                0.002);
    }

    @Test
    void firstExampleOfIsoTr6336Part30() {
        assertFigures(
                "kind: gear_pair, module: 8, helix: 15.8, hand: left, teeth: [17, 103], centre_distance: 500, face_width: 100, "
                        + "shift: [auto, 0], tip_shortening: 0, basic_rack: D",
                0,
                """
                pinion.shift 0.14522, working_pressure_angle 21.066, transverse_contact_ratio 1.55, overlap_ratio 1.08, pinion.tip_diameter 159.66,
                wheel.tip_diameter 872.35, pinion.working_diameter 141.67, pinion.active_root_diameter 132.92, wheel.active_root_diameter 845.23""");
        // The example's spans show a thinning of 0.16 on each gear.
        BuildResult pinion = Designs.part(
                "kind: gear, teeth: {count: 17, module: 8, helix: 15.8, shift: 0.14522, basic_rack: D, thinning: 0.1597, span_teeth: 2, face_width: 100}");
        assertEquals(120.82, Designs.value(pinion, "p.teeth.root_diameter"), 0.01);
        assertEquals(132.25, Designs.value(pinion, "p.teeth.form_diameter"), 0.01);
        assertTrue(Designs.texts(pinion, "p").stream().anyMatch(text -> text.startsWith("38.196 / ")));
    }

    @Test
    void handbookToothThicknesses() {
        BasicRack rack = BasicRack.of(BasicRack.RackProfile.A, 20);
        Interval none = new Interval(0, 0);
        ToothGauging spanned = new ToothGauging(new InvoluteGear(24, 3, rack, 0, 0.4, 0, none, false));
        assertEquals(4, spanned.bestSpanTeeth());
        assertEquals(32.8266, spanned.span(4, 0), 1e-4);
        assertEquals(
                22.2941, new ToothGauging(new InvoluteGear(20, 1, rack, 0, 0, 0, none, false)).overPins(1.7, 0), 1e-4);
        ToothGauging chordal = new ToothGauging(new InvoluteGear(12, 10, rack, 0, 0.3, 0, none, false));
        assertEquals(17.8256, chordal.chord(0), 1e-4);
        assertEquals(13.6657, chordal.chordHeight(), 1e-4);
        Interval din = new ToothGauging(new InvoluteGear(17, 3.5, rack, 0, 0.518, 0, new Interval(0.04, 0.1), false))
                .spanLimits(3);
        assertEquals(27.868, din.high(), 0.0015);
        assertEquals(27.811, din.low(), 0.0015);
    }

    @Test
    void khkStraightBevelPair() {
        assertFigures("kind: bevel_pair, module: 3, teeth: [20, 40], face_width: 22", 0, """
                pinion.cone_angle 26.56505, wheel.cone_angle 63.43495, cone_distance 67.08204, pinion.face_angle 29.12569, wheel.face_angle 65.99559,
                pinion.root_angle 23.36545, wheel.root_angle 60.23535, pinion.tip_diameter 65.3666, wheel.tip_diameter 122.6833,
                pinion.crown_to_apex 58.6584, wheel.crown_to_apex 27.3167, pinion.toe_diameter 43.9292, wheel.toe_diameter 82.4485""");
    }

    @Test
    void gleasonDepths() {
        assertFigures(
                "kind: bevel_pair, module: 3, teeth: [20, 40], face_width: 20, spiral: 35, depth: gleason", 0, """
                mean_cone_distance 57.08204, pinion.addendum 3.4275, wheel.addendum 1.6725, pinion.dedendum 2.2365, wheel.dedendum 3.9915,
                pinion.face_angle 29.9702, wheel.root_angle 60.0298, pinion.tip_diameter 66.1313, wheel.toe_diameter 85.1224""");
        assertFigures(
                "kind: bevel_pair, diametral_pitch: 6, teeth: [18, 40], face_width: 25, shaft_angle: 75, depth: gleason",
                0,
                """
                pinion.cone_angle 21.2721, wheel.cone_angle 53.7279, cone_distance 105.0173, pinion.addendum 5.6243, wheel.addendum 2.8423,
                pinion.tip_diameter 86.6823, wheel.tip_diameter 172.6965""");
    }

    @Test
    void spiralBevelSampleOfIso23509() {
        assertFigures(
                "kind: bevel_pair, module: 176.893 / 39, teeth: [14, 39], face_width: 25.4, spiral: 35, cutter_diameter: 228.6, depth: gleason, "
                        + "addendum: [6.282, 2.064], dedendum: [2.867, 7.085]",
                0.001,
                """
                pinion.cone_angle 19.7468, mean_cone_distance 81.273, pinion.mean_diameter 54.919, wheel.mean_diameter 152.987""");
    }

    @Test
    void khkWormSets() {
        assertFigures("kind: worm_pair, module: 3, starts: 2, teeth: 30, worm_diameter: 44", 0, """
                lead_angle 7.76517, centre_distance 67.000, worm.tip_diameter 50.000, worm.root_diameter 36.500, wheel.throat_diameter 96.000,
                wheel.root_diameter 82.500, wheel.throat_radius 19.000, wheel.outside_diameter 99.000, axial_pressure_angle 20.1702""");
        assertFigures(
                "kind: worm_pair, normal_module: 3, starts: 2, teeth: 30, worm_diameter: 44, centre_distance: 67",
                0,
                "lead_angle 7.83748, wheel.pitch_diameter 90.8486, shift -0.1414, wheel.throat_diameter 96.000");
    }

    @Test
    void crossedPairAgreesWithKhksApproximation() {
        assertFigures(
                "kind: gear_pair, module: 3, teeth: [15, 24], helix: [20, 30], shift: [0.4, 0.2], face_width: 20",
                0.02,
                "centre_distance 67.1925, shaft_angle 51.1025, pinion.tip_diameter 56.0466, wheel.tip_diameter 90.0971");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/standards/iso1328-check.csv", numLinesToSkip = 1)
    void flankTolerances(
            double diameter,
            double module,
            double face,
            int accuracy,
            double pitch,
            double total,
            double slope,
            double form,
            double profile,
            double helixSlope,
            double helixForm,
            double helix,
            double runout) {
        assertEquals(
                new FlankTolerance(
                        Numbers.tidy(pitch / 1000),
                        total / 1000,
                        Numbers.tidy(profile / 1000),
                        Numbers.tidy(helix / 1000),
                        runout / 1000),
                FlankTolerance.of(accuracy, 20, diameter, module, face, 0).orElseThrow());
    }

    @Test
    void theSampleDesignsGiveTheirFigures() {
        BuildResult helical = Designs.file("helical-pair");
        assertEquals(125, Designs.value(helical, "stage.centre_distance"), 5e-4);
        assertEquals(23.113, Designs.value(helical, "stage.working_pressure_angle"), 5e-4);
        assertEquals(
                48.158,
                Designs.value(helical, "stage.pinion.tip_diameter")
                        + 6 * Designs.value(helical, "stage.pinion.tip_shortening"),
                5e-4);
        BuildResult bevel = Designs.file("bevel-pair");
        assertEquals(33.690, Designs.value(bevel, "stage.pinion.cone_angle"), 5e-4);
        assertEquals(54.083, Designs.value(bevel, "stage.cone_distance"), 5e-4);
        BuildResult worm = Designs.file("worm-set");
        assertEquals(100, Designs.value(worm, "drive.centre_distance"), 1e-9);
        assertEquals(11.310, Designs.value(worm, "drive.lead_angle"), 5e-4);
        assertEquals(48, Designs.value(worm, "drive.worm.tip_diameter"), 1e-9);
        BuildResult gear = Designs.file("gear");
        assertEquals(3, Designs.value(gear, "gear.keyway.width"));
        Stream.of(helical, bevel, worm, gear)
                .forEach(result -> assertEquals(Status.PASS, result.findings().status()));
    }
}
