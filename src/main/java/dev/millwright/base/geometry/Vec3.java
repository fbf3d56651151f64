package dev.millwright.base.geometry;

import org.jspecify.annotations.Nullable;

/** A point or direction in space. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    public static final Vec3 X = new Vec3(1, 0, 0);
    public static final Vec3 Y = new Vec3(0, 1, 0);
    public static final Vec3 Z = new Vec3(0, 0, 1);

    /** The point at this radius and height, at an angle about +Z from +X. */
    public static Vec3 polar(double radius, double degrees, double z) {
        return new Vec3(radius * Degrees.cos(degrees), radius * Degrees.sin(degrees), z);
    }

    /** A point of the meridian plane (z, radius), turned about +Z from +X by an angle in radians. */
    public static Vec3 turned(Vec2 meridian, double radians) {
        return new Vec3(meridian.y() * StrictMath.cos(radians), meridian.y() * StrictMath.sin(radians), meridian.x());
    }

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    /** This point moved by a multiple of the direction. */
    public Vec3 along(Vec3 direction, double distance) {
        return new Vec3(x + direction.x * distance, y + direction.y * distance, z + direction.z * distance);
    }

    /** The point at this fraction of the way to the other. */
    public Vec3 toward(Vec3 other, double fraction) {
        return new Vec3(x + (other.x - x) * fraction, y + (other.y - y) * fraction, z + (other.z - z) * fraction);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distance(Vec3 other) {
        double alongX = x - other.x;
        double alongY = y - other.y;
        double alongZ = z - other.z;
        return Math.sqrt(alongX * alongX + alongY * alongY + alongZ * alongZ);
    }

    public Vec3 unit() {
        return times(1 / length());
    }

    /** Whether two unit vectors point the same way or opposite ways. */
    public boolean isParallelTo(Vec3 other) {
        return cross(other).length() < Precision.PARALLEL;
    }

    /** Whether two unit vectors are at a right angle. */
    public boolean isSquareTo(Vec3 other) {
        return Math.abs(dot(other)) < Precision.PARALLEL;
    }

    /** The projection along z. */
    public Vec2 xy() {
        return new Vec2(x, y);
    }

    /** The point of the meridian plane (z, radius) that {@link #turned} takes to this one. */
    public Vec2 meridian() {
        return new Vec2(z, Math.sqrt(x * x + y * y));
    }

    /** The point of the straight line between two others that is nearest to this one. */
    public Vec3 nearestBetween(Vec3 from, Vec3 to) {
        Vec3 run = to.minus(from);
        double squared = run.dot(run);
        return squared == 0
                ? from
                : from.along(run, Interval.UNIT.clamp(minus(from).dot(run) / squared));
    }

    /** The three coordinates with at most so many decimals, for messages. */
    public String text(int decimals, String separator) {
        return String.join(separator, Numbers.upTo(x, decimals), Numbers.upTo(y, decimals), Numbers.upTo(z, decimals));
    }

    /** The same as a design file writes a point: [1, 2, 3]. */
    public String text(int decimals) {
        return "[" + text(decimals, ", ") + "]";
    }

    /** Some unit vector square to this one. */
    public Vec3 anyPerpendicular() {
        return cross(Math.abs(x) < 0.5 * length() ? X : Y).unit();
    }

    /** Unlike a record's own, this takes a negative zero for zero. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vec3 point && x == point.x && y == point.y && z == point.z;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(x + 1.6180339887 * y + 2.7182818284 * z + 0.0);
    }

    /** The unit direction nearest to this one that is square to a unit axis. */
    public Vec3 squareTo(Vec3 axis) {
        return along(axis, -dot(axis)).unit();
    }
}
