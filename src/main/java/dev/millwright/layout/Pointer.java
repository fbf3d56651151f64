package dev.millwright.layout;

import dev.millwright.callout.Aim;
import dev.millwright.callout.Equation;
import dev.millwright.measure.Vec2;
import java.util.List;

/** A letter on a view that says where another view is taken. Places are in mm of the part. */
public sealed interface Pointer {
    String letter();

    /** One end of a cutting plane square to the axis, with its arrow looking to the right. */
    record Cut(String letter, double x, boolean above) implements Pointer {}

    /**
     * A circle round what a detail enlarges.
     *
     * @param fixes what the detail settles here as well, when it serves several like features
     */
    record Ring(String letter, Vec2 centre, double radius, List<Equation> fixes) implements Pointer {}

    /** An arrow that looks at a place. */
    record Look(String letter, Aim aim) implements Pointer {}
}
