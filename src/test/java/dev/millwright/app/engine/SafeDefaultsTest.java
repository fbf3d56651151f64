package dev.millwright.app.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.base.check.Status;
import dev.millwright.support.Designs;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a calculation assumes where the file says nothing is on the safe side. */
@Tag("slow")
class SafeDefaultsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
kind: press_fit, diameter: 30, length: 40, hub_diameter: 60, min_interference: 0.014, max_interference: 0.048, torque: %s | 105 | 115 | fail slip c
kind: press_fit, diameter: 30, length: 40, hub_diameter: 60, min_interference: 0.02, max_interference: %s | 0.055 | 0.06 | warn hub_stress c
kind: bolted_joint, thread: M8, count: 4, grip: 16, shear_force: %s | 4 kN | 4.2 kN | fail slip c
kind: bolted_joint, thread: M10, class: %s, grip: 20, member_material: 6061, preload_ratio: 0.7 | 8.8 | 10.9 | fail head_pressure c
kind: bearing_life, bearing: 30206, radial: 1 kN, speed: %s | 10800 | 11200 | fail limiting_speed c
kind: bearing_life, bearing: 7203 B, radial: 200, speed: %s | 19000 | 23000 | fail limiting_speed c
kind: bearing_life, bearing: 51105, axial: 500, speed: %s | 6000 | 9500 | fail limiting_speed c
kind: bearing_life, bearing: %s, radial: 500, speed: 10000 | 6205 | 6205-2RS | fail limiting_speed c
kind: bearing_life, bearing: 6206, duty: [{share: 0.8, speed: 1000, radial: 500}, {share: 0.2, speed: %s, radial: 500}] | 15000 | 15100 | fail limiting_speed c
kind: bearing_life, bearing: 30220, radial: %s, speed: 3000 | 5 kN | 4.8 kN | warn least_load c
kind: bearing_life, bearing: 51105, speed: 100, duty: [{share: 1, radial: %s, axial: 500}] | 0 | 100 | fail bearing_load c
kind: worm_rating, pair: worm, wheel_torque: 120, speed: 1450, material: %s | [16MnCr5, CuSn12] | [C45, GJL-250] | fail wear c
kind: worm_rating, pair: worm, wheel_torque: 150, speed: 1450, material: %s | [16MnCr5, CuSn12] | [C45, CuSn12] | fail wear c
kind: worm_rating, pair: worm, wheel_torque: 50, speed: 1450, material: %s | [AISI 304, CuSn12] | [AISI 304, AISI 304] | warn range c
kind: worm_rating, pair: worm, wheel_torque: 50, speed: 1450, material: %s | [C45, GJL-250] | [6061, 6061] | warn range c
kind: lewis_rating, pair: spur, torque: 260, speed: 50, material: %s | 16MnCr5 | 42CrMo4 | fail wear c
kind: lewis_rating, pair: bevel, torque: 80, speed: 50, material: %s | 16MnCr5 | 42CrMo4 | fail wear c
kind: roller_chain, chain: 16B, teeth: [19, 38], speed: 90, power: %s | 2.5 kW | 3.5 kW | warn range c
kind: flat_rolling, width: 200, entry_thickness: 20, exit_thickness: 19.7, roll_diameter: 206, strength_coefficient: 175, pressure_factor: %s | 1.4 | 1 | warn range c
kind: shaft_diameter, material: S355, mean_moment: %s | 200 | 100 kN*m | warn range c
""")
    void aFaultIsFoundAndItsTwinPasses(String keys, String sound, String faulty, String fault) {
        assertEquals(List.of(), Rated.calculation(keys.formatted(sound)).doubts());
        List<String> doubts = Rated.calculation(keys.formatted(faulty)).doubts();
        assertTrue(doubts.contains(fault), doubts.toString());
    }

    @Test
    void surfacesFlattenInAPressFit() {
        // DIN 7190-1: 0.4·(4 + 8) µm of the 14 are lost, and Lamé gives 249.4 N·m for all of them.
        BuildResult joined = new BuildResult(
                Rated.changed(DesignSource.open(Designs.FOLDER.resolve("press-fit.yaml")), "joints.grip.smoothing"),
                false);
        assertEquals(249.4 * (14 - 4.8) / 14, Designs.value(joined, "grip.torque_capacity"), 0.1);
        assertEquals(126, Designs.value(joined, "grip.max_pressure"), 1e-6);
        assertEquals(Status.FAIL, Designs.check(joined, "slip").status());
    }

    @Test
    void boltsScatterAndSettle() {
        // By VDI 2230 with a tightening factor of 1.6 and 8 µm: a least preload of 12249 N, a loss of 1934 N, and slip
        // at 6189 N.
        assertEquals(
                6189,
                Rated.calculation("kind: bolted_joint, thread: M8, count: 4, grip: 16, shear_force: 1 kN")
                        .value("c.slip_load"),
                0.01 * 6189);
    }

    @ParameterizedTest
    @CsvSource({"gear_rating", "agma_rating"})
    void theSmallerGearIsThePinionWhicheverIsWrittenFirst(String kind) {
        String text = """
                millwright: 1
                calcs:
                  down: {kind: gear_pair, module: 3, teeth: [20, 80], shift: [0.3, -0.3], face_width: 75, accuracy: 6, backlash: 0.15}
                  up: {kind: gear_pair, module: 3, teeth: [80, 20], shift: [-0.3, 0.3], face_width: 75, accuracy: 6, backlash: 0.15}
                  reducing: {kind: %s, pair: down, torque: 450, speed: 1000, life: 20000, material: 16MnCr5}
                  increasing: {kind: %1$s, pair: up, torque: 1800, speed: 250, life: 20000, material: 16MnCr5}
                """;
        Rated both = Rated.of(text.formatted(kind));
        for (String safety : List.of("pitting_safety", "root_safety")) {
            assertEquals(both.value("reducing.pinion." + safety), both.value("increasing.wheel." + safety), 1e-6);
            assertEquals(both.value("reducing.wheel." + safety), both.value("increasing.pinion." + safety), 1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({"C45, 50", "42CrMo4, 50", "42CrMo4, 1000", "16MnCr5, 50", "16MnCr5, 1000", "GJL-250, 300"})
    void lewisPassesNoFlankThatIso6336Fails(String material, int speed) {
        int failing = 0;
        for (int torque = 10; torque < 3000; torque *= 2) {
            String duty =
                    ", pair: spur, life: 20000, torque: " + torque + ", speed: " + speed + ", material: " + material;
            if (Rated.calculation("kind: gear_rating" + duty).doubts().contains("fail pitting c")) {
                failing++;
                assertTrue(
                        Rated.calculation("kind: lewis_rating" + duty).doubts().contains("fail wear c"), duty);
            }
        }
        assertTrue(failing > 0);
    }

    @ParameterizedTest
    @CsvSource({"42CrMo4, 300, 513", "S355, 150, 293", "42CrMo4, 150, 550", "S355, 30, 355"})
    void aSectionBeyondItsTableIsWeaker(String steel, int diameter, double yield) {
        // The size factor of DIN 743-2, as hanslhansl/din743 gives it, and the table within its range.
        BuildResult bar = Designs.part(
                "kind: shaft, material: " + steel + ", steps: [{diameter: " + diameter + ", length: 1000}]");
        assertEquals(
                yield,
                bar.findings()
                        .items()
                        .get(0)
                        .part()
                        .material()
                        .orElseThrow()
                        .yieldStrength()
                        .orElseThrow(),
                1);
    }

    @Test
    void aSlenderShaftBucklesAtEulersLoad() {
        // π²·E·I/l² is 2110 N for a bar of 12 × 1000.
        String strut = "joints.hub; parts.disc; calcs.beam.speed; fit=12; beam.loads=[{at: 1000, axial: %d}]";
        assertEquals(List.of(), Rated.twin("bar", strut.formatted(-700)).doubts());
        assertEquals(List.of(), Rated.twin("bar", strut.formatted(3000)).doubts());
        Rated bowed = Rated.twin("bar", strut.formatted(-1000));
        assertEquals(List.of("fail buckling beam"), bowed.doubts());
        Designs.assertHolds(bowed.messages(), "buckling is 2.11,");
    }

    @Test
    void rollingTakesTheLikelyForce() {
        // Hosford and Caddell: 1.155·(0.8 + 0.14·Δ), with Δ = 19.85/5.559, on the mean flow stress's 70104 N.
        assertEquals(
                70_104 * 1.155 * (0.8 + 0.14 * 19.85 / 5.559),
                Rated.twin("mill", "").value("pass.force"),
                10);
    }
}
