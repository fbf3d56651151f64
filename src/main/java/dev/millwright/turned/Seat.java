package dev.millwright.turned;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import dev.millwright.standards.ScrewThread;
import java.util.List;

/**
 * A cylinder, thread, spline or taper that a fit can name.
 *
 * @param frames where the step's own frame lies in the part; several if it is one of a pattern
 */
public record Seat(Step step, List<Placement> frames) {
    /** A plain cylinder over a stretch of its frame's z. */
    public static Seat of(String name, boolean internal, Size diameter, Interval span, List<Placement> frames) {
        return of(name, internal, new Contour.Cylinder(diameter), diameter.nominal(), span, frames);
    }

    public static Seat threaded(
            String name, boolean internal, ScrewThread thread, Interval span, List<Placement> frames) {
        return of(name, internal, new Contour.Threaded(thread, span), thread.crestDiameter(internal), span, frames);
    }

    private static Seat of(
            String name, boolean internal, Contour contour, double diameter, Interval span, List<Placement> frames) {
        return new Seat(
                new Step(
                        name,
                        internal,
                        false,
                        new Vec2(span.low(), diameter / 2),
                        new Vec2(span.high(), diameter / 2),
                        contour),
                frames);
    }
}
