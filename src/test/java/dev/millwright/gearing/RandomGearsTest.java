package dev.millwright.gearing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.engine.Outcome;
import dev.millwright.measure.Numbers;
import dev.millwright.reader.Faults;
import dev.millwright.support.Designs;
import dev.millwright.support.StlFile;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Any gear is either a closed solid on sound sheets, or a refusal that says what to change. */
class RandomGearsTest {
    private static final int COUNT = Integer.getInteger("gears", 48);

    static IntStream seeds() {
        return IntStream.range(0, COUNT);
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String between(Random random, double low, double high) {
        return Numbers.upTo(low + (high - low) * random.nextDouble(), 2);
    }

    private static String calculation(Random random, int family, double module) {
        int pinion = 5 + random.nextInt(30);
        String shared = "module: " + module + ", pressure_angle: " + pick(random, "20", "20", "14.5", "25")
                + ", backlash: " + pick(random, "0", "0.1", "cd25") + ", hand: " + pick(random, "left", "right");
        String teeth = ", teeth: [" + pinion + ", " + (pinion + random.nextInt(50)) + "], face_width: "
                + Math.ceil(module * (2 + random.nextInt(7)));
        String shifts = ", shift: [" + between(random, -0.5, 1) + ", " + between(random, -0.6, 0.6) + "]";
        return shared
                + switch (family) {
                    case 0 ->
                        ", kind: gear_pair" + teeth + shifts + ", helix: " + pick(random, "0", between(random, 1, 45))
                                + pick(
                                        random,
                                        "",
                                        "",
                                        ", basic_rack: stub",
                                        ", basic_rack: D",
                                        ", shaft_angle: " + between(random, 30, 100));
                    case 1 ->
                        ", kind: gear_pair" + teeth + shifts + ", helix: " + between(random, 5, 35)
                                + pick(
                                        random,
                                        ", internal: true",
                                        ", double_helical: true",
                                        ", double_helical: true, gap: 1");
                    case 2 ->
                        ", kind: bevel_pair" + teeth + ", shaft_angle: " + pick(random, "90", between(random, 20, 140))
                                + pick(random, ", zerol: true", ", spiral: 0", ", spiral: " + between(random, 5, 45))
                                + pick(random, "", ", depth: gleason", ", shift: " + between(random, -0.2, 0.6));
                    default ->
                        ", kind: worm_pair, starts: " + (1 + random.nextInt(6)) + ", teeth: "
                                + (10 + random.nextInt(45)) + ", worm_diameter: " + module * (4 + random.nextInt(13))
                                + ", flank: " + pick(random, "ZA", "ZN", "ZI") + ", shift: "
                                + between(random, -0.7, 0.9)
                                + pick(random, "", ", throated: false", ", face_width: " + 9 * module)
                                + ", worm_length: " + 8 * module;
                };
    }

    static String design(int seed) {
        Random random = new Random(7919L * seed + 13);
        random.nextInt();
        int family = seed % 4;
        double module = Double.parseDouble(pick(random, "0.5", "1", "1.5", "2", "3"));
        String calculation = calculation(random, family, module);
        String member = family == 3 ? "s.worm" : "s.pinion";
        String neck = "(s." + (family == 3 ? "worm" : "pinion") + ".pitch_diameter * " + between(random, 0.4, 1) + ")";
        String first = random.nextBoolean()
                ? "kind: gear, teeth: " + member
                        + pick(random, "", ", chamfer: " + module / 5, ", bore: " + 2 * module + " H7")
                : "kind: shaft, steps: [{diameter: ceil" + neck + ", length: " + 10 * module + "}, {teeth: " + member
                        + "}" + pick(random, "]", ", {diameter: ceil" + neck + ", length: " + 5 * module + "}]")
                        + pick(random, "", ", fillet: 0.2");
        String second = calculation.contains("internal")
                ? "outside: ceil(s.wheel.root_diameter + " + 8 * module + ")"
                : "bore: ceil(s.wheel.pitch_diameter / 4) H7"
                        + pick(
                                random,
                                "",
                                ", keyway: auto",
                                ", hub: {diameter: ceil(s.wheel.pitch_diameter / 2), length: 8}, chamfer: 0.2");
        return "calcs:\n  s: {" + calculation + "}\nparts:\n  a: {" + first + "}\n  b: {kind: gear, teeth: s.wheel, "
                + second + "}\njoints:\n  m: {mesh: [a, b]}";
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void isClosedOrRefusedWithItsLimit(int seed) {
        String design = design(seed);
        Outcome outcome;
        try {
            outcome = Designs.of(design);
        } catch (Faults refusal) {

            refusal.lines().forEach(line -> assertTrue(line.matches("test.yaml:\\d+:\\d+: .*\\d.*"), line));

            return;
        } catch (RuntimeException fault) {
            throw new AssertionError(design, fault);
        }
        assertEquals(
                List.of(),
                Designs.failures(outcome).stream()
                        .filter(check -> check.id().startsWith("sheet"))
                        .toList(),
                design);
        for (String part : List.of("a", "b")) {
            StlFile stl = Designs.stl(outcome, part);
            stl.assertClosed();
            // No facet is further than a chord from the exact surface, whose volume the report gives.
            assertEquals(Designs.value(outcome, part + ".volume"), stl.volume(), 0.01 * stl.surface(), design);
        }
    }
}
