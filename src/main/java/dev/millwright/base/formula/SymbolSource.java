package dev.millwright.base.formula;

import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Where the value of a line comes from. */
sealed interface SymbolSource {
    /** The symbols that it is worked out from. */
    List<String> needs();

    /**
     * A key of the design file.
     *
     * @param key of one amount, or of a list with one for each member of a pair
     * @param defaultAmount what stands for it, in the default unit
     */
    record FromKey(Key<?> key, Optional<Double> defaultAmount) implements SymbolSource {
        @Override
        public List<String> needs() {
            return List.of();
        }

        boolean isAvailable(Fields keys) {
            return keys.has(key) || defaultAmount.isPresent() || (key.required() && keys.declares(key));
        }

        double amount(Fields keys, int member) {
            if (!keys.has(key) && defaultAmount.isPresent()) {
                return defaultAmount.get();
            }
            if (!(keys.get(key) instanceof List<?> items)) {
                return (Double) keys.get(key);
            }
            if (items.isEmpty() || items.size() > 2) {
                throw keys.refusal(key, "this takes one value or two", "write it as [pinion, wheel]");
            }
            return (Double) items.get(Math.min(member, items.size() - 1));
        }
    }

    /**
     * A formula, as in {@code Fr if Fa ≤ e·Fr else X·Fr + Y·Fa}.
     *
     * @param conditions one for each case but the last
     */
    record FromFormula(List<FormulaText> cases, List<Comparison> conditions, List<String> needs)
            implements SymbolSource {
        static FromFormula of(String text) {
            List<FormulaText> cases = new ArrayList<>();
            List<Comparison> conditions = new ArrayList<>();
            String rest = text;
            for (int split = rest.indexOf(" if "); split >= 0; split = rest.indexOf(" if ")) {
                int otherwise = rest.indexOf(" else ");
                cases.add(ExpressionParser.formula(rest.substring(0, split)));
                conditions.add(Comparison.of(rest.substring(split + " if ".length(), otherwise)));
                rest = rest.substring(otherwise + " else ".length());
            }
            cases.add(ExpressionParser.formula(rest));
            List<String> needs = new ArrayList<>();
            cases.forEach(each -> each.addSymbols(needs));
            conditions.forEach(each -> needs.addAll(each.symbols()));
            return new FromFormula(cases, conditions, needs);
        }

        /** The number of the case that holds. */
        int choice(ToDoubleFunction<String> symbols) {
            int choice = 0;
            while (choice < conditions.size() && !conditions.get(choice).holds(symbols)) {
                choice++;
            }
            return choice;
        }
    }

    /**
     * A table, a part or a numerical solution.
     *
     * @param how for the report
     * @param amount in the line's own unit
     */
    record FromLookup(String how, ToDoubleFunction<Worksheet> amount, List<String> needs) implements SymbolSource {}
}
