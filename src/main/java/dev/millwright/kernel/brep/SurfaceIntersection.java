package dev.millwright.kernel.brep;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.Surface;
import dev.millwright.kernel.mesh.SurfaceProjector;
import dev.millwright.kernel.shape.ToothZone;
import java.util.List;
import java.util.Optional;

/**
 * Finds the curve in which two planes, cylinders, cones or tori meet: an exact line or conic if possible, else a fitted
 * B-spline.
 */
final class SurfaceIntersection {
    /** A plane that leans by a sine below this cuts a cylinder in a circle. */
    private static final double SQUARE_CUT = 1e-5;

    /** A line or conic lies on a surface if it is this near, in mm. */
    private static final double ON_SURFACE = 2e-6;

    private static final double SPLINE_TOLERANCE = 2e-5;

    /** How far a mesh's edge may lie from the exact one, in mm, where its surfaces cross at a shallow angle. */
    static final double REACH = 0.4;

    private final List<Surface> surfaces;
    private final GuidePath guide;
    private final Vec3 start;
    private final Vec3 end;

    /** The edge between two vertices; a closed one has the same at both ends. */
    SurfaceIntersection(Surface left, Surface right, GuidePath guide, Vec3 start, Vec3 end) {
        surfaces = List.of(left, right);
        this.guide = guide;
        this.start = start;
        this.end = end;
    }

    TrimmedCurve curve() {
        return circle().or(this::line)
                .or(() -> section().filter(this::holds))
                .orElseGet(() -> new SplineFit(guide, this::exact, List.of()).within(SPLINE_TOLERANCE, start, end));
    }

    private Vec3 exact(double distance) {
        if (distance == 0 || distance == guide.length()) {
            return distance == 0 ? start : end;
        }
        return SurfaceProjector.project(surfaces, guide.at(distance), REACH);
    }

    private Vec3 atFraction(double fraction) {
        return exact(fraction * guide.length());
    }

    private Optional<TrimmedCurve> line() {
        if (start.equals(end)) {
            return Optional.empty();
        }
        return Optional.of(TrimmedCurve.straight(start, end))
                .filter(line -> guide.length() < SplineFit.SHORTEST || holds(line));
    }

    /** Surfaces with one axis meet in a circle about it. */
    private Optional<TrimmedCurve> circle() {
        return RevolutionAxis.of(surfaces.get(0))
                .or(() -> RevolutionAxis.of(surfaces.get(1)))
                .filter(axis -> surfaces.stream().allMatch(axis::isAxisOf))
                .flatMap(axis -> {
                    // A corner of the mesh is exact even where the surfaces touch without crossing.
                    Vec3 corner = guide.points().get(guide.points().size() / 2);
                    Vec2 met = axis.meridian(SurfaceProjector.project(surfaces, corner, REACH));
                    // Teeth end where they are all but run out, which may be well before the root meets the blank.
                    Vec2 place =
                            met.distance(axis.meridian(start)) < ToothZone.LEAST_HEIGHT ? met : axis.meridian(start);
                    Vec3 centre = axis.frame().point(new Vec3(0, 0, place.x()));
                    return arc(RevolutionAxis.through(centre, axis.frame().z()).frame(), place.y(), place.y());
                });
    }

    /** A flat edge is an ellipse on a cylinder, and may be a circle on a torus. */
    private Optional<TrimmedCurve> section() {
        Vec3 first = atFraction(0.15);
        Vec3 toSecond = atFraction(0.5).minus(first);
        Vec3 toThird = atFraction(0.85).minus(first);
        Vec3 area = toSecond.cross(toThird);
        if (area.length() < Precision.NOISE) {
            return Optional.empty();
        }
        Vec3 normal = area.unit();
        for (Surface surface : surfaces) {
            if (surface instanceof Surface.Cylinder cylinder) {
                return ellipse(cylinder, Surface.Plane.through(first, normal));
            }
        }
        Vec3 toCentre = area.cross(toSecond)
                .times(toThird.dot(toThird))
                .along(toThird.cross(area), toSecond.dot(toSecond))
                .times(0.5 / area.dot(area));
        return arc(RevolutionAxis.through(first.plus(toCentre), normal).frame(), toCentre.length(), toCentre.length());
    }

    private Optional<TrimmedCurve> ellipse(Surface.Cylinder cylinder, Surface.Plane plane) {
        double cosine = cylinder.axis().dot(plane.normal());
        if (Math.abs(cosine) < 0.01) {
            return Optional.empty();
        }
        Vec3 centre = cylinder.origin().along(cylinder.axis(), -plane.distance(cylinder.origin()) / cosine);
        Vec3 longWay = cylinder.axis().along(plane.normal(), -cosine);
        if (longWay.length() < SQUARE_CUT) {
            return arc(RevolutionAxis.through(centre, cylinder.axis()).frame(), cylinder.radius(), cylinder.radius());
        }
        return arc(
                Placement.of(centre, longWay.unit(), plane.normal()),
                cylinder.radius() / Math.abs(cosine),
                cylinder.radius());
    }

    /** The piece of a conic that the guide follows. */
    private Optional<TrimmedCurve> arc(Placement plane, double major, double minor) {
        boolean backward = new RevolutionAxis(plane).sweep(guide.points()) < 0;
        Placement frame =
                backward ? Placement.of(plane.origin(), plane.x(), plane.z().times(-1)) : plane;
        EdgeCurve.Conic conic = new EdgeCurve.Conic(frame, major, minor);
        double from = start.equals(end) ? 0 : conic.parameter(start);
        double sweep = start.equals(end) ? 0 : conic.parameter(end) - from;
        TrimmedCurve arc =
                new TrimmedCurve(conic, new Interval(from, from + (sweep > 0 ? sweep : sweep + 2 * Math.PI)));
        // Ends that have passed each other would give the rest of the conic.
        boolean follows = arc.range().length() * minor < 1.1 * guide.length() + 2 * REACH;
        return Optional.of(arc).filter(trimmed -> minor > ON_SURFACE && follows);
    }

    private boolean holds(TrimmedCurve trimmed) {
        for (double fraction : List.of(0.03, 0.3, 0.6, 0.97)) {
            Vec3 point = trimmed.atFraction(fraction);
            for (Surface surface : surfaces) {
                if (!(Math.abs(surface.distance(point)) < ON_SURFACE)) {
                    return false;
                }
            }
        }
        return true;
    }
}
