package dev.millwright.input.evaluation;

import dev.millwright.base.check.DesignLimit;
import dev.millwright.base.check.Refusal;
import dev.millwright.base.check.Spelling;
import dev.millwright.base.units.Dimension;
import dev.millwright.base.units.Quantity;
import dev.millwright.base.units.Unit;
import dev.millwright.input.yaml.TypographicSigns;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Evaluates arithmetic over quantities, checking their units as it goes. */
final class Expression {
    /** A name, with dots between its parts. */
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*(?:\\.[\\p{L}\\d_]+)*");

    private static final Pattern NUMBER = Pattern.compile("(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?");
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d+)(?: +|-))?(\\d+)/(\\d+)(?= *(?:in\\b|inch|\"))");
    private static final Pattern SEXAGESIMAL = Pattern.compile("(\\d+) ?[°º] ?([\\d.]+) ?'(?: ?([\\d.]+) ?(?:\"|''))?");
    private static final Pattern UNIT_LIKE = Pattern.compile("%|[\\p{L}°º\"][\\p{L}\\d_·*./^²³⁴]*(?: mm?\\b)?");
    private static final Pattern NEXT_UNIT =
            Pattern.compile("([*·./])(\\p{L}[\\p{L}\\d_²³⁴]*(?:\\^\\d)?)(?![(\\p{L}\\d_^])");
    private static final Pattern FAHRENHEIT = Pattern.compile("(-?\\d+(?:\\.\\d*)?) ?(?:[°º]|deg)F\\b");
    private static final Pattern POWER = Pattern.compile("\\^|\\*\\*");

    private final Cursor cursor;
    private final Function<String, Quantity> names;
    private int depth;
    private int pis;

    private Expression(String text, Function<String, Quantity> names) {
        cursor = new Cursor(text);
        this.names = names;
    }

    static Quantity evaluate(String text, Function<String, Quantity> names) {
        DesignLimit.EXPRESSION.require(text.length());
        if (text.matches(".*[\\d.] *× *\\d+ *°")) {
            throw new Refusal(
                    "'" + text + "' is a chamfer's callout, not a value",
                    "write its size alone, or {size: 1, angle: 45}");
        }
        Expression expression = new Expression(plainSigns(text), names);
        Quantity value = expression.sum();
        String rest = expression.cursor.rest();
        if (rest.matches(",\\d.*")) {
            throw new Refusal(
                    "'" + text + "' has a comma in a number", "use a decimal point, and nothing between thousands");
        }
        if (!rest.isEmpty()) {
            throw new Refusal(
                    "'" + rest + "' is not understood in '" + text + "'", "check for a missing operator or bracket");
        }
        return value;
    }

    /** The text with the signs that word processors put in replaced by those of a keyboard. */
    static String plainSigns(String text) {
        return TypographicSigns.plain(text).replace('×', '*');
    }

    private Quantity sum() {
        Quantity value = product();
        while (true) {
            if (cursor.take('+')) {
                value = value.combine(product(), "add", Double::sum);
            } else if (cursor.take('-')) {
                value = value.combine(product(), "subtract", (first, second) -> first - second);
            } else {
                return value;
            }
        }
    }

    private Quantity product() {
        int pisBefore = pis;
        Quantity value = signed();
        while (true) {
            if (cursor.take('*')) {
                value = value.times(signed());
            } else if (cursor.take('/')) {
                value = value.over(signed());
            } else {
                break;
            }
        }
        Dimension dimension = value.dimension();
        boolean turning = dimension.angle() == 1 && dimension.time() == -1;
        if (turning && (dimension.length() == 1 || pis > pisBefore)) {
            throw new Refusal(
                    "rpm is an angular speed, so the textbook product with pi or a diameter would be 2π too large",
                    "use surface_speed(d, speed)");
        }
        return value;
    }

    private Quantity signed() {
        depth++;
        DesignLimit.BRACKETS.require(depth);
        Quantity value;
        // The sign belongs to the reading, since this scale has another zero.
        Optional<Matcher> fahrenheit = cursor.take(FAHRENHEIT);
        if (fahrenheit.isPresent()) {
            value = Quantity.of((Double.parseDouble(fahrenheit.get().group(1)) - 32) / 1.8, Dimension.TEMPERATURE);
        } else if (cursor.take('-')) {
            value = signed().negated();
        } else if (cursor.take('+')) {
            value = signed();
        } else {
            value = atom();
            value = cursor.take(POWER).isPresent() ? value.power(signed().amountAs(Dimension.NUMBER)) : value;
        }
        depth--;
        return value;
    }

    private Quantity atom() {
        if (cursor.take('(')) {
            Quantity inner = sum();
            close();
            return inner.isBare() ? withUnit(inner.base()) : inner;
        }
        return cursor.take(SEXAGESIMAL)
                .map(Expression::sexagesimal)
                .or(() -> cursor.take(FRACTION)
                        .map(parts -> withUnit(group(parts, 1) + group(parts, 2) / group(parts, 3))))
                .or(() -> cursor.take(NUMBER).map(number -> withUnit(group(number, 0))))
                .or(() -> cursor.take(NAME).map(name -> named(name.group())))
                .orElseThrow(() -> new Refusal(
                        cursor.rest().isEmpty() ? "a value is missing" : "'" + cursor.rest() + "' is not a value",
                        "give a number, a name or an expression"));
    }

    private static Quantity sexagesimal(Matcher parts) {
        if (group(parts, 2) >= 60 || group(parts, 3) >= 60) {
            throw new Refusal("minutes and seconds of arc stay under 60", "check the angle");
        }
        return Quantity.of(group(parts, 1) + group(parts, 2) / 60 + group(parts, 3) / 3600, Dimension.ANGLE);
    }

    private static double group(Matcher parts, int index) {
        String figure = Objects.requireNonNullElse(parts.group(index), "0");
        if (!NUMBER.matcher(figure).matches()) {
            throw new Refusal("'" + figure + "' is not a number", "check its decimal point");
        }
        return Double.parseDouble(figure);
    }

    /** A word straight after a number is a unit: the longest spelling that is known. */
    private Quantity withUnit(double amount) {
        Optional<String> word = cursor.peek(UNIT_LIKE).map(Matcher::group);
        if (word.isEmpty()) {
            return Quantity.number(amount);
        }
        String run = word.get();
        for (int end = run.length(); end > 0; end--) {
            boolean atBoundary = end == run.length() || "*·./^ ".indexOf(run.charAt(end)) >= 0;
            Optional<Unit> unit = Unit.named(run.substring(0, end).replace(' ', '·'));
            if (atBoundary && unit.isPresent()) {
                cursor.skip(end);
                return compounded(unit.get().of(amount), run.substring(end));
            }
        }
        if (run.matches("[xX][\\d.]*")) {
            throw new Refusal(
                    "'x' is not an operator", "multiply with *; a chamfer of 1x45° is 1, or {size: 1, angle: 45}");
        }
        if (run.matches("[A-Za-z]{1,2}\\d{1,2}")) {
            throw new Refusal(
                    "the tolerance " + run + " has no place here", "only a whole size takes one, as in (d + 5) h6");
        }
        throw new Refusal(
                "'" + run + "' is not a unit", Spelling.remedy(run, Unit.symbols()) + " (to multiply, write *)");
    }

    /** The value with the units that follow without a space, as in N/µm or W·s/mm³, up to the first that is a param. */
    private Quantity compounded(Quantity value, String following) {
        Matcher next = NEXT_UNIT.matcher(following);
        Optional<Unit> unit = next.lookingAt() ? Unit.named(next.group(2)) : Optional.empty();
        if (unit.isEmpty() || isParam(next.group(2).split("\\^", -1)[0])) {
            return value;
        }
        cursor.skip(next.end());
        Quantity one = unit.get().of(1);
        return compounded(
                next.group(1).equals("/") ? value.over(one) : value.times(one), following.substring(next.end()));
    }

    private boolean isParam(String name) {
        try {
            return Objects.nonNull(names.apply(name));
        } catch (Refusal unknown) {
            return false;
        }
    }

    private Quantity named(String name) {
        if (cursor.take('(')) {
            List<Quantity> arguments = new ArrayList<>(List.of(sum()));
            while (cursor.take(',')) {
                arguments.add(sum());
            }
            close();
            return Functions.apply(name, arguments);
        }
        if (name.equals("pi") || name.equals("π")) {
            pis++;
            return Quantity.number(Math.PI);
        }
        return names.apply(name);
    }

    private void close() {
        if (cursor.rest().matches(",\\d.*")) {
            throw new Refusal("there is a comma in a number", "use a decimal point");
        }
        if (!cursor.take(')')) {
            throw new Refusal("a bracket is not closed", "add ')'");
        }
    }
}
