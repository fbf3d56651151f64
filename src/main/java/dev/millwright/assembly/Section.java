package dev.millwright.assembly;

import dev.millwright.measure.Box;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Vec2;
import dev.millwright.shape.Stretch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A closed outline of lines and arcs, and how far points lie from it. */
final class Section {
    private final List<Curve.Arc> arcs = new ArrayList<>();

    /** For each straight side: its start, its run, and the reciprocal of its length squared. */
    private final double[] lines;

    private final double[] xs;
    private final double[] ys;
    private final Box bounds;

    /** With {@code aboutAxis}, a side along y = 0 is the axis of a turned profile and no surface. */
    Section(List<Stretch> outline, boolean aboutAxis) {
        List<Vec2> corners = new ArrayList<>();
        DoubleStream.Builder straight = DoubleStream.builder();
        for (Stretch side : outline) {
            if (side.curve() instanceof Curve.Arc arc) {
                // Chords decide only inside from outside, and these stray by three thousandths of a millimetre.
                int count = 2 + (int) (Math.abs(Math.toRadians(arc.sweep())) * Math.sqrt(arc.radius() / 0.024));
                IntStream.range(0, count).forEach(i -> corners.add(arc.at((double) i / count)));
                arcs.add(arc);
                continue;
            }
            List<Vec2> points = side.curve().points();
            for (int i = 1; i < points.size(); i++) {
                Vec2 from = points.get(i - 1);
                Vec2 run = points.get(i).minus(from);
                corners.add(from);
                if (run.length() > 0
                        && (!aboutAxis || Math.max(from.y(), points.get(i).y()) > Numbers.EPSILON)) {
                    straight.add(from.x())
                            .add(from.y())
                            .add(run.x())
                            .add(run.y())
                            .add(1 / run.dot(run));
                }
            }
        }
        lines = straight.build().toArray();
        xs = corners.stream().mapToDouble(Vec2::x).toArray();
        ys = corners.stream().mapToDouble(Vec2::y).toArray();
        bounds = Box.holding(corners).grown(0.002);
    }

    Box bounds() {
        return bounds;
    }

    /** Negative inside. */
    double distance(double x, double y) {
        double squared = Double.MAX_VALUE;
        for (int i = 0; i < lines.length; i += 5) {
            double dx = x - lines[i];
            double dy = y - lines[i + 1];
            double share = (dx * lines[i + 2] + dy * lines[i + 3]) * lines[i + 4];
            double along = share < 0 ? 0 : share > 1 ? 1 : share;
            dx -= along * lines[i + 2];
            dy -= along * lines[i + 3];
            squared = dx * dx + dy * dy < squared ? dx * dx + dy * dy : squared;
        }
        double least = Math.sqrt(squared);
        for (Curve.Arc arc : arcs) {
            Vec2 offset = new Vec2(x - arc.centre().x(), y - arc.centre().y());
            double radial = Math.abs(offset.length() - arc.radius());
            if (radial < least) {
                Vec2 point = new Vec2(x, y);
                least = Math.min(
                        least,
                        arc.covers(offset.angle())
                                ? radial
                                : Math.min(point.distance(arc.start()), point.distance(arc.end())));
            }
        }
        return contains(x, y + 1e-9) ? -least : least;
    }

    private boolean contains(double x, double y) {
        if (!bounds.x().contains(x) || !bounds.y().contains(y)) {
            return false;
        }
        boolean inside = false;
        int before = xs.length - 1;
        for (int i = 0; i < xs.length; i++) {
            if ((ys[i] > y) != (ys[before] > y)
                    && x < xs[i] + (y - ys[i]) * (xs[before] - xs[i]) / (ys[before] - ys[i])) {
                inside = !inside;
            }
            before = i;
        }
        return inside;
    }
}
