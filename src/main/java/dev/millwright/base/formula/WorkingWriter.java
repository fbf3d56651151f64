package dev.millwright.base.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Writes a worksheet out for the report. */
record WorkingWriter(CalcMethod method, SolutionPlan plan, Worksheet sheet) {
    ShownWorking working() {
        List<ShownWorking.InputValue> data = new ArrayList<>();
        List<ShownWorking.WorkingBlock> steps = new ArrayList<>();
        Set<String> doubts = new LinkedHashSet<>();
        Set<String> sections = new HashSet<>(Set.of(""));
        for (SymbolDefinition line : plan.order()) {
            boolean supplied = plan.isSupplied(line.symbol());
            if (supplied || isDatum(line)) {
                data.add(new ShownWorking.InputValue(
                        line.help(),
                        ShownWorking.FormulaPiece.symbol(line.symbol()),
                        amount(line.symbol()),
                        supplied ? "" : origin(line)));
            } else {
                if (sections.add(line.section())) {
                    steps.add(new ShownWorking.WorkingHeading(line.section()));
                }
                steps.add(step(line));
            }
            if (!supplied) {
                line.doubt().apply(sheet.of(line.member())).ifPresent(doubts::add);
            }
        }
        List<ShownWorking.WorkingBlock> blocks = new ArrayList<>(List.of(new ShownWorking.InputValues(data)));
        blocks.addAll(steps);
        List<String> notes = new ArrayList<>();
        for (MethodExtras extra : method.contents().extras()) {
            blocks.addAll(extra.blocks(sheet));
            notes.addAll(extra.notes(sheet));
            doubts.addAll(extra.doubts(sheet));
        }
        return new ShownWorking(
                method.contents().title().apply(sheet.keys()),
                method.contents().source(),
                blocks,
                notes,
                List.copyOf(doubts));
    }

    private static boolean isDatum(SymbolDefinition line) {
        return line.source().needs().isEmpty();
    }

    private String origin(SymbolDefinition line) {
        if (line.source() instanceof SymbolSource.FromLookup found) {
            return found.how();
        }
        return line.key().filter(sheet.keys()::has).isPresent() ? "" : "default";
    }

    private String amount(String symbol) {
        SymbolDefinition line = plan.line(symbol);
        return line.unit().withSymbol(DisplayUnit.figure(sheet.get(symbol), isDatum(line) ? 5 : 4));
    }

    private ShownWorking.WorkingStep step(SymbolDefinition line) {
        List<ShownWorking.FormulaPiece> formula =
                new ArrayList<>(List.of(ShownWorking.FormulaPiece.symbol(line.symbol())));
        List<ShownWorking.FormulaPiece> numbers = new ArrayList<>();
        if (line.source() instanceof SymbolSource.FromFormula computed) {
            int choice = computed.choice(sheet::base);
            FormulaText taken = computed.cases().get(choice);
            formula.add(ShownWorking.FormulaPiece.plain(" = "));
            formula.addAll(taken.withSymbols());
            int conditions = computed.conditions().size();
            if (conditions > 0) {
                formula.add(ShownWorking.FormulaPiece.plain(", as "));
                formula.addAll(computed.conditions()
                        .get(Math.min(choice, conditions - 1))
                        .pieces(choice < conditions));
            }
            if (taken.tokens().size() > 1) {
                numbers.add(ShownWorking.FormulaPiece.plain("= "));
                numbers.addAll(taken.withNumbers(this::amount));
            }
        } else if (line.source() instanceof SymbolSource.FromLookup found) {
            Stream.of((": " + found.how()).split("(?<= )", -1))
                    .map(ShownWorking.FormulaPiece::plain)
                    .forEach(formula::add);
            for (String need : found.needs()) {
                numbers.add(ShownWorking.FormulaPiece.plain(numbers.isEmpty() ? "with " : ", "));
                numbers.add(ShownWorking.FormulaPiece.symbol(need));
                numbers.add(ShownWorking.FormulaPiece.plain(" = " + amount(need)));
            }
        }
        return new ShownWorking.WorkingStep(
                line.help(), formula, numbers, amount(line.symbol()).replace('-', '−'));
    }
}
