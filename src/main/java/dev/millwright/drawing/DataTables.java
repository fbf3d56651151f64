package dev.millwright.drawing;

import dev.millwright.callout.Tabulation;
import dev.millwright.ink.Grid;
import dev.millwright.ink.Ink;
import dev.millwright.ink.Label;
import dev.millwright.ink.Typeface;
import dev.millwright.layout.Block;
import dev.millwright.layout.Notation;
import dev.millwright.measure.Vec2;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Rules the tables of a sheet, such as a gear's data. */
final class DataTables {
    private static final double TEXT = Notation.SMALL;
    private static final double PADDING = 3;

    /** A longer value wraps, in mm. */
    private static final double WIDEST = 55;

    private DataTables() {}

    static Block of(Tabulation table, Notation notation) {
        List<List<String>> rows = table.rows().stream()
                .map(row -> List.of(row.label(), row.symbol(), words(row.value(), notation)))
                .toList();
        List<Double> widths = IntStream.range(0, 3)
                .mapToObj(column -> PADDING
                        + rows.stream()
                                .mapToDouble(row -> Math.min(WIDEST, Typeface.width(row.get(column), TEXT)))
                                .max()
                                .orElseThrow())
                .toList();
        String title = notation.marked(table.title().substring(0, 1).toUpperCase(Locale.ROOT)
                + table.title().substring(1));
        Label whole = new Grid(
                        List.of(widths.stream().mapToDouble(width -> width).sum()), Notation.TEXT)
                .row(List.of(title), true);
        Grid grid = new Grid(widths, TEXT);
        List<Ink> ink = new ArrayList<>(whole.ink());
        double reached = 0;
        for (List<String> cells : rows) {
            Label row = grid.row(cells, false);
            reached -= row.height();
            ink.addAll(row.at(new Vec2(0, reached)));
        }
        List<Block.Statement> settled = table.fixes().stream()
                .map(fix -> new Block.Statement("the table '" + title + "'", fix))
                .toList();
        return new Block(Block.of(ink).marks(), List.of(), List.of(), settled, List.of(), 0);
    }

    private static String words(Tabulation.Value value, Notation notation) {
        if (value instanceof Tabulation.Limits limits) {
            List<String> both = notation.limits(limits.size());
            return (both.get(1) + " / " + both.get(0)).replace('-', '−');
        }
        return value instanceof Tabulation.Words words
                ? notation.words(words.phrase())
                : ((Tabulation.Verbatim) value).text();
    }
}
