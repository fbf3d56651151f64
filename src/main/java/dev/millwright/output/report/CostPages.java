package dev.millwright.output.report;

import dev.millwright.base.geometry.Numbers;
import dev.millwright.drawing.graphics.PageFlow;
import dev.millwright.drawing.graphics.RuledTable;
import dev.millwright.manufacturing.machining.CostEstimate;
import java.util.ArrayList;
import java.util.List;

/** The report's pages on cost: each part's, and the rates that they rest on. */
final class CostPages {
    private static final String ESTIMATED = " *";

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
        rows.add(List.of(
                "All parts",
                "",
                "",
                "",
                money(cost.sum(CostEstimate.PartCost::material)),
                money(cost.sum(CostEstimate.PartCost::operations)),
                money(cost.sum(CostEstimate.PartCost::bought)),
                "",
                money(cost.total()) + (cost.estimated() ? ESTIMATED : "")));
        flow.table(
                new RuledTable(List.of(38.0, 10.0, 15.0, 14.0, 18.0, 21.0, 18.0, 18.0, 22.0), PageFlow.TEXT),
                List.of(
                        "Part",
                        "Qty",
                        "Setting min",
                        "Each min",
                        "Material",
                        "Operations",
                        "Bought",
                        "Each",
                        "Total " + cost.currency()),
                rows);
        flow.table(
                new RuledTable(List.of(64.0, 30.0, 44.0, 36.0), PageFlow.TEXT),
                List.of("Rate, under 'cost'", cost.currency(), "For one", "Source"),
                cost.rates().stream()
                        .map(rate -> List.of(
                                rate.key(),
                                money(rate.amount()),
                                rate.per(),
                                rate.estimated() ? "estimate" : "the design"))
                        .toList());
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

    private static String money(double amount) {
        return Numbers.fixed(amount, 2);
    }
}
