package dev.millwright.model.callout;

import dev.millwright.base.geometry.Vec2;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * One place where a leader could end.
 *
 * @param outward the way out of the material there
 * @param extension the way in which an extension line may carry the surface on, or zero
 */
public record LeaderTarget(Vec2 point, Vec2 outward, Vec2 extension) {
    public static LeaderTarget at(Vec2 point, Vec2 outward) {
        return new LeaderTarget(point, outward, Vec2.ZERO);
    }

    /** Places round a circle, from outside, clear of its centre lines. */
    public static List<LeaderTarget> round(Vec2 centre, double radius) {
        return DoubleStream.of(60, 120, 300, 240, 30, 150, 330, 210)
                .mapToObj(Vec2::direction)
                .map(way -> at(centre.along(way, radius), way))
                .toList();
    }

    /** This place, and the same on the other side of the view's level axis. */
    public List<LeaderTarget> bothSides() {
        return List.of(this, new LeaderTarget(point.mirrored(), outward.mirrored(), extension.mirrored()));
    }
}
