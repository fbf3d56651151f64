package dev.millwright.callout;

import dev.millwright.measure.Curve;
import dev.millwright.measure.Vec2;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A conventional line that no edge of the solid gives: an axis, a thread's root. */
public record Mark(Curve curve, Pen pen) {
    public static Mark line(Vec2 from, Vec2 to, Pen pen) {
        return new Mark(new Curve.Line(from, to), pen);
    }

    /** The pieces of it that a clip leaves. */
    public Stream<Mark> clipped(Function<Curve, List<Curve>> clip) {
        return clip.apply(curve).stream().map(piece -> new Mark(piece, pen));
    }

    /** Two centre lines through a circle, the first in the given direction. */
    public static List<Mark> cross(Vec2 centre, double radius, Vec2 direction) {
        return Stream.of(direction, direction.left())
                .map(way -> line(centre.along(way, -radius), centre.along(way, radius), Pen.CHAIN))
                .toList();
    }

    /** A thread's root seen end on: three quarters of a circle, open at the upper right (ISO 6410). */
    public static Mark threadRoot(Vec2 centre, double radius) {
        return new Mark(new Curve.Arc(centre, radius, 80, 270), Pen.NARROW);
    }
}
