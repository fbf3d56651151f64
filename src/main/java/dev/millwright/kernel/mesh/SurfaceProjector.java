package dev.millwright.kernel.mesh;

import dev.millwright.base.geometry.Vec3;
import java.util.List;

/** Finds the point where exact surfaces meet, starting from a mesh point near it. */
public final class SurfaceProjector {
    private static final int MOST_STEPS = 12;
    private static final double CLOSE_ENOUGH = 1e-10;

    /** Keeps the step short where the surfaces touch instead of crossing. */
    private static final double DAMPING = 1e-7;

    private SurfaceProjector() {}

    /** The nearest point on all the surfaces, or the given one if there is none within reach. */
    public static Vec3 project(List<Surface> surfaces, Vec3 near, double reach) {
        Vec3 point = near;
        for (int step = 0; step < MOST_STEPS; step++) {
            // Gauss-Newton: the rows of the normal equations, and their right side.
            Vec3 first = Vec3.X.times(DAMPING);
            Vec3 second = Vec3.Y.times(DAMPING);
            Vec3 third = Vec3.Z.times(DAMPING);
            Vec3 right = Vec3.ZERO;
            double worst = 0;
            for (Surface surface : surfaces) {
                double off = surface.distance(point);
                Vec3 normal = surface.gradient(point);
                first = first.along(normal, normal.x());
                second = second.along(normal, normal.y());
                third = third.along(normal, normal.z());
                right = right.along(normal, -off);
                worst = Math.max(worst, Math.abs(off));
            }
            if (worst < CLOSE_ENOUGH) {
                break;
            }
            point = point.plus(surfaces.size() == 1 ? right : solve(first, second, third, right));
        }
        return point.distance(near) <= reach ? point : near;
    }

    private static Vec3 solve(Vec3 first, Vec3 second, Vec3 third, Vec3 right) {
        Vec3 minor = second.cross(third);
        return minor.times(right.x())
                .along(third.cross(first), right.y())
                .along(first.cross(second), right.z())
                .times(1 / first.dot(minor));
    }
}
