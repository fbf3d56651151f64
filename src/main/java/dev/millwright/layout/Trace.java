package dev.millwright.layout;

import dev.millwright.measure.Curve;
import dev.millwright.measure.Vec2;
import java.util.List;
import java.util.stream.IntStream;

/** A straight piece of line that other callouts must keep clear of, or cross only at a cost. */
record Trace(Curve.Line line, Trace.Role role) {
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

    static List<Trace> along(Curve curve, Role role) {
        List<Vec2> points = curve.points();
        return IntStream.range(1, points.size())
                .mapToObj(i -> new Trace(new Curve.Line(points.get(i - 1), points.get(i)), role))
                .toList();
    }
}
