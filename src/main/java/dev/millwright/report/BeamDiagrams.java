package dev.millwright.report;

import dev.millwright.callout.Pen;
import dev.millwright.formula.Scale;
import dev.millwright.formula.Working;
import dev.millwright.ink.Ink;
import dev.millwright.ink.Label;
import dev.millwright.measure.Box;
import dev.millwright.measure.Chart;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Vec2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A shaft or a beam with its loads and supports, over its diagrams, all to one scale of length. */
final class BeamDiagrams {
    private static final double TEXT = 2.0;
    private static final double LEFT = 14;
    private static final double WIDTH = Flow.COLUMN - 2 * LEFT;
    private static final double DEEPEST = 30;
    private static final double PLOT_HEIGHT = 19;
    private static final double ARROW = 9;
    private static final double TRESTLE = 3.5;

    private final Working.Elevation elevation;
    private final double length;
    private final double radius;
    private final double scale;
    private final double depthScale;

    BeamDiagrams(Working.Elevation elevation) {
        this.elevation = elevation;
        Box box = Box.holding(elevation.outlines().get(0));
        length = box.x().high();
        radius = box.y().high();
        scale = WIDTH / length;
        depthScale = Math.min(scale, DEEPEST / (2 * radius));
    }

    Label label() {
        Label all = outline();
        for (Working.Diagram diagram : elevation.diagrams()) {
            all = all.over(diagram(diagram), 3);
        }
        return all.over(ruler(), 2);
    }

    private double x(double z) {
        return LEFT + scale * z;
    }

    private double surface(double z) {
        return depthScale
                * new Chart(elevation.outlines().get(0).stream()
                                .sorted(Comparator.comparingDouble(Vec2::x))
                                .toList())
                        .at(z + 1e-6);
    }

    private Label outline() {
        List<Ink> ink =
                new ArrayList<>(List.of(Ink.line(new Vec2(LEFT - 3, 0), new Vec2(LEFT + WIDTH + 3, 0), Pen.CHAIN)));
        for (List<Vec2> outline : elevation.outlines()) {
            for (int side : List.of(1, -1)) {
                List<Vec2> points = outline.stream()
                        .map(point -> new Vec2(x(point.x()), side * depthScale * point.y()))
                        .toList();
                IntStream.range(1, points.size())
                        .filter(i -> points.get(i - 1).y() != 0 || points.get(i).y() != 0)
                        .forEach(i -> ink.add(Ink.line(points.get(i - 1), points.get(i), Pen.SYMBOL)));
            }
        }
        double edge = depthScale * radius;
        List<Box> taken = new ArrayList<>();
        for (Working.Marker support : elevation.supports()) {
            Vec2 tip = new Vec2(x(support.place()), -surface(support.place()));
            ink.add(new Ink.Fill(
                    List.of(tip, tip.plus(-TRESTLE / 2, -TRESTLE), tip.plus(TRESTLE / 2, -TRESTLE)), 0.35));
            ink.addAll(words(support, -edge - TRESTLE - 1.5, -1, taken));
        }
        for (Working.Marker load : elevation.loads()) {
            Vec2 foot = new Vec2(x(load.place()), surface(load.place()));
            Vec2 head = new Vec2(foot.x(), edge + ARROW);
            ink.add(Ink.line(foot, head, Pen.NARROW));
            if (load.sense() != 0) {
                ink.add(Ink.arrow(load.sense() > 0 ? head : foot, Vec2.Y.times(load.sense()), 3));
            }
            ink.addAll(words(load, head.y() + 1.5, 1, taken));
        }
        Box box = Ink.bounds(ink);
        return new Label(Ink.moved(ink, new Vec2(0, -box.y().low())), Flow.COLUMN, box.height());
    }

    /** A marker's words, moved away from the beam until they are clear of those before them. */
    private List<Ink> words(Working.Marker marker, double level, int away, List<Box> taken) {
        Label words = Label.lines(marker.words(), TEXT);
        double left = new Interval(0, Flow.COLUMN - words.width()).clamp(x(marker.place()) - words.width() / 2);
        for (double bottom = away > 0 ? level : level - words.height(); ; bottom += away) {
            Box place = Box.of(left - 1, bottom - 0.7, words.width() + 2, words.height() + 1.4);
            if (taken.stream()
                    .noneMatch(
                            other -> other.x().overlaps(place.x()) && other.y().overlaps(place.y()))) {
                taken.add(place);
                return words.at(new Vec2(left, bottom));
            }
        }
    }

    private Label diagram(Working.Diagram diagram) {
        Interval range = diagram.plots().stream()
                .map(plot -> Box.holding(plot.points()).y())
                .reduce(new Interval(0, 0), Interval::with);
        double rise = range.length() > 1e-12 ? PLOT_HEIGHT / range.length() : 0;
        double band = TEXT + 2;
        UnaryOperator<Vec2> placed = point -> new Vec2(x(point.x()), band + rise * (point.y() - range.low()));
        Working.Plot main = diagram.plots().get(0);
        List<Vec2> area = Stream.of(List.of(Vec2.ZERO), simplified(main.points(), rise), List.of(new Vec2(length, 0)))
                .flatMap(List::stream)
                .map(placed)
                .toList();
        List<Ink> ink = new ArrayList<>(
                List.of(new Ink.Fill(area, 0.9), Ink.line(area.get(0), area.get(area.size() - 1), Pen.NARROW)));
        List<Pen> pens = List.of(Pen.SYMBOL, Pen.HATCH, Pen.CHAIN);
        Label title = Label.text(diagram.title(), TEXT);
        for (int i = 0; i < diagram.plots().size(); i++) {
            Working.Plot plot = diagram.plots().get(i);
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
                Label figure = Label.text(Scale.figure(peak.y(), 4).replace('-', '−'), TEXT);
                ink.addAll(figure.centredOn(placed.apply(peak).plus(0, sense * (TEXT / 2 + 1))));
            }
        }
        return title.over(new Label(ink, Flow.COLUMN, PLOT_HEIGHT + 2 * band), 1);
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

    /** The z of the ends, the supports and the loads. */
    private Label ruler() {
        double level = TEXT + 2.5;
        List<Ink> ink =
                new ArrayList<>(List.of(Ink.line(new Vec2(LEFT, level), new Vec2(LEFT + WIDTH, level), Pen.NARROW)));
        ink.addAll(Label.text("z, mm", TEXT).at(Vec2.ZERO));
        List<Double> places = Stream.concat(
                        Stream.of(0.0, length),
                        Stream.concat(elevation.supports().stream(), elevation.loads().stream())
                                .map(Working.Marker::place))
                .distinct()
                .sorted()
                .toList();
        double free = 0;
        for (double z : places) {
            ink.add(Ink.line(new Vec2(x(z), level), new Vec2(x(z), level - 1.5), Pen.NARROW));
            Label figure = Label.text(Numbers.upTo(z, 1), TEXT);
            if (x(z) - figure.width() / 2 > free) {
                ink.addAll(figure.centredOn(new Vec2(x(z), TEXT / 2)));
                free = x(z) + figure.width() / 2 + 1;
            }
        }
        return new Label(ink, Flow.COLUMN, level);
    }
}
