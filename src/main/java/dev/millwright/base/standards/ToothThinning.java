package dev.millwright.base.standards;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How much thinner than nominal teeth are cut: a length, or a series of DIN 3967. */
public sealed interface ToothThinning {
    /** The least and the most thinning in mm, for a reference diameter and an accuracy class. */
    Interval thinning(double diameter, int accuracy);

    /** This thinning scaled by a factor. A DIN 3967 series applies to each gear as it is, and is not scaled. */
    ToothThinning times(double factor);

    /** The series that the text names, as cd25 or 25cd does. */
    static Optional<ToothThinning> series(String text) {
        Matcher form = Pattern.compile("(?:DIN ?3967 +)?(?:([a-h]{1,2}) ?(\\d\\d)|(\\d\\d) ?([a-h]{1,2}))")
                .matcher(text);
        if (!form.matches()) {
            return Optional.empty();
        }
        boolean letterFirst = form.group(1) != null;
        Din3967 series =
                new Din3967(form.group(letterFirst ? 1 : 4), Integer.parseInt(form.group(letterFirst ? 2 : 3)));
        List<String> columns = StandardTable.named("din3967").rows().get(0).header();
        if (!columns.contains(series.letters()) || !columns.contains("T" + series.width())) {
            throw new Refusal(
                    "DIN 3967 has no series " + text,
                    "use a, ab, b, bc, c, cd, d, e, f, g or h with 21 to 30, as in cd25");
        }
        return Optional.of(series);
    }

    /** A least thinning in mm. Its tolerance is that of the DIN 3967 series which is usual for the class. */
    record ByLength(double least) implements ToothThinning {
        @Override
        public Interval thinning(double diameter, int accuracy) {
            int width = accuracy <= 5 ? 24 : accuracy <= 7 ? 25 : accuracy <= 9 ? 26 : 27;
            return new Interval(least, least + millimetres(diameter, "T" + width));
        }

        @Override
        public ToothThinning times(double factor) {
            return new ByLength(least * factor);
        }
    }

    /** An allowance series with a tolerance series. */
    record Din3967(String letters, int width) implements ToothThinning {
        @Override
        public Interval thinning(double diameter, int accuracy) {
            double least = Math.abs(millimetres(diameter, letters));
            return new Interval(least, least + millimetres(diameter, "T" + width));
        }

        @Override
        public ToothThinning times(double factor) {
            return this;
        }
    }

    private static double millimetres(double diameter, String column) {
        return StandardTable.named("din3967")
                        .covering(diameter, "over", "up_to")
                        .orElseThrow(() -> new Refusal(
                                "a pitch diameter of " + Numbers.upTo(diameter, 0) + " is over the limit of 10000",
                                "use fewer teeth or a smaller module"))
                        .number(column)
                / 1000;
    }
}
