package dev.millwright.drawing.layout;

import dev.millwright.base.geometry.Vec2;
import dev.millwright.model.callout.LeaderTarget;
import dev.millwright.model.callout.SizeEquation;
import java.util.List;

/** A letter on a view that says where another view is taken. Places are in mm of the part. */
public sealed interface ViewMarker {
    String letter();

    /**
     * One end of a cutting plane that is seen edge on.
     *
     * @param point any on the plane
     * @param out the way along the plane to this end
     * @param look the way that the section is seen
     */
    record SectionMarker(String letter, Vec2 point, Vec2 out, Vec2 look) implements ViewMarker {
        public static List<ViewMarker> ends(String letter, Vec2 point, Vec2 look) {
            return List.of(
                    new SectionMarker(letter, point, look.left(), look),
                    new SectionMarker(letter, point, look.left().times(-1), look));
        }
    }

    /**
     * A circle round what a detail enlarges.
     *
     * @param fixes what the detail settles here as well, when it serves several like features
     */
    record DetailCircle(String letter, Vec2 centre, double radius, List<SizeEquation> fixes) implements ViewMarker {}

    /** An arrow that looks at a place. */
    record ViewArrow(String letter, LeaderTarget aim) implements ViewMarker {}
}
