package dev.millwright.assembly.check;

import dev.millwright.base.check.CheckSite;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.model.bought.BoughtItem;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What keeps one part from being drawn away past another: their solids, or a cylinder and a bore that bind at their limits.
 *
 * @param stop where their solids meet, if they do
 */
record Blockage(
        int mover, int obstacle, Vec3 way, Optional<LinearSweep.Obstruction> stop, Optional<CylinderInBore> binding) {
    private static final double FAR = 1e6;

    static Optional<Blockage> of(Collisions collisions, int mover, Vec3 offset, int obstacle, Vec3 way) {
        if (LinearSweep.passes(collisions, mover, offset, obstacle, way)) {
            return Optional.empty();
        }
        Optional<LinearSweep.Obstruction> stop = LinearSweep.any(collisions, mover, offset, obstacle, way);
        Optional<CylinderInBore> binding = stop.isPresent() || collisions.is(mover, BoughtItem.Screw.class)
                ? Optional.empty()
                : passed(collisions, mover, offset, obstacle, way)
                        .filter(pair -> pair.jams(collisions))
                        .findFirst();
        return Optional.of(new Blockage(mover, obstacle, way, stop, binding))
                .filter(unused -> stop.isPresent() || binding.isPresent());
    }

    /** The cylinders and bores that come together on the way, the tightest first. */
    private static Stream<CylinderInBore> passed(
            Collisions collisions, int mover, Vec3 offset, int obstacle, Vec3 way) {
        Function<Vec3, Interval> run = axis -> Math.abs(axis.dot(way)) > 1 - Precision.NOISE
                ? Interval.between(0, FAR * axis.dot(way))
                : Interval.ZERO;
        return CylinderInBore.of(collisions, mover, offset, obstacle, run).stream()
                .filter(pair -> pair.engaged() <= Collisions.TOUCH)
                .sorted(CylinderInBore.TIGHTEST_FIRST);
    }

    /** The cylinder that is too thick for its bore, if that is the cause. */
    Optional<CylinderInBore> cylinders(Collisions collisions) {
        return binding.or(() -> passed(collisions, mover, Vec3.ZERO, obstacle, way)
                .filter(pair ->
                        pair.clearance().low() < 0 && !pair.outer().face().isThread() && !pair.isSeatLike(collisions))
                .findFirst());
    }

    /** Both features with their sizes, and any size that would clear. */
    String describe(Collisions collisions) {
        Optional<CylinderInBore> cause = cylinders(collisions);
        if (cause.isPresent()) {
            CylinderInBore pair = cause.get();
            return pair.inner().words() + " does not pass " + pair.outer().words() + "; " + pair.remedy(collisions);
        }
        LinearSweep.Obstruction first = first(collisions);
        CollisionAdvice advice = new CollisionAdvice(collisions);
        return "after " + Numbers.upTo(first.run(), 1) + ", "
                + advice.feature(mover, first.point().along(way, -first.run())) + " runs into "
                + advice.feature(obstacle, first.point()) + " at "
                + first.point().text(1);
    }

    /** Where the solids first meet, unless the cause is a cylinder in its bore. */
    Optional<CheckSite> site(Collisions collisions) {
        return cylinders(collisions).isPresent()
                ? Optional.empty()
                : Optional.of(new CheckSite.AssemblyPoint(first(collisions).point()));
    }

    private LinearSweep.Obstruction first(Collisions collisions) {
        return LinearSweep.first(collisions, mover, Vec3.ZERO, obstacle, way, FAR)
                .or(() -> stop)
                .orElseThrow();
    }
}
