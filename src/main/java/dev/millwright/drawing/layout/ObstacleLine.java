package dev.millwright.drawing.layout;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Vec2;
import java.util.ArrayList;
import java.util.List;

/**
 * A straight piece of line that other callouts must keep clear of, or cross only at a cost.
 *
 * @param bounds its box, which spares most pairs a closer look
 */
record ObstacleLine(Curve.Line line, ObstacleLine.LineRole role, Box bounds) {
    /** What the line is. */
    enum LineRole {
        OUTLINE,
        /** A centre line or the circle of a detail, which gives way to text. */
        CENTRE,
        DIMENSION,
        EXTENSION,
        /** The side of a datum triangle or a large arrowhead. */
        SOLID,
        LEADER
    }

    static List<ObstacleLine> along(Curve curve, LineRole role) {
        List<Vec2> points = curve.points();
        List<ObstacleLine> obstacles = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            Curve.Line line = new Curve.Line(points.get(i - 1), points.get(i));
            obstacles.add(new ObstacleLine(line, role, line.bounds()));
        }
        return obstacles;
    }
}
