package dev.millwright.base.standards;

import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.units.Unit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A tooth size that cutters are made in.
 *
 * @param diametralPitch teeth per inch of diameter, for an inch size
 * @param preferred whether it is of the first-choice series
 */
public record ToothSize(double module, Optional<Double> diametralPitch, boolean preferred) {
    private static final List<Double> PREFERRED_PITCHES =
            List.of(1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 24.0, 32.0, 48.0, 64.0);
    private static final List<Double> OTHER_PITCHES = List.of(
            1.75, 2.25, 2.75, 3.5, 4.5, 7.0, 9.0, 11.0, 14.0, 18.0, 22.0, 26.0, 28.0, 30.0, 36.0, 40.0, 44.0, 56.0,
            72.0, 80.0, 96.0, 120.0);

    /** The modules of ISO 54, and the usual ones below its range, from the smallest. */
    public static List<ToothSize> modules() {
        return StandardTable.named("gear-modules-iso54").rows().stream()
                .map(row -> new ToothSize(
                        row.number("module_mm"),
                        Optional.empty(),
                        !row.text("series").equals("II")))
                .toList();
    }

    /** The usual diametral pitches. */
    public static List<ToothSize> pitches() {
        return Stream.concat(PREFERRED_PITCHES.stream(), OTHER_PITCHES.stream())
                .map(pitch ->
                        new ToothSize(Unit.MM_PER_INCH / pitch, Optional.of(pitch), PREFERRED_PITCHES.contains(pitch)))
                .toList();
    }

    /** The diametral pitch that a module amounts to, if that is a round figure and the module is not. */
    public static Optional<Double> pitchOf(double module) {
        double pitch = Unit.MM_PER_INCH / module;
        boolean round = Numbers.same(4 * pitch, Math.rint(4 * pitch));
        return Optional.of(Math.rint(4 * pitch) / 4).filter(unused -> round);
    }
}
