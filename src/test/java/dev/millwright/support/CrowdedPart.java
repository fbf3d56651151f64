package dev.millwright.support;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random part whose features are heaped on the same steps without regard to whether they can be made. */
public final class CrowdedPart {
    private final Random random;

    public CrowdedPart(long seed) {
        random = new Random(seed * 104_729 + 7);
        random.nextInt();
    }

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)].replace(
                "ANGLE", List.of("0", "0", "90", "180", "270", "30", "135").get(random.nextInt(7)));
    }

    private String perhaps(int oneIn, String... choices) {
        return random.nextInt(oneIn) == 0 ? ", " + oneOf(choices) : "";
    }

    public String keys() {
        String steps = IntStream.rangeClosed(0, random.nextInt(3))
                .mapToObj(i -> "{" + step() + "}")
                .collect(Collectors.joining(", "));
        return "kind: shaft, steps: [" + steps + "]"
                + perhaps(
                        2,
                        "bore: 6",
                        "bore: 8 H7",
                        "bore: {diameter: 10 H7, keyway: {angle: ANGLE}}",
                        "bore: {thread: M8}",
                        "centre_holes: D",
                        "centre_holes: B",
                        "bores: {diameter: 8, depth: 15, point: 118}",
                        "bores: [{diameter: 14 H7, depth: 12, ring_groove: 3}, {thread: M6, depth: 24, thread_length: 8}]",
                        "bores: {from: end, taper: MT1, length: 25}",
                        "bores: {from: end, diameter: 12, to: 6, angle: 60}")
                + perhaps(3, "chamfer: 1", "chamfer: {size: 2, angle: 15}")
                + perhaps(4, "fillet: 0.4")
                + perhaps(8, "bolt_circles: {diameter: 19, count: 3, thread: M3, depth: 5, angle: ANGLE}")
                + perhaps(6, "drawing: {units: inch}", "drawing: {projection: third angle, sheet: ANSI}");
    }

    private String step() {
        String length = ", length: " + oneOf("30", "42", "55", "31.75 ±0.1");
        if (random.nextInt(7) == 0) {
            return oneOf(
                            "taper: MT3",
                            "diameter: 24, to: 30",
                            "diameter: 30, angle: -10",
                            "diameter: 30, to: 26, radius: -90")
                    + length;
        }
        return oneOf(
                        "diameter: 25 k6",
                        "diameter: 28",
                        "diameter: 30 h7",
                        "diameter: 1.25 in",
                        "diameter: 40 m6",
                        "thread: M24x2",
                        "thread: M30, thread_length: 14")
                + length
                + perhaps(
                        3,
                        "keyway: {length: 20, angle: ANGLE}",
                        "keyway: {standard: woodruff, angle: ANGLE}",
                        "keyway: {standard: inch, length: 22, angle: ANGLE}",
                        "keyway: {length: 18, open: end, angle: ANGLE}")
                + perhaps(
                        4,
                        "flat: {depth: 1.5, angle: ANGLE}",
                        "flat: {depth: 1, count: 6, angle: ANGLE}",
                        "flat: {depth: 2, count: 2, length: 10, at: 5, angle: ANGLE}")
                + perhaps(
                        3,
                        "holes: {diameter: 4, angle: ANGLE}",
                        "holes: {diameter: 6, through: true, at: 12, angle: ANGLE}",
                        "holes: {thread: M4, depth: 3, count: 3, angle: ANGLE}")
                + perhaps(5, "groove: {at: 24, width: 2, depth: 1}", "grease_groove: 3")
                + perhaps(8, "round: 0.5", "runout: 0.02", "roughness: 0.4");
    }
}
