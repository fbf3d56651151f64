package dev.millwright.assembly.check;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.kernel.shape.ProfileSegment;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A closed outline of lines and arcs, and how far points lie from it. */
final class OutlineDistance {
    /** This many consecutive sides share a bounding box, which is tested first. */
    private static final int RUN = 6;

    private static final int PER_LINE = 5;

    private final List<PreparedArc> arcs = new ArrayList<>();

    /** For each straight side: its start, its run, and the reciprocal of its length squared. */
    private final double[] lines;

    private final double[] xs;
    private final double[] ys;
    private final Box bounds;
    private final Box[] lineRuns;
    private final Box[] cornerRuns;

    /**
     * An arc with its trigonometry worked out once.
     *
     * @param middle the direction of its middle from its centre
     * @param spread the cosine of half its sweep
     */
    private record PreparedArc(Vec2 centre, double radius, Vec2 start, Vec2 end, Vec2 middle, double spread) {
        static PreparedArc of(Curve.Arc arc) {
            Vec2 middle = Vec2.direction(arc.startAngle() + arc.sweep() / 2);
            return new PreparedArc(
                    arc.centre(), arc.radius(), arc.start(), arc.end(), middle, Degrees.cos(arc.sweep() / 2));
        }

        /** The distance to it, if that is below the least so far. */
        double nearer(double x, double y, double least) {
            double dx = x - centre.x();
            double dy = y - centre.y();
            double reach = Math.sqrt(dx * dx + dy * dy);
            double radial = Math.abs(reach - radius);
            if (radial >= least) {
                return least;
            }
            if (dx * middle.x() + dy * middle.y() >= spread * reach) {
                return radial;
            }
            Vec2 point = new Vec2(x, y);
            return Math.min(least, Math.min(point.distance(start), point.distance(end)));
        }
    }

    /** With {@code aboutAxis}, a side along y = 0 is the axis of a turned profile and no surface. */
    OutlineDistance(List<ProfileSegment> outline, boolean aboutAxis) {
        List<Vec2> corners = new ArrayList<>();
        List<Vec2> ends = new ArrayList<>();
        DoubleStream.Builder straight = DoubleStream.builder();
        for (ProfileSegment side : outline) {
            if (side.curve() instanceof Curve.Arc arc) {
                // Chords decide only inside from outside, and these stray by three thousandths of a millimetre.
                int count = 2 + (int) (Math.abs(Math.toRadians(arc.sweep())) * Math.sqrt(arc.radius() / 0.024));
                IntStream.range(0, count).forEach(i -> corners.add(arc.at((double) i / count)));
                arcs.add(PreparedArc.of(arc));
                continue;
            }
            List<Vec2> points = side.curve().points();
            for (int i = 1; i < points.size(); i++) {
                Vec2 from = points.get(i - 1);
                Vec2 run = points.get(i).minus(from);
                corners.add(from);
                if (run.length() > 0
                        && (!aboutAxis || Math.max(from.y(), points.get(i).y()) > Numbers.EPSILON)) {
                    ends.addAll(List.of(from, points.get(i)));
                    straight.add(from.x())
                            .add(from.y())
                            .add(run.x())
                            .add(run.y())
                            .add(1 / run.dot(run));
                }
            }
        }
        lines = straight.build().toArray();
        corners.add(corners.get(0));
        xs = corners.stream().mapToDouble(Vec2::x).toArray();
        ys = corners.stream().mapToDouble(Vec2::y).toArray();
        bounds = Box.around(corners).grown(0.002);
        lineRuns = runs(ends, 2 * RUN, 0);
        cornerRuns = runs(corners, RUN, 1);
    }

    /** A box round each run of so many points, with those that it shares with the next. */
    private static Box[] runs(List<Vec2> points, int length, int shared) {
        return IntStream.iterate(0, first -> first + shared < points.size(), first -> first + length)
                .mapToObj(first -> Box.around(points.subList(first, Math.min(points.size(), first + length + shared))))
                .toArray(Box[]::new);
    }

    Box bounds() {
        return bounds;
    }

    /** Negative inside. */
    double distance(double x, double y) {
        int nearest = 0;
        double squared = Double.MAX_VALUE;
        for (int run = 0; run < lineRuns.length; run++) {
            double gap = squaredGap(lineRuns[run], x, y);
            nearest = gap < squared ? run : nearest;
            squared = gap < squared ? gap : squared;
        }
        squared = nearer(nearest, x, y, Double.MAX_VALUE);
        for (int run = 0; run < lineRuns.length; run++) {
            if (run != nearest && squaredGap(lineRuns[run], x, y) < squared) {
                squared = nearer(run, x, y, squared);
            }
        }
        double least = Math.sqrt(squared);
        for (int i = 0; i < arcs.size(); i++) {
            least = arcs.get(i).nearer(x, y, least);
        }
        return contains(x, y + 1e-9) ? -least : least;
    }

    private static double squaredGap(Box box, double x, double y) {
        double dx = x < box.x().low()
                ? box.x().low() - x
                : x > box.x().high() ? x - box.x().high() : 0;
        double dy = y < box.y().low()
                ? box.y().low() - y
                : y > box.y().high() ? y - box.y().high() : 0;
        return dx * dx + dy * dy;
    }

    /** The square of the distance to one run of lines, if that is below the least so far. */
    private double nearer(int run, double x, double y, double least) {
        double squared = least;
        int end = Math.min(lines.length, PER_LINE * RUN * (run + 1));
        for (int i = PER_LINE * RUN * run; i < end; i += PER_LINE) {
            double dx = x - lines[i];
            double dy = y - lines[i + 1];
            double share = (dx * lines[i + 2] + dy * lines[i + 3]) * lines[i + 4];
            double along = share < 0 ? 0 : share > 1 ? 1 : share;
            dx -= along * lines[i + 2];
            dy -= along * lines[i + 3];
            squared = dx * dx + dy * dy < squared ? dx * dx + dy * dy : squared;
        }
        return squared;
    }

    private boolean contains(double x, double y) {
        if (!bounds.x().contains(x) || !bounds.y().contains(y)) {
            return false;
        }
        boolean inside = false;
        for (int run = 0; run < cornerRuns.length; run++) {
            if (cornerRuns[run].y().low() > y || cornerRuns[run].y().high() <= y) {
                continue;
            }
            int last = Math.min(xs.length - 1, RUN * (run + 1));
            for (int i = RUN * run + 1; i <= last; i++) {
                if ((ys[i] > y) != (ys[i - 1] > y)
                        && x < xs[i] + (y - ys[i]) * (xs[i - 1] - xs[i]) / (ys[i - 1] - ys[i])) {
                    inside = !inside;
                }
            }
        }
        return inside;
    }
}
