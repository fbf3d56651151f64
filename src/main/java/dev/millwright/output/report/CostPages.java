package dev.millwright.output.report;

import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.util.Lists;
import dev.millwright.drawing.graphics.PageFlow;
import dev.millwright.drawing.graphics.RuledTable;
import dev.millwright.manufacturing.machining.CostEstimate;
import java.util.ArrayList;
import java.util.List;

/** The report's pages on cost: each part's, and the rates that they rest on. */
final class CostPages {
    private static final String ESTIMATED = " *";
    private static final List<String> HEAD =
            List.of("Part", "Qty", "Setting min", "Each min", "Material", "Operations", "Bought", "Each");

    private CostPages() {}

    static void write(PageFlow flow, CostEstimate cost) {
        if (cost.lines().isEmpty()) {
            return;
        }
        flow.heading("Cost");
        String words = "One of the design costs " + money(cost.total()) + " " + cost.currency() + " in a batch of "
                + cost.batch()
                + ". Amounts are for one piece, with its share of the set-ups. Assembly, tooling, overheads, margin and tax are left out. Times are estimates, from process.pdf."
                + (cost.estimated()
                        ? " A * marks what rests on an estimated default rate or price: give your own under 'cost' before you quote."
                        : "");
        flow.add(PageFlow.paragraph(words, PageFlow.TEXT), 4);
        List<List<String>> rows =
                new ArrayList<>(cost.lines().stream().map(CostPages::row).toList());
        String material = money(cost.sum(CostEstimate.PartCost::material));
        String operations = money(cost.sum(CostEstimate.PartCost::operations));
        String bought = money(cost.sum(CostEstimate.PartCost::bought));
        String total = money(cost.total()) + (cost.estimated() ? ESTIMATED : "");
        rows.add(List.of("All parts", "", "", "", material, operations, bought, "", total));
        flow.table(
                new RuledTable(List.of(38.0, 10.0, 15.0, 14.0, 18.0, 21.0, 18.0, 18.0, 22.0), PageFlow.TEXT),
                Lists.plus(HEAD, "Total " + cost.currency()),
                rows);
        flow.table(
                new RuledTable(List.of(64.0, 30.0, 44.0, 36.0), PageFlow.TEXT),
                List.of("Rate, under 'cost'", cost.currency(), "For one", "Source"),
                cost.rates().stream().map(CostPages::row).toList());
    }

    private static List<String> row(CostEstimate.PartCost line) {
        boolean made = line.making().isPresent();
        return List.of(
                line.part(),
                Integer.toString(line.quantity()),
                line.making()
                        .map(making -> Numbers.fixed(making.setupMinutes(), 0))
                        .orElse(""),
                line.making()
                        .map(making -> Numbers.fixed(making.pieceMinutes(), 1))
                        .orElse(""),
                made ? money(line.material()) : "",
                made ? money(line.operations()) : "",
                made ? "" : money(line.bought()),
                money(line.each()),
                money(line.total()) + (line.estimated() ? ESTIMATED : ""));
    }

    private static List<String> row(CostEstimate.Rate rate) {
        return List.of(rate.key(), money(rate.amount()), rate.per(), rate.estimated() ? "estimate" : "the design");
    }

    private static String money(double amount) {
        return Numbers.fixed(amount, 2);
    }
}
