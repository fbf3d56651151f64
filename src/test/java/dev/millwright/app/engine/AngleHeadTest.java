package dev.millwright.app.engine;

import static dev.millwright.support.Designs.assertHolds;
import static dev.millwright.support.Designs.doubts;
import static dev.millwright.support.Designs.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.base.check.Check;
import dev.millwright.support.Designs;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The angle head. Its figures are those of the published design, recomputed. */
@Tag("slow")
class AngleHeadTest {
    private static final DesignSource HEAD = DesignSource.open("angle-head");

    private static final String SHANK = "warn table input_shaft";
    private static final String COLLET_SEAT = "warn table spindle";

    /** The gears run at 10.5 m/s, and Barth's factor is for 10. */
    private static final String FAST = "warn range teeth";

    private static List<String> swings(BuildResult result) {
        return result.findings().checks().stream()
                .filter(check -> check.id().equals("swing") && check.message().contains("clear from -180° to 180°"))
                .map(Check::subject)
                .toList();
    }

    @Test
    void itIsSoundAndBothSwivelsGoRightRound() {
        BuildResult result = new BuildResult(HEAD, false);
        assertEquals(List.of(FAST, SHANK, COLLET_SEAT), doubts(result));
        assertEquals(List.of("turn", "tilt"), swings(result));
        assertEquals(178.5, value(result, "mill.cutting_force"), 0.1);
        assertEquals(899.1, value(result, "drill.thrust"), 0.1);
        assertEquals(1753, value(result, "drill_thrust"), 1);
        assertEquals(5.70, value(result, "teeth.pinion.torque"), 0.005);
        // The published accuracy is for the cut itself, without the factors for shock.
        assertTrue(value(result, "milling_beam.load_1.deflection") / 1.95 < 0.02);
    }

    @Test
    void theAdjustingPinionMeshesAndLeavesTheTiltFree() {
        BuildResult result = new BuildResult(HEAD.variant("fine-adjust"), false);
        assertEquals(List.of(FAST, SHANK, "warn table pinion", COLLET_SEAT), doubts(result));
        assertEquals(List.of("turn", "tilt"), swings(result));
        assertEquals(value(result, "ring_outside") / 20, value(result, "adjusting.ratio"), 1e-9);
    }

    @Test
    void thePublishedShaftPinAndFrontBearingAreTooSmall() {
        BuildResult result = new BuildResult(HEAD.variant("published"), false);
        assertEquals(
                List.of(
                        "fail bearing_life front_life",
                        "fail key_length gear_key_size",
                        "fail shaft_strength input_size",
                        "fail shaft_strength pin_size",
                        "fail tooth_strength drilling_teeth",
                        "fail tooth_strength teeth",
                        "warn conflict front_life",
                        "warn conflict input_life",
                        "warn face_width gear",
                        "warn rim_thickness gear",
                        SHANK,
                        SHANK,
                        "warn table middle_shaft",
                        COLLET_SEAT),
                doubts(result));
        assertEquals(85.05, value(result, "input_size.allowable_shear"), 0.005);
        assertEquals(20.1, value(result, "input_size.minimum"), 0.05);
        assertEquals(18.6, value(result, "pin_size.minimum"), 0.05);
        assertEquals(10_227, value(result, "input_life.life"), 5);
        assertHolds(Designs.check(result, "face_width").message(), "7.07");
    }

    @Test
    void itFollowsALighterDuty() {
        BuildResult result = Designs.template("angle-head", "power=2386; speed=4000; tool=8; depth=0.4; life=6400");
        assertEquals(List.of(SHANK, COLLET_SEAT), doubts(result));
    }

    @Test
    void aHeavierDutyFitsTogetherAndNamesWhatIsTooWeak() {
        BuildResult result = Designs.template("angle-head", "power=3580; speed=6000; tool=12; depth=0.6; life=9600");
        assertEquals(
                List.of("collet_range", "input_life", "middle_life"),
                Designs.failures(result).stream().map(Check::subject).toList());
    }
}
