package dev.millwright.input.evaluation;

import dev.millwright.base.check.DesignLimit;
import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.standards.Iso286;
import dev.millwright.base.units.Dimension;
import dev.millwright.base.units.Quantity;
import dev.millwright.base.units.Size;
import dev.millwright.base.units.Tolerance;
import dev.millwright.base.units.Unit;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a size with its tolerance: {@code 25 k6}, {@code 54 -0.18/-0.215}, {@code 40 ±0.1}, {@code 40.03 measured}. */
final class SizeParser {
    private static final String FIGURE = "(?:\\d+(?:\\.\\d*)?|\\.\\d+)";
    private static final String ZERO = "0(?:\\.0*)?";
    private static final String UNIT = "(?: *([\\p{L}\"]+))?";
    private static final Pattern MEASURED = Pattern.compile("(.+?) +measured");
    private static final Pattern EITHER_WAY = Pattern.compile("(.+?) *(?:±|\\+/?-) *(" + FIGURE + ")" + UNIT);
    private static final Pattern PAIR =
            Pattern.compile("(.+?)( *[+-]" + FIGURE + "| +" + ZERO + ") */ *([+-]" + FIGURE + "|" + ZERO + ")" + UNIT);
    private static final Pattern CLASSED =
            Pattern.compile("(.*[\\p{L}\\d_)\"] +|.*\\)|(?:.*[^\\p{L}\\d_.])?" + FIGURE + ")([A-Za-z]{1,2}\\d{1,2})");
    private static final Pattern HALF_PAIR =
            Pattern.compile(".*[\\p{L}\\d_)\"] +[+-]" + FIGURE + "(?: */ *" + FIGURE + ")?" + UNIT);
    private static final Pattern FIT = Pattern.compile(".*\\d *[A-Z]{1,2}\\d{1,2} */ *[a-z]{1,2}\\d{1,2}");
    private static final Pattern OWN_UNIT = Pattern.compile(".*[\\d)] *([\\p{L}\"]+)");

    /** 2.1e5 and 1e6 are numbers; 22e8 is more likely a shaft than two billion. */
    private static final Pattern SCIENTIFIC =
            Pattern.compile("(?!\\d{2,}e[6-9]$)(?:.*[^\\p{L}\\d_.])?" + FIGURE + "[eE]\\d+");

    /** Of deviations, in mm: beyond this, the nominal size is lost in their rounding. */
    private static final double WIDEST = 1e12;

    private SizeParser() {}

    /** Whether a value of no stated type, such as a param, is a size and not a plain quantity. */
    static boolean looksToleranced(String typed) {
        String text = bare(typed);
        Matcher classed = CLASSED.matcher(text);
        boolean hasClass = classed.matches()
                && Unit.named(classed.group(2)).isEmpty()
                && !SCIENTIFIC.matcher(text).matches();
        return hasClass
                || !text.equals(Expression.plainSigns(typed))
                || Stream.of(MEASURED, EITHER_WAY, PAIR)
                        .anyMatch(form -> form.matcher(text).matches());
    }

    private static String bare(String typed) {
        DesignLimit.EXPRESSION.require(typed.length());
        return Expression.plainSigns(typed).replaceFirst("^[Øø⌀∅] *(?=[\\d(.])", "");
    }

    static Size parse(String typed, Function<String, Quantity> names) {
        String text = bare(typed);
        ToDoubleFunction<String> length =
                part -> Numbers.tidy(Expression.evaluate(part, names).amountAs(Dimension.LENGTH));
        if (FIT.matcher(text).matches()) {
            throw new Refusal("'" + typed + "' is a fit of two parts", "give each part its own class");
        }
        Matcher measured = MEASURED.matcher(text);
        if (measured.matches()) {
            return new Size(length.applyAsDouble(measured.group(1)), new Tolerance.Measured());
        }
        Matcher either = EITHER_WAY.matcher(text);
        if (either.matches()) {
            double deviation = Double.parseDouble(either.group(2)) * unit(either.group(1), either.group(3));
            return deviated(length.applyAsDouble(either.group(1)), deviation, -deviation);
        }
        Matcher pair = PAIR.matcher(text);
        if (pair.matches()) {
            double unit = unit(pair.group(1), pair.group(4));
            return deviated(
                    length.applyAsDouble(pair.group(1)),
                    Double.parseDouble(pair.group(2)) * unit,
                    Double.parseDouble(pair.group(3)) * unit);
        }
        Matcher classed = CLASSED.matcher(text);
        if (classed.matches() && Unit.named(classed.group(2)).isEmpty()) {
            return Iso286.size(length.applyAsDouble(classed.group(1)), classed.group(2));
        }
        requireUnambiguous(text);
        return Size.of(length.applyAsDouble(text));
    }

    /** A sign that is attached to the last figure alone could be a deviation or arithmetic. */
    static void requireUnambiguous(String text) {
        if (HALF_PAIR.matcher(Expression.plainSigns(text)).matches()) {
            throw new Refusal(
                    "'" + text + "' is ambiguous",
                    "give deviations as a signed pair, as in 40 0/-0.02, and arithmetic with spaces, as in 40 - 0.02");
        }
    }

    private static Size deviated(double nominal, double first, double second) {
        if (!(Math.abs(first) + Math.abs(second) < WIDEST)) {
            throw new Refusal("a deviation has too many digits", "check its decimal point and its unit");
        }
        if (first == second) {
            throw new Refusal(
                    "the two limits are equal, and nothing can be made to that", "widen them, or write 'measured'");
        }
        return Size.of(nominal, Math.max(first, second), Math.min(first, second));
    }

    /** Deviations are in their own unit if they have one, else in the size's. */
    private static double unit(String size, @Nullable String stated) {
        if (stated != null) {
            return Expression.evaluate("1 " + stated, name -> Quantity.number(0))
                    .amountAs(Dimension.LENGTH);
        }
        Matcher own = OWN_UNIT.matcher(size);
        return own.matches() ? Unit.named(own.group(1)).map(Unit::factor).orElse(1.0) : 1;
    }
}
