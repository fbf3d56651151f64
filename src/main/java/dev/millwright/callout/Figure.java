package dev.millwright.callout;

import dev.millwright.measure.Box;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Region;
import dev.millwright.measure.Vec2;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One view of a part.
 *
 * @param eye x runs to the right on paper, y up, and z toward the viewer
 * @param sectionDepth for a section on the eye's xy plane, how far behind that plane edges are drawn
 * @param openings where an outside view is broken open to the eye's xy plane
 * @param unhatched what a section leaves plain by convention, such as teeth and spokes
 */
public record Figure(
        Role role,
        Placement eye,
        OptionalDouble sectionDepth,
        List<Box> openings,
        List<Mark> marks,
        List<Callout> callouts,
        List<Closeup> closeups,
        List<Region> unhatched) {

    /** How a view relates to the others. */
    public sealed interface Role {}

    /**
     * The view that all others refer to.
     *
     * @param uniform stretches of x with nothing to show, which a break may shorten
     */
    public record Principal(List<Interval> uniform) implements Role {}

    /**
     * Seen from one end of the principal view, and drawn in projection with it.
     *
     * @param reach the radius of what a local view shows
     */
    public record EndView(boolean fromLeft, OptionalDouble reach) implements Role {
        /** The whole part. */
        public EndView(boolean fromLeft) {
            this(fromLeft, OptionalDouble.empty());
        }
    }

    /** Seen from above or below the principal view, and drawn in projection with it. */
    public record PlanView(boolean fromAbove) implements Role {}

    /** Seen from a side that its caption names. It stands wherever there is room. */
    public record Named(String caption) implements Role {}

    /**
     * Cut along the principal view, and seen as that is. It stands wherever there is room.
     *
     * @param on the view that marks its plane
     * @param point one of the plane, in that view
     * @param look the way that it is seen, in that view
     */
    public record LongSection(Role on, Vec2 point, Vec2 look) implements Role {}

    /** A further section of an assembly, which stands wherever there is room. */
    public record Removed(int number) implements Role {}

    /**
     * Cut across the principal view at this x, and seen from the left.
     *
     * @param inProjection whether it takes the place of the view from the left
     */
    public record CrossSection(double x, boolean inProjection) implements Role {}

    /**
     * A stretch of the part, seen as an arrow on another view shows.
     *
     * @param parent that view's role
     */
    public record ArrowView(Role parent, Aim arrow, Interval reach) implements Role {}
}
