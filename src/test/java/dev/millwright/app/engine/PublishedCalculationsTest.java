package dev.millwright.app.engine;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.input.evaluation.NameScope;
import dev.millwright.support.Designs;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Worked examples from books, standards and other programs, and closed forms. */
class PublishedCalculationsTest {
    private static final String INCH_STEEL = "material: {base: C45, modulus: 30000 ksi, poisson: 0.25}";

    /** Each figure is "name = amount", and agrees within the given share. */
    static void assertFigures(BuildResult result, double share, String figures) {
        assertAll(Stream.of(figures.split("[,\\n]"))
                .filter(figure -> !figure.isBlank())
                .map(figure -> () -> {
                    String[] sides = figure.strip().split(" = ");
                    double expected = NameScope.literal(sides[1]).amount();
                    assertEquals(
                            expected,
                            Designs.value(result, "c." + sides[0]),
                            share * Math.abs(expected) + 1e-9,
                            sides[0]);
                }));
    }

    private static BuildResult calc(String keys, String... others) {
        return Designs.of("calcs:\n  c: {" + keys + "}\n"
                + Stream.of(others).map(other -> "  " + other + "\n").collect(Collectors.joining()));
    }

    private static BuildResult shaft(String part, String check) {
        return Designs.of("parts:\n  s: {kind: shaft, existing: true, " + part
                + "}\ncalcs:\n  c: {kind: shaft_check, shaft: s, " + check + "}");
    }

    @Test
    void isoTr6336Part30ExampleOne() {
        // The example's spans show a thinning of 0.16 on each gear.
        String pair =
                "g: {kind: gear_pair, module: 8, helix: 15.8, hand: left, teeth: [17, 103], centre_distance: 500, face_width: 100, shift: [auto, 0], tip_shortening: 0, basic_rack: D, accuracy: 5, backlash: 0.332}";
        String duty =
                "kind: gear_rating, pair: g, torque: 9000, speed: 360, life: 50000, pitting_limit: 1500, root_limit: 500, viscosity: 320, flank_roughness: 6 um, root_roughness: 18 um, tip_relief: 70 um, material: {base: 16MnCr5, modulus: 206 GPa}";
        BuildResult result = calc(duty, pair);
        assertFigures(result, 0.001, """
pinion.tangential_force = 127352, pitch_line_speed = 2.664, single_stiffness = 12370.47, mesh_stiffness = 17464.85, dynamic_factor = 1.003
zone_factor = 2.39533, contact_ratio_factor = 0.803, nominal_contact_stress = 1206.58, transverse_load_factor = 1
pinion.pitch_deviation = 8.5 um, wheel.pitch_deviation = 9 um, pinion.profile_deviation = 9.5 um, pinion.helix_deviation = 8 um
pinion.contact_stress = 1299, pinion.contact_strength = 1338.48, wheel.contact_strength = 1414.53
pinion.root_stress = 395, wheel.root_stress = 382, pinion.root_strength = 824, wheel.root_strength = 860""");
        assertFigures(
                result,
                0.004,
                "face_load_factor = 1.16, pinion.pitting_safety = 1.03, wheel.pitting_safety = 1.09, pinion.root_safety = 2.09, wheel.root_safety = 2.25");
        Designs.assertHolds(
                result.findings().calculations().get().get(0).working().title(), "ISO 6336:2019");
        assertFigures(
                calc(duty + ", edition: 2006", pair),
                0.001,
                "pinion.nominal_root_stress = 401.3, wheel.nominal_root_stress = 388.6");
    }

    @Test
    void stageThreeOfTheNrelGearboxByKissSoft() {
        BuildResult result = calc(
                "kind: gear_rating, edition: 2006, pair: g, torque: 40953, speed: 1165.9, application_factor: 1.25, life: 175200, pitting_limit: 1500, root_limit: 430, flank_roughness: 4.8 um, "
                        + "pitch_deviation: 16.95 um, profile_deviation: 22 um, bore: [179.1, 1193.32], blank_factor: 0.898, face_load_factor: 1.15, material: {base: 16MnCr5, modulus: 206 GPa}",
                "g: {kind: gear_pair, module: 14, helix: 10, teeth: [24, 95], centre_distance: 861, face_width: 360, shift: [0.48, auto], accuracy: 6}");
        assertFigures(result, 0.004, """
pinion.tangential_force = 240064.4, pinion.axial_force = 42329.8, pinion.radial_force = 88724.2, single_stiffness = 13832, resonance_ratio = 0.410
dynamic_factor = 1.092, root_face_load_factor = 1.136, transverse_load_factor = 1.069, nominal_contact_stress = 570.79, pinion.contact_stress = 739.61
pinion.contact_strength = 1338.30, wheel.contact_strength = 1387.31, pinion.pitting_safety = 1.81, wheel.pitting_safety = 1.88
pinion.root_stress = 195.64, wheel.root_stress = 211.85, pinion.root_strength = 637.15, wheel.root_strength = 654.72, pinion.root_safety = 3.26, wheel.root_safety = 3.09""");
    }

    @ParameterizedTest
    @CsvSource({"goodman, 1.63", "asme_elliptic, 1.88", "soderberg, 1.56"})
    void shigleysShaftShoulder(String method, String safety) {
        BuildResult result = calc(
                "kind: shaft_diameter, method: " + method
                        + ", diameter: 1.1 in, moment: 1260 lbf*in, torque: 1100 lbf*in, ultimate_strength: 105 ksi, yield_strength: 82 ksi, kt: 1.68, kts: 1.42, notch_radius: 0.11 in");
        assertFigures(
                result,
                0.006,
                "notch_sensitivity = 0.85, kf = 1.58, kfs = 1.37, surface_factor = 0.787, size_factor = 0.870, endurance_limit = 29.3 ksi, alternating_stress = 15235 psi, mean_stress = 9988 psi, yield_factor = 4.5, safety_factor = "
                        + safety);
    }

    @Test
    void shigleysShoulderInBendingFromItsSizesAndFromThePart() {
        assertFigures(
                calc(
                        "kind: shaft_diameter, diameter: 32, shoulder_diameter: 38, notch_radius: 3, moment: 100, ultimate_strength: 690"),
                0.02,
                "kt = 1.65, notch_sensitivity = 0.85, kf = 1.55");
        // The book's example 7-1 as a part: a cantilever whose shoulder has its moment. With the fit's Kt of 1.743 and
        // 1.413 in
        // place of the chart's, its stresses of 15 235 and 9988 psi become 15 738 and 9944, against 29.23 and 105 ksi.
        BuildResult part = shaft(
                "material: {base: C45, ultimate_strength: 105 ksi, yield_strength: 82 ksi}, steps: [{diameter: 1.1 in, length: 2 in, fillet: 0.11 in}, {diameter: 1.65 in, length: 1 in}]",
                "supports: {at: 3 in, fixed: true}, loads: [{at: 0, y: 630 lbf, torque: 1100 lbf*in}, {at: 3 in, torque: balance}]");
        assertFigures(part, 0.001, "fatigue_safety = " + 1 / (15.738 / 29.23 + 9.944 / 105));
    }

    @Test
    void shigleysDeflectionsAndNortonsTwist() {
        BuildResult plain = shaft(
                INCH_STEEL + ", steps: [{diameter: 1 in, length: 31 in}]",
                "supports: [0, 31 in], loads: [{at: 7 in, y: -35 lbf}, {at: 20 in, y: -55 lbf}]");
        assertFigures(plain, 0.0005, "load_1.deflection = 0.01945 in, load_2.deflection = 0.02722 in");
        BuildResult stepped = shaft(
                INCH_STEEL + ", steps: [{diameter: 1.5 in, length: 8.5 in}, {diameter: 1.75 in, length: 11.5 in}]",
                "supports: [0, 20 in], loads: [{at: 8 in, x: 600 lbf}]");
        assertFigures(
                stepped,
                0.0002,
                "support_1.slope = 0.0016848 rad, support_2.slope = 0.0011986 rad, load_1.deflection = 0.009358 in, max_deflection = 0.009383 in");
        BuildResult twisted = shaft(
                INCH_STEEL
                        + ", steps: [{diameter: 0.875 in, length: 1.5 in}, {diameter: 0.75 in, length: 3.5 in}, {diameter: 0.669 in, length: 1.5 in}]",
                "supports: [1 in, 5 in], loads: [{at: 0, torque: 146 lbf*in}, {at: 6.5 in, torque: balance}]");
        assertFigures(twisted, 0.002, "twist = 0.15");
    }

    @Test
    void closedFormsOfBeams() {
        String bar = "material: C45, steps: [{diameter: 40, length: 1000}]";
        // Two equal spans under an even load: 3/16, 10/16 and 3/16 of it, and w·l²/8 over the middle.
        assertFigures(
                shaft(bar, "supports: [0, 500, 1000], loads: [{at: 0, to: 1000, force: 1600, angle: 30}]"),
                0.0005,
                "support_1.reaction = 300, support_2.reaction = 1000, support_2.y = -500, support_2.moment = 50");
        // A pinned bar whirls at π²·√(E·I/(ρ·A))/l².
        double whirl = PI * PI * sqrt(210e9 * 0.04 * 0.04 / 16 / 7850);
        assertFigures(
                shaft(bar, "supports: [0, 1000], loads: [{at: 500, y: 1}]"),
                0.0005,
                "critical_speed = " + whirl + " rad/s");
        // With a mass at the middle, 17/35 of the bar's own counts beside it.
        double stiffness = 48 * 210e9 * PI * pow(0.04, 4) / 64;
        double mass = 100 + 17.0 / 35 * 7850 * PI * 0.0004;
        assertFigures(
                shaft(bar, "supports: [0, 1000], loads: [{at: 500, y: 1, mass: 100}]"),
                0.0005,
                "critical_speed = " + sqrt(stiffness / mass) + " rad/s");
        // A thrust at a radius is a couple, and springs add their own give.
        assertFigures(
                shaft(
                        bar,
                        "supports: [0, 1000], locating_support: 2, loads: [{at: 250, axial: 1000, radius: 100, angle: 90}]"),
                1e-6,
                "support_1.y = -100, support_2.y = 100, support_2.axial = 1000, support_1.axial = 0, max_moment = 75");
        assertFigures(
                shaft(
                        bar,
                        "supports: [{at: 0, stiffness: 1 N/um}, {at: 1000, stiffness: 1000}], loads: [{at: 500, y: 1000}]"),
                1e-6,
                "max_deflection = " + (0.5 + 1e6 / stiffness));
        assertFigures(
                shaft(bar, "supports: [0, 1000], weight: true, loads: [{at: 500, mass: 10}]"),
                1e-4,
                "support_1.y = " + 9.80665 * (10 + 7850 * PI * 0.0004) / 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
kind: bearing_life, type: ball, rating: 22.4 kN, radial: 3.2 kN, speed: 650 | 0.0002 | revolutions = 343, life = 8795
kind: bearing_life, type: roller, rating: 60 kN, radial: 5 kN, load_factor: 1.3, speed: 1450, required_life: 8000, life_factor: 0.6 | 0.0002 | required_rating = 53.98 kN
kind: bearing_life, type: ball, rating: 9000 lbf, duty: [{share: 0.1, speed: 2000, load: 794 lbf * 1.1}, {share: 0.1, speed: 3000, load: 626 lbf * 1.25}, {share: 0.3, speed: 3000, load: 878 lbf * 1.1}, {share: 0.5, speed: 2400, load: 668 lbf * 1.25}] | 0.002 | equivalent_load = 884 lbf, mean_speed = 2600
kind: bearing_life, type: tapered, rating: 12 kN, radial: 2170, opposed_radial: 2654, axial: 1690, e: 0.4, y: 1.5, induced_factor: 0.47, speed: 800 | 0.0002 | equivalent_load = 4651
kind: bearing_life, type: tapered, rating: 12 kN, radial: 2654, opposed_radial: 2170, axial: -1690, e: 0.4, y: 1.5, induced_factor: 0.47, speed: 800 | 0.0006 | equivalent_load = 2654, axial_load = 832
kind: bearing_life, type: deep_groove, rating: 29.1 kN, static_rating: 17.8 kN, radial: 3.2 kN, axial: 1.8 kN, speed: 650 | 0.005 | e = 0.293, y = 1.484, equivalent_load = 4463
kind: bearing_life, type: ball, rating: 10 kN, load: 1 kN, speed: 100, reliability: 99 % | 0.01 | reliability_factor = 0.25
kind: bearing_life, type: ball, rating: 10 kN, load: 1 kN, speed: 100, reliability: 0.95 | 0.01 | reliability_factor = 0.64
kind: key, standard: inch, diameter: 1.4375 in, width: 3/8 in, height: 3/8 in, torque: 4200 lbf*in, yield_strength: 54 ksi, safety: 1.5, bearing_height: 3/16 in | 0.006 | force = 5850 lbf, shear_length = 0.75 in, crushing_length = 0.87 in
kind: lead_screw, mean_diameter: 30, lead: 8, root_diameter: 28, half_angle: 0, load: 6400, friction: 0.08, collar_diameter: 40 | 0.002 | thread_torque = 15.94, raising_torque = 26.18, lowering_torque = 9.77, efficiency = 0.311, shear_stress = 6.07, axial_stress = 10.39
kind: press_fit, diameter: 50, hub_diameter: 80, length: 40, min_interference: 0.04, max_interference: 0.04, hub_modulus: 200 GPa, shaft_modulus: 200 GPa, friction: 0.15, smoothing: 0 | 0.003 | min_pressure = 48.8, axial_capacity = 45.9 kN, torque_capacity = 1149, hoop_stress = 111
kind: press_fit, diameter: 50, hub_diameter: 100, length: 60, min_interference: 0.02, max_interference: 0.05, hub_modulus: 207 GPa, shaft_modulus: 207 GPa, hub_expansion: 12, smoothing: 0, fitting_clearance: 0 | 0.0001 | min_pressure = 31.05, max_pressure = 77.625, torque_capacity = 877.918, hoop_stress = 129.375, hub_stress = 181.125, press_force = 87.792 kN, fitting_temperature = 103.33
kind: press_fit, diameter: 10 in, hub_diameter: 20 in, length: 1 in, min_interference: 0.05 in, max_interference: 0.05 in, hub_expansion: 6.5 * 1.8, fitting_clearance: 0 | 0.001 | fitting_temperature = 837 °F
kind: column, diameter: 40, length: 500, yield_strength: 300, modulus: 200 GPa | 0.0001 | slenderness = 50, critical_load = 341181
kind: v_belt, section: A, driver_diameter: 3 in, driven_diameter: 3 in, length: 27.3 in, speed: 1750, power: 1 hp, service_factor: 1.3 | 0.02 | belt_rating = 1.11 hp, length_factor = 0.81, belts = 2
kind: motor, power: 0.933 hp, standard: nema | 0.0001 | rating = 1 hp
kind: motor, power: 1020, efficiency: 0.9, rating: auto | 0.0001 | rating = 1.5 kW
""")
    void examplesOfOneCalculation(String keys, double share, String figures) {
        assertFigures(calc(keys), share, figures);
    }

    @Test
    void wormsOfShigleyAndJuvinall() {
        // The book counts the wheel's force from the power put in, which is 3.75 hp over the efficiency.
        BuildResult shigley = calc(
                "kind: worm_rating, pair: g, speed: 1800, wheel_torque: 1284 lbf * 3 in, allowable_stress: 50",
                "g: {kind: worm_pair, module: 0.25 in, teeth: 24, worm_diameter: 3 in, pressure_angle: 14.5}");
        assertFigures(
                shigley,
                0.004,
                "lead_angle = 4.764, sliding_speed = 1419 ft/min, friction = 0.0178, efficiency = 0.818, pinion.tangential_force = 131 lbf");
        BuildResult juvinall = calc(
                "kind: worm_rating, pair: g, speed: 1200, power: 2 hp, friction: 0.026, allowable_stress: 50",
                "g: {kind: worm_pair, module: 0.625 in / pi, starts: 2, teeth: 40, worm_diameter: 2.04 in, pressure_angle: 14.5}");
        assertFigures(
                juvinall,
                0.007,
                "lead_angle = 11.04, sliding_speed = 652 ft/min, pinion.tangential_force = 103 lbf, pinion.radial_force = 122 lbf, efficiency = 0.87, locking_friction = 0.19");
        BuildResult khk = calc(
                "kind: worm_rating, pair: g, speed: 1000, wheel_torque: 100, friction: 0.05, allowable_stress: 50",
                "g: {kind: worm_pair, module: 3, starts: 2, teeth: 30, worm_diameter: 44}");
        assertFigures(
                khk,
                0.0002,
                "efficiency = 0.7141, reverse_efficiency = 0.6054, wheel.tangential_force = 2222.2, pinion.axial_force = 2222.2, wheel.axial_force = 424.35, wheel.radial_force = 822.27, locking_friction = 0.12814");
    }

    @Test
    void forcesOfBevelGears() {
        BuildResult shigley = calc(
                "kind: mesh_forces, pair: g, power: 5 hp, speed: 600",
                "g: {kind: bevel_pair, diametral_pitch: 5, teeth: [15, 45], face_width: 1.309 in}");
        assertFigures(
                shigley,
                0.004,
                "pinion.tangential_force = 406 lbf, wheel.radial_force = 46.6 lbf, wheel.axial_force = 140 lbf");
        String spiral = "g: {kind: bevel_pair, module: 3, teeth: [20, 40], face_width: 20, spiral: 35}";
        String load = "kind: mesh_forces, pair: g, speed: 100, torque: 50 N * g.pinion.mean_diameter";
        assertFigures(
                calc(load, spiral),
                0.005,
                "pinion.axial_force = 82.5, pinion.radial_force = 8.4, wheel.radial_force = 82.5");
        assertFigures(
                calc(load + ", flank: convex", spiral),
                0.005,
                "pinion.axial_force = -42.8, pinion.radial_force = 71.1");
    }
}
