package dev.millwright.base.formula;

import static java.lang.StrictMath.log10;
import static java.lang.StrictMath.pow;

import dev.millwright.base.check.BuiltInCheck;
import dev.millwright.base.check.CheckKind;
import dev.millwright.base.check.Refusal;
import dev.millwright.base.check.Status;
import dev.millwright.base.check.Verdict;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.schema.Fields;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A condition that a design must meet.
 *
 * @param statusIfUnmet the status where it does not
 * @param remedySymbols the symbols whose change is tried, to say what would make it pass
 * @param advice what else to say then
 * @param omission what to say if the keys do not lead to it, given the keys that are lacking; nothing if it is no loss
 */
record Criterion(
        CheckKind kind,
        Comparison condition,
        DisplayUnit unit,
        String label,
        Status statusIfUnmet,
        List<String> remedySymbols,
        Function<Worksheet, String> advice,
        int member,
        Predicate<Fields> when,
        UnaryOperator<String> omission) {

    /** The search for a remedy doubles and halves a symbol up to this many times. */
    private static final int REACH = 12;

    Criterion changed(Status status, List<String> symbols, Function<Worksheet, String> words, Predicate<Fields> also) {
        return new Criterion(kind, condition, unit, label, status, symbols, words, member, when.and(also), omission);
    }

    Criterion omitted(UnaryOperator<String> words) {
        return new Criterion(kind, condition, unit, label, statusIfUnmet, remedySymbols, advice, member, when, words);
    }

    /** Its verdict, with the remedy if {@code advised}, since that takes a search. */
    Verdict verdict(Worksheet sheet, boolean advised) {
        boolean holds = condition.holds(sheet::base);
        String found = unit.text(condition.left().term().value(sheet::base) / unit.inBaseUnits());
        String limit = unit.text(condition.right().term().value(sheet::base) / unit.inBaseUnits());
        String bound = (condition.atLeast() ? "at least " : "at most ") + limit;
        String verb = statusIfUnmet == Status.WARN ? " is advised" : condition.atLeast() ? " is needed" : " is allowed";
        String message = label + " is " + found + ", and "
                + (kind == BuiltInCheck.RANGE ? "the method holds for " + bound : bound + verb);
        String remedy = holds || !advised ? "" : remedy(sheet);
        return kind.verdict(holds ? Status.PASS : statusIfUnmet, message)
                .advising(remedy)
                .withMargin(condition.margin(sheet::base));
    }

    private String remedy(Worksheet sheet) {
        List<String> changes = remedySymbols.stream()
                .filter(sheet::has)
                .flatMap(symbol -> change(sheet, symbol).stream())
                .toList();
        String words = advice.apply(sheet.of(member));
        if (changes.isEmpty()) {
            return words.isEmpty() && kind != BuiltInCheck.RANGE
                    ? "no one size or load would mend it, so check the inputs and their units"
                    : words;
        }
        return "it would pass with " + String.join(", or ", changes) + (words.isEmpty() ? "" : "; or " + words);
    }

    /** The nearest value of one symbol that meets the condition, rounded to the safe side. */
    private Optional<String> change(Worksheet sheet, String symbol) {
        double present = sheet.get(symbol);
        DoublePredicate passes = amount -> passes(sheet.with(symbol, amount));
        for (int step = 1; step <= 4 * REACH; step++) {
            for (int way : List.of(1, -1)) {
                double tried = present * pow(2, way * step / 4.0);
                if (sheet.admits(symbol, tried) && passes.test(tried)) {
                    double border = border(passes, present, tried);
                    double digit = pow(10, Math.floor(log10(Math.abs(border))) - 2);
                    double rounded = digit
                            * (tried > present
                                    ? Math.ceil(border / digit - Precision.WHOLE_STEP)
                                    : Math.floor(border / digit + Precision.WHOLE_STEP));
                    return Optional.of(sheet.nameInMessages(symbol)
                            + (tried > present ? " ≥ " : " ≤ ")
                            + sheet.line(symbol).unit().text(rounded));
                }
            }
        }
        return Optional.empty();
    }

    private boolean passes(Worksheet sheet) {
        try {
            return condition.holds(sheet::base);
        } catch (Refusal impossible) {
            return false;
        }
    }

    private static double border(DoublePredicate passes, double failing, double passing) {
        double bad = failing;
        double good = passing;
        for (int step = 0; step < 40; step++) {
            double middle = (bad + good) / 2;
            if (passes.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }
}
