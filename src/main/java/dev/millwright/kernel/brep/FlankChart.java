package dev.millwright.kernel.brep;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.ScalarSearch;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.Surface;
import dev.millwright.kernel.shape.ToothSpace;
import dev.millwright.kernel.shape.ToothZone;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;

/**
 * One flank of the first tooth space, charted by the place along the teeth (x) and the rise (y). The rise is the square
 * root of the height above the root, in which a fillet is smooth.
 */
final class FlankChart {
    /** A height below this, in mm, is zero. Its square root would magnify the rounding error. */
    private static final double ON_ROOT = 1e-10;

    /** The search for a meeting point ends this near to all the surfaces, in mm. */
    private static final double CLOSE_ENOUGH = 1e-8;

    /** Keeps a step short where the surfaces touch instead of crossing. */
    private static final double DAMPING = 1e-8;

    static final RevolutionAxis AXIS = new RevolutionAxis(Placement.IDENTITY);

    private static final double PROBE = 1e-5;

    /** A flank that turns by less than this at a kink, in radians, is smooth there. */
    private static final double SHARP = 0.02;

    private final ToothSpace space;
    private final int side;
    private final List<Double> sharpPlaces;
    private final List<Double> sharpRises;

    /** The chart of a flank that passes through this point, or through a copy of it round the axis. */
    FlankChart(Surface.ToothFlank flank, Vec3 sample) {
        space = flank.space();
        side = flank.side();
        Vec2 within = of(sample);
        sharpPlaces = space.creases().stream()
                .distinct()
                .filter(place -> isSharp(new Vec2(place, within.y()), Vec2.X))
                .toList();
        sharpRises = space.kinks().stream()
                .filter(height -> height > ToothZone.LEAST_HEIGHT)
                .map(Math::sqrt)
                .sorted()
                .distinct()
                .filter(rise -> isSharp(new Vec2(within.x(), rise), Vec2.Y))
                .toList();
    }

    /** Whether the flank is folded at this place, across one direction of the chart. */
    boolean isSharp(Vec2 place, Vec2 way) {
        Vec3 here = point(place);
        Vec3 before = here.minus(point(place.along(way, -10 * PROBE)));
        Vec3 after = point(place.along(way, 10 * PROBE)).minus(here);
        return before.unit().distance(after.unit()) > SHARP;
    }

    /** The places at which the flank is folded, rising. */
    List<Double> sharpPlaces() {
        return sharpPlaces;
    }

    /** The rises at which the flank is folded, as it is above an undercut. */
    List<Double> sharpRises() {
        return sharpRises;
    }

    /** The rise, below a limit, at which the fillet ends at this place; zero if that is one of the flank's kinks. */
    double filletEnd(double place, double limit) {
        DoublePredicate inFillet = rise -> space.isFillet(side, new Vec2(place, rise * rise));
        return ScalarSearch.bisect(inFillet, 0, limit, Integer.MAX_VALUE, Precision.COINCIDENT);
    }

    /** Where a point of this flank of any tooth lies in the chart. */
    Vec2 of(Vec3 point) {
        Vec2 chart = space.chart(AXIS.meridian(point));
        return new Vec2(chart.x(), chart.y() < ON_ROOT ? 0 : Math.sqrt(chart.y()));
    }

    Vec3 point(Vec2 place) {
        return space.point(side, new Vec2(place.x(), place.y() * place.y()));
    }

    /** The angle that the root turns about the axis between two places, in radians. */
    double turn(Interval places) {
        return Math.abs(space.flank(side, new Vec2(places.high(), 0)) - space.flank(side, new Vec2(places.low(), 0)));
    }

    /** Whether the surface is the root at this place, or the other flank meeting this one there. */
    boolean isRoot(Surface surface, double place) {
        return surface instanceof Surface.ToothFlank
                || (AXIS.isAxisOf(surface)
                        && DoubleStream.of(place - Precision.HAIRLINE, place + Precision.HAIRLINE)
                                .mapToObj(near -> Vec3.turned(space.meridian(new Vec2(near, 0)), 0))
                                .allMatch(root -> Math.abs(surface.distance(root)) < Precision.COINCIDENT));
    }

    /**
     * The place near this one at which the flank, once moved, meets the surfaces.
     *
     * @param onRoot whether the place stays on the root, which the flank may touch without crossing
     */
    Vec2 meeting(Placement motion, List<Surface> surfaces, Vec2 near, boolean onRoot) {
        Vec2 start = onRoot ? new Vec2(near.x(), 0) : near;
        Vec2 place = start;
        for (int step = 0; step < 12; step++) {
            Vec3 here = motion.point(point(place));
            if (surfaces.stream().allMatch(surface -> Math.abs(surface.distance(here)) < CLOSE_ENOUGH)) {
                break;
            }
            Vec3 ahead = motion.point(point(place.plus(PROBE, 0)));
            Vec3 above = onRoot ? here : motion.point(point(place.plus(0, PROBE)));
            // Gauss-Newton: the two rows of the damped normal equations, and their right side.
            Vec2 first = Vec2.X.times(DAMPING);
            Vec2 second = Vec2.Y.times(DAMPING);
            Vec2 right = Vec2.ZERO;
            for (Surface surface : surfaces) {
                double off = surface.distance(here);
                Vec2 slope = new Vec2(surface.distance(ahead) - off, surface.distance(above) - off).times(1 / PROBE);
                first = first.along(slope, slope.x());
                second = second.along(slope, slope.y());
                right = right.along(slope, -off);
            }
            place = place.along(new Vec2(right.cross(second), first.cross(right)), 1 / first.cross(second));
            place = new Vec2(place.x(), Math.abs(place.y()));
        }
        return place.distance(start) < SurfaceIntersection.REACH ? place : start;
    }
}
