package dev.millwright.manufacturing.printing;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.shape.ProfileSegment;
import dev.millwright.kernel.shape.Profiles;
import java.util.List;

/**
 * One side of a turned profile, in its place within a part.
 *
 * @param hole whether it faces the axis
 */
record ProfileWall(Placement frame, ProfileSegment side, boolean hole) {
    /**
     * The sides of a closed profile.
     *
     * @param solid whether what it encloses is material, and not cut away
     */
    static List<ProfileWall> of(Placement frame, List<ProfileSegment> profile, boolean solid) {
        List<Vec2> corners =
                profile.stream().flatMap(side -> side.curve().points().stream()).toList();
        boolean materialOnLeft = (SelfIntersectionTrimmer.area(corners) > 0) == solid;
        return profile.stream()
                .map(side -> new ProfileWall(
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

    ProfileWall with(ProfileSegment other) {
        return new ProfileWall(frame, other, hole);
    }
}
