package dev.millwright.assembly.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.millwright.base.check.Check;
import dev.millwright.support.Designs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A collision names both features with their sizes, and each figure that it gives clears it. */
class CollisionAdviceTest {
    private static final String SPINDLE = """
parts:
  body: {kind: sleeve, outside: 60, length: 60, bore: BORE, bores: [{name: seat, diameter: 20 H7, depth: 30}]}
  spindle: {kind: shaft, steps: [{name: journal, diameter: 20 f7, length: 28}, {name: nose, diameter: NOSE, length: 30}]}
joints:
  j: {hole: body.seat, shaft: spindle.journal, faces: [body.start, spindle.start], turns: true}
""";

    @Test
    void aStepThatIsTooThickIsGivenBothDiameters() {
        Check check = Twins.fault(SPINDLE.replace("BORE", "14").replace("NOSE", "16"), "fail overlap");
        Designs.assertHolds(check.message(), "'spindle.nose' (⌀16)", "'body.bore' (⌀14)");
        Twins.assertClean(
                SPINDLE.replace("BORE", "14").replace("NOSE", Twins.figure(check, "nose' ⌀([\\d.]+) or less")));
        Twins.assertClean(SPINDLE.replace("BORE", Twins.figure(check, "bore' ⌀([\\d.]+) or more"))
                .replace("NOSE", "16"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 4})
    void aPartThatIsSunkInAnotherIsToldHowFarToMove(double depth) {
        String design = """
parts:
  base: {kind: plate, existing: true, length: 100, width: 60, thickness: 10}
  lug: {kind: block, existing: true, length: 30, width: 20, thickness: 15}
joints:
  j: {place: lug, on: base, at: [30, 20, $]}
""";
        Check check = Twins.fault(design.replace("$", "10 - " + depth), "fail overlap");
        Designs.assertHolds(check.message(), "'lug.body' (30 × 20 × 15)", "'base.body' (100 × 60 × 10)", "toward +Z");
        String figure = Twins.figure(check, "take ([\\d.]+) off");
        assertEquals(depth, Double.parseDouble(figure), 0.05);
        Twins.assertClean(design.replace("$", "10 - " + depth + " + " + figure));
    }

    private static final String ARM = """
parts:
  base: {kind: plate, existing: true, length: 200, width: 200, thickness: 10, bores: [{name: pivot, diameter: 10 H7, at: [100, 100]}]}
  pin: {kind: pin, existing: true, diameter: 10 h6, length: 30}
  arm: {kind: plate, existing: true, length: 70, width: 20, thickness: 10, bores: [{name: eye, diameter: 10 D9, at: [10, 10]}]}
  post: {kind: block, existing: true, length: 20, width: 20, thickness: 40}
joints:
  stud: {hole: base.pivot, shaft: pin.diameter, faces: [base.-z, pin.start]}
  j: {hole: arm.eye, shaft: pin.diameter, at: 20, MOTION}
  stop: {place: post, on: base, at: [POST, 90, 10]}
""";

    @Test
    void whatTurnsIsToldHowMuchRoomItLacks() {
        // Its corners run on a radius of hypot(60, 10) = 60.83, and the post stands 58 from the axis.
        String design = ARM.replace("MOTION", "turns: true");
        String figure =
                Twins.figure(Twins.fault(design.replace("POST", "22"), "fail sweep"), "take ([\\d.]+) off the radius");
        assertEquals(2.83, Double.parseDouble(figure), 0.06);
        Twins.assertClean(design.replace("POST", "22 - " + figure));
    }

    @Test
    void aSwingIsToldWhereToEnd() {
        String design = ARM.replace("MOTION", "swing: [0, $]").replace("POST", "40");
        String figure = Twins.figure(Twins.fault(design.replace("$", "180"), "fail swing"), "end it at ([\\d.]+)°");
        // The arm's side, 10 from its middle, meets the post's corner at [-40, 10].
        assertEquals(180 - 2 * Math.toDegrees(StrictMath.atan2(10, 40)), Double.parseDouble(figure), 0.1);
        Twins.assertClean(design.replace("$", figure));
    }
}
