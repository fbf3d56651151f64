package dev.millwright.kernel.brep;

import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.Surface;
import java.util.List;
import java.util.Optional;

/**
 * The axis of a surface of revolution.
 *
 * @param frame its z is the axis, and its x depends on the axis alone, whichever way that points
 */
record RevolutionAxis(Placement frame) {
    static Optional<RevolutionAxis> of(Surface surface) {
        if (surface instanceof Surface.Cylinder cylinder) {
            return Optional.of(through(cylinder.origin(), cylinder.axis()));
        }
        if (surface instanceof Surface.Cone cone) {
            return Optional.of(through(cone.apex(), cone.axis()));
        }
        if (surface instanceof Surface.Torus torus) {
            return Optional.of(through(torus.centre(), torus.axis()));
        }
        return Optional.empty();
    }

    static RevolutionAxis through(Vec3 origin, Vec3 axis) {
        Vec3 toward = Math.abs(axis.x()) < 0.8 ? Vec3.X : Vec3.Y;
        return new RevolutionAxis(
                Placement.of(origin, toward.along(axis, -toward.dot(axis)).unit(), axis));
    }

    /** Whether the surface stays the same when it is turned about this axis. */
    boolean isAxisOf(Surface surface) {
        if (surface instanceof Surface.Plane plane) {
            return plane.normal().cross(frame.z()).length() < Precision.NOISE;
        }
        return of(surface)
                .filter(other -> other.frame.z().cross(frame.z()).length() < Precision.NOISE)
                .filter(other -> meridian(other.frame.origin()).y() < Precision.ROUNDING)
                .isPresent();
    }

    /** The distance along the axis (x) and from it (y). */
    Vec2 meridian(Vec3 point) {
        return frame.local(point).meridian();
    }

    /** The point's angle about the axis, in radians. */
    double angle(Vec3 point) {
        Vec3 local = frame.local(point);
        return StrictMath.atan2(local.y(), local.x());
    }

    /** The angle that a path turns about the axis, in radians. */
    double sweep(List<Vec3> path) {
        double sweep = 0;
        double before = angle(path.get(0));
        for (Vec3 point : path.subList(1, path.size())) {
            double angle = angle(point);
            sweep += Math.IEEEremainder(angle - before, 2 * Math.PI);
            before = angle;
        }
        return sweep;
    }

    /** The same axis with its x turned by an angle in degrees. */
    RevolutionAxis turned(double degrees) {
        return new RevolutionAxis(frame.place(Placement.turn(degrees)));
    }
}
