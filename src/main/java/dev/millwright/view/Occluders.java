package dev.millwright.view;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * The triangles that face away from the viewer. A point is hidden if one of them is nearer, since the line of sight
 * enters the material there; unlike the front ones, they never lie within a chord of a visible edge.
 */
final class Occluders {
    /** Triangles overlap by this much, in mm, so that no line shows through the crack between two. */
    private static final double OVERLAP = 1e-6;

    private static final double DEPTH_GAP = 5e-6;

    private static final int REMEMBERED = 6;

    private final Deque<Shade> recent = new ArrayDeque<>();
    private final HPRtree index = new HPRtree();
    private final Vec2 grain;
    private final double nearest;

    private record Shade(Vec3 a, Vec3 b, Vec3 c, double top, double girth) {}

    /** Indexes along {@code grain}, the way that most long triangles run, and ignores what is nearer than {@code nearest}. */
    Occluders(Vec2 grain, double nearest) {
        this.grain = grain.length() < 1e-6 ? Vec2.X : grain.unit();
        this.nearest = nearest;
    }

    /** Adds a triangle that runs clockwise as seen. */
    void add(Vec3 a, Vec3 b, Vec3 c) {
        if (Math.min(a.z(), Math.min(b.z(), c.z())) < nearest - DEPTH_GAP) {
            Envelope envelope = envelope(a, b, c);
            double area = (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
            double girth = Math.abs(area) / (envelope.getWidth() + envelope.getHeight());
            index.insert(envelope, new Shade(a, b, c, Math.max(a.z(), Math.max(b.z(), c.z())), girth));
        }
    }

    private Envelope envelope(Vec3... points) {
        Envelope envelope = new Envelope();
        for (Vec3 point : points) {
            envelope.expandToInclude(
                    grain.x() * point.x() + grain.y() * point.y(), grain.x() * point.y() - grain.y() * point.x());
        }
        envelope.expandBy(OVERLAP);
        return envelope;
    }

    /** The hidden fractions of a line. */
    List<Interval> hidden(Vec3 from, Vec3 to) {
        double deepest = Math.min(from.z(), to.z());
        // Lines come in chains, and what hid the last piece whole mostly hides the next.
        for (Shade shade : recent) {
            if (shade.top() > deepest + DEPTH_GAP && covered(shade, from, to).length() == 1) {
                return List.of(new Interval(0, 1));
            }
        }
        List<Interval> hidden = new ArrayList<>();
        List<Shade> whole = new ArrayList<>();
        index.query(envelope(from, to), item -> {
            Shade shade = (Shade) item;
            // Once it is hidden, only a larger triangle is worth trying.
            if (shade.top() > deepest + DEPTH_GAP
                    && (whole.isEmpty() || shade.girth() > whole.get(0).girth())) {
                Interval covered = covered(shade, from, to);
                if (covered.length() == 1) {
                    whole.add(0, shade);
                }
                if (covered.length() > 0) {
                    hidden.add(covered);
                }
            }
        });
        if (!whole.isEmpty()) {
            recent.addFirst(whole.get(0));
            if (recent.size() > REMEMBERED) {
                recent.removeLast();
            }
            return List.of(new Interval(0, 1));
        }
        return hidden;
    }

    private Interval covered(Shade shade, Vec3 from, Vec3 to) {
        Interval covered =
                positive(new Interval(0, 1), inside(shade.a(), shade.b(), from), inside(shade.a(), shade.b(), to));
        covered = positive(covered, inside(shade.b(), shade.c(), from), inside(shade.b(), shade.c(), to));
        covered = positive(covered, inside(shade.c(), shade.a(), from), inside(shade.c(), shade.a(), to));
        if (covered.length() < 0) {
            return covered;
        }
        Vec3 normal =
                shade.b().minus(shade.a()).cross(shade.c().minus(shade.a())).unit();
        // How far each end lies behind the triangle's plane, square to that plane.
        double first = normal.dot(from.minus(shade.a()));
        double second = normal.dot(to.minus(shade.a()));
        covered = positive(covered, first - DEPTH_GAP, second - DEPTH_GAP);
        if (Double.isInfinite(nearest)) {
            return covered;
        }
        double lean = -normal.z();
        return positive(
                covered, nearest + DEPTH_GAP - from.z() - first / lean, nearest + DEPTH_GAP - to.z() - second / lean);
    }

    private static double inside(Vec3 start, Vec3 end, Vec3 point) {
        double dx = end.x() - start.x();
        double dy = end.y() - start.y();
        return OVERLAP * Math.sqrt(dx * dx + dy * dy) - (dx * (point.y() - start.y()) - dy * (point.x() - start.x()));
    }

    /** The part of an interval where a linear function with these values at 0 and 1 is positive. */
    private static Interval positive(Interval interval, double atStart, double atEnd) {
        if (atStart > 0 && atEnd > 0) {
            return interval;
        }
        if (atStart <= 0 && atEnd <= 0) {
            return new Interval(1, 0);
        }
        double root = atStart / (atStart - atEnd);
        return interval.within(atStart > 0 ? new Interval(0, root) : new Interval(root, 1));
    }
}
