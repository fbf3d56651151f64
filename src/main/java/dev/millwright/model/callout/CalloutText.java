package dev.millwright.model.callout;

import dev.millwright.base.units.Size;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Words for a sheet, with lengths that are yet to be written in the sheet's own unit.
 *
 * @param pattern the words, with {@code {}} where each size goes
 */
public record CalloutText(String pattern, List<Size> sizes) {
    public static CalloutText of(String pattern, double... lengths) {
        return new CalloutText(
                pattern, Arrays.stream(lengths).mapToObj(Size::of).toList());
    }

    public static CalloutText of(String pattern, Size size) {
        return new CalloutText(pattern, List.of(size));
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

    public CalloutText then(CalloutText more) {
        return new CalloutText(
                pattern + more.pattern,
                Stream.concat(sizes.stream(), more.sizes.stream()).toList());
    }
}
