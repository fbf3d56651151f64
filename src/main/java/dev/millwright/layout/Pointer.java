package dev.millwright.layout;

import dev.millwright.callout.Aim;
import dev.millwright.callout.Equation;
import dev.millwright.measure.Vec2;
import java.util.List;

/** A letter on a view that says where another view is taken. Places are in mm of the part. */
public sealed interface Pointer {
    String letter();

    /**
     * One end of a cutting plane that is seen edge on.
     *
     * @param point any on the plane
     * @param out the way along the plane to this end
     * @param look the way that the section is seen
     */
    record Cut(String letter, Vec2 point, Vec2 out, Vec2 look) implements Pointer {
        public static List<Pointer> ends(String letter, Vec2 point, Vec2 look) {
            return List.of(
                    new Cut(letter, point, look.left(), look),
                    new Cut(letter, point, look.left().times(-1), look));
        }
    }

    /**
     * A circle round what a detail enlarges.
     *
     * @param fixes what the detail settles here as well, when it serves several like features
     */
    record Ring(String letter, Vec2 centre, double radius, List<Equation> fixes) implements Pointer {}

    /** An arrow that looks at a place. */
    record Look(String letter, Aim aim) implements Pointer {}
}
