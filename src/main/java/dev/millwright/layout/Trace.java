package dev.millwright.layout;

import dev.millwright.measure.Box;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Vec2;
import java.util.ArrayList;
import java.util.List;

/**
 * A straight piece of line that other callouts must keep clear of, or cross only at a cost.
 *
 * @param bounds its box, which spares most pairs a closer look
 */
record Trace(Curve.Line line, Trace.Role role, Box bounds) {
    /** What the line is. */
    enum Role {
        OUTLINE,
        /** A centre line or the circle of a detail, which gives way to text. */
        CENTRE,
        DIMENSION,
        EXTENSION,
        /** The side of a datum triangle or a large arrowhead. */
        SOLID,
        LEADER
    }

    static Trace of(Vec2 from, Vec2 to, Role role) {
        return new Trace(
                new Curve.Line(from, to),
                role,
                new Box(Interval.between(from.x(), to.x()), Interval.between(from.y(), to.y())));
    }

    static List<Trace> along(Curve curve, Role role) {
        List<Vec2> points = curve.points();
        List<Trace> traces = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            traces.add(of(points.get(i - 1), points.get(i), role));
        }
        return traces;
    }
}
