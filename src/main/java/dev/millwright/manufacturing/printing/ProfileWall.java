package dev.millwright.manufacturing.printing;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.kernel.shape.ProfileSegment;
import dev.millwright.kernel.shape.Profiles;
import java.util.List;
import java.util.function.Predicate;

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
        boolean materialOnLeft = ProfileSegment.isAnticlockwise(profile) == solid;
        Predicate<Curve> rises = curve -> curve.end().x() > curve.start().x();
        return profile.stream()
                .map(side -> new ProfileWall(frame, side, rises.test(side.curve()) == materialOnLeft))
                .toList();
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
        return frame.zRange(axis, stretch).overlaps(span());
    }

    ProfileWall with(ProfileSegment other) {
        return new ProfileWall(frame, other, hole);
    }
}
