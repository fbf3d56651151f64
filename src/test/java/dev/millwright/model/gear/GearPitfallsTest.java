package dev.millwright.model.gear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.engine.DesignSource;
import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.base.check.Status;
import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.input.yaml.InputFaults;
import dev.millwright.support.Designs;
import dev.millwright.support.StlFile;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that other gear generators have, each with the right result. */
class GearPitfallsTest {
    private static BuildResult spur(int teeth, double shift) {
        return Designs.part(
                "kind: gear, teeth: {count: " + teeth + ", module: 2, shift: " + shift + ", face_width: 5}");
    }

    private static List<Vec2> section(StlFile stl, double z) {
        return stl.slice(Placement.translation(new Vec3(0, 0, z)));
    }

    /** The thickness along a circle of the tooth nearest to +X, and the angle of its middle in degrees. */
    private static Vec2 tooth(StlFile stl, double z, double radius, double near) {
        List<Double> flanks = stl.crossings(z, radius).stream()
                .sorted(Comparator.comparingDouble(angle -> Math.abs(angle - Math.toRadians(near))))
                .toList();
        return new Vec2(
                radius * Math.abs(flanks.get(0) - flanks.get(1)), Math.toDegrees(flanks.get(0) + flanks.get(1)) / 2);
    }

    @Test
    void undercutCutsIntoTheInvoluteAndNamesTheShift() {
        BuildResult result = spur(10, 0);
        StlFile stl = Designs.stl(result, "p");
        stl.assertClosed();
        DoubleSummaryStatistics radii =
                section(stl, 2).stream().mapToDouble(Vec2::length).summaryStatistics();
        assertEquals(12, radii.getMax(), 1e-5);
        assertEquals(7.5, radii.getMin(), 0.01);
        assertEquals(18.794, Designs.value(result, "p.teeth.base_diameter"), 5e-4);
        // A whole involute would be db·(π/2z + inv 20°) = 3.232 thick on the base circle.
        assertTrue(tooth(stl, 2, 9.397, 0).x() < 3.232 - 0.015, () -> "" + tooth(stl, 2, 9.397, 0));
        assertTrue(tooth(stl, 2, 8.5, 0).x() < tooth(stl, 2, 9.397, 0).x());
        Designs.assertHolds(Designs.check(result, "undercut").message(), "x ≥ 0.416");
        assertEquals(Status.WARN, result.findings().status());
    }

    @Test
    void theAdvisedShiftSilencesTheWarning() {
        assertEquals(Status.PASS, spur(10, 0.416).findings().status());
        assertEquals(Status.PASS, spur(10, 0.42).findings().status());
        assertEquals(Status.WARN, spur(10, 0.415).findings().status());
    }

    @Test
    void aLargeGearsRootLiesAboveItsBaseCircle() {
        StlFile stl = Designs.stl(spur(150, 0), "p");
        stl.assertClosed();
        assertEquals(
                147.5, section(stl, 2).stream().mapToDouble(Vec2::length).min().orElseThrow(), 0.01);
    }

    @Test
    void shiftIsScaledByTheNormalModule() {
        BuildResult result = new BuildResult(
                DesignSource.open(Designs.FOLDER.resolve("helical-pair.yaml")).set("stage.backlash=0"), false);
        StlFile stl = Designs.stl(result, "pinion", 0.002);
        assertEquals(5.689, tooth(stl, 15, 18 / Degrees.cos(30), 0).x(), 0.005);
        assertEquals(Status.WARN, Designs.check(result, "backlash").status());
    }

    @ParameterizedTest
    @CsvSource({"right, 1", "left, -1"})
    void eachHandTurnsItsOwnWay(String hand, int sign) {
        BuildResult result = Designs.part(
                "kind: gear, teeth: {count: 20, module: 2, helix: 30, face_width: 20, hand: " + hand + "}");
        StlFile stl = Designs.stl(result, "p");
        double reached = 0;
        for (double z = 10; z < 20; z += 0.999) {
            reached = tooth(stl, z, 20 / Degrees.cos(30), reached).y();
        }
        assertEquals(sign * 28.648 * 9.99 / 20, reached, 0.02);
        assertTrue(Designs.texts(result, "p").containsAll(List.of("251.327", hand)));
    }

    @Test
    void backlashIsALengthThatThinsBothGears() {
        BuildResult result = Designs.of("""
                calcs:
                  s: {kind: gear_pair, module: 2, teeth: [20, 40], face_width: 5, backlash: 0.2}
                parts:
                  a: {kind: gear, teeth: s.pinion}
                  b: {kind: gear, teeth: s.wheel}
                joints:
                  m: {mesh: [a, b]}
                """);
        assertEquals(3.042, tooth(Designs.stl(result, "a"), 2, 20, 0).x(), 0.02);
        assertEquals(3.042, tooth(Designs.stl(result, "b"), 2, 40, 0).x(), 0.02);
        assertEquals(3.042, Designs.value(result, "s.wheel.tooth_thickness"), 5e-4);
        assertEquals(0.286, Math.toDegrees(Designs.value(result, "m.backlash") / 40), 5e-4);
        // JS7 at 60 is ±0.015, and DIN 3967 series 26 is 0.05 and 0.06 wide at these diameters.
        assertEquals(0.2 - 0.03 * Degrees.tan(20), Designs.value(result, "m.min_backlash"), 1e-4);
        assertEquals(0.31 + 0.03 * Degrees.tan(20), Designs.value(result, "m.max_backlash"), 1e-4);
    }

    @Test
    void bevelConesFollowFromTheRatioAndShareTheirApex() {
        BuildResult result = Designs.of("""
                calcs:
                  s: {kind: bevel_pair, module: 2, teeth: [9, 36], face_width: 10}
                parts:
                  a: {kind: gear, teeth: s.pinion}
                  b: {kind: gear, teeth: s.wheel}
                joints:
                  m: {mesh: [a, b]}
                """);
        assertEquals(14.036, Designs.value(result, "s.pinion.cone_angle"), 5e-4);
        assertEquals(75.964, Designs.value(result, "s.wheel.cone_angle"), 5e-4);
        assertEquals(37.108, Designs.value(result, "s.cone_distance"), 5e-4);
        List<Vec3> apexes = result.findings().instances().stream()
                .map(each -> each.placement()
                        .point(new Vec3(0, 0, Designs.value(result, each.name() + ".teeth.mounting_distance"))))
                .toList();
        assertEquals(0, apexes.get(0).distance(apexes.get(1)), 1e-9);
        assertEquals(
                0, Designs.stl(result, "b").corners().mapToDouble(Vec3::z).min().orElseThrow());
    }

    @Test
    void aWormOfFourStartsHasItsLeadAngle() {
        BuildResult result = Designs.of(
                "calcs:\n  s: {kind: worm_pair, module: 2, starts: 4, teeth: 40, worm_diameter: 20, backlash: 0.1}");
        assertEquals(50, Designs.value(result, "s.centre_distance"), 1e-9);
        assertEquals(21.801, Designs.value(result, "s.lead_angle"), 5e-4);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void smallWormSetsAreClosedAsFloats(int starts) {
        BuildResult result = Designs.of(
                "calcs:\n  s: {kind: worm_pair, module: 1, starts: " + starts + ", teeth: 20, worm_diameter: 10}\n"
                        + "parts:\n  a: {kind: gear, teeth: s.worm, bore: 5}\n  b: {kind: gear, teeth: s.wheel, bore: 5}");
        Designs.stl(result, "a").assertClosed();
        Designs.stl(result, "b").assertClosed();
        assertEquals(List.of(), Designs.failures(result));
    }

    @Test
    void aChangeGearInInchesKeepsItsSizes() {
        BuildResult result = Designs.part("kind: gear, bore: 5/8 in +0.001/0, keyway: inch, "
                + "teeth: {count: 40, diametral_pitch: 16, pressure_angle: 14.5, face_width: 3/8 in, thinning: 0.05}");
        assertEquals(66.675, Designs.value(result, "p.teeth.tip_diameter"), 1e-9);
        assertEquals(25.4 * 3 / 16, Designs.value(result, "p.keyway.width"), 1e-9);
        assertTrue(Designs.texts(result, "p").containsAll(List.of("16 /in", "No. 3 (35 to 54 teeth)")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {kind: gear_pair, module: 2, teeth: [20, 40], face_width: 5, backlash: -0.1} | negative
            {kind: bevel_pair, module: 2, teeth: [9, 36], face_width: 40}                | passes the apex, which is 37.108
            {kind: gear_pair, module: 2, teeth: [10, 40], face_width: 5, shift: [1.2, 0], tip_shortening: 0} | keep the shift to at most 0.69
            {kind: gear_pair, module: 2, teeth: [20, 40], face_width: 5, centre_distance: 80} | unshifted they run at 60
            {kind: gear_pair, module: 2, teeth: 20, face_width: 5}                       | [pinion, wheel]
            {kind: gear_pair, module: 2, teeth: [20, 40], face_width: 5, hand: left}     | no effect without a helix
            {kind: gear_pair, module: 2, teeth: [20, 40], face_width: 5, backlash: cd35} | no series cd35
            {kind: gear_pair, module: 2, teeth: [20, 40], face_width: 5, shift: [0,3, 0]} | decimal comma
            {kind: worm_pair, module: 2, teeth: 40, worm_diameter: 6}                    | worm_diameter at least 7
            {kind: gear_par}                                                             | gear_pair
            """)
    void impossiblePairsAreRefused(String keys, String cause) {
        Designs.assertHolds(
                assertThrows(InputFaults.class, () -> Designs.of("calcs:\n  s: " + keys))
                        .getMessage(),
                "test.yaml:3:",
                cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kind: gear, teeth: {count: 12, module: 2, face_width: 5}, bore: 16, keyway: auto | the keyway breaks through the roots
            kind: gear, teeth: {count: 12, module: 2, face_width: 5}, bore: 19               | leaves no wall
            kind: gear, teeth: {count: 12, module: 2, face_width: 5}, keyway: auto           | without a bore
            kind: gear, teeth: {count: 12, module: 2, face_width: 5}, hub: {diameter: 40, length: 5} | under ⌀19
            kind: gear, teeth: {count: 12, module: 2, face_width: 5, span_teeth: 6}          | span over 6
            kind: gear, teeth: {count: 60, module: 2, face_width: 5, internal: true}         | 'outside' is missing
            kind: gear, teeth: stage.pinion                                                  | 'stage' is not a calculation
            kind: gear, teeth: 20                                                            | count: 20
            kind: gear, teeth: {count: 20, module: 2, face_width: 9}, web: 3                 | no room for a web
            kind: sprocket, teeth: {count: 19, chain: 08C}                                   | 08B
            kind: sprocket, teeth: {count: 19, chain: 08B, module: 2}                        | no effect on a sprocket
            kind: shaft, steps: [{spline: 6x23x27, length: 20}]                              | 6x23x26
            kind: shaft, steps: [{spline: 6x23x26, length: 20}, {diameter: 40, length: 9}]   | shorter 'length'
            kind: shaft, steps: [{teeth: {count: 20, module: 2, face_width: 9}, length: 20}] | make them agree
            kind: shaft, steps: [{teeth: {count: 20, module: 2}, length: 20, keyway: auto}]  | no effect beside teeth
            kind: pulley, bore: 80, v_grooves: {belt: SPA, datum_diameter: 100}              | cut through
            kind: rack, height: 5, teeth: {count: 9, module: 2, face_width: 9}               | at least 6.8
            """)
    void impossiblePartsAreRefused(String keys, String cause) {
        Designs.assertHolds(
                assertThrows(InputFaults.class, () -> Designs.part(keys)).getMessage(), "test.yaml:3:", cause);
    }

    @Test
    void aChainNumberTakenForACommentIsRecognised() {
        String design = "parts:\n  p:\n    kind: sprocket\n    teeth:\n      count: 20\n      chain: ";
        Designs.assertHolds(
                assertThrows(InputFaults.class, () -> Designs.of(design + "#40"))
                        .getMessage(),
                "quotes");
        assertEquals(
                12.7 / Degrees.sin(9), Designs.value(Designs.of(design + "\"#40\""), "p.teeth.pitch_diameter"), 1e-9);
    }

    @Test
    void aFaceWidthMayFollowFromItsOwnPair() {
        BuildResult result = Designs.of(
                "calcs:\n  s: {kind: gear_pair, module: 2, teeth: [20, 40], face_width: s.centre_distance / 4}");
        assertEquals(15, Designs.value(result, "s.face_width"), 1e-9);
    }
}
