package dev.millwright.output.report;

import dev.millwright.base.formula.ShownWorking;
import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.PiecewiseLinear;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.standards.LineType;
import dev.millwright.drawing.graphics.Ink;
import dev.millwright.drawing.graphics.Label;
import dev.millwright.drawing.graphics.PageFlow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A shaft or a beam with its loads and supports, over its diagrams, all to one scale of length. */
final class BeamDiagrams {
    private static final double TEXT = StackedDiagrams.TEXT;
    private static final double LEFT = StackedDiagrams.LEFT;
    private static final double WIDTH = StackedDiagrams.WIDTH;
    private static final double DEEPEST = 30;
    private static final double ARROW = 9;
    private static final double TRESTLE = 3.5;

    private final ShownWorking.BeamElevation elevation;
    private final double length;
    private final double radius;
    private final double scale;
    private final double depthScale;

    BeamDiagrams(ShownWorking.BeamElevation elevation) {
        this.elevation = elevation;
        Box box = Box.around(elevation.outlines().get(0));
        length = box.x().high();
        radius = box.y().high();
        scale = WIDTH / length;
        depthScale = Math.min(scale, DEEPEST / (2 * radius));
    }

    Label label() {
        List<Double> places = Stream.concat(
                        Stream.of(0.0, length),
                        Stream.concat(elevation.supports().stream(), elevation.loads().stream())
                                .map(ShownWorking.BeamMarker::place))
                .map(new Interval(0, length)::clamp)
                .distinct()
                .sorted()
                .toList();
        return new StackedDiagrams(new ShownWorking.Graphs("z, mm", places, elevation.diagrams())).under(outline());
    }

    private double x(double z) {
        return LEFT + scale * z;
    }

    private double surface(double z) {
        return depthScale
                * new PiecewiseLinear(elevation.outlines().get(0).stream()
                                .sorted(Comparator.comparingDouble(Vec2::x))
                                .toList())
                        .at(z + Precision.COINCIDENT);
    }

    private Label outline() {
        List<Ink> ink = new ArrayList<>(
                List.of(Ink.line(new Vec2(LEFT - 3, 0), new Vec2(LEFT + WIDTH + 3, 0), LineType.CHAIN)));
        for (List<Vec2> outline : elevation.outlines()) {
            for (int side : List.of(1, -1)) {
                List<Vec2> points = outline.stream()
                        .map(point -> new Vec2(x(point.x()), side * depthScale * point.y()))
                        .toList();
                IntStream.range(1, points.size())
                        .filter(i -> points.get(i - 1).y() != 0 || points.get(i).y() != 0)
                        .forEach(i -> ink.add(Ink.line(points.get(i - 1), points.get(i), LineType.SYMBOL)));
            }
        }
        double edge = depthScale * radius;
        List<Box> taken = new ArrayList<>();
        for (ShownWorking.BeamMarker support : elevation.supports()) {
            Vec2 tip = new Vec2(x(support.place()), -surface(support.place()));
            ink.add(new Ink.Fill(
                    List.of(tip, tip.plus(-TRESTLE / 2, -TRESTLE), tip.plus(TRESTLE / 2, -TRESTLE)), 0.35));
            ink.addAll(words(support, -edge - TRESTLE - 1.5, -1, taken));
        }
        for (ShownWorking.BeamMarker load : elevation.loads()) {
            Vec2 foot = new Vec2(x(load.place()), surface(load.place()));
            Vec2 head = new Vec2(foot.x(), edge + ARROW);
            ink.add(Ink.line(foot, head, LineType.NARROW));
            if (load.sense() != 0) {
                ink.add(Ink.arrow(load.sense() > 0 ? head : foot, Vec2.Y.times(load.sense()), 3));
            }
            ink.addAll(words(load, head.y() + 1.5, 1, taken));
        }
        Box box = Ink.bounds(ink);
        return new Label(Ink.moved(ink, new Vec2(0, -box.y().low())), PageFlow.COLUMN, box.height());
    }

    /** A marker's words, moved away from the beam until they are clear of those before them. */
    private List<Ink> words(ShownWorking.BeamMarker marker, double level, int away, List<Box> taken) {
        Label words = Label.lines(marker.words(), TEXT);
        double left = new Interval(0, PageFlow.COLUMN - words.width()).clamp(x(marker.place()) - words.width() / 2);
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
}
