package dev.millwright.print;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import dev.millwright.shape.Profiles;
import dev.millwright.shape.Stretch;
import java.util.List;

/**
 * One side of a turned profile, in its place within a part.
 *
 * @param hole whether it faces the axis
 */
record Wall(Placement frame, Stretch side, boolean hole) {
    /**
     * The sides of a closed profile.
     *
     * @param solid whether what it encloses is material, and not cut away
     */
    static List<Wall> of(Placement frame, List<Stretch> profile, boolean solid) {
        List<Vec2> corners =
                profile.stream().flatMap(side -> side.curve().points().stream()).toList();
        boolean materialOnLeft = (Tangles.area(corners) > 0) == solid;
        return profile.stream()
                .map(side -> new Wall(
                        frame,
                        side,
                        (side.curve().end().x() > side.curve().start().x()) == materialOnLeft))
                .toList();
    }

    /** A stretch of one frame's z, measured along another's on the same axis. */
    static Interval along(Placement frame, Placement other, Interval stretch) {
        return Interval.between(
                frame.local(other.point(new Vec3(0, 0, stretch.low()))).z(),
                frame.local(other.point(new Vec3(0, 0, stretch.high()))).z());
    }

    Interval span() {
        return Interval.between(side.curve().start().x(), side.curve().end().x());
    }

    double radius() {
        return Math.max(side.curve().start().y(), side.curve().end().y());
    }

    /** Whether it is neither a flat face nor the axis. */
    boolean isRound() {
        return !Profiles.isFace(side) && !Profiles.isAxis(side);
    }

    /** Whether it lies on the endless cylinder of this radius about a frame's z. */
    boolean liesOn(Placement axis, double radius) {
        return Profiles.isCylinder(side) && Numbers.same(radius(), radius) && frame.isCoaxial(axis);
    }

    boolean overlaps(Placement axis, Interval stretch) {
        return along(frame, axis, stretch).overlaps(span());
    }

    Wall with(Stretch other) {
        return new Wall(frame, other, hole);
    }
}
