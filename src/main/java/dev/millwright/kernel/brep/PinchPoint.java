package dev.millwright.kernel.brep;

import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.brep.Brep.OrientedEdge;
import dev.millwright.kernel.brep.Wireframe.WireEdge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A place where two edges of a face meet, away from any vertex that they share.
 *
 * @param tolerable whether STEP readers accept it: a loop that comes back to itself at a vertex, or a long cusp
 */
record PinchPoint(Vec3 place, boolean tolerable) {
    /** A contact this near to an edge's end, in mm, is at that end. */
    private static final double AT_END = 0.05;

    /** The pinch points of a face, among the edges that pass the filter. */
    static Stream<PinchPoint> in(Wireframe frame, int face, Predicate<WireEdge> judged) {
        Map<Integer, Integer> loopOfEdge = new HashMap<>();
        List<List<OrientedEdge>> loops = frame.loops(face);
        for (int loop = 0; loop < loops.size(); loop++) {
            for (OrientedEdge use : loops.get(loop)) {
                loopOfEdge.put(use.edge(), loop);
            }
        }
        List<Integer> edges = frame.edges(face).stream()
                .filter(edge -> judged.test(frame.wires().get(edge)))
                .toList();
        IntFunction<WireEdge> wire = index -> frame.wires().get(edges.get(index));
        // Lines and conics that leave one vertex do not stray across each other, as fitted curves may.
        BiPredicate<Integer, Integer> mayMeet = (one, other) -> !adjoin(wire.apply(one), wire.apply(other))
                || wire.apply(one).trimmed().curve() instanceof EdgeCurve.BSplineCurve
                || wire.apply(other).trimmed().curve() instanceof EdgeCurve.BSplineCurve;
        List<PinchPoint> pinches = new ArrayList<>();
        for (EdgeContacts.EdgeContact contact : EdgeContacts.among(frame.curves(edges), mayMeet)) {
            WireEdge one = wire.apply(contact.one());
            WireEdge other = wire.apply(contact.other());
            boolean atVertex = one.trimmed().endsNear(contact.place(), AT_END)
                    || other.trimmed().endsNear(contact.place(), AT_END);
            boolean oneLoop = Objects.equals(
                    loopOfEdge.get(edges.get(contact.one())), loopOfEdge.get(edges.get(contact.other())));
            if (!adjoin(one, other)) {
                pinches.add(new PinchPoint(contact.place(), oneLoop && atVertex));
            } else if (!atVertex) {
                pinches.add(new PinchPoint(contact.place(), !contact.crosses()));
            }
        }
        return pinches.stream();
    }

    private static boolean adjoin(WireEdge one, WireEdge other) {
        return one.from() == other.from()
                || one.from() == other.to()
                || one.to() == other.from()
                || one.to() == other.to();
    }
}
