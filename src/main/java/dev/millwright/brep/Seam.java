package dev.millwright.brep;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Search;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import dev.millwright.solid.Surface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Gives a face that goes right round its axis a seam: an edge along a meridian that joins its two rims, or its rim and
 * its pole, into one loop. Readers differ in how they mend a face that has none.
 */
final class Seam {
    private static final int MOST_TRIES = 60;

    /** A seam passes through a vertex, or at least this far from it, in mm. */
    private static final double CLEARANCE = 0.01;

    private static final double ON_MERIDIAN = 1e-6;

    private final Wireframe frame;
    private final int face;
    private final Surface surface;
    private final Spindle spindle;

    /** On a torus, the way from the middle of the tube to the middle of the face, in the meridian plane. */
    private final Vec2 facing;

    private final List<Integer> rims = new ArrayList<>();

    /** A place at which a meridian meets the face's border. The pole belongs to no loop. */
    private record Stop(Vec3 point, int loop, int edge, double parameter) {
        static final int POLE = -1;
    }

    Seam(Wireframe frame, int face, Surface surface, Spindle spindle, Vec2 facing) {
        this.frame = frame;
        this.face = face;
        this.surface = surface;
        this.spindle = spindle;
        this.facing = facing;
        for (int loop = 0; loop < frame.loops(face).size(); loop++) {
            List<Vec3> points = frame.points(frame.loops(face).get(loop));
            boolean clearOfAxis =
                    points.stream().allMatch(point -> spindle.meridian(point).y() > ON_MERIDIAN);
            if (clearOfAxis && Math.abs(spindle.sweep(points)) > Math.PI) {
                rims.add(loop);
            }
        }
    }

    /** Whether the face goes right round its axis. */
    boolean isNeeded() {
        return !rims.isEmpty();
    }

    /** Adds the seam if a clear meridian is found, and gives the axis with its x toward it. */
    Spindle sew(Optional<Vec3> pole) {
        if (rims.size() != (pole.isPresent() ? 1 : 2)) {
            return spindle;
        }
        for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
            // Steps of the golden angle fall in with no pattern of holes or teeth.
            Spindle turned = spindle.turned(attempt < 4 ? 90 * attempt : 137.507764 * attempt);
            List<Stop> stops = stops(turned.frame());
            pole.ifPresent(point -> stops.add(new Stop(point, Stop.POLE, 0, 0)));
            stops.sort(Comparator.comparingDouble(stop -> height(stop.point())));
            for (int i = 1; i < stops.size() && stops.size() % 2 == 0; i += 2) {
                Stop low = stops.get(i - 1);
                Stop high = stops.get(i);
                if (low.loop() != high.loop()
                        && isRim(low)
                        && isRim(high)
                        && height(high.point()) > height(low.point())) {
                    join(low, high, turned.frame());
                    return turned;
                }
            }
        }
        return spindle;
    }

    private boolean isRim(Stop stop) {
        return stop.loop() == Stop.POLE || rims.contains(stop.loop());
    }

    /** How far along a meridian the point lies. */
    private double height(Vec3 point) {
        Vec2 place = spindle.meridian(point);
        if (surface instanceof Surface.Torus torus) {
            Vec2 out = place.plus(0, -torus.major());
            return StrictMath.atan2(out.cross(facing), out.dot(facing));
        }
        return place.x();
    }

    /** Where the border crosses the half plane on the frame's x; nowhere, if it runs along it or grazes a vertex. */
    private List<Stop> stops(Placement plane) {
        List<Stop> stops = new ArrayList<>();
        for (int loop = 0; loop < frame.loops(face).size(); loop++) {
            for (Brep.Use use : frame.loops(face).get(loop)) {
                if (!addStops(plane, loop, use.edge(), stops)) {
                    return new ArrayList<>();
                }
            }
        }
        return stops;
    }

    private boolean addStops(Placement plane, int loop, int edge, List<Stop> stops) {
        Track track = frame.wires().get(edge).course().track();
        DoubleUnaryOperator aside =
                parameter -> plane.local(track.at(parameter)).y();
        List<Double> stations = frame.stations(edge);
        Vec3 before = plane.local(track.at(stations.get(0)));
        for (int i = 1; i < stations.size(); i++) {
            Vec3 after = plane.local(track.at(stations.get(i)));
            boolean startsOn = Math.abs(before.y()) < ON_MERIDIAN;
            boolean endsOn = Math.abs(after.y()) < ON_MERIDIAN;
            boolean grazes = (i == 1 && !startsOn && Math.abs(before.y()) < CLEARANCE)
                    || (i == stations.size() - 1 && !endsOn && Math.abs(after.y()) < CLEARANCE);
            if (before.x() + after.x() > 0) {
                if (grazes || (startsOn && endsOn)) {
                    return false;
                }
                // A point on the meridian counts as beyond it, so that a loop through that point crosses once.
                if (before.y() > -ON_MERIDIAN != after.y() > -ON_MERIDIAN) {
                    double from = stations.get(i - 1);
                    double to = stations.get(i);
                    double parameter = startsOn || endsOn ? (startsOn ? from : to) : Search.root(aside, from, to);
                    stops.add(new Stop(track.at(parameter), loop, edge, parameter));
                }
            }
            before = after;
        }
        return true;
    }

    private void join(Stop low, Stop high, Placement plane) {
        int from = vertex(low);
        int to = vertex(high);
        Brep.Use up =
                new Brep.Use(frame.add(new Wireframe.Wire(from, to, meridian(low, high, plane), face, face)), true);
        List<Brep.Use> whole = new ArrayList<>(round(low, from));
        whole.add(up);
        whole.addAll(round(high, to));
        whole.add(up.reversed());
        List<List<Brep.Use>> loops = frame.loops(face);
        for (int i = rims.size() - 1; i >= 0; i--) {
            loops.remove((int) rims.get(i));
        }
        loops.add(0, whole);
    }

    private int vertex(Stop stop) {
        return stop.loop() == Stop.POLE ? frame.add(stop.point()) : frame.part(stop.edge(), stop.parameter());
    }

    /** The stop's loop, from its vertex round to it again. */
    private List<Brep.Use> round(Stop stop, int vertex) {
        if (stop.loop() == Stop.POLE) {
            return List.of();
        }
        List<Brep.Use> loop = new ArrayList<>(frame.loops(face).get(stop.loop()));
        Collections.rotate(loop, -loop.stream().map(frame::start).toList().indexOf(vertex));
        return loop;
    }

    private Course meridian(Stop low, Stop high, Placement plane) {
        if (!(surface instanceof Surface.Torus torus)) {
            return Course.straight(low.point(), high.point());
        }
        Placement tube = Placement.of(
                plane.point(new Vec3(torus.major(), 0, 0)), plane.x(), plane.y().times(-1));
        Track.Conic circle = new Track.Conic(tube, torus.minor(), torus.minor());
        double from = circle.parameter(low.point());
        return new Course(circle, new Interval(from, from + height(high.point()) - height(low.point())));
    }
}
