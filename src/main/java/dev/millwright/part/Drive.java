package dev.millwright.part;

import dev.millwright.measure.Vec3;
import java.util.List;

/** A mesh, a chain or a belt, as the calculation of a shaft sees it. */
public interface Drive {
    /** The names of its two wheels' parts. */
    List<String> wheels();

    /** The middle of one wheel's teeth or grooves, in its own frame. */
    Vec3 middle(int wheel);

    /** The calculation and its member that give that wheel's forces, as rating.pinion, or a refusal. */
    String source(int wheel);

    /** The direction from that wheel to the other, in degrees from the +X of the part of this name, once all are placed. */
    double toMate(int wheel, String shaft);
}
