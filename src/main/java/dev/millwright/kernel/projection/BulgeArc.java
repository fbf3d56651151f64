package dev.millwright.kernel.projection;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import java.util.List;

/**
 * A side of a cutting outline, in the form that a DXF polyline holds: a line, or an arc of at most half a turn. It is
 * given by its ends, so a loop stays exactly closed when a corner moves, and an arc may be as flat as a line. A
 * {@link Curve.Arc} is given by its centre, and can do neither.
 *
 * @param bulge the tangent of a quarter of its sweep, positive anticlockwise
 */
public record BulgeArc(Vec2 from, Vec2 to, double bulge) {
    /** An arc that bulges less than this is a line: its centre would be lost in rounding. */
    private static final double LEAST_BULGE = 1e-7;

    public BulgeArc {
        bulge = Math.abs(bulge) < LEAST_BULGE ? 0 : bulge;
    }

    static BulgeArc line(Vec2 from, Vec2 to) {
        return new BulgeArc(from, to, 0);
    }

    /** With its sweep in radians. */
    static BulgeArc sweeping(Vec2 from, Vec2 to, double sweep) {
        return new BulgeArc(from, to, StrictMath.tan(sweep / 4));
    }

    /** The shorter arc about a centre. */
    static BulgeArc about(Vec2 centre, Vec2 from, Vec2 to) {
        return sweeping(from, to, turn(from.minus(centre), to.minus(centre)));
    }

    static BulgeArc through(Vec2 from, Vec2 between, Vec2 to) {
        return sweeping(from, to, 2 * turn(between.minus(from), to.minus(between)));
    }

    /** The angle from one direction to another, in radians. */
    static double turn(Vec2 from, Vec2 to) {
        return StrictMath.atan2(from.cross(to), from.dot(to));
    }

    public boolean isStraight() {
        return bulge == 0;
    }

    /** A box that holds it, with some room to spare round an arc. */
    public Box bounds() {
        return new Curve.Line(from, to).bounds().grown(Math.abs(bulge) * chord() / 2);
    }

    double chord() {
        return from.distance(to);
    }

    /** In radians. */
    double sweep() {
        return 4 * StrictMath.atan(bulge);
    }

    /** Positive where it turns to the left. */
    double curvature() {
        return 4 * bulge / (chord() * (1 + bulge * bulge));
    }

    Vec2 centre() {
        return from.toward(to, 0.5).along(to.minus(from).left(), (1 - bulge * bulge) / (4 * bulge));
    }

    Vec2 middle() {
        return from.toward(to, 0.5).along(to.minus(from).left(), -bulge / 2);
    }

    /** The unit tangent at its start. */
    Vec2 leaving() {
        Vec2 way = to.minus(from).unit();
        double square = bulge * bulge;
        return way.times((1 - square) / (1 + square)).along(way.left(), -2 * bulge / (1 + square));
    }

    Vec2 arriving() {
        return reversed().leaving().times(-1);
    }

    BulgeArc reversed() {
        return new BulgeArc(to, from, -bulge);
    }

    /** The stretch of its line or circle between two points that are less than half a turn apart. */
    BulgeArc between(Vec2 start, Vec2 end) {
        if (isStraight() || (start.equals(from) && end.equals(to))) {
            return new BulgeArc(start, end, bulge);
        }
        double sine = Math.max(-1, Math.min(1, curvature() * start.distance(end) / 2));
        return new BulgeArc(start, end, sine / (1 + Math.sqrt(1 - sine * sine)));
    }

    /** How far a point lies to the left of its whole line or circle. It needs no centre, so flat arcs lose nothing. */
    double aside(Vec2 point) {
        Vec2 offset = point.minus(from);
        double curvature = curvature();
        double power = leaving().cross(offset) - curvature * offset.dot(offset) / 2;
        return 2 * power / (1 + Math.sqrt(Math.max(0, 1 - 2 * curvature * power)));
    }

    /** Whether its ends and its middle lie within a tolerance of another's whole line or circle. */
    boolean liesOn(BulgeArc carrier, double tolerance) {
        return Math.abs(carrier.aside(from)) < tolerance
                && Math.abs(carrier.aside(middle())) < tolerance
                && Math.abs(carrier.aside(to)) < tolerance;
    }

    /** The nearest point to the given one. */
    Vec2 nearest(Vec2 point) {
        Vec2 leaving = leaving();
        if (point.minus(from).dot(leaving) <= 0 || point.minus(to).dot(arriving()) >= 0) {
            return point.distance(from) < point.distance(to) ? from : to;
        }
        Vec2 leftward = leaving.left().along(point.minus(from), -curvature());
        return leftward.length() == 0 ? from : point.along(leftward.unit(), -aside(point));
    }

    double distance(Vec2 point) {
        return nearest(point).distance(point);
    }

    /** The area between it and the origin, positive anticlockwise. */
    double area() {
        double curvature = curvature();
        double segment = isStraight() ? 0 : (sweep() - StrictMath.sin(sweep())) / (2 * curvature * curvature);
        return from.cross(to) / 2 + segment;
    }

    /** Where its whole line or circle crosses that of another, or touches it within a margin. */
    List<Vec2> crossings(BulgeArc other, double margin) {
        if (Math.abs(curvature()) < Math.abs(other.curvature())) {
            return other.crossings(this, margin);
        }
        Vec2 normal = other.leaving().left();
        if (isStraight()) {
            double rate = normal.dot(leaving());
            return Math.abs(rate) < Precision.NOISE
                    ? List.of()
                    : List.of(from.along(leaving(), -other.aside(from) / rate));
        }
        // With the origin at this one's start, both circles are k p.p / 2 = n.p + c, and a blend of the two is a line.
        double share = other.curvature() / curvature();
        Vec2 start = other.from.minus(from);
        Vec2 across = normal.along(start, other.curvature()).along(leaving().left(), -share);
        double level = normal.dot(start) + other.curvature() * start.dot(start) / 2;
        if (across.length() < Precision.NOISE) {
            return List.of();
        }
        Vec2 centre = leaving().left().times(1 / curvature());
        double radius = centre.length();
        double offset = (level - across.dot(centre)) / across.length();
        double overlap = (radius - Math.abs(offset)) * across.length();
        Vec2 foot = from.plus(centre).along(across.unit(), offset);
        if (overlap <= margin) {
            return overlap < -margin ? List.of() : List.of(foot);
        }
        double half = Math.sqrt((radius - offset) * (radius + offset));
        return List.of(
                foot.along(across.unit().left(), half), foot.along(across.unit().left(), -half));
    }
}
