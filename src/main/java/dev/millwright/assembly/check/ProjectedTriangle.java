package dev.millwright.assembly.check;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.Mesh;
import java.util.ArrayList;
import java.util.List;

/** A triangle projected along the z of some frame, with its corners anticlockwise. */
final class ProjectedTriangle {
    private static final int MOST_CORNERS = 7;

    final Vec3 low;
    final Vec3 high;
    private final double[] xs;
    private final double[] ys;
    private final double[] zs;

    /** Twice its projected area. */
    private final double area;

    ProjectedTriangle(Vec3 first, Vec3 second, Vec3 third) {
        double turn =
                (second.x() - first.x()) * (third.y() - first.y()) - (second.y() - first.y()) * (third.x() - first.x());
        Vec3 left = turn > 0 ? second : third;
        Vec3 right = turn > 0 ? third : second;
        xs = new double[] {first.x(), left.x(), right.x()};
        ys = new double[] {first.y(), left.y(), right.y()};
        zs = new double[] {first.z(), left.z(), right.z()};
        area = Math.abs(turn);
        low = new Vec3(least(xs), least(ys), least(zs));
        high = new Vec3(most(xs), most(ys), most(zs));
    }

    /** One triangle of a mesh, which {@code place} takes into the frame. */
    static ProjectedTriangle of(Mesh mesh, int triangle, Placement place) {
        Mesh.Triangle corners = mesh.triangles().get(triangle);
        return new ProjectedTriangle(
                place.point(mesh.points().get(corners.a())),
                place.point(mesh.points().get(corners.b())),
                place.point(mesh.points().get(corners.c())));
    }

    private static double least(double[] three) {
        double lesser = three[0] < three[1] ? three[0] : three[1];
        return lesser < three[2] ? lesser : three[2];
    }

    private static double most(double[] three) {
        double greater = three[0] > three[1] ? three[0] : three[1];
        return greater > three[2] ? greater : three[2];
    }

    boolean isSliver() {
        return area < 1e-9;
    }

    boolean isLevel() {
        return high.z() - low.z() < 1e-6;
    }

    /** Whether the two cover each other by more than a margin, anywhere as this one slides from one offset to another. */
    boolean covers(ProjectedTriangle other, double margin, Vec2 from, Vec2 to) {
        for (int side = 0; side < 3; side++) {
            int next = (side + 1) % 3;
            if (isParted(other, ys[next] - ys[side], xs[side] - xs[next], margin, from, to)
                    || isParted(
                            other,
                            other.ys[next] - other.ys[side],
                            other.xs[side] - other.xs[next],
                            margin,
                            from,
                            to)) {
                return false;
            }
        }
        return from.equals(to) || !isParted(other, to.y() - from.y(), from.x() - to.x(), margin, from, to);
    }

    boolean covers(ProjectedTriangle other, double margin) {
        return covers(other, margin, Vec2.ZERO, Vec2.ZERO);
    }

    /** Whether a line square to this direction runs between them. */
    private boolean isParted(ProjectedTriangle other, double x, double y, double margin, Vec2 from, Vec2 to) {
        double start = from.x() * x + from.y() * y;
        double end = to.x() * x + to.y() * y;
        double depth = margin * Math.sqrt(x * x + y * y);
        return reach(x, y) + (start > end ? start : end) + other.reach(-x, -y) <= depth
                || reach(-x, -y) - (start < end ? start : end) + other.reach(x, y) <= depth;
    }

    private double reach(double x, double y) {
        double first = xs[0] * x + ys[0] * y;
        double second = xs[1] * x + ys[1] * y;
        double third = xs[2] * x + ys[2] * y;
        double greater = first > second ? first : second;
        return greater > third ? greater : third;
    }

    /** The corners of the area that both cover, by Sutherland and Hodgman's clipping. */
    List<Vec2> shared(ProjectedTriangle other) {
        List<Vec2> corners = List.of(corner(0), corner(1), corner(2));
        for (int side = 0; side < 3; side++) {
            Vec2 start = other.corner(side);
            Vec2 run = other.corner((side + 1) % 3).minus(start);
            List<Vec2> kept = new ArrayList<>(MOST_CORNERS);
            for (int i = 0; i < corners.size(); i++) {
                Vec2 here = corners.get(i);
                Vec2 next = corners.get((i + 1) % corners.size());
                double within = run.cross(here.minus(start));
                double nextWithin = run.cross(next.minus(start));
                if (within >= 0) {
                    kept.add(here);
                }
                if (within * nextWithin < 0) {
                    kept.add(here.toward(next, within / (within - nextWithin)));
                }
            }
            corners = kept;
        }
        return corners;
    }

    private Vec2 corner(int index) {
        return new Vec2(xs[index], ys[index]);
    }

    /** Its point in space above a point of the projection. */
    Vec3 at(Vec2 place) {
        double x = place.x() - xs[0];
        double y = place.y() - ys[0];
        double second = (x * (ys[2] - ys[0]) - y * (xs[2] - xs[0])) / area;
        double third = (y * (xs[1] - xs[0]) - x * (ys[1] - ys[0])) / area;
        double level = zs[0] + second * (zs[1] - zs[0]) + third * (zs[2] - zs[0]);
        return new Vec3(place.x(), place.y(), Math.max(low.z(), Math.min(high.z(), level)));
    }

    /** Its least and greatest distance from a line along z. */
    Interval radii(Vec2 centre) {
        double nearest = Double.MAX_VALUE;
        double furthest = 0;
        boolean inside = true;
        for (int side = 0; side < 3; side++) {
            Vec2 start = corner(side).minus(centre);
            Vec2 run = corner((side + 1) % 3).minus(corner(side));
            double share = new Interval(0, 1).clamp(-start.dot(run) / run.dot(run));
            nearest = Math.min(nearest, start.along(run, share).length());
            furthest = Math.max(furthest, start.length());
            inside &= start.cross(run) >= 0;
        }
        return new Interval(inside ? 0 : nearest, furthest);
    }
}
