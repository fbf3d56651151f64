package dev.millwright.base.geometry;

import org.jspecify.annotations.Nullable;

/** A point or direction in a plane. */
public record Vec2(double x, double y) {
    public static final Vec2 ZERO = new Vec2(0, 0);
    public static final Vec2 X = new Vec2(1, 0);
    public static final Vec2 Y = new Vec2(0, 1);

    /** The unit vector at this angle, anticlockwise from +x. */
    public static Vec2 direction(double degrees) {
        return new Vec2(Degrees.cos(degrees), Degrees.sin(degrees));
    }

    public Vec2 plus(Vec2 other) {
        return new Vec2(x + other.x, y + other.y);
    }

    public Vec2 plus(double dx, double dy) {
        return new Vec2(x + dx, y + dy);
    }

    public Vec2 minus(Vec2 other) {
        return new Vec2(x - other.x, y - other.y);
    }

    public Vec2 times(double factor) {
        return new Vec2(x * factor, y * factor);
    }

    /** This point moved by a multiple of the direction. */
    public Vec2 along(Vec2 direction, double distance) {
        return new Vec2(x + direction.x * distance, y + direction.y * distance);
    }

    /** The point at this fraction of the way to the other. */
    public Vec2 toward(Vec2 other, double fraction) {
        return new Vec2(x + (other.x - x) * fraction, y + (other.y - y) * fraction);
    }

    public double dot(Vec2 other) {
        return x * other.x + y * other.y;
    }

    public double cross(Vec2 other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(Vec2 other) {
        double dx = x - other.x;
        double dy = y - other.y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    public Vec2 unit() {
        return times(1 / length());
    }

    /** Turned a quarter turn anticlockwise. */
    public Vec2 left() {
        return new Vec2(-y, x);
    }

    /** Turned about the origin until +x lies along a unit direction. */
    public Vec2 turnedTo(Vec2 direction) {
        return direction.times(x).along(direction.left(), y);
    }

    public Vec3 withZ(double z) {
        return new Vec3(x, y, z);
    }

    /** The same on the other side of the x axis. */
    public Vec2 mirrored() {
        return new Vec2(x, -y);
    }

    /** Degrees anticlockwise from +x. */
    public double angle() {
        return Degrees.atan2(y, x);
    }

    /** Unlike a record's own, this takes a negative zero for zero. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vec2 point && x == point.x && y == point.y;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(x + 1.6180339887 * y + 0.0);
    }
}
