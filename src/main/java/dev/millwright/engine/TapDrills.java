package dev.millwright.engine;

import dev.millwright.body.Body;
import dev.millwright.body.Hole;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import dev.millwright.standards.ScrewThread;
import dev.millwright.turned.Contour;
import dev.millwright.turned.Step;
import dev.millwright.turned.TurnedBody;
import dev.millwright.view.Contours;
import java.util.List;

/** A solid has a tapped hole at its least minor diameter. A tap wants a little more: the major less one pitch. */
final class TapDrills {
    private TapDrills() {}

    /** The outline with each tapped hole that goes through at that size. */
    static Contours in(Contours outline, Body body) {
        Contours drilled = outline;
        for (List<Hole> pattern : body.holes().values()) {
            for (Hole hole : pattern) {
                if (hole.thread().isPresent() && Math.abs(hole.inward().dot(Vec3.Z)) > 0.5) {
                    Vec2 centre = new Vec2(hole.mouth().x(), hole.mouth().y());
                    drilled = drilled(drilled, centre, hole.thread().get());
                }
            }
        }
        if (body instanceof TurnedBody turned) {
            for (Step bore : turned.bores()) {
                if (bore.contour() instanceof Contour.Threaded threaded) {
                    drilled = drilled(drilled, Vec2.ZERO, threaded.thread());
                }
            }
        }
        return drilled;
    }

    private static Contours drilled(Contours outline, Vec2 centre, ScrewThread thread) {
        Interval tapped = new Interval(thread.crestDiameter(true), thread.pitchDiameter()).grown(1e-3);
        return outline.withHoleResized(centre, tapped, thread.major() - thread.pitch());
    }
}
