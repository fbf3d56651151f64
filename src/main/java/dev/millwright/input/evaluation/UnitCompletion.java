package dev.millwright.input.evaluation;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.units.Unit;
import dev.millwright.input.yaml.TypographicSigns;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives a figure that is typed without a unit the unit of the value that it replaces. */
public final class UnitCompletion {
    private static final String NUMBER = "(?:\\d+(?:\\.\\d*)?|\\.\\d+)";
    private static final String SIGN = "(?:[Øø⌀∅±] *|\\+/?- *|[+-])?";
    private static final String FRACTION = "(?:\\d+[ -])?\\d+/\\d+";
    private static final String WORD = "[\\p{L}°º\"%][\\p{L}\\d²³⁴^]*";

    /** A sum such as 2 * 5.5 is in the unit as a whole. */
    private static final String SUM = NUMBER + "(?:(?: *[*/] *| [+-] )" + NUMBER + ")++";

    private static final String DEVIATIONS =
            " *(?:±|\\+/?-) *" + NUMBER + "|(?: *[+-]| +)" + NUMBER + " */ *[+-]?" + NUMBER;
    private static final Pattern BARE = Pattern.compile("(?<sign>" + SIGN + ")(?:(?<fraction>" + FRACTION + ")|(?<sum>"
            + SUM + ")|(?<number>" + NUMBER + "(?:[eE][+-]?\\d+)?))(?<tolerance>" + DEVIATIONS
            + "| +measured| *[A-Za-z]{1,2}\\d{1,2})?");
    private static final Pattern WITH_UNIT = Pattern.compile(SIGN + "(?:" + FRACTION + "|\\(" + SUM + "\\)|" + NUMBER
            + "(?:[eE][+-]?\\d+)?)(?<unit> *" + WORD + "(?:[·*./]" + WORD + ")*+(?: mm?\\b)?)(?:[ ±+-].*)?");

    private UnitCompletion() {}

    /**
     * What was typed, with a unit if it is a bare figure. A tolerance may follow the figure.
     *
     * @param replaced what the field held before; the first that has a unit gives it
     */
    public static String completed(String typed, List<String> replaced) {
        Matcher bare = BARE.matcher(TypographicSigns.plain(typed).strip());
        Optional<String> unit =
                replaced.stream().flatMap(value -> unitOf(value).stream()).findFirst();
        if (unit.isEmpty() || !bare.matches()) {
            return typed;
        }
        String tolerance =
                Objects.requireNonNullElse(bare.group("tolerance"), "").strip();
        if (!tolerance.isEmpty() && Unit.named(tolerance).isPresent()) {
            // It only looks like an ISO class, as mm2 does.
            return typed;
        }
        return (bare.group("sign") + figure(bare, unit.get()) + unit.get() + " " + tolerance).strip();
    }

    /** Only inches are read with a fraction before them. */
    private static String figure(Matcher bare, String unit) {
        String fraction = bare.group("fraction");
        if (fraction != null) {
            boolean inches = Unit.named(unit.strip()).equals(Unit.named("in"));
            return inches ? fraction : "(" + fraction.replaceFirst("[ -]", " + ") + ")";
        }
        return bare.group("sum") != null ? "(" + bare.group("sum") + ")" : bare.group("number");
    }

    /** With the space before it, if it has one. */
    private static Optional<String> unitOf(String value) {
        return Optional.of(WITH_UNIT.matcher(TypographicSigns.plain(value).strip()))
                .filter(Matcher::matches)
                .map(parts -> parts.group("unit"))
                .filter(UnitCompletion::isUnit);
    }

    private static boolean isUnit(String word) {
        try {
            Expression.evaluate("1 " + word.strip(), name -> {
                throw new Refusal("'" + name + "' is not a unit", "give a unit");
            });
            return !word.strip().matches("[°º]\\d.*");
        } catch (Refusal other) {
            return false;
        }
    }
}
