package dev.millwright.model.callout;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.standards.LineType;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A conventional line that no edge of the solid gives: an axis, a thread's root. */
public record ViewLine(Curve curve, LineType type) {
    public static ViewLine line(Vec2 from, Vec2 to, LineType pen) {
        return new ViewLine(new Curve.Line(from, to), pen);
    }

    /** The pieces of it that a clip leaves. */
    public Stream<ViewLine> clipped(Function<Curve, List<Curve>> clip) {
        return clip.apply(curve).stream().map(piece -> new ViewLine(piece, type));
    }

    /** Two centre lines through a circle, the first in the given direction. */
    public static List<ViewLine> cross(Vec2 centre, double radius, Vec2 direction) {
        return Stream.of(direction, direction.left())
                .map(way -> line(centre.along(way, -radius), centre.along(way, radius), LineType.CHAIN))
                .toList();
    }

    /** A thread's root seen end on: three quarters of a circle, open at the upper right (ISO 6410). */
    public static ViewLine threadRoot(Vec2 centre, double radius) {
        return new ViewLine(new Curve.Arc(centre, radius, 80, 270), LineType.NARROW);
    }
}
