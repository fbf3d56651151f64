package dev.millwright.ink;

import dev.millwright.measure.Box;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Vec2;
import java.util.List;

/** A rectangle at any angle, from its lower left corner. */
public record Zone(Vec2 origin, Vec2 way, double width, double height) {
    public List<Vec2> corners() {
        Vec2 right = origin.along(way, width);
        return List.of(origin, right, right.along(way.left(), height), origin.along(way.left(), height));
    }

    public Box bounds() {
        Vec2 centre = centre();
        double cos = Math.abs(way.x());
        double sin = Math.abs(way.y());
        return new Box(
                Interval.around(centre.x(), (width * cos + height * sin) / 2),
                Interval.around(centre.y(), (width * sin + height * cos) / 2));
    }

    public Vec2 centre() {
        return origin.along(way, width / 2).along(way.left(), height / 2);
    }

    public Zone grown(double margin) {
        return new Zone(
                origin.along(way, -margin).along(way.left(), -margin), way, width + 2 * margin, height + 2 * margin);
    }

    /** Whether any part of the line lies inside. */
    public boolean isStruckBy(Curve.Line line) {
        double fromAlong = along(line.from());
        double toAlong = along(line.to());
        if (isBeside(fromAlong, toAlong, width)) {
            return false;
        }
        double fromAbove = above(line.from());
        double toAbove = above(line.to());
        if (isBeside(fromAbove, toAbove, height)) {
            return false;
        }
        Interval shared = crossing(fromAlong, toAlong, width).within(crossing(fromAbove, toAbove, height));
        return shared.within(new Interval(0, 1)).length() > 0;
    }

    private double along(Vec2 point) {
        return way.x() * (point.x() - origin.x()) + way.y() * (point.y() - origin.y());
    }

    private double above(Vec2 point) {
        return way.x() * (point.y() - origin.y()) - way.y() * (point.x() - origin.x());
    }

    /** Most lines lie wholly to one side, which takes no division to see. */
    private static boolean isBeside(double from, double to, double size) {
        return (from < 0 && to < 0) || (from > size && to > size);
    }

    private static Interval crossing(double from, double to, double size) {
        if (Math.abs(to - from) < 1e-12) {
            return from > 0 && from < size ? new Interval(0, 1) : new Interval(1, 0);
        }
        return Interval.between(-from / (to - from), (size - from) / (to - from));
    }

    public boolean overlaps(Zone other) {
        return !isApartFrom(other) && !other.isApartFrom(this);
    }

    private boolean isApartFrom(Zone other) {
        Vec2 offset = other.centre().minus(centre());
        double cos = Math.abs(way.dot(other.way));
        double sin = Math.abs(way.cross(other.way));
        return 2 * Math.abs(way.dot(offset)) >= width + other.width * cos + other.height * sin
                || 2 * Math.abs(way.cross(offset)) >= height + other.width * sin + other.height * cos;
    }
}
