package dev.millwright.base.geometry;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import java.util.List;
import java.util.stream.IntStream;

/** A function interpolated linearly between points of rising x, as read from a chart. It is constant beyond its ends. */
public record PiecewiseLinear(List<Vec2> points) {
    /** From alternating x and y values. */
    public static PiecewiseLinear of(double... figures) {
        return new PiecewiseLinear(IntStream.range(0, figures.length / 2)
                .mapToObj(i -> new Vec2(figures[2 * i], figures[2 * i + 1]))
                .toList());
    }

    public double at(double x) {
        Vec2 before = points.get(0);
        for (Vec2 point : points) {
            if (point.x() >= x) {
                return point.x() > before.x()
                        ? before.toward(point, (x - before.x()) / (point.x() - before.x()))
                                .y()
                        : point.y();
            }
            before = point;
        }
        return before.y();
    }

    /** The value interpolated on log-log axes. */
    public double atLogarithmic(double x) {
        PiecewiseLinear logarithms = new PiecewiseLinear(points.stream()
                .map(point -> new Vec2(log(point.x()), log(point.y())))
                .toList());
        return exp(logarithms.at(log(x)));
    }
}
