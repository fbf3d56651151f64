package dev.millwright.brep;

import dev.millwright.measure.Placement;
import dev.millwright.measure.Vec3;
import java.util.List;

/** The curve that an edge lies on. */
public sealed interface Track {
    Vec3 at(double parameter);

    /** A straight line; its parameter is the distance along the unit direction. */
    record Line(Vec3 origin, Vec3 direction) implements Track {
        @Override
        public Vec3 at(double parameter) {
            return origin.along(direction, parameter);
        }
    }

    /** An ellipse in its frame's xy plane, or a circle if the half axes are equal; its parameter is in radians. */
    record Conic(Placement frame, double major, double minor) implements Track {
        @Override
        public Vec3 at(double parameter) {
            return frame.origin()
                    .along(frame.x(), major * StrictMath.cos(parameter))
                    .along(frame.y(), minor * StrictMath.sin(parameter));
        }

        double parameter(Vec3 point) {
            Vec3 local = frame.local(point);
            return StrictMath.atan2(local.y() / minor, local.x() / major);
        }
    }

    /** A B-spline curve. */
    record Spline(Basis basis, List<Vec3> poles) implements Track {
        @Override
        public Vec3 at(double parameter) {
            return basis.at(poles, parameter);
        }
    }
}
