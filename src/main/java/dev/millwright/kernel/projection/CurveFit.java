package dev.millwright.kernel.projection;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Vec2;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns runs of exact points into the lines and arcs that they lie on. */
final class CurveFit {
    /** How far a point may lie off a fitted line or arc, in mm. */
    private static final double TOLERANCE = 1e-4;

    /** A run that turns more sharply than this cosine has a corner. */
    private static final double CORNER = 0.8;

    private CurveFit() {}

    static List<Curve> through(List<Vec2> run) {
        List<Curve> curves = new ArrayList<>();
        List<Vec2> piece = new ArrayList<>();
        for (Vec2 point : run) {
            int size = piece.size();
            if (size > 0 && piece.get(size - 1).distance(point) < TOLERANCE) {
                continue;
            }
            if (size > 1
                    && piece.get(size - 1)
                                    .minus(piece.get(size - 2))
                                    .unit()
                                    .dot(point.minus(piece.get(size - 1)).unit())
                            < CORNER) {
                curves.add(fit(piece));
                piece = new ArrayList<>(List.of(piece.get(size - 1)));
            }
            piece.add(point);
        }
        if (piece.size() > 1) {
            curves.add(fit(piece));
        }
        return curves;
    }

    private static Curve fit(List<Vec2> points) {
        Curve.Line line = new Curve.Line(points.get(0), points.get(points.size() - 1));
        if (points.stream().allMatch(point -> line.distance(point) < TOLERANCE)) {
            return line;
        }
        Vec2 first = points.get(0);
        int count = points.size();
        Vec2 second = points.get(Math.max(1, count / 3)).minus(first);
        Vec2 third = points.get(Math.max(2, 2 * count / 3)).minus(first);
        double twiceArea = 2 * second.cross(third);
        Vec2 centre = first.plus(third.left()
                .times(-second.dot(second))
                .along(second.left(), third.dot(third))
                .times(1 / twiceArea));
        double radius = centre.distance(first);
        if (!points.stream().allMatch(point -> Math.abs(point.distance(centre) - radius) < TOLERANCE)) {
            return new Curve.Spline(points);
        }
        double sweep = 0;
        for (int i = 1; i < count; i++) {
            sweep += Curve.Arc.between(centre, points.get(i - 1), points.get(i)).sweep();
        }
        return new Curve.Arc(centre, radius, first.minus(centre).angle(), sweep);
    }

    /** The same ink with lines that continue or cover each other joined, and likewise arcs. */
    static List<Curve> merged(List<Curve> curves) {
        List<Curve> merged = new ArrayList<>();
        Map<Curve.Line, List<Interval>> straight = new LinkedHashMap<>();
        Map<Curve.Arc, List<Interval>> round = new LinkedHashMap<>();
        for (Curve curve : curves) {
            if (curve instanceof Curve.Line line) {
                Curve.Line carrier = straight.keySet().stream()
                        .filter(known -> carries(known, line))
                        .findFirst()
                        .orElse(line);
                Vec2 way = carrier.to().minus(carrier.from()).unit();
                straight.computeIfAbsent(carrier, unused -> new ArrayList<>())
                        .add(Interval.between(
                                line.from().minus(carrier.from()).dot(way),
                                line.to().minus(carrier.from()).dot(way)));
            } else if (curve instanceof Curve.Arc arc) {
                Curve.Arc carrier = round.keySet().stream()
                        .filter(known -> known.centre().distance(arc.centre()) + Math.abs(known.radius() - arc.radius())
                                < 10 * TOLERANCE)
                        .findFirst()
                        .orElse(arc);
                double start = Degrees.positive(Math.min(arc.startAngle(), arc.startAngle() + arc.sweep()));
                round.computeIfAbsent(carrier, unused -> new ArrayList<>())
                        .add(new Interval(start, start + Math.abs(arc.sweep())));
            } else {
                merged.add(curve);
            }
        }
        straight.forEach((carrier, parts) -> Interval.merged(parts, 10 * TOLERANCE)
                .forEach(part ->
                        merged.add(carrier.part(part.low() / carrier.length(), part.high() / carrier.length()))));
        round.forEach((carrier, parts) -> Interval.merged(parts, 0.01)
                .forEach(part -> merged.add(
                        new Curve.Arc(carrier.centre(), carrier.radius(), part.low(), Math.min(360, part.length())))));
        return merged;
    }

    private static boolean carries(Curve.Line carrier, Curve.Line line) {
        Vec2 way = carrier.to().minus(carrier.from()).unit();
        return Math.abs(way.cross(line.from().minus(carrier.from()))) < TOLERANCE
                && Math.abs(way.cross(line.to().minus(carrier.from()))) < TOLERANCE;
    }
}
