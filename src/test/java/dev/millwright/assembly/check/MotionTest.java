package dev.millwright.assembly.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.base.check.Check;
import dev.millwright.support.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No obstacle is missed between two stops, meshes hold over their travel, and trains can turn. */
class MotionTest {
    @ParameterizedTest
    @ValueSource(strings = {"5", "0.05"})
    void aSlideMeetsAWallHoweverThin(String thickness) {
        String design = """
parts:
  base: {kind: plate, existing: true, length: 2000, width: 40, thickness: 10, add: [{corner: [1012, 0], size: [THICK, 40], between: [10, 30]}]}
  car: {kind: block, existing: true, length: 15, width: 20, thickness: 10}
joints:
  j: {place: car, on: base, at: [0, 10, 10], travel: [0, $], along: +x}
""".replace("THICK", thickness);
        Twins.apart(
                design,
                "997",
                "1980",
                "fail travel",
                "end it at 997",
                "'car.body' (15 × 20 × 10)",
                "(" + thickness + " × 40 × 20)");
    }

    @Test
    void aBladeMeetsAWireThatCrossesIt() {
        Twins.apart("""
parts:
  base: {kind: plate, existing: true, length: 500, width: 100, thickness: 10}
  wire: {kind: pin, existing: true, diameter: 0.2, length: 80}
  blade: {kind: block, existing: true, length: 0.1, width: 80, thickness: 0.1}
joints:
  w: {place: wire, on: base, at: [251.3, 50, 10]}
  j: {place: blade, on: base, at: [0, 10, $], travel: [0, 480], along: +x}
""", "90.05", "47.3", "fail travel", "end it at 251.1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"turns: true | sweep", "swing: [0, 170] | swing"})
    void aThinArmMeetsAThinPost(String motion, String id) {
        Twins.apart("""
parts:
  base: {kind: plate, existing: true, length: 800, width: 800, thickness: 10, bores: [{name: pivot, diameter: 10 H7, at: [400, 400]}]}
  pin: {kind: pin, existing: true, diameter: 10 h6, length: 30}
  arm: {kind: plate, existing: true, length: 20, width: 20, thickness: 0.3, bores: [{name: eye, diameter: 10 D9, at: [10, 10]}], add: [{corner: [20, 9.8], size: [360, 0.4], between: [0, 0.3]}]}
  post: {kind: pin, existing: true, diameter: 0.3, length: $}
joints:
  stud: {hole: base.pivot, shaft: pin.diameter, faces: [base.-z, pin.start]}
  j: {hole: arm.eye, shaft: pin.diameter, at: 21.1, MOTION}
  stop: {place: post, on: base, at: [417.3, 701.7, 10]}
""".replace("MOTION", motion), "10.9", "18.7", "fail " + id, "'post'");
    }

    @Test
    void aCrankOnAMotorTurns() {
        // Its far corners run on a radius of hypot(145, 25) = 147.1.
        Twins.apart("""
parts:
  base: {kind: plate, existing: true, length: 600, width: 400, thickness: 15}
  motor: {kind: motor, designation: IEC 90L, diameter: 175, length: 290, shaft_height: $, shaft: {diameter: 24 j6, length: 50}}
  crank: {kind: plate, existing: true, length: 170, width: 50, thickness: 25, bores: [{name: bore, diameter: 24 H7, at: [25, 25]}]}
joints:
  m: {place: motor, on: base, faces: [motor.base, base.+z], at: [300, 380, 0]}
  p: {hole: crank.bore, shaft: motor.shaft, at: 325, angle: 0}
""", "147.2", "147", "fail sweep", "'crank'");
    }

    @Test
    void aSlideStaysOnItsBed() {
        Twins.apart("""
parts:
  bed: {kind: plate, existing: true, length: 200, width: 40, thickness: 10}
  slide: {kind: block, existing: true, length: 60, width: 40, thickness: 15}
joints:
  j: {place: slide, on: bed, faces: [slide.-z, bed.+z], travel: [0, $], along: +x}
""", "170", "220", "warn engagement", "end it at 170");
    }

    @Test
    void aFourBarIsListedAsUncheckedAndATriangleIsLocked() {
        String links = """
parts:
  bar: {kind: plate, existing: true, quantity: COUNT, length: 120, width: 20, thickness: 5, bores: [{name: eye, diameter: 10 H8, at: [10, 10]}],
    add: [{name: pin, diameter: 10 f7, at: [110, 10], between: [-20, 25]}]}
joints:
  a: {hole: bar.2.eye, shaft: bar.1.pin, at: 8.5, angle: TURN, turns: true}
  b: {hole: bar.3.eye, shaft: bar.2.pin, at: 8.5, angle: TURN, turns: true}
""";
        BuildResult four = Designs.of(
                links.replace("COUNT", "4").replace("TURN", "90")
                        + "  c: {hole: bar.4.eye, shaft: bar.3.pin, at: 8.5, angle: 90, turns: true}\n  d: {hole: bar.1.eye, shaft: bar.4.pin, at: -15.5, turns: true}");
        assertEquals(List.of(), Designs.doubts(four));
        Designs.assertHolds(four.findings().unchecked().toString(), "closed linkage");
        Twins.fault(
                links.replace("COUNT", "3").replace("TURN", "120")
                        + "  c: {hole: bar.1.eye, shaft: bar.3.pin, at: -9.5, turns: true}",
                "fail sweep");
    }

    private static final String LIFTED = """
parts:
  lower: {kind: gear, existing: true, teeth: {count: 22, module: 2.5, face_width: 20, thinning: 0.1}, bore: 24 H7}
  upper: {kind: gear, existing: true, teeth: {count: 22, module: 2.5, face_width: 20, thinning: 0.1}, bore: 24 H7}
joints:
  lift: {place: upper, on: lower, at: [0, 55, 0], angle: 180 / 22, travel: RANGE}
  mesh: {mesh: [lower, upper]}
""";

    @Test
    void aMeshHoldsOverItsTravel() {
        // With tips of R30 and bases of R25.842, the contact ratio is 1 at a centre distance of 56.61.
        String rising = LIFTED.replace("RANGE", "[0, $], along: +y");
        Twins.apart(rising, "1.6", "1.63", "fail mesh_travel", "contact ratio");
        Check check = Twins.fault(rising.replace("$", "8"), "fail mesh_travel");
        Twins.assertClean(rising.replace("$", Twins.figure(check, "as far as ([\\d.]+),")));
        // The backlash of 0.2 is gone after 0.2 / (2 tan 20°) = 0.275.
        Twins.apart(LIFTED.replace("RANGE", "[$, 0], along: +y"), "-0.26", "-0.3", "fail mesh_travel", "jam");
        Twins.apart(LIFTED.replace("RANGE", "[0, $], along: +z"), "5", "6", "warn mesh_travel", "width");
    }

    @Test
    void aPinionStaysOnItsRack() {
        Twins.apart("""
parts:
  rack: {kind: rack, existing: true, teeth: {count: 20, module: 2, face_width: 20, thinning: 0.1}, height: 20}
  pinion: {kind: gear, existing: true, teeth: {count: 20, module: 2, face_width: 20, thinning: 0.1}, bore: 12 H7}
joints:
  mesh: {mesh: [pinion, rack]}
  slide: {place: pinion, on: rack, at: [20 * pi, 38, 0], travel: [0, $], along: +x}
""", "55", "70", "fail mesh_travel", "end of the rack");
    }

    @Test
    void threeGearsInARingAreLockedAndFourAreNot() {
        String gears = """
parts:
  g: {kind: gear, existing: true, teeth: {count: TEETH, module: 2, face_width: 10, thinning: 0.15}, bore: 12 H7, quantity: COUNT}
joints:
  a: {mesh: [g.1, g.2], angle: 0}
""";
        Check check = Twins.fault(
                gears.replace("TEETH", "21").replace("COUNT", "3")
                        + "  b: {mesh: [g.1, g.3], angle: 60}\n  c: {mesh: [g.2, g.3]}",
                "fail locked");
        Designs.assertHolds(check.message(), "a, b, c");
        Twins.assertClean(gears.replace("TEETH", "20").replace("COUNT", "4")
                + "  b: {mesh: [g.2, g.3], angle: 90}\n  c: {mesh: [g.3, g.4], angle: 180}\n  d: {mesh: [g.4, g.1]}");
    }

    @Test
    void aWheelThatIsFixedOnAStandingStudLocksItsTrain() {
        Twins.apart("""
parts:
  frame: {kind: plate, existing: true, material: 42CrMo4, length: 120, width: 60, thickness: 20, bores: [{name: studs, diameter: 12 P7, at: [[40, 30], [80, 30]]}]}
  stud: {kind: shaft, existing: true, material: 42CrMo4, quantity: 2, steps: [{name: foot, diameter: 12 h6, length: 20}, {name: journal, diameter: 12 f7, length: 11}, {diameter: 18, length: 3}]}
  g: {kind: gear, existing: true, teeth: {count: 20, module: 2, face_width: 10, thinning: 0.15}, bore: 12 H7}
  h: {kind: gear, existing: true, material: 42CrMo4, teeth: {count: 20, module: 2, face_width: 10, thinning: 0.15}, bore: $}
joints:
  studs: {hole: frame.studs, shaft: stud.foot, repeat: 2}
  first: {hole: g.bore, shaft: stud.1.journal, turns: true}
  second: {hole: h.bore, shaft: stud.2.journal}
  mesh: {mesh: [g, h]}
""", "12 H7", "11.95 H6", "fail locked", "'h' still");
    }
}
