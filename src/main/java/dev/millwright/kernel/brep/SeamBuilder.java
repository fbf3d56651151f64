package dev.millwright.kernel.brep;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.ScalarSearch;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.brep.Brep.OrientedEdge;
import dev.millwright.kernel.mesh.Surface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Gives a face that goes right round its axis a seam: an edge along a meridian that joins its two rims, or its rim and
 * its pole, into one loop. STEP readers differ in how they repair a face that has none.
 */
final class SeamBuilder {
    private static final int MOST_TRIES = 60;

    /** A seam passes through a vertex, or at least this far from it, in mm. */
    private static final double CLEARANCE = 0.01;

    private final Wireframe frame;
    private final int face;
    private final Surface surface;
    private final RevolutionAxis axis;

    /** On a torus, the way from the middle of the tube to the middle of the face, in the meridian plane. */
    private final Vec2 facing;

    private final List<Integer> rims = new ArrayList<>();

    /** The seams that are looked for in turn, from the plainest for a reader to one that touches an edge on its way. */
    private enum SeamKind {
        ONE_PIECE,
        PAST_HOLES,
        ANY
    }

    /** A place at which a meridian meets the face's border. The pole belongs to no loop. */
    private record MeridianCrossing(Vec3 point, int loop, int edge, double parameter) {
        static final int POLE = -1;
    }

    SeamBuilder(Wireframe frame, int face, Surface surface, RevolutionAxis axis, Vec2 facing) {
        this.frame = frame;
        this.face = face;
        this.surface = surface;
        this.axis = axis;
        this.facing = facing;
        for (int loop = 0; loop < frame.loops(face).size(); loop++) {
            List<Vec3> points = frame.points(frame.loops(face).get(loop));
            boolean clearOfAxis =
                    points.stream().allMatch(point -> axis.meridian(point).y() > Precision.COINCIDENT);
            if (clearOfAxis && Math.abs(axis.sweep(points)) > Math.PI) {
                rims.add(loop);
            }
        }
    }

    /** Whether the face goes right round its axis, and has no seam yet. */
    boolean isNeeded() {
        return !rims.isEmpty();
    }

    /** Adds the seam if a clear meridian is found, and gives the axis with its x toward it. */
    RevolutionAxis sew(Optional<Vec3> pole) {
        if (rims.size() != (pole.isPresent() ? 1 : 2)) {
            return axis;
        }
        for (SeamKind choice : SeamKind.values()) {
            for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
                // Steps of the golden angle fall in with no pattern of holes or teeth.
                RevolutionAxis turned = axis.turned(attempt < 4 ? 90 * attempt : 137.507764 * attempt);
                List<MeridianCrossing> stops = stops(turned.frame());
                pole.ifPresent(point -> stops.add(new MeridianCrossing(point, MeridianCrossing.POLE, 0, 0)));
                stops.sort(Comparator.comparingDouble(stop -> height(stop.point())));
                Optional<List<MeridianCrossing>> found = chain(stops).filter(chain -> switch (choice) {
                    case ONE_PIECE -> chain.size() == 2 && isClear(chain, turned.frame());
                    case PAST_HOLES -> isClear(chain, turned.frame());
                    case ANY -> true;
                });
                if (found.isPresent()) {
                    join(found.get(), turned.frame());
                    return turned;
                }
            }
        }
        return axis;
    }

    /** The ends of each piece of a meridian from one rim to the other, if it passes no hole twice. */
    private Optional<List<MeridianCrossing>> chain(List<MeridianCrossing> stops) {
        int first = -1;
        for (int i = 1; i < stops.size() && stops.size() % 2 == 0; i += 2) {
            first = isRim(stops.get(i - 1)) ? i - 1 : first;
            if (first >= 0 && isRim(stops.get(i)) && leadsOn(stops.subList(first, i + 1))) {
                return Optional.of(stops.subList(first, i + 1));
            }
        }
        return Optional.empty();
    }

    private boolean leadsOn(List<MeridianCrossing> chain) {
        long loops = chain.stream().map(MeridianCrossing::loop).distinct().count();
        IntPredicate rises =
                i -> height(chain.get(i).point()) > height(chain.get(i - 1).point());
        IntPredicate leavesLoopEntered =
                i -> i % 2 == 1 || chain.get(i).loop() == chain.get(i - 1).loop();
        return loops == chain.size() / 2 + 1 && IntStream.range(1, chain.size()).allMatch(rises.and(leavesLoopEntered));
    }

    /** Whether no piece of a seam would touch an edge between its own ends. */
    private boolean isClear(List<MeridianCrossing> chain, Placement plane) {

        List<TrimmedCurve> curves = new ArrayList<>(frame.curves(frame.edges(face)));
        int edges = curves.size();
        for (int i = 1; i < chain.size(); i += 2) {
            curves.add(meridian(chain.get(i - 1), chain.get(i), plane));
        }
        return EdgeContacts.among(curves, (one, other) -> one >= edges).stream()
                .allMatch(contact -> curves.get(contact.one()).endsNear(contact.place(), CLEARANCE));
    }

    private boolean isRim(MeridianCrossing stop) {
        return stop.loop() == MeridianCrossing.POLE || rims.contains(stop.loop());
    }

    /** How far along a meridian the point lies. */
    private double height(Vec3 point) {
        Vec2 place = axis.meridian(point);
        if (surface instanceof Surface.Torus torus) {
            Vec2 out = place.plus(0, -torus.major());
            return StrictMath.atan2(out.cross(facing), out.dot(facing));
        }
        return place.x();
    }

    /** Where the border crosses the half plane on the frame's x; nowhere, if it runs along it or grazes a vertex. */
    private List<MeridianCrossing> stops(Placement plane) {
        List<MeridianCrossing> stops = new ArrayList<>();
        for (int loop = 0; loop < frame.loops(face).size(); loop++) {
            for (OrientedEdge use : frame.loops(face).get(loop)) {
                if (!addStops(plane, loop, use.edge(), stops)) {
                    return new ArrayList<>();
                }
            }
        }
        return stops;
    }

    private boolean addStops(Placement plane, int loop, int edge, List<MeridianCrossing> stops) {
        EdgeCurve curve = frame.wires().get(edge).trimmed().curve();
        DoubleUnaryOperator aside =
                parameter -> plane.local(curve.at(parameter)).y();
        List<Double> stations = frame.stations(edge);
        Vec3 before = plane.local(curve.at(stations.get(0)));
        for (int i = 1; i < stations.size(); i++) {
            Vec3 after = plane.local(curve.at(stations.get(i)));
            boolean startsOn = Math.abs(before.y()) < Precision.COINCIDENT;
            boolean endsOn = Math.abs(after.y()) < Precision.COINCIDENT;
            boolean grazes = (i == 1 && !startsOn && Math.abs(before.y()) < CLEARANCE)
                    || (i == stations.size() - 1 && !endsOn && Math.abs(after.y()) < CLEARANCE);
            if (before.x() + after.x() > 0) {
                if (grazes || (startsOn && endsOn)) {
                    return false;
                }
                // A point on the meridian counts as beyond it, so that a loop through that point crosses once.
                if (before.y() > -Precision.COINCIDENT != after.y() > -Precision.COINCIDENT) {
                    double from = stations.get(i - 1);
                    double to = stations.get(i);
                    double parameter = startsOn || endsOn ? (startsOn ? from : to) : ScalarSearch.root(aside, from, to);
                    stops.add(new MeridianCrossing(curve.at(parameter), loop, edge, parameter));
                }
            }
            before = after;
        }
        return true;
    }

    private void join(List<MeridianCrossing> chain, Placement plane) {
        // Each parting leaves the piece before it under the edge's number, so the last goes first.
        int[] vertices = new int[chain.size()];
        IntStream.range(0, chain.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -chain.get(i).parameter()))
                .forEachOrdered(i -> vertices[i] = vertex(chain.get(i)));
        List<OrientedEdge> whole = new ArrayList<>(loop(chain.get(0)));
        for (int i = 1; i < chain.size(); i += 2) {
            TrimmedCurve trimmed = meridian(chain.get(i - 1), chain.get(i), plane);
            OrientedEdge up = new OrientedEdge(
                    frame.add(new Wireframe.WireEdge(vertices[i - 1], vertices[i], trimmed, face, face)), true);
            whole = round(whole, vertices[i - 1]);
            whole.add(up);
            whole.addAll(round(loop(chain.get(i)), vertices[i]));
            whole.add(up.reversed());
        }
        List<List<OrientedEdge>> loops = frame.loops(face);
        chain.stream()
                .map(MeridianCrossing::loop)
                .filter(loop -> loop != MeridianCrossing.POLE)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .forEachOrdered(loop -> loops.remove((int) loop));
        loops.add(0, whole);
        rims.clear();
    }

    private int vertex(MeridianCrossing stop) {
        return stop.loop() == MeridianCrossing.POLE
                ? frame.add(stop.point())
                : frame.split(stop.edge(), stop.parameter());
    }

    private List<OrientedEdge> loop(MeridianCrossing stop) {
        return stop.loop() == MeridianCrossing.POLE
                ? List.of()
                : frame.loops(face).get(stop.loop());
    }

    /** A loop from one of its vertices round to it again. */
    private List<OrientedEdge> round(List<OrientedEdge> loop, int vertex) {
        List<OrientedEdge> turned = new ArrayList<>(loop);
        Collections.rotate(turned, -turned.stream().map(frame::start).toList().indexOf(vertex));
        return turned;
    }

    private TrimmedCurve meridian(MeridianCrossing low, MeridianCrossing high, Placement plane) {
        if (!(surface instanceof Surface.Torus torus)) {
            return TrimmedCurve.straight(low.point(), high.point());
        }
        Placement tube = Placement.of(
                plane.point(new Vec3(torus.major(), 0, 0)), plane.x(), plane.y().times(-1));
        EdgeCurve.Conic circle = new EdgeCurve.Conic(tube, torus.minor(), torus.minor());
        double from = circle.parameter(low.point());
        return new TrimmedCurve(circle, new Interval(from, from + height(high.point()) - height(low.point())));
    }
}
