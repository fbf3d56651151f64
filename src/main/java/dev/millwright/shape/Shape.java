package dev.millwright.shape;

import dev.millwright.measure.Placement;
import java.util.List;

/** A solid that can be meshed directly. Outlines are closed, do not cross themselves, and may run either way. */
public sealed interface Shape {
    Placement frame();
    /** A profile turned about the frame's z axis. Its x runs along that axis and its y is the radius. */
    record Revolved(Placement frame, List<Stretch> profile) implements Shape {}

    /** An outline in the frame's xy plane, drawn out along z. */
    record Extruded(Placement frame, List<Stretch> outline, double height) implements Shape {}
}
