package dev.millwright.base.formula;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.check.Spelling;
import dev.millwright.base.formula.Term.ChainStep;
import dev.millwright.base.formula.Term.Constant;
import dev.millwright.base.formula.Term.OperationChain;
import dev.millwright.base.units.Dimension;
import dev.millwright.base.units.Quantity;
import dev.millwright.base.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a number with its unit, as a design file writes it: {@code 5.5 kW}, {@code 1 1/8"}, {@code 12°22'}.
 *
 * @param isParam tells a param from the unit of the same name, as in {@code 5 N/m}
 */
record NumberReader(TextCursor cursor, Predicate<String> isParam) {
    static final Pattern NUMBER = Pattern.compile("(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?");

    private static final Pattern FRACTION = Pattern.compile("(?:(\\d+)(?: +|-))?(\\d+)/(\\d+)(?= *(?:in\\b|inch|\"))");
    private static final Pattern SEXAGESIMAL = Pattern.compile("(\\d+) ?[°º] ?([\\d.]+) ?'(?: ?([\\d.]+) ?(?:\"|''))?");
    private static final Pattern FAHRENHEIT = Pattern.compile("(-?\\d+(?:\\.\\d*)?) ?(?:[°º]|deg)F\\b");
    private static final Pattern UNIT_LIKE = Pattern.compile("%|[\\p{L}°º\"][\\p{L}\\d_·*./^²³⁴]*(?: mm?\\b)?");
    private static final Pattern NEXT_UNIT =
            Pattern.compile("([*·./])(\\p{L}[\\p{L}\\d_²³⁴]*(?:\\^\\d)?)(?![(\\p{L}\\d_^])");

    /** A temperature in °F, if one comes next. It takes its own minus sign, since that scale has another zero. */
    Optional<Term> fahrenheit() {
        return cursor.take(FAHRENHEIT)
                .map(parts -> new Constant(
                        Quantity.of((Double.parseDouble(parts.group(1)) - 32) / 1.8, Dimension.TEMPERATURE)));
    }

    /** A number without a sign, if one comes next. */
    Optional<Term> unsigned() {
        return cursor.take(SEXAGESIMAL)
                .map(NumberReader::sexagesimal)
                .or(() -> cursor.take(FRACTION)
                        .map(parts -> withUnit(Term.of(group(parts, 1) + group(parts, 2) / group(parts, 3)))))
                .or(() -> cursor.take(NUMBER).map(number -> withUnit(Term.of(group(number, 0)))));
    }

    private static Term sexagesimal(Matcher parts) {
        if (group(parts, 2) >= 60 || group(parts, 3) >= 60) {
            throw new Refusal("minutes and seconds of arc stay under 60", "check the angle");
        }
        double degrees = group(parts, 1) + group(parts, 2) / 60 + group(parts, 3) / 3600;
        return new Constant(Quantity.of(degrees, Dimension.ANGLE));
    }

    private static double group(Matcher parts, int index) {
        String figure = Objects.requireNonNullElse(parts.group(index), "0");
        if (!NUMBER.matcher(figure).matches()) {
            throw new Refusal("'" + figure + "' is not a number", "check its decimal point");
        }
        return Double.parseDouble(figure);
    }

    /** A word straight after a number or a bracket is a unit: the longest spelling that is known. */
    Term withUnit(Term amount) {
        Optional<String> word = cursor.peek(UNIT_LIKE).map(Matcher::group);
        if (word.isEmpty()) {
            return amount;
        }
        String run = word.get();
        for (int end = run.length(); end > 0; end--) {
            boolean atBoundary = end == run.length() || "*·./^ ".indexOf(run.charAt(end)) >= 0;
            Optional<Unit> unit = Unit.named(run.substring(0, end).replace(' ', '·'));
            if (atBoundary && unit.isPresent()) {
                cursor.pass(end);
                List<ChainStep> steps = new ArrayList<>(List.of(step(MathOperation.WITH_UNIT, unit.get())));
                addFurtherUnits(run.substring(end), steps);
                return new OperationChain(amount, steps);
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

    /** The units that follow without a space, as in N/µm or W·s/mm³, up to the first that is a param. */
    private void addFurtherUnits(String following, List<ChainStep> steps) {
        Matcher next = NEXT_UNIT.matcher(following);
        Optional<Unit> unit = next.lookingAt() ? Unit.named(next.group(2)) : Optional.empty();
        if (unit.isPresent() && !isParam.test(next.group(2).split("\\^", -1)[0])) {
            cursor.pass(next.end());
            steps.add(step(next.group(1).equals("/") ? MathOperation.DIVIDE : MathOperation.MULTIPLY, unit.get()));
            addFurtherUnits(following.substring(next.end()), steps);
        }
    }

    private static ChainStep step(MathOperation operation, Unit unit) {
        return new ChainStep(operation, new Constant(unit.of(1)));
    }
}
