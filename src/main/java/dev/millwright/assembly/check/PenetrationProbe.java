package dev.millwright.assembly.check;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Vec3;
import java.util.Optional;
import java.util.function.Predicate;

/** Samples a part's distance field along lines in its frame, and keeps the point that penetrates it most deeply. */
final class PenetrationProbe {
    private final CollisionBody host;
    private final Predicate<Vec3> allowed;

    private Optional<Vec3> deepest = Optional.empty();
    private double depth;

    PenetrationProbe(CollisionBody host, Predicate<Vec3> allowed) {
        this.host = host;
        this.allowed = allowed;
    }

    void run(Vec3 from, Vec3 to) {
        Interval share = host.clip(from, to);
        double length = from.distance(to);
        double reached = share.low();
        while (reached < share.high()) {
            reached += sample(from.toward(to, reached)) / length;
        }
        if (share.length() >= 0) {
            sample(from.toward(to, share.high()));
        }
    }

    boolean couldMeet(Vec3 middle, double radius) {
        return host.bounds.contains(middle, radius) && host.field.distance(middle) < radius;
    }

    /** Tries one point, and tells how far on the next one may lie. */
    double sample(Vec3 point) {
        double distance = host.field.distance(point);
        if (-distance > Math.max(Collisions.TOUCH, depth) && !allowed.test(point)) {
            depth = -distance;
            deepest = Optional.of(point);
        }
        return Math.max(host.leastStep, distance + depth);
    }

    double depth() {
        return depth;
    }

    Optional<Vec3> deepest() {
        return deepest;
    }
}
