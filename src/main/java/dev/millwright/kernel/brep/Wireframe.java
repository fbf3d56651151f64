package dev.millwright.kernel.brep;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.brep.Brep.OrientedEdge;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The vertices, edges and loops of a boundary while it is being built. */
final class Wireframe {
    private final List<Vec3> vertices = new ArrayList<>();
    private final List<WireEdge> wires = new ArrayList<>();
    private final List<List<List<OrientedEdge>>> loopsOfFace = new ArrayList<>();

    /** An edge between two vertices, with the faces on its two sides. */
    record WireEdge(int from, int to, TrimmedCurve trimmed, int left, int right) {}

    Wireframe(int faces) {
        IntStream.range(0, faces).forEach(face -> loopsOfFace.add(new ArrayList<>()));
    }

    int add(Vec3 vertex) {
        vertices.add(vertex);
        return vertices.size() - 1;
    }

    int add(WireEdge wire) {
        wires.add(wire);
        return wires.size() - 1;
    }

    List<Vec3> vertices() {
        return Collections.unmodifiableList(vertices);
    }

    List<WireEdge> wires() {
        return Collections.unmodifiableList(wires);
    }

    /** The face's loops, as a list that the caller may change. */
    List<List<OrientedEdge>> loops(int face) {
        return loopsOfFace.get(face);
    }

    /** The numbers of a face's edges. */
    List<Integer> edges(int face) {
        return loops(face).stream()
                .flatMap(List::stream)
                .map(OrientedEdge::edge)
                .distinct()
                .toList();
    }

    List<TrimmedCurve> curves(List<Integer> edges) {
        return edges.stream().map(edge -> wires.get(edge).trimmed()).toList();
    }

    int start(OrientedEdge use) {
        WireEdge wire = wires.get(use.edge());
        return use.forward() ? wire.from() : wire.to();
    }

    /** The vertex at a parameter of an edge, which is split there unless that is one of its ends. */
    int split(int edge, double parameter) {
        WireEdge wire = wires.get(edge);
        EdgeCurve curve = wire.trimmed().curve();
        Interval range = wire.trimmed().range();
        if (parameter == range.low() || parameter == range.high()) {
            return parameter == range.low() ? wire.from() : wire.to();
        }
        int vertex = add(curve.at(parameter));
        TrimmedCurve first = new TrimmedCurve(curve, new Interval(range.low(), parameter));
        TrimmedCurve second = new TrimmedCurve(curve, new Interval(parameter, range.high()));
        wires.set(edge, new WireEdge(wire.from(), vertex, first, wire.left(), wire.right()));
        OrientedEdge kept = new OrientedEdge(edge, true);
        OrientedEdge added =
                new OrientedEdge(add(new WireEdge(vertex, wire.to(), second, wire.left(), wire.right())), true);
        for (List<OrientedEdge> loop : loops(wire.left())) {
            if (loop.contains(kept)) {
                loop.add(loop.indexOf(kept) + 1, added);
            }
        }
        for (List<OrientedEdge> loop : loops(wire.right())) {
            if (loop.contains(kept.reversed())) {
                loop.add(loop.indexOf(kept.reversed()), added.reversed());
            }
        }
        return vertex;
    }

    /** Parameters along an edge, its ends among them, so close that it turns little from each to the next. */
    List<Double> stations(int edge) {
        TrimmedCurve trimmed = wires.get(edge).trimmed();
        int steps = 1;
        if (trimmed.curve() instanceof EdgeCurve.BSplineCurve spline) {
            steps = 2 * spline.poles().size();
        } else if (trimmed.curve() instanceof EdgeCurve.Conic) {
            steps = (int) Math.ceil(trimmed.range().length() / 0.3);
        }
        List<Double> stations = new ArrayList<>();
        for (int i = 0; i < steps; i++) {
            stations.add(trimmed.range().at((double) i / steps));
        }
        stations.add(trimmed.range().high());
        return stations;
    }

    /** Points once round a loop. */
    List<Vec3> points(List<OrientedEdge> loop) {
        List<Vec3> points = new ArrayList<>();
        for (OrientedEdge use : loop) {
            EdgeCurve curve = wires.get(use.edge()).trimmed().curve();
            List<Double> stations = stations(use.edge());
            for (int i = 0; i < stations.size(); i++) {
                points.add(curve.at(stations.get(use.forward() ? i : stations.size() - 1 - i)));
            }
        }
        return points;
    }
}
