package dev.millwright.callout;

import dev.millwright.measure.Size;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Words for a sheet, with lengths that are yet to be written in the sheet's own unit.
 *
 * @param pattern the words, with {@code {}} where each size goes
 */
public record Phrase(String pattern, List<Size> sizes) {
    public static Phrase of(String pattern, double... lengths) {
        return new Phrase(pattern, Arrays.stream(lengths).mapToObj(Size::of).toList());
    }

    public static Phrase of(String pattern, Size size) {
        return new Phrase(pattern, List.of(size));
    }

    /** The sizes that general tolerances apply to: neither a tolerance itself, nor a crown's vast radius. */
    public List<Size> dimensions() {
        List<String> before = List.of(pattern.split("\\{}", -1));
        return IntStream.range(0, sizes.size())
                .filter(i -> !before.get(i).endsWith("±")
                        && !(before.get(i).endsWith("R") && sizes.get(i).nominal() > 4000))
                .mapToObj(sizes::get)
                .toList();
    }

    /** Whether the words say that this size is a diameter. */
    public boolean isDiameter(Size size) {
        String before = pattern.split("\\{}", -1)[sizes.indexOf(size)];
        return before.endsWith("⌀");
    }

    public Phrase then(Phrase more) {
        return new Phrase(
                pattern + more.pattern,
                Stream.concat(sizes.stream(), more.sizes.stream()).toList());
    }
}
