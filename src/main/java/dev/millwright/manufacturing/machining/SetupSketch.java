package dev.millwright.manufacturing.machining;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import java.util.List;
import java.util.Optional;

/** How a set-up is shown, in the part's own mm. */
public sealed interface SetupSketch {

    /**
     * A turned part with its axis along x.
     *
     * @param half its half section
     * @param reversed whether its start lies to the right
     * @param stock what it is cut from, while that is still there
     */
    record LatheSection(List<Curve> half, boolean reversed, Optional<Box> stock, List<Grip> grips)
            implements SetupSketch {}

    /**
     * A block as the tool sees it.
     *
     * @param held whether jaws or clamps are shown at its sides
     */
    record ToolView(Vec3 side, boolean held) implements SetupSketch {}

    /**
     * What holds a turned part.
     *
     * @param at the z and the radius at which it touches
     */
    record Grip(GripKind hold, Vec2 at) {}

    /** The kinds of grip. */
    enum GripKind {
        JAWS,
        INSIDE_JAWS,
        CENTRE,
        STEADY,
        MANDREL,
        REST
    }
}
