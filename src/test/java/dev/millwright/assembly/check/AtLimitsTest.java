package dev.millwright.assembly.check;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.base.check.Check;
import org.junit.jupiter.api.Test;

/** Faces that come near are judged at the worst sizes that the sheets allow, whether a joint names them or not. */
class AtLimitsTest {
    @Test
    void aTongueFitsItsPocketAtBothLimits() {
        String design = """
parts:
  fork: {kind: block, length: 60, width: 40, thickness: 30, pockets: [{corner: [20, 5], size: [20 +0.1/0, 30], depth: 20}]}
  tongue: {kind: block, length: $, width: 20, thickness: 15}
joints:
  j: {place: tongue, on: fork, at: [20, 10, HEIGHT}
""";
        Twins.apart(
                design.replace("HEIGHT", "12], travel: [0, 10], along: +z"),
                "20 0/-0.1",
                "20 +0.02/0",
                "fail limits",
                "by 0.02",
                "travel");
        // ISO 2768-m lets 20 be 20.2.
        Twins.apart(design.replace("HEIGHT", "12]"), "20 h9", "20", "fail limits", "by 0.2");
        // It enters the pocket only on its way.
        Twins.apart(
                design.replace("HEIGHT", "40], travel: [-20, 0], along: +z"),
                "20 0/-0.1",
                "20 +0.02/0",
                "fail limits",
                "by 0.02");
    }

    @Test
    void aStepThatNoJointNamesRunsInItsBore() {
        String design = """
parts:
  h: {kind: housing, existing: true, length: 80, height: 80, width: 60, wall: 10, bores: [{name: b, diameter: 20 H7, at: [40, 40]}]}
  s: {kind: shaft, steps: [{name: a, diameter: 20 f7, length: 30}, {name: b, diameter: $, length: 40}]}
joints:
  j: {hole: h.b, shaft: s.a, turns: true, at: 35}
""";
        // ISO 286: 20 H7/s6 is -0.048 to -0.014.
        Check check = Twins.apart(design, "20 h6", "20 s6", "fail limits", "-0.048 to -0.014");
        Twins.assertClean(design.replace("$", Twins.figure(check, "'s.b' ⌀([\\d.]+) or less") + " s6"));
        Twins.apart(design, "19.8", "19.9", "fail limits", "jam as it turns");
    }

    @Test
    void aHubPassesTheStepsBeforeItsSeatAtTheirLimits() {
        String design = """
parts:
  shaft: {kind: shaft, steps: [{name: nose, diameter: $, length: 20}, {name: seat, diameter: 25 k6, length: 30}, {diameter: 32, length: 20}]}
  hub: {kind: sleeve, existing: true, outside: 50, length: 28, bore: 25 H7}
joints:
  j: {hole: hub.bore, shaft: shaft.seat}
""";
        Check check = Twins.apart(
                design, "24.8", "24.99", "fail passage", "'shaft.nose' (⌀24.99) does not pass 'hub.bore' (⌀25 H7)");
        Twins.assertClean(design.replace("$", Twins.figure(check, "'shaft.nose' ⌀([\\d.]+) or less")));
        Twins.apart(design, "25 j6", "25 r6", "fail passage", "r6");
    }

    @Test
    void aLooseWheelHasEndPlayAtTheLimitsOfItsChain() {
        String design = """
parts:
  pin: {kind: shaft, steps: [{name: head, diameter: 30, length: 5}, {name: journal, diameter: 20 f7, length: 40, ring_groove: {at: $ +0.1/0}}]}
  wheel: {kind: sleeve, outside: 50, length: 30 ±0.3, bore: 20 H8}
  ring: {kind: shaft_ring, designation: 20}
joints:
  j: {hole: wheel.bore, shaft: pin.journal, faces: [wheel.start, pin.journal.start], turns: true}
  r: {insert: ring, into: pin.journal}
""";
        // DIN 471's ring is 1.2 thick in a groove of 1.3, so the wheel has 0.1 more than 'at'.
        Check check = Twins.apart(design, "30.2", "30.1", "fail limits", "by 0.1");
        Twins.assertClean(design.replace("$", "(30.1 + " + Twins.figure(check, "leave ([\\d.]+) more") + ")"));
    }

    @Test
    void aRimClearsTheWallBesideItAtItsLimits() {
        Twins.apart("""
parts:
  frame: {kind: block, length: 100, width: 100, thickness: 30, bores: [{name: b, diameter: 20 H7, at: [40, 50]}], add: [{name: wall, corner: [70, 0], size: [30, 100], between: [30, 60]}],
    lengths: [{name: room, from: b, to: wall.-x, length: 30 ±0.1}]}
  s: {kind: shaft, steps: [{name: a, diameter: 20 f7, length: 35}, {name: rim, diameter: $ ±0.1, length: 10}]}
joints:
  j: {hole: frame.b, shaft: s.a, turns: true, at: 15}
""", "59.7", "59.8", "fail limits", "by 0.05", "as it turns");
    }

    @Test
    void theEndOfATravelAllowsForStatedLimits() {
        Twins.apart("""
parts:
  bed: {kind: block, existing: true, length: 200, width: 40, thickness: 10, add: [{corner: [180, 0], size: [20, 40], between: [10, 30]}]}
  slide: {kind: block, length: 50 +0.5/+0.3, width: 40, thickness: 15}
joints:
  j: {place: slide, on: bed, faces: [slide.-z, bed.body.+z], travel: [0, $], along: +x}
""", "129.5", "129.6", "fail travel", "end it at 129.5");
    }

    private static final String SHOULDERS = """
parts:
  h: {kind: sleeve, existing: true, outside: 80, length: 20, bore: LIP, bores: [{name: seat, from: end, diameter: 52 H7, depth: 15}]}
  s: {kind: shaft, existing: true, steps: [{name: a, diameter: 25 k6, length: 15}, {diameter: SHOULDER, length: 10}]}
  b: {kind: bearing, designation: 6205}
joints:
  j1: {hole: h.seat, shaft: b.outside}
  j2: {hole: b.bore, shaft: s.a}
""";

    @Test
    void whatTurnsDoesNotRubWhatStands() {
        String shoulder = SHOULDERS.replace("LIP", "46").replace("SHOULDER", "$");
        Check check = Twins.apart(shoulder, "40", "48", "fail rub", "outer ring");
        Twins.assertClean(shoulder.replace("$", Twins.figure(check, "shoulder ⌀(\\d+) or less")));
        assertTrue(Twins.doubts(shoulder.replace("$", "70")).stream()
                .anyMatch(each -> each.message().contains("one turns while the other stands")));
        String lip = SHOULDERS.replace("LIP", "$").replace("SHOULDER", "32");
        Twins.fault(lip.replace("$", "28").replace("depth: 15}", "depth: 15.2}"), "warn rub");
        check = Twins.apart(lip, "40", "28", "fail rub", "inner ring");
        Twins.assertClean(lip.replace("$", Twins.figure(check, "out to ⌀(\\d+)")));
    }
}
