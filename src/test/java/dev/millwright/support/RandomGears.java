package dev.millwright.support;

import dev.millwright.base.geometry.Numbers;
import java.util.Random;

/** Seeded pairs of gears named a and b, of every family. Some cannot be made. */
public final class RandomGears {
    private RandomGears() {}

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

    public static String design(int seed) {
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
}
