package dev.millwright.model.body;

import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.units.Size;
import dev.millwright.kernel.shape.Shape;
import dev.millwright.model.feature.SizeOffsets;
import dev.millwright.model.gear.RackTeeth;
import java.util.List;

/** What must be done to make a body's form, as plain data. Each type has a route of its own through the shop. */
public sealed interface Machining permits TurningWork, MillingWork, Machining.RackWork, Machining.JoiningWork {
    /** A toothed bar, with its height from the back to the tips. */
    record RackWork(RackTeeth teeth, Size height) implements Machining {}

    /** Other parts, each joined to the first or cut from it in turn. */
    record JoiningWork(List<CompositePiece> pieces) implements Machining {}

    /**
     * One use of a part within another.
     *
     * @param name what joints call it
     * @param cut whether its form is taken away
     */
    record CompositePiece(String name, String part, Body body, Placement frame, boolean cut) {
        public Shape shape(SizeOffsets offsets) {
            return new Shape.Composed(body.workpiece(offsets)).placed(frame);
        }

        /** Along a direction of the whole. */
        public double reach(Vec3 direction) {
            return frame.origin().dot(direction) + body.reach(frame.inverse().direction(direction));
        }
    }
}
