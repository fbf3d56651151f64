package dev.millwright.callout;

import dev.millwright.measure.Vec2;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * One place where a leader could end.
 *
 * @param outward the way out of the material there
 * @param carry the way in which an extension line may carry the surface on, or zero
 */
public record Aim(Vec2 point, Vec2 outward, Vec2 carry) {
    public static Aim at(Vec2 point, Vec2 outward) {
        return new Aim(point, outward, Vec2.ZERO);
    }

    /** Places round a circle, from outside, clear of its centre lines. */
    public static List<Aim> round(Vec2 centre, double radius) {
        return DoubleStream.of(60, 120, 300, 240, 30, 150, 330, 210)
                .mapToObj(Vec2::direction)
                .map(way -> at(centre.along(way, radius), way))
                .toList();
    }

    /** This place, and the same on the other side of the view's level axis. */
    public List<Aim> bothSides() {
        return List.of(this, new Aim(point.mirrored(), outward.mirrored(), carry.mirrored()));
    }
}
