package dev.millwright.kernel.brep;

import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import java.util.List;

/** The curve that an edge lies on. */
public sealed interface EdgeCurve {
    Vec3 at(double parameter);

    /** A straight line; its parameter is the distance along the unit direction. */
    record StraightLine(Vec3 origin, Vec3 direction) implements EdgeCurve {
        @Override
        public Vec3 at(double parameter) {
            return origin.along(direction, parameter);
        }
    }

    /** An ellipse in its frame's xy plane, or a circle if the half axes are equal; its parameter is in radians. */
    record Conic(Placement frame, double major, double minor) implements EdgeCurve {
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
    record BSplineCurve(BSplineBasis basis, List<Vec3> poles) implements EdgeCurve {
        @Override
        public Vec3 at(double parameter) {
            return basis.at(poles, parameter);
        }
    }
}
