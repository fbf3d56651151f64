package dev.millwright.assembly.joint;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import java.util.Optional;
import java.util.Set;

/**
 * Instances that move as one, as far as one joint lets them.
 *
 * @param axis the joint's, in the assembly
 * @param slides whether they go along the axis, in mm, and not about it, in degrees
 */
public record MovingLink(Connection connection, Set<Integer> members, Placement axis, boolean slides) {
    /** The motion that moves the joint by an amount, which counts as its first part goes. */
    public Placement motion(double amount) {
        double own = members.contains(connection.one()) ? amount : -amount;
        return slides ? Placement.translation(axis.z().times(own)) : axis.about(own);
    }

    /** The range that the file gives it. */
    public Optional<Interval> allowed() {
        return slides ? connection.motion().travel() : connection.motion().swing();
    }

    public String figure(double amount) {
        return Numbers.upTo(amount, 2) + (slides ? "" : "°");
    }
}
