package dev.millwright.export;

import dev.millwright.measure.Vec2;
import java.util.List;
import java.util.stream.IntStream;

/** ISO 128-2's long dash and dot at the narrow width. */
final class ChainLine {
    private static final double DASH = 6;
    private static final double GAP = 0.9;
    private static final double DOT = 0.15;

    private ChainLine() {}

    /**
     * The lengths on and off, in mm. There is an odd number of dashes, so that the line ends on dashes and crosses
     * another on one; a short line is solid, and has none.
     */
    static List<Double> pattern(List<Vec2> points) {
        double length = IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i).distance(points.get(i - 1)))
                .sum();
        double between = 2 * GAP + DOT;
        long dashes = 2 * Math.round((length - DASH) / (2 * (DASH + between))) + 1;
        return dashes < 3 ? List.of() : List.of((length - (dashes - 1) * between) / dashes, GAP, DOT, GAP);
    }
}
