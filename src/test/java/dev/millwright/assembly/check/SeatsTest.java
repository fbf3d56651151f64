package dev.millwright.assembly.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.base.check.Check;
import dev.millwright.support.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fit is judged by all that lies under it. */
class SeatsTest {
    private static final String BEARING = """
parts:
  s: {kind: shaft, steps: [{name: a, diameter: SEAT, length: 20}, {diameter: 18, length: 30}]}
  h: {kind: sleeve, existing: true, outside: 80, length: 15, bore: BORE}
  b: {kind: bearing, designation: TYPE}
joints:
  j: {hole: b.bore, shaft: s.a, at: PLACE}
  k: {hole: h.bore, shaft: b.outside}
""";

    private static String bearing(String open) {
        return BEARING.replace(open, "$")
                .replace("SEAT", "25 k6")
                .replace("BORE", "52 H7")
                .replace("TYPE", "6205")
                .replace("PLACE", "10");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
SEAT | 25 g6 | 24 | fail | loose
SEAT | 25 h9 | 25 h11 | fail | loose
SEAT | 25 k6 | 25 | warn | loose or be crushed
SEAT | 25 m6 | 25 p6 | fail | at most 0.02
SEAT | 25 k6 | 25.2 k6 | fail | crushed
BORE | 52 G7 | 53 H7 | fail | loose
BORE | 52 K7 | 52 P7 | fail | internal clearance
""")
    void aBearingsSeatsSuitItsRings(String open, String sound, String faulty, String status, String words) {
        // ISO 5753-1: a bearing of 25 has at most 0.020 of normal clearance.
        Twins.apart(bearing(open), sound, faulty, status + " bearing_seat", words);
    }

    @Test
    void aBearingWithMoreClearanceTakesATighterSeat() {
        Twins.apart(bearing("TYPE").replace("25 k6", "25 p6"), "6205 C3", "6205", "fail bearing_seat", "C3");
    }

    @Test
    void theClassThatARemedyNamesSuitsTheRing() {
        Check check = Twins.fault(bearing("SEAT").replace("$", "24"), "fail bearing_seat");
        Twins.assertClean(bearing("SEAT").replace("$", Twins.figure(check, "make the seat (.*)$")));
    }

    @Test
    void aRingLiesOnItsSeat() {
        // Its corners leave 13 of a 6205's 15, and the seat ends at 20.
        Twins.apart(bearing("PLACE"), "14.7", "14.9", "warn engagement", "over 11.6");
        Twins.apart(bearing("PLACE"), "13.5", "27", "fail engagement", "ring");
    }

    @Test
    void aRingThatTurnsUnderItsLoadNeedsAGrip() {
        Twins.apart("""
parts:
  s: {kind: shaft, existing: true, steps: [{name: a, diameter: $, length: 15}, {diameter: 32, length: 5}, {teeth: {count: 20, module: 2, face_width: 10, thinning: 0.1}}]}
  g: {kind: gear, existing: true, teeth: {count: 40, module: 2, face_width: 10, thinning: 0.1}}
  b: {kind: bearing, designation: 6205}
joints:
  j: {hole: b.bore, shaft: s.a}
  m: {mesh: [s, g]}
""", "25 j6", "25 g6", "warn bearing_seat", "creep");
    }

    @Test
    void aHubLiesOnItsSeat() {
        String design = """
parts:
  s: {kind: shaft, existing: true, steps: [{name: a, diameter: 25 k6, length: $}, {diameter: 18, length: 40}]}
  g: {kind: gear, existing: true, teeth: {count: 30, module: 2, face_width: 40}, bore: 25 H7}
joints:
  j: {hole: g.bore, shaft: s.a, faces: [g.start, s.start]}
""";
        Check check = Twins.apart(design, "10.1", "4.9", "fail engagement", "over 4.9");
        Twins.assertClean(design.replace("$", Twins.figure(check, "it needs ([\\d.]+),")));
    }

    @Test
    void aNutIsOnItsThread() {
        String design = """
parts:
  s: {kind: shaft, existing: true, steps: [{name: t, thread: M12, length: 40, thread_length: $}, {diameter: 20, length: 10}]}
  n: {kind: nut, designation: M12}
joints:
  j: {hole: n.bore, shaft: s.t, at: 24.6}
""";
        // ISO 4032's M12 is 10.8 high, so it lies from 19.2 to 30.
        Twins.apart(design, "30", "10", "fail engagement", "thread");
        Twins.apart(design, "30", "29", "fail engagement", "make the thread 1 longer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
keyway: {length: 14, at: $} | 15 | 16 | a keyway
holes: [{diameter: 1, at: $}] | 21.9 | 22.2 | a hole
flat: {depth: 1, length: 10, at: $} | 17 | 18 | a flat
groove: {at: $, width: 1, depth: 0.5} | 21.5 | 21.6 | a groove
""")
    void aLipRunsOnAPlainSurface(String feature, String sound, String faulty, String words) {
        // The seal lies from 21.5 to 28.5, and its lip within 22.55 and 27.45.
        Twins.apart("""
parts:
  s: {kind: shaft, existing: true, steps: [{name: a, diameter: 25 h9, length: 50, FEATURE}]}
  seal: {kind: seal, designation: 25x47x7}
joints:
  j: {hole: seal.bore, shaft: s.a}
""".replace("FEATURE", feature), sound, faulty, "fail seal_lip", words);
    }

    @Test
    void aSealIsHeldByItsBore() {
        Twins.apart("""
parts:
  h: {kind: sleeve, existing: true, outside: 70, length: 10, bore: $}
  seal: {kind: seal, designation: 25x47x7}
joints:
  j: {hole: h.bore, shaft: seal.outside}
""", "47 H8", "47.5 H8", "fail seal_seat", "47 H8");
    }

    @Test
    void aKeyReachesItsHub() {
        String design = """
parts:
  s: {kind: shaft, existing: true, steps: [{name: a, diameter: 25 k6, length: 100, keyway: {length: WAY}}]}
  h: {kind: sleeve, existing: true, outside: 50, length: 20, bore: {diameter: 25 H7, keyway: auto}}
  k: {kind: key, designation: 8x7xKEY}
joints:
  j: {hole: h.bore, shaft: s.a, at: 80}
  i: {insert: k, into: s.a}
""";
        Twins.apart(
                design.replace("WAY", "20, at: $").replace("KEY", "20"),
                "80",
                "15",
                "fail key_reach",
                "put the keyway at z 80");
        Twins.apart(
                design.replace("WAY", "80").replace("KEY", "$"), "80", "20", "fail key_fit", "does not reach h.bore");
    }

    @Test
    void aHeadCoversItsHole() {
        String design = """
parts:
  base: {kind: plate, existing: true, length: 60, width: 40, thickness: 20, holes: [{name: t, thread: M8, at: [[15, 20], [45, 20]]}]}
  c: {kind: plate, existing: true, length: 60, width: 40, thickness: 10, holes: [{name: h, diameter: $, at: [[15, 20], [45, 20]]}]}
  sc: {kind: screw, designation: M8x25, quantity: 2}
joints:
  j: {bolts: c.h, into: base.t, screw: sc}
""";
        // ISO 4762's M8 has a head of 13.
        Check check = Twins.apart(design, "10", "14", "fail screw_head", "13 across");
        Twins.assertClean(design.replace("$", Twins.figure(check, "holes ⌀([\\d.]+) or less")));
        Twins.apart(design, "11.5", "12", "warn screw_head", "little face");
    }

    @Test
    void aCoverSitsOnTheMouthOfItsOwnBore() {
        BuildResult result = Designs.of("""
parts:
  housing: {kind: housing, existing: true, length: 170, height: 120, width: 100, wall: 10, feet: {length: 30, height: 14},
    bores: [{name: b, from: +x, diameter: 52 H7, at: [65, 50], boss: {diameter: 76, length: 14}}]}
  cover: {kind: cover, existing: true, diameter: 74, thickness: 10, spigot: {diameter: 52 f7, length: 8}}
joints:
  seat: {hole: housing.b, shaft: cover.spigot, faces: [housing.b.-x, cover.spigot.start]}
""");
        // The boss ends at -14, and the cover is 10 thick.
        assertEquals(
                -24, result.findings().instances().get(1).placement().origin().x(), 1e-9);
        assertEquals(List.of(), Designs.failures(result));
    }
}
