package dev.millwright.kernel.mesh;

import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.shape.ToothSpace;

/** An exact, unbounded surface that triangles stand for. Axes and normals are unit vectors. */
public sealed interface Surface {
    /** The axes or normals of one surface, stated twice, differ by a sine below this. */
    double SAME_DIRECTION = 1e-10;

    /** How far the point lies off the surface, positive on the side that {@link #gradient} points to. */
    double distance(Vec3 point);

    /** The unit normal of the surface nearest the point. */
    Vec3 gradient(Vec3 point);

    /** Whether the other is the same surface, however it is stated. */
    boolean coincides(Surface other);

    /** The points whose distance along the normal is the offset. */
    record Plane(Vec3 normal, double offset) implements Surface {
        public static Plane through(Vec3 point, Vec3 normal) {
            return new Plane(normal, normal.dot(point));
        }

        @Override
        public double distance(Vec3 point) {
            return normal.dot(point) - offset;
        }

        @Override
        public Vec3 gradient(Vec3 point) {
            return normal;
        }

        @Override
        public boolean coincides(Surface other) {
            return other instanceof Plane plane
                    && parallel(normal, plane.normal)
                    && Numbers.same(distance(plane.normal.times(plane.offset)), 0);
        }
    }

    /** A circular cylinder. */
    record Cylinder(Vec3 origin, Vec3 axis, double radius) implements Surface {
        @Override
        public double distance(Vec3 point) {
            return meridian(origin, axis, point).y() - radius;
        }

        @Override
        public Vec3 gradient(Vec3 point) {
            return radial(origin, axis, point);
        }

        @Override
        public boolean coincides(Surface other) {
            return other instanceof Cylinder cylinder
                    && Numbers.same(radius, cylinder.radius)
                    && parallel(axis, cylinder.axis)
                    && Numbers.same(meridian(origin, axis, cylinder.origin).y(), 0);
        }
    }

    /** A cone that opens along its axis; {@code slope} is the unit vector of its side in the meridian plane. */
    record Cone(Vec3 apex, Vec3 axis, Vec2 slope) implements Surface {
        @Override
        public double distance(Vec3 point) {
            return meridian(apex, axis, point).dot(slope.left());
        }

        @Override
        public Vec3 gradient(Vec3 point) {
            return radial(apex, axis, point).times(slope.x()).along(axis, -slope.y());
        }

        @Override
        public boolean coincides(Surface other) {
            return other instanceof Cone cone
                    && Numbers.same(apex.distance(cone.apex), 0)
                    && Numbers.same(axis.distance(cone.axis), 0)
                    && Numbers.same(slope.distance(cone.slope), 0);
        }
    }

    /** A torus; with a major radius of zero, a sphere. */
    record Torus(Vec3 centre, Vec3 axis, double major, double minor) implements Surface {
        @Override
        public double distance(Vec3 point) {
            return meridian(centre, axis, point).plus(0, -major).length() - minor;
        }

        @Override
        public Vec3 gradient(Vec3 point) {
            Vec2 out = meridian(centre, axis, point).plus(0, -major).unit();
            return radial(centre, axis, point).times(out.y()).along(axis, out.x());
        }

        @Override
        public boolean coincides(Surface other) {
            return other instanceof Torus torus
                    && Numbers.same(centre.distance(torus.centre), 0)
                    && parallel(axis, torus.axis)
                    && Numbers.same(major, torus.major)
                    && Numbers.same(minor, torus.minor);
        }
    }

    /** One flank of a tooth space, turned about the z axis by an angle in radians. Distances hold near it alone. */
    record ToothFlank(ToothSpace space, int side, double turn) implements Surface {
        private static final double PROBE = 1e-5;

        @Override
        public double distance(Vec3 point) {
            return arcTo(point) / slope(point).length();
        }

        @Override
        public Vec3 gradient(Vec3 point) {
            return slope(point).unit();
        }

        @Override
        public boolean coincides(Surface other) {
            return equals(other);
        }

        private Vec3 slope(Vec3 point) {
            double here = arcTo(point);
            return new Vec3(
                            arcTo(point.along(Vec3.X, PROBE)) - here,
                            arcTo(point.along(Vec3.Y, PROBE)) - here,
                            arcTo(point.along(Vec3.Z, PROBE)) - here)
                    .times(1 / PROBE);
        }

        /** The arc round the axis from the flank to the point. */
        private double arcTo(Vec3 point) {
            Vec2 place = meridian(Vec3.ZERO, Vec3.Z, point);
            Vec2 chart = space.chart(place);
            double flank = turn + space.flank(side, new Vec2(chart.x(), Math.max(0, chart.y())));
            return place.y() * Math.IEEEremainder(StrictMath.atan2(point.y(), point.x()) - flank, 2 * Math.PI);
        }
    }

    private static boolean parallel(Vec3 first, Vec3 second) {
        return first.cross(second).length() < SAME_DIRECTION;
    }

    /** The distance along the axis (x) and from it (y). */
    private static Vec2 meridian(Vec3 origin, Vec3 axis, Vec3 point) {
        double along = point.dot(axis) - origin.dot(axis);
        return new Vec2(along, point.distance(origin.along(axis, along)));
    }

    private static Vec3 radial(Vec3 origin, Vec3 axis, Vec3 point) {
        Vec3 offset = point.minus(origin);
        Vec3 across = offset.along(axis, -offset.dot(axis));
        return across.length() < Precision.NEGLIGIBLE ? axis.anyPerpendicular() : across.unit();
    }
}
