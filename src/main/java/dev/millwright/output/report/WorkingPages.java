package dev.millwright.output.report;

import dev.millwright.base.check.Check;
import dev.millwright.base.formula.ShownWorking;
import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.drawing.graphics.Ink;
import dev.millwright.drawing.graphics.Label;
import dev.millwright.drawing.graphics.PageFlow;
import dev.millwright.drawing.graphics.RuledTable;
import java.util.List;
import java.util.stream.Collectors;

/** Sets out one calculation: its method and source, what it starts from, each step, and its checks. */
record WorkingPages(PageFlow flow) {
    private static final double TEXT = 2.1;
    private static final double SMALL = 1.8;
    private static final double PADDING = 1.3;
    private static final double HELP_WIDTH = 44;
    private static final double RESULT_WIDTH = 27;
    private static final double GUTTER = 6;

    void write(Findings.NamedWorking calculated, List<Check> checks) {
        ShownWorking working = calculated.working();
        flow.heading(calculated.name() + ": " + working.title());
        flow.subheading(PageFlow.paragraph("Source: " + working.source() + ".", TEXT), 3);
        working.blocks().forEach(this::block);
        working.notes().forEach(note -> flow.add(PageFlow.paragraph(note, TEXT), 3));
        if (!working.doubts().isEmpty()) {
            String doubts = working.doubts().stream().distinct().collect(Collectors.joining("; "));
            flow.add(PageFlow.paragraph("These results rest on unconfirmed table values: " + doubts + ".", TEXT), 3);
        }
        VerdictPage.table(flow, checks);
    }

    private void block(ShownWorking.WorkingBlock block) {
        if (block instanceof ShownWorking.InputValues data && !data.data().isEmpty()) {
            List<ShownWorking.InputValue> all = data.data();
            int half = (all.size() + 1) / 2;
            Label rows = Label.EMPTY;
            for (int i = 0; i < half; i++) {
                Label left = datum(all.get(i));
                Label right = i + half < all.size() ? datum(all.get(i + half)) : Label.EMPTY;
                rows = rows.over(ruled(List.of(left, right), List.of(0.0, (PageFlow.COLUMN + GUTTER) / 2)), 0);
            }
            flow.add(rows, 0);

        } else if (block instanceof ShownWorking.WorkingHeading heading) {
            flow.subheading(PageFlow.paragraph(heading.words(), 2.8), 5);
        } else if (block instanceof ShownWorking.WorkingStep step) {
            flow.add(step(step), 0);
        } else if (block instanceof ShownWorking.WorkingTable listing) {
            double sum =
                    listing.widths().stream().mapToDouble(Double::doubleValue).sum();
            List<Double> widths = listing.widths().stream()
                    .map(share -> PageFlow.COLUMN * share / sum)
                    .toList();
            List<List<String>> rows = listing.rows();
            flow.table(new RuledTable(widths, TEXT), rows.get(0), rows.subList(1, rows.size()));
        } else if (block instanceof ShownWorking.BeamElevation elevation) {
            flow.add(new BeamDiagrams(elevation).label(), 6);
        } else if (block instanceof ShownWorking.Graphs graphs) {
            flow.add(new StackedDiagrams(graphs).under(Label.EMPTY), 6);
        }
    }

    private static Label datum(ShownWorking.InputValue datum) {
        Label help = PageFlow.paragraph(
                datum.help() + (datum.origin().isEmpty() ? "" : " (" + datum.origin() + ")"), SMALL, 50);
        ShownWorking.FormulaPiece value =
                new ShownWorking.FormulaPiece(" = " + datum.amount().replace('-', '−'), "");
        Label amount = FormulaTypesetter.set(List.of(datum.symbol(), value), TEXT, PageFlow.COLUMN);
        return level(List.of(help, amount), List.of(0.0, 52.0));
    }

    private static Label step(ShownWorking.WorkingStep step) {
        double width = PageFlow.COLUMN - HELP_WIDTH - RESULT_WIDTH;
        Label formula = FormulaTypesetter.set(step.formula(), TEXT, width)
                .over(FormulaTypesetter.set(step.numbers(), SMALL, width), 1.6);
        Label result = Label.text(step.result(), TEXT);
        return ruled(
                List.of(PageFlow.paragraph(step.help(), SMALL, HELP_WIDTH - 3), formula, result),
                List.of(0.0, HELP_WIDTH, PageFlow.COLUMN - result.width()));
    }

    /** Cells side by side with their tops level. */
    static Label level(List<Label> cells, List<Double> lefts) {
        double height = cells.stream().mapToDouble(Label::height).max().orElse(0);
        Label row = Label.EMPTY;
        for (int i = 0; i < cells.size(); i++) {
            row = row.with(
                    cells.get(i), new Vec2(lefts.get(i), height - cells.get(i).height()));
        }
        return row;
    }

    /** The same over a faint rule. */
    private static Label ruled(List<Label> cells, List<Double> lefts) {
        Label row = level(cells, lefts);
        Ink rule = new Ink.Fill(Box.of(0, 0, PageFlow.COLUMN, 0.12).corners(), 0.75);
        return new Label(List.of(rule), PageFlow.COLUMN, row.height() + 2 * PADDING)
                .with(row, new Vec2(0, PADDING + 0.1));
    }
}
