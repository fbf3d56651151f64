package dev.millwright.model.prismatic;

import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Precision;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/** Finds the centres on one line that are equally spaced, which a sheet gives by their pitch (ISO 129-1). */
final class EqualPitches {
    /** A pitch within this of a whole micrometre, in mm, can be written exactly. */
    private static final double ROUND_PITCH = 1e-5;

    private static final int SHORTEST = 3;

    private EqualPitches() {}

    /** Each run of three or more, rising. No level is in two. */
    static List<List<Double>> among(Collection<Double> levels) {
        List<Double> sorted = List.copyOf(new TreeSet<>(levels));
        List<List<Double>> runs = new ArrayList<>();
        int start = 0;
        while (start + SHORTEST <= sorted.size()) {
            double pitch = sorted.get(start + 1) - sorted.get(start);
            int end = start + 2;
            while (end < sorted.size()
                    && Math.abs(sorted.get(end) - sorted.get(end - 1) - pitch) < Precision.LAST_DECIMAL) {
                end++;
            }
            // A pitch that the sheet would round would add its error up along the row.
            boolean counts = end - start >= SHORTEST && Math.abs(pitch - Numbers.round(pitch, 3)) < ROUND_PITCH;
            if (counts) {
                runs.add(sorted.subList(start, end));
            }
            start = counts ? end : start + 1;
        }
        return runs;
    }

    /** How many dimensions the levels take. */
    static int dimensions(Collection<Double> levels) {
        return new TreeSet<>(levels).size()
                - among(levels).stream().mapToInt(run -> run.size() - 2).sum();
    }
}
