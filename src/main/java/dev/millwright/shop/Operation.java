package dev.millwright.shop;

import dev.millwright.measure.Curve;
import java.util.List;

/**
 * One line of a process sheet.
 *
 * @param words what is done, and the size that it reaches
 * @param roughness the Ra that it leaves, in µm, or zero if it cuts nothing
 * @param trace what it cuts, in the plane of its set-up's sketch
 */
public record Operation(
        Technique technique, String words, String tool, double roughness, Pace pace, List<Curve> trace) {

    Operation tracing(List<Curve> other) {
        return new Operation(technique, words, tool, roughness, pace, other);
    }

    /** Work that cuts no surface. */
    static Operation plain(Technique technique, String words, String tool, double minutes) {
        return new Operation(technique, words, tool, 0, Pace.taking(minutes), List.of());
    }
}
