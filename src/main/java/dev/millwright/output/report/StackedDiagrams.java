package dev.millwright.output.report;

import dev.millwright.base.formula.DisplayUnit;
import dev.millwright.base.formula.ShownWorking;
import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.standards.LineType;
import dev.millwright.drawing.graphics.Ink;
import dev.millwright.drawing.graphics.Label;
import dev.millwright.drawing.graphics.PageFlow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Diagrams one under another, over the axis that they share. */
final class StackedDiagrams {
    static final double TEXT = 2.0;
    static final double LEFT = 14;
    static final double WIDTH = PageFlow.COLUMN - 2 * LEFT;

    private static final double PLOT_HEIGHT = 19;

    private final ShownWorking.Graphs graphs;
    private final double length;
    private final double scale;

    StackedDiagrams(ShownWorking.Graphs graphs) {
        this.graphs = graphs;
        length = graphs.marks().get(graphs.marks().size() - 1);
        scale = WIDTH / length;
    }

    Label under(Label picture) {
        Label all = picture;
        for (ShownWorking.Diagram diagram : graphs.diagrams()) {
            all = all.over(diagram(diagram), 3);
        }
        return all.over(ruler(), 2);
    }

    private double x(double place) {
        return LEFT + scale * place;
    }

    private Label diagram(ShownWorking.Diagram diagram) {
        Interval range = diagram.plots().stream()
                .map(plot -> Box.around(plot.points()).y())
                .reduce(new Interval(0, 0), Interval::union);
        double rise = range.length() > Precision.NEGLIGIBLE ? PLOT_HEIGHT / range.length() : 0;
        double band = TEXT + 2;
        UnaryOperator<Vec2> placed = point -> new Vec2(x(point.x()), band + rise * (point.y() - range.low()));
        ShownWorking.Plot main = diagram.plots().get(0);
        List<Vec2> area = Stream.of(List.of(Vec2.ZERO), simplified(main.points(), rise), List.of(new Vec2(length, 0)))
                .flatMap(List::stream)
                .map(placed)
                .toList();
        List<Ink> ink = new ArrayList<>(
                List.of(new Ink.Fill(area, 0.9), Ink.line(area.get(0), area.get(area.size() - 1), LineType.NARROW)));
        List<LineType> pens = List.of(LineType.SYMBOL, LineType.HATCH, LineType.CHAIN);
        Label title = Label.text(diagram.title(), TEXT);
        for (int i = 0; i < diagram.plots().size(); i++) {
            ShownWorking.Plot plot = diagram.plots().get(i);
            List<Vec2> points =
                    simplified(plot.points(), rise).stream().map(placed).toList();
            ink.add(new Ink.Stroke(new Curve.Spline(points), pens.get(i)));
            if (!plot.name().isEmpty()) {
                title = title.beside(
                                new Label(List.of(Ink.line(new Vec2(0, 1), new Vec2(9, 1), pens.get(i))), 9, TEXT), 5)
                        .beside(Label.text(plot.name(), TEXT), 1.5);
            }
        }
        for (int sense : List.of(1, -1)) {
            Vec2 peak = main.points().stream()
                    .max(Comparator.comparingDouble(point -> sense * point.y()))
                    .orElseThrow();
            if (sense * peak.y() * rise > 0.01) {
                Label figure = Label.text(DisplayUnit.figure(peak.y(), 4).replace('-', '−'), TEXT);
                ink.addAll(figure.centredOn(placed.apply(peak).plus(0, sense * (TEXT / 2 + 1))));
            }
        }
        return title.over(new Label(ink, PageFlow.COLUMN, PLOT_HEIGHT + 2 * band), 1);
    }

    /** Without the points that lie on the line between their neighbours, as the paper shows them. */
    private List<Vec2> simplified(List<Vec2> points, double rise) {
        UnaryOperator<Vec2> onPaper = point -> new Vec2(scale * point.x(), rise * point.y());
        List<Vec2> kept = new ArrayList<>(List.of(points.get(0)));
        for (int i = 1; i + 1 < points.size(); i++) {
            Curve.Line chord =
                    new Curve.Line(onPaper.apply(kept.get(kept.size() - 1)), onPaper.apply(points.get(i + 1)));
            if (chord.distance(onPaper.apply(points.get(i))) > 0.005) {
                kept.add(points.get(i));
            }
        }
        kept.add(points.get(points.size() - 1));
        return kept;
    }

    private Label ruler() {
        double level = TEXT + 2.5;
        List<Ink> ink = new ArrayList<>(
                List.of(Ink.line(new Vec2(LEFT, level), new Vec2(LEFT + WIDTH, level), LineType.NARROW)));
        ink.addAll(Label.text(graphs.abscissa(), TEXT).at(Vec2.ZERO));
        double free = 0;
        for (double z : graphs.marks()) {
            ink.add(Ink.line(new Vec2(x(z), level), new Vec2(x(z), level - 1.5), LineType.NARROW));
            Label figure = Label.text(Numbers.upTo(z, 1), TEXT);
            if (x(z) - figure.width() / 2 > free) {
                ink.addAll(figure.centredOn(new Vec2(x(z), TEXT / 2)));
                free = x(z) + figure.width() / 2 + 1;
            }
        }
        return new Label(ink, PageFlow.COLUMN, level);
    }
}
