package dev.millwright.drawing.graphics;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.standards.LineType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A ruled table whose first row is its heading. Cells wrap to their column's width. */
public record RuledTable(List<Double> widths, double textHeight) {
    private static final double PADDING = 1.4;

    public Label table(List<List<String>> rows) {
        Label table = Label.EMPTY;
        for (int i = 0; i < rows.size(); i++) {
            table = table.over(row(rows.get(i), i == 0), 0);
        }
        return table;
    }

    public Label row(List<String> cells, boolean heading) {
        List<Label> texts = IntStream.range(0, cells.size())
                .mapToObj(i ->
                        Label.lines(Typeface.wrap(cells.get(i), textHeight, widths.get(i) - 2 * PADDING), textHeight))
                .toList();
        double height = texts.stream().mapToDouble(Label::height).max().orElse(0) + 2 * PADDING;
        List<Ink> ink = new ArrayList<>();
        double left = 0;
        for (int i = 0; i < texts.size(); i++) {
            ink.addAll(
                    Ink.rectangle(Box.of(left, 0, widths.get(i), height), heading ? LineType.SYMBOL : LineType.NARROW));
            ink.addAll(texts.get(i)
                    .at(new Vec2(left + PADDING, height - PADDING - texts.get(i).height())));
            left += widths.get(i);
        }
        return new Label(ink, left, height);
    }
}
