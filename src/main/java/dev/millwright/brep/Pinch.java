package dev.millwright.brep;

import dev.millwright.measure.Vec3;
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
record Pinch(Vec3 place, boolean tolerable) {
    /** A contact this near to an edge's end, in mm, is at that end. */
    private static final double AT_END = 0.05;

    /** The pinch points of a face, among the edges that pass the filter. */
    static Stream<Pinch> in(Wireframe frame, int face, Predicate<Wireframe.Wire> judged) {
        Map<Integer, Integer> loopOfEdge = new HashMap<>();
        List<List<Brep.Use>> loops = frame.loops(face);
        for (int loop = 0; loop < loops.size(); loop++) {
            for (Brep.Use use : loops.get(loop)) {
                loopOfEdge.put(use.edge(), loop);
            }
        }
        List<Integer> edges = frame.edges(face).stream()
                .filter(edge -> judged.test(frame.wires().get(edge)))
                .toList();
        IntFunction<Wireframe.Wire> wire = index -> frame.wires().get(edges.get(index));
        // Lines and conics that leave one vertex do not stray across each other, as fitted curves may.
        BiPredicate<Integer, Integer> mayMeet = (one, other) -> !adjoin(wire.apply(one), wire.apply(other))
                || wire.apply(one).course().track() instanceof Track.Spline
                || wire.apply(other).course().track() instanceof Track.Spline;
        List<Pinch> pinches = new ArrayList<>();
        for (Contacts.Contact contact : Contacts.among(frame.courses(edges), mayMeet)) {
            Wireframe.Wire one = wire.apply(contact.one());
            Wireframe.Wire other = wire.apply(contact.other());
            boolean atVertex = one.course().endsNear(contact.place(), AT_END)
                    || other.course().endsNear(contact.place(), AT_END);
            boolean oneLoop = Objects.equals(
                    loopOfEdge.get(edges.get(contact.one())), loopOfEdge.get(edges.get(contact.other())));
            if (!adjoin(one, other)) {
                pinches.add(new Pinch(contact.place(), oneLoop && atVertex));
            } else if (!atVertex) {
                pinches.add(new Pinch(contact.place(), !contact.crosses()));
            }
        }
        return pinches.stream();
    }

    private static boolean adjoin(Wireframe.Wire one, Wireframe.Wire other) {
        return one.from() == other.from()
                || one.from() == other.to()
                || one.to() == other.from()
                || one.to() == other.to();
    }
}
