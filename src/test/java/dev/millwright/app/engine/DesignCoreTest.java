package dev.millwright.app.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.base.check.Check;
import dev.millwright.base.check.Status;
import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.units.Quantity;
import dev.millwright.input.yaml.InputFaults;
import dev.millwright.support.Designs;
import dev.millwright.support.Outside;
import dev.millwright.support.Run;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sample designs of calculations, and what calculations do between them. */
class DesignCoreTest {
    private static final String SHAFT =
            "parts:\n  s: {kind: shaft, existing: true, material: C45, steps: [{diameter: 40, length: 200}]}\ncalcs:\n";

    @TempDir
    Path folder;

    private static BuildResult set(String file, String setting) {
        return new BuildResult(
                DesignSource.open(Designs.FOLDER.resolve(file + ".yaml")).set(setting), false);
    }

    @ParameterizedTest
    @CsvSource({
        "sized-shaft, size.minimum, 33.177",
        "sized-shaft, body, 35",
        "sized-shaft, beam.left_seat.reaction, 2000",
        "sized-shaft, beam.max_moment, 180",
        "sized-shaft, beam.max_deflection, 0.0315",
        "press-fit, grip.min_pressure, 36.75",
        "press-fit, grip.max_pressure, 126",
        "press-fit, grip.torque_capacity, 249.4",
        "bearing-life, front.life, 10227",
        "rolling-pass, pass.force, 70104",
        "rolling-pass, pass.torque, 194.8",
        "rolling-pass, pass.power, 1020"
    })
    void theSamplesGiveTheirStatedResults(String file, String name, String figure) {
        BuildResult result = Designs.file(file);
        // The source's pressure factor of 1 is below the better estimate, which warns.
        assertEquals(
                file.equals("rolling-pass") ? Status.WARN : Status.PASS,
                result.findings().status());
        assertEquals(figure, Numbers.fixed(Designs.value(result, name), new BigDecimal(figure).scale()));
    }

    @Test
    void followingTheAdviceOfAFailedCheckMakesItPass() {
        Check life = Designs.check(set("bearing-life", "needed=12000 h"), "bearing_life");
        // 12.7 kN times the cube root of 12000/10227 is 13 395 N.
        Designs.assertHolds(life.message(), "rating ≥ 13400 N", "load ≤ 828 N");
        assertEquals(10227.0 / 12000 - 1, life.margin().orElseThrow(), 1e-4);
        DesignSource mended =
                DesignSource.open(Designs.FOLDER.resolve("bearing-life.yaml")).set("needed=12000 h");
        assertEquals(
                Status.PASS,
                new BuildResult(mended.set("front.load=828"), false).findings().status());
        assertEquals(
                Status.FAIL,
                new BuildResult(mended.set("front.load=829"), false).findings().status());
    }

    @Test
    void inchesAndMillimetresGiveTheSameValues() {
        String design = """
parts:
  s: {kind: shaft, existing: true, material: {base: C45, modulus: %s}, fillet: %s, steps: [{name: a, diameter: %s, length: %s}, {name: b, diameter: %s, length: %4$s, keyway: {width: %2$s * 4, depth: %2$s * 2, length: %3$s}}]}
calcs:
  belt: {kind: v_belt, section: B, power: %s, speed: 1200, driver_diameter: %4$s, driven_diameter: 2 * %4$s}
  c: {kind: shaft_check, shaft: s, supports: [0, %4$s], loads: [{at: b, from: belt.driver}, {at: a, y: %s, torque: balance}]}
  life: {kind: bearing_life, type: roller, rating: 50 * %7$s, radial: c.support_2.reaction, speed: 1200}""";
        Map<String, Quantity> inch = Designs.of(
                        design.formatted("30000 ksi", "1/16 in", "1 1/4 in", "0.5 ft", "1.5 in", "4 hp", "500 lbf"))
                .findings()
                .values();
        Map<String, Quantity> metric = Designs.of(design.formatted(
                        "206.8427188 GPa",
                        "1.5875 mm",
                        "31.75 mm",
                        "152.4 mm",
                        "38.1",
                        "2.982799486 kW",
                        "2224.110808 N"))
                .findings()
                .values();
        assertEquals(metric.keySet(), inch.keySet());
        assertTrue(metric.size() > 50);
        metric.forEach((name, value) ->
                assertEquals(value.amount(), inch.get(name).amount(), 1e-7 * Math.abs(value.amount()) + 1e-7, name));
    }

    /** A right-hand driver that turns anticlockwise, seen from +Z, screws itself toward +Z. Its mate lies toward +X. */
    @ParameterizedTest
    @CsvSource({
        "right, anticlockwise, pinion, -1000, 1",
        "right, clockwise, pinion, 1000, -1",
        "left, anticlockwise, pinion, -1000, -1",
        "right, anticlockwise, wheel, 1000, 1"
    })
    void aHelicalGearPushesItsShaftTheRightWay(
            String hand, String rotation, String member, double tangential, int thrust) {
        BuildResult result = Designs.of(SHAFT
                + "  g: {kind: gear_pair, module: 2, teeth: [20, 20], helix: 30, face_width: 20, hand: " + hand + "}\n"
                + "  f: {kind: mesh_forces, pair: g, speed: 100, torque: 500 N * g.pinion.pitch_diameter}\n"
                + "  c: {kind: shaft_check, shaft: s, rotation: " + rotation
                + ", supports: [0, 200], loads: [{at: 100, from: f." + member + "}, {at: 0, torque: balance}]}");
        double radial = 1000 * Degrees.tan(20) / Degrees.cos(30);
        double couple = thrust * 1000 * Degrees.tan(30) * 20 / Degrees.cos(30);
        assertEquals(-tangential / 2, Designs.value(result, "c.support_1.y"), 1e-6);
        assertEquals(radial / 2 - couple / 200, Designs.value(result, "c.support_1.x"), 1e-6);
        assertEquals(1000 * Degrees.tan(30), Designs.value(result, "c.thrust"), 1e-6);
    }

    @Test
    void aSpiralBevelPinionOnItsConcaveFlankIsPushedOutOfMesh() {
        // A left-hand pinion that turns clockwise, seen from its back, drives with its concave flank.
        BuildResult result = Designs.of(
                SHAFT + "  g: {kind: bevel_pair, module: 3, teeth: [20, 40], face_width: 20, spiral: 35, hand: left}\n"
                        + "  f: {kind: mesh_forces, pair: g, speed: 100, torque: 50 N * g.pinion.mean_diameter}\n"
                        + "  c: {kind: shaft_check, shaft: s, rotation: anticlockwise, supports: [0, 200], loads: [{at: 100, from: f.pinion}, {at: 0, torque: balance}]}");
        assertEquals(82.5, Designs.value(result, "c.thrust"), 0.05);
        assertEquals(8.4, Designs.value(result, "c.support_1.x") + Designs.value(result, "c.support_2.x"), 0.05);
    }

    @Test
    void everyNotchOfAShaftIsRatedFromItsOwnSizes() {
        BuildResult result = Designs.of("""
parts:
  s:
    kind: shaft
    existing: true
    material: C45
    steps:
      - {name: a, diameter: 25, length: 40, fillet: 1, ring_groove: 10}
      - {name: b, diameter: 32, length: 60, keyway: auto}
      - {name: c, diameter: 25, length: 40, undercut: E, holes: 4}
      - {name: d, thread: M20, length: 20}
calcs:
  k: {kind: shaft_check, shaft: s, supports: [0, 160], loads: {at: 70, y: 500}}""");
        String messages = result.findings().checks().stream()
                .filter(check -> check.id().equals("fatigue"))
                .map(Check::message)
                .collect(Collectors.joining("\n"));
        Designs.assertHolds(
                messages,
                "groove in a",
                "shoulder of a (z 40)",
                "keyway in b (z 70)",
                "undercut of c (z 100)",
                "hole in c (z 120)",
                "thread of d");
    }

    @Test
    void aPressedBushClosesOnItsJournalUnlessItIsFinishedInPlace() {
        assertEquals(Status.PASS, Designs.file("fits").findings().status());
        BuildResult unreamed = set("fits", "running.finish=before_assembly");
        assertEquals(
                List.of("running"),
                Designs.failures(unreamed).stream().map(Check::subject).toList());
        // Lamé: 0.035 of interference gives 26.6 MPa, and a bore of 20 in a wall of 3 closes by 2·p·d/(E·(1 − Q²)).
        assertEquals(0.020 - 0.0274, Designs.value(unreamed, "running.min_assembled_clearance"), 1e-4);
        assertEquals(0.020, Designs.value(unreamed, "running.min_clearance"));
    }

    @Test
    void aFitIsJudgedAtItsWorkingTemperature() {
        // A steel journal of 20 that is 100 K warmer than its bush grows by 0.023.
        BuildResult hot = set("fits", "running.shaft_temperature=248 °F");
        assertEquals(0.020 - 0.023, Designs.value(hot, "running.min_working_clearance"), 1e-9);
        assertEquals(Status.FAIL, Designs.check(hot, "working_fit").status());
        assertEquals(
                Status.PASS,
                Designs.check(set("fits", "running.temperature=120"), "working_fit")
                        .status());
        // A warm hub loosens: 0.014 less 30·11.5e-6·20.
        assertEquals(
                36.75 * (0.014 - 0.0069) / 0.014,
                Designs.value(set("press-fit", "grip.hole_temperature=40 °C"), "grip.min_pressure"),
                1e-6);
        assertEquals(
                Status.FAIL,
                Designs.check(set("press-fit", "grip.torque=170"), "slip").status());
    }

    @ParameterizedTest
    @CsvSource({
        "2 in > 50 mm, PASS",
        "2 in <= 50, FAIL",
        "1 < 2 < 2, FAIL",
        "1 > 2 or 3 kN = 3000 N, PASS",
        "1 < 2 and 2 != 2, FAIL",
        "0.1 + 0.2 ≤ 0.3, PASS"
    })
    void aUsersOwnCheck(String condition, Status status) {
        Check check = Designs.check(
                Designs.of("calcs:\n  c: {kind: check, condition: " + condition + ", message: Too long}"), "condition");
        assertEquals(status, check.status());
        assertEquals(status == Status.FAIL, check.message().startsWith("Too long: "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
kind: check, condition: 2 N > 1 mm | cannot compare a force and a length
kind: check, condition: 5 | compares nothing
kind: turning, diameter: 50, depth: 1, feed: 0.1, kc1: 1700 | add 'speed' or 'cutting_speed'
kind: turning, diameter: 50, depth: 1, feed: 0.1, kc1: 1700, speed: 100, cutting_speed: 1 | has no effect beside
kind: turning, diameter: 50, depth: 1, feed: 0.1, specific_energy: 3.3, speed: 100 | out of range
kind: turning, diameter: 50, depth: 1, feed: 0.1, specific_energy: 3300, speed: 100, mc: 0.2 | 'mc' has no effect here
kind: shaft_diameter, moment: 10, material: C45, endurance_limit: 200, surface_factor: 0.8 | 'surface_factor' has no effect here
kind: shaft_diameter, moment: 10 | nothing here gives
kind: shaft_check, shaft: s, supports: [0, 200], loads: {at: 50, torque: 10} | torque: balance
kind: shaft_check, shaft: s, supports: [0, 250], loads: {at: 50, y: 10} | beyond the ends
kind: shaft_check, shaft: s, supports: [0], loads: {at: 50, y: 10} | give 2 to 50
kind: shaft_check, shaft: t, supports: [0, 200], loads: {at: 50, y: 10} | 't' is not a part
kind: bearing_life, bearing: 6299, load: 1, speed: 1 | not in the catalogue
kind: bearing_life, type: ball, rating: 1 kN, radial: 10, axial: 10, speed: 1 | 'static_rating'
kind: bearing_life, type: ball, ratng: 1 kN, load: 10, speed: 1 | rating
kind: gear_rating, pair: c, power: 1, speed: 1, life: 1 | makes no teeth
kind: flat_rolling, width: 1, entry_thickness: 1, exit_thickness: 2, roll_diameter: 9, strength_coefficient: 9 | no thinner
""")
    void badInputIsRefusedWithItsCause(String keys, String reason) {
        Designs.assertHolds(
                assertThrows(InputFaults.class, () -> Designs.of(SHAFT + "  c: {" + keys + "}"))
                        .getMessage(),
                reason);
    }

    @Test
    void theReportOpensWithItsVerdictAndShowsEachFormulaWithItsNumbers() throws Exception {
        Run run = Run.of(
                "build",
                Designs.FOLDER.resolve("sized-shaft.yaml"),
                "--set",
                "beam.safety=3.3",
                "--set",
                "shaft.material=S355",
                "-o",
                folder);
        assertEquals(1, run.exit());
        List<String> pages = List.of(Outside.read("pdftotext", "-layout", folder.resolve("report.pdf"), "-")
                .split("\f"));
        List<Integer> margins = Pattern.compile("(?m)^ *(?:FAIL|pass) +([+−][\\d.]+) %")
                .matcher(pages.get(0))
                .results()
                .map(found -> (int) Double.parseDouble(found.group(1).replace('−', '-')))
                .toList();
        assertTrue(margins.size() >= 5 && margins.get(0) < 0, pages.get(0));
        assertEquals(margins.stream().sorted().toList(), margins);
        Designs.assertHolds(
                String.join("", pages).replaceAll("\\s+", " "),
                "Source: Shigley",
                "(16 × 2 / π × (612 N·m / (200 MPa) + 330.8 N·m / (630 MPa)))",
                "33.18 mm",
                "Shear force, N",
                "Bending moment, N·m",
                "Deflection, mm",
                "unconfirmed table values: the strengths of S355JR");
        Designs.assertHolds(Outside.read("pdftotext", folder.resolve("parts/shaft.pdf"), "-"), "NOT FOR MANUFACTURE");
    }

    @Test
    void aMethodOutsideItsRangeWarns() {
        Check range = Designs.check(set("bearing-life", "front.load=7 kN"), "range");
        assertEquals(Status.WARN, range.status());
        Designs.assertHolds(range.message(), "the method holds for at most 6350 N");
    }
}
