package dev.millwright.shape;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;
import java.util.List;

/** A solid that can be meshed directly. Outlines are closed, do not cross themselves, and may run either way. */
public sealed interface Shape {
    Placement frame();

    /** A profile turned about the frame's z axis. Its x runs along that axis and its y is the radius. */
    record Revolved(Placement frame, List<Stretch> profile) implements Shape {}

    /**
     * An outline in the frame's xy plane, drawn out along z.
     *
     * @param slant how far both ends rise for each mm of x
     */
    record Extruded(Placement frame, List<Stretch> outline, double height, double slant) implements Shape {
        /** One with square ends. */
        public Extruded(Placement frame, List<Stretch> outline, double height) {
            this(frame, outline, height, 0);
        }
    }

    /** A profile turned about the z axis, with teeth cut in it. */
    record Toothed(List<Stretch> profile, List<Gashing> gashings) implements Shape {
        @Override
        public Placement frame() {
            return Placement.IDENTITY;
        }
    }

    /**
     * One set of teeth.
     *
     * @param stretch the z that they lie in; they go on beyond it for as long as the blank stays above their root
     */
    record Gashing(ToothSpace space, Interval stretch, String feature) {}
}
