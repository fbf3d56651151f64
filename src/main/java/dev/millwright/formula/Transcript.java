package dev.millwright.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Writes a worksheet out for the report. */
record Transcript(Method method, Plan plan, Worksheet sheet) {
    Working working() {
        List<Working.Datum> data = new ArrayList<>();
        List<Working.Block> steps = new ArrayList<>();
        Set<String> doubts = new LinkedHashSet<>();
        Set<String> sections = new HashSet<>(Set.of(""));
        for (Line line : plan.order()) {
            boolean supplied = plan.isSupplied(line.symbol());
            if (supplied || isDatum(line)) {
                data.add(new Working.Datum(
                        line.help(),
                        Working.Piece.symbol(line.symbol()),
                        amount(line.symbol()),
                        supplied ? "" : origin(line)));
            } else {
                if (sections.add(line.section())) {
                    steps.add(new Working.Heading(line.section()));
                }
                steps.add(step(line));
            }
            if (!supplied) {
                line.doubt().apply(sheet.of(line.member())).ifPresent(doubts::add);
            }
        }
        List<Working.Block> blocks = new ArrayList<>(List.of(new Working.Data(data)));
        blocks.addAll(steps);
        List<String> notes = new ArrayList<>();
        for (Annex annex : method.annexes()) {
            blocks.addAll(annex.blocks(sheet));
            notes.addAll(annex.notes(sheet));
            doubts.addAll(annex.doubts(sheet));
        }
        return new Working(method.title(sheet.keys()), method.source(), blocks, notes, List.copyOf(doubts));
    }

    private static boolean isDatum(Line line) {
        return line.origin().needs().isEmpty();
    }

    private String origin(Line line) {
        if (line.origin() instanceof Origin.Found found) {
            return found.how();
        }
        return line.key().filter(sheet.keys()::has).isPresent() ? "" : "default";
    }

    private String amount(String symbol) {
        Line line = plan.line(symbol);
        return line.scale().withSymbol(Scale.figure(sheet.get(symbol), isDatum(line) ? 5 : 4));
    }

    private Working.Step step(Line line) {
        List<Working.Piece> formula = new ArrayList<>(List.of(Working.Piece.symbol(line.symbol())));
        List<Working.Piece> numbers = new ArrayList<>();
        if (line.origin() instanceof Origin.Computed computed) {
            int choice = computed.choice(sheet::base);
            Arithmetic taken = computed.cases().get(choice);
            formula.add(Working.Piece.plain(" = "));
            formula.addAll(taken.withSymbols());
            int conditions = computed.conditions().size();
            if (conditions > 0) {
                formula.add(Working.Piece.plain(", as "));
                formula.addAll(computed.conditions()
                        .get(Math.min(choice, conditions - 1))
                        .pieces(choice < conditions));
            }
            if (taken.tokens().size() > 1) {
                numbers.add(Working.Piece.plain("= "));
                numbers.addAll(taken.withNumbers(this::amount));
            }
        } else if (line.origin() instanceof Origin.Found found) {
            Stream.of((": " + found.how()).split("(?<= )", -1))
                    .map(Working.Piece::plain)
                    .forEach(formula::add);
            for (String need : found.needs()) {
                numbers.add(Working.Piece.plain(numbers.isEmpty() ? "with " : ", "));
                numbers.add(Working.Piece.symbol(need));
                numbers.add(Working.Piece.plain(" = " + amount(need)));
            }
        }
        return new Working.Step(
                line.help(), formula, numbers, amount(line.symbol()).replace('-', '−'));
    }
}
