package dev.millwright.base.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A right-handed frame, which is also the rigid motion that takes the origin's frame to it. */
public record Placement(Vec3 origin, Vec3 x, Vec3 y, Vec3 z) {
    public static final Placement IDENTITY = new Placement(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z);

    /** The frame with these two unit axes, which must be square to each other. */
    public static Placement of(Vec3 origin, Vec3 x, Vec3 z) {
        return new Placement(origin, x, z.cross(x), z);
    }

    /** Some frame with this unit vector as its z axis. */
    public static Placement along(Vec3 origin, Vec3 z) {
        return of(origin, z.anyPerpendicular(), z);
    }

    public static Placement translation(Vec3 offset) {
        return new Placement(offset, Vec3.X, Vec3.Y, Vec3.Z);
    }

    /** A turn about +Z, in degrees. */
    public static Placement turn(double degrees) {
        return of(Vec3.ZERO, Vec3.polar(1, degrees, 0), Vec3.Z);
    }

    public Vec3 point(Vec3 local) {
        return new Vec3(
                origin.x() + (x.x() * local.x() + y.x() * local.y() + z.x() * local.z()),
                origin.y() + (x.y() * local.x() + y.y() * local.y() + z.y() * local.z()),
                origin.z() + (x.z() * local.x() + y.z() * local.y() + z.z() * local.z()));
    }

    public Vec3 direction(Vec3 local) {
        return new Vec3(
                x.x() * local.x() + y.x() * local.y() + z.x() * local.z(),
                x.y() * local.x() + y.y() * local.y() + z.y() * local.z(),
                x.z() * local.x() + y.z() * local.y() + z.z() * local.z());
    }

    /** The coordinates of a point in this frame. */
    public Vec3 local(Vec3 point) {
        double dx = point.x() - origin.x();
        double dy = point.y() - origin.y();
        double dz = point.z() - origin.z();
        return new Vec3(
                dx * x.x() + dy * x.y() + dz * x.z(),
                dx * y.x() + dy * y.y() + dz * y.z(),
                dx * z.x() + dy * z.y() + dz * z.z());
    }

    /** Where a frame given within this one lies. */
    public Placement place(Placement inner) {
        return new Placement(point(inner.origin), direction(inner.x), direction(inner.y), direction(inner.z));
    }

    public Placement inverse() {
        return new Placement(
                local(Vec3.ZERO),
                new Vec3(x.x(), y.x(), z.x()),
                new Vec3(x.y(), y.y(), z.y()),
                new Vec3(x.z(), y.z(), z.z()));
    }

    /** The range of this frame's z that a range of another frame's z takes. */
    public Interval zRange(Placement other, Interval range) {
        return Interval.between(
                local(other.point(new Vec3(0, 0, range.low()))).z(),
                local(other.point(new Vec3(0, 0, range.high()))).z());
    }

    /** A point's distance from the z axis. */
    public double radius(Vec3 point) {
        return point.minus(origin).cross(z).length();
    }

    /** The 4 × 4 matrix, row by row. */
    public List<Double> matrix() {
        List<Double> matrix = new ArrayList<>();
        for (ToDoubleFunction<Vec3> row : List.<ToDoubleFunction<Vec3>>of(Vec3::x, Vec3::y, Vec3::z)) {
            Stream.of(x, y, z, origin).forEach(column -> matrix.add(row.applyAsDouble(column)));
        }
        matrix.addAll(List.of(0.0, 0.0, 0.0, 1.0));
        return matrix;
    }

    /** The motion that turns things about this frame's z axis. */
    public Placement about(double degrees) {
        return place(turn(degrees)).place(inverse());
    }

    /** Whether the two z axes are one line, whichever way they point. */
    public boolean isCoaxial(Placement other) {
        return z.isParallelTo(other.z) && radius(other.origin) < Precision.SAME_POSITION;
    }
}
