package dev.millwright.analysis.general;

import dev.millwright.base.check.BuiltInCheck;
import dev.millwright.base.check.Refusal;
import dev.millwright.base.check.Status;
import dev.millwright.base.check.Verdict;
import dev.millwright.base.formula.DisplayUnit;
import dev.millwright.base.formula.MethodBuilder;
import dev.millwright.base.formula.MethodExtras;
import dev.millwright.base.formula.Relation;
import dev.millwright.base.formula.Worksheet;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.Key;
import dev.millwright.base.schema.RawScalar;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.units.Quantity;
import dev.millwright.model.calculation.CalcKind;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The {@code check} calculation: any condition over named values. */
public final class UserCheck implements MethodExtras {
    private static final Key<UserCondition> CONDITION = Key.required(
            "condition",
            new ValueType.Parsed<>("condition", UserCheck::anyOf),
            "Comparisons with <, <=, >, >=, = or !=, joined by 'and' or 'or'");
    private static final Key<String> MESSAGE = Key.of("message", ValueType.TEXT, "What to say if it does not hold");
    private static final Key<Severity> SEVERITY = Key.choice("severity", Severity.FAIL, "What it is then");

    public static final CalcKind KIND = CalcKind.of(
            "check",
            "Your own condition over named values",
            new MethodBuilder()
                    .keys(CONDITION, MESSAGE, SEVERITY)
                    .extras(new UserCheck())
                    .build("A condition of the design's own", "the design file"),
            "condition: 2 * 45 mm <= 100 mm, message: Too wide for the bay");

    private enum Severity {
        FAIL,
        WARN
    }

    private record UserCondition(String text, EvaluatedCondition finding) {}

    /** A condition, evaluated, with its values substituted into its text. */
    private record EvaluatedCondition(boolean holds, String words, Optional<Double> margin) {}

    private UserCheck() {}

    private static UserCondition anyOf(RawScalar scalar) {
        Stream<String> alternatives = Stream.of(scalar.plain().split(" or ", -1));
        return new UserCondition(scalar.plain(), joined(alternatives.map(part -> allOf(scalar, part)), false));
    }

    private static EvaluatedCondition allOf(RawScalar scalar, String text) {
        return joined(Stream.of(text.split(" and ", -1)).map(part -> chain(scalar, part)), true);
    }

    /** One comparison, or several in a row such as 10 < d <= 20. */
    private static EvaluatedCondition chain(RawScalar scalar, String text) {
        List<String> signs =
                Relation.SIGN.matcher(text).results().map(MatchResult::group).toList();
        if (signs.isEmpty()) {
            throw new Refusal("'" + text.strip() + "' compares nothing", "write it as in shaft.mass <= 5 kg");
        }
        List<String> sides =
                Stream.of(Relation.SIGN.split(text, -1)).map(String::strip).toList();
        List<Quantity> values = sides.stream().map(scalar::evaluate).toList();
        IntStream places = IntStream.range(0, signs.size());
        return joined(places.mapToObj(i -> compare(values.get(i), signs.get(i), values.get(i + 1))), true);
    }

    private static EvaluatedCondition compare(Quantity left, String sign, Quantity right) {
        Quantity excess = left.combine(right, "compare", (first, second) -> first - second);
        Relation relation = Relation.of(sign);
        DisplayUnit unit = DisplayUnit.shown(excess.unit().symbol(), excess.dimension(), 1);
        return new EvaluatedCondition(
                relation.holds(left.amount(), right.amount()),
                unit.text(left.amount()) + " " + sign.replace("<=", "≤").replace(">=", "≥") + " "
                        + unit.text(right.amount()),
                relation.margin(left.amount(), right.amount()));
    }

    private static EvaluatedCondition joined(Stream<EvaluatedCondition> conditions, boolean all) {
        List<EvaluatedCondition> parts = conditions.toList();
        boolean holds = all
                ? parts.stream().allMatch(EvaluatedCondition::holds)
                : parts.stream().anyMatch(EvaluatedCondition::holds);
        Optional<Double> margin = parts.stream()
                .filter(part -> part.holds() == holds)
                .flatMap(part -> part.margin().stream())
                .reduce(all ? Math::min : Math::max);
        return new EvaluatedCondition(
                holds,
                parts.stream().map(EvaluatedCondition::words).collect(Collectors.joining(all ? " and " : " or ")),
                margin);
    }

    /** The expression goes into the notes, so that the report's first page shows only values. */
    @Override
    public List<String> notes(Worksheet sheet) {
        return List.of("The condition is " + sheet.keys().get(CONDITION).text() + ".");
    }

    @Override
    public List<Verdict> verdicts(Worksheet sheet, boolean advised) {
        Fields keys = sheet.keys();
        EvaluatedCondition finding = keys.get(CONDITION).finding();
        if (finding.holds()) {
            return List.of(
                    BuiltInCheck.CONDITION.pass(finding.words() + " holds").withMargin(finding.margin()));
        }
        String message = keys.find(MESSAGE).map(words -> words + ": ").orElse("") + finding.words() + " does not hold";
        return List.of(BuiltInCheck.CONDITION
                .verdict(keys.get(SEVERITY) == Severity.WARN ? Status.WARN : Status.FAIL, message)
                .withMargin(finding.margin()));
    }
}
