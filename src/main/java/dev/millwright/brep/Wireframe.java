package dev.millwright.brep;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The vertices, edges and loops of a boundary while it is being built. */
final class Wireframe {
    private final List<Vec3> vertices = new ArrayList<>();
    private final List<Wire> wires = new ArrayList<>();
    private final List<List<List<Brep.Use>>> loopsOfFace = new ArrayList<>();

    /** An edge between two vertices, with the faces on its two sides. */
    record Wire(int from, int to, Course course, int left, int right) {}

    Wireframe(int faces) {
        IntStream.range(0, faces).forEach(face -> loopsOfFace.add(new ArrayList<>()));
    }

    int add(Vec3 vertex) {
        vertices.add(vertex);
        return vertices.size() - 1;
    }

    int add(Wire wire) {
        wires.add(wire);
        return wires.size() - 1;
    }

    List<Vec3> vertices() {
        return Collections.unmodifiableList(vertices);
    }

    List<Wire> wires() {
        return Collections.unmodifiableList(wires);
    }

    /** The face's loops, as a list that the caller may change. */
    List<List<Brep.Use>> loops(int face) {
        return loopsOfFace.get(face);
    }

    /** The numbers of a face's edges. */
    List<Integer> edges(int face) {
        return loops(face).stream()
                .flatMap(List::stream)
                .map(Brep.Use::edge)
                .distinct()
                .toList();
    }

    List<Course> courses(List<Integer> edges) {
        return edges.stream().map(edge -> wires.get(edge).course()).toList();
    }

    int start(Brep.Use use) {
        Wire wire = wires.get(use.edge());
        return use.forward() ? wire.from() : wire.to();
    }

    /** The vertex at a parameter of an edge, which is split there unless that is one of its ends. */
    int part(int edge, double parameter) {
        Wire wire = wires.get(edge);
        Track track = wire.course().track();
        Interval range = wire.course().range();
        if (parameter == range.low() || parameter == range.high()) {
            return parameter == range.low() ? wire.from() : wire.to();
        }
        int vertex = add(track.at(parameter));
        Course first = new Course(track, new Interval(range.low(), parameter));
        Course second = new Course(track, new Interval(parameter, range.high()));
        wires.set(edge, new Wire(wire.from(), vertex, first, wire.left(), wire.right()));
        Brep.Use kept = new Brep.Use(edge, true);
        Brep.Use added = new Brep.Use(add(new Wire(vertex, wire.to(), second, wire.left(), wire.right())), true);
        for (List<Brep.Use> loop : loops(wire.left())) {
            if (loop.contains(kept)) {
                loop.add(loop.indexOf(kept) + 1, added);
            }
        }
        for (List<Brep.Use> loop : loops(wire.right())) {
            if (loop.contains(kept.reversed())) {
                loop.add(loop.indexOf(kept.reversed()), added.reversed());
            }
        }
        return vertex;
    }

    /** Parameters along an edge, its ends among them, so close that it turns little from each to the next. */
    List<Double> stations(int edge) {
        Course course = wires.get(edge).course();
        int steps = 1;
        if (course.track() instanceof Track.Spline spline) {
            steps = 2 * spline.poles().size();
        } else if (course.track() instanceof Track.Conic) {
            steps = (int) Math.ceil(course.range().length() / 0.3);
        }
        List<Double> stations = new ArrayList<>();
        for (int i = 0; i < steps; i++) {
            stations.add(course.range().at((double) i / steps));
        }
        stations.add(course.range().high());
        return stations;
    }

    /** Points once round a loop. */
    List<Vec3> points(List<Brep.Use> loop) {
        List<Vec3> points = new ArrayList<>();
        for (Brep.Use use : loop) {
            Track track = wires.get(use.edge()).course().track();
            List<Double> stations = stations(use.edge());
            for (int i = 0; i < stations.size(); i++) {
                points.add(track.at(stations.get(use.forward() ? i : stations.size() - 1 - i)));
            }
        }
        return points;
    }
}
