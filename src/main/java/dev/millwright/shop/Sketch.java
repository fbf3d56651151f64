package dev.millwright.shop;

import dev.millwright.measure.Box;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import java.util.List;
import java.util.Optional;

/** How a set-up is shown, in the part's own mm. */
public sealed interface Sketch {

    /**
     * A turned part with its axis along x.
     *
     * @param half its half section
     * @param reversed whether its start lies to the right
     * @param stock what it is cut from, while that is still there
     */
    record Section(List<Curve> half, boolean reversed, Optional<Box> stock, List<Grip> grips) implements Sketch {}

    /**
     * A block as the tool sees it.
     *
     * @param held whether jaws or clamps are shown at its sides
     */
    record View(Vec3 side, boolean held) implements Sketch {}

    /**
     * What holds a turned part.
     *
     * @param at the z and the radius at which it touches
     */
    record Grip(Hold hold, Vec2 at) {}

    /** The kinds of grip. */
    enum Hold {
        JAWS,
        INSIDE_JAWS,
        CENTRE,
        STEADY,
        MANDREL,
        REST
    }
}
