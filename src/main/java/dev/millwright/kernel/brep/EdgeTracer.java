package dev.millwright.kernel.brep;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.brep.Brep.OrientedEdge;
import dev.millwright.kernel.brep.Wireframe.WireEdge;
import dev.millwright.kernel.mesh.DirectedEdge;
import dev.millwright.kernel.mesh.Solid;
import dev.millwright.kernel.mesh.Solid.SolidEdge;
import dev.millwright.kernel.mesh.Surface;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Traces the edges of a solid's faces on their exact surfaces, and strings them into loops. */
final class EdgeTracer {
    /** Surfaces touch where their normals are within this angle, in radians. */
    private static final double TOUCHING = 1e-4;

    private final Solid solid;
    private final FlankGeometry flanks;
    private final Wireframe frame;
    private final List<SolidEdge> edges = new ArrayList<>();

    /** The faces round each mesh point at which an edge ends. */
    private final Map<Integer, Set<Integer>> facesAtEnd = new HashMap<>();

    private final Map<Integer, Integer> endings = new HashMap<>();
    private final Map<Integer, Integer> vertexOfPoint = new HashMap<>();

    EdgeTracer(Solid solid, FlankGeometry flanks) {
        this.solid = solid;
        this.flanks = flanks;
        frame = new Wireframe(solid.faces().size());
    }

    Wireframe trace() {
        solid.edges().forEach(this::partAtCorners);
        for (SolidEdge edge : edges) {
            for (int end : List.of(edge.points().get(0), last(edge))) {
                facesAtEnd.computeIfAbsent(end, unused -> new TreeSet<>()).addAll(List.of(edge.left(), edge.right()));
                endings.merge(end, 1, Integer::sum);
            }
        }
        edges.forEach(edge -> frame.add(wire(edge)));
        string();
        IntStream.range(0, edges.size()).forEach(this::partAtFolds);
        return frame;
    }

    /** Readers take each edge to be smooth, so one that crosses a fold of a flank gets a vertex there. */
    private void partAtFolds(int edge) {
        if (frame.wires().get(edge).trimmed().curve() instanceof EdgeCurve.BSplineCurve spline) {
            // Each parting leaves the piece before it under the edge's number.
            spline.basis().corners().descendingSet().forEach(corner -> frame.split(edge, corner));
        }
    }

    private static int last(SolidEdge edge) {
        return edge.points().get(edge.points().size() - 1);
    }

    /** An edge turns a corner where its surfaces touch at one point, as two bores of one size do. */
    private void partAtCorners(SolidEdge edge) {
        Surface left = solid.surface(edge.left());
        Surface right = solid.surface(edge.right());
        List<Integer> points = edge.points();
        int from = 0;
        if (RevolutionAxis.of(left).filter(axis -> !axis.isAxisOf(right)).isPresent()
                && RevolutionAxis.of(right).isPresent()) {
            List<Boolean> touches = points.stream()
                    .map(solid::exact)
                    .map(point ->
                            left.gradient(point).cross(right.gradient(point)).length() < TOUCHING)
                    .toList();
            for (int i = 1; i < points.size() - 1; i++) {
                if (touches.get(i) && !touches.get(i - 1) && !touches.get(i + 1)) {
                    edges.add(new SolidEdge(edge.left(), edge.right(), points.subList(from, i + 1)));
                    from = i;
                }
            }
        }
        edges.add(new SolidEdge(edge.left(), edge.right(), points.subList(from, points.size())));
    }

    private WireEdge wire(SolidEdge edge) {
        int first = edge.points().get(0);
        GuidePath guide = new GuidePath(
                edge.points().stream().map(solid.mesh().points()::get).toList());
        if (first == last(edge) && endings.getOrDefault(first, 0) == 2) {
            // Nothing else ends on this ring, so its vertex lies wherever its curve starts.
            Vec3 start = position(first);
            TrimmedCurve trimmed = trimmed(edge, guide, start, start);
            int vertex = frame.add(trimmed.start());
            return new WireEdge(vertex, vertex, trimmed, edge.left(), edge.right());
        }
        int from = vertex(first);
        int to = vertex(last(edge));
        TrimmedCurve trimmed = trimmed(
                edge, guide, frame.vertices().get(from), frame.vertices().get(to));
        if (from == to && trimmed.curve() instanceof EdgeCurve.Conic conic) {
            double start = conic.parameter(frame.vertices().get(from));
            trimmed = new TrimmedCurve(conic, new Interval(start, start + 2 * Math.PI));
        }
        return new WireEdge(from, to, trimmed, edge.left(), edge.right());
    }

    private TrimmedCurve trimmed(SolidEdge edge, GuidePath guide, Vec3 start, Vec3 end) {
        Surface left = solid.surface(edge.left());
        Surface right = solid.surface(edge.right());
        if (left instanceof Surface.ToothFlank flank) {
            return flanks.edge(flank, right, guide, start, end);
        }
        if (right instanceof Surface.ToothFlank flank) {
            return flanks.edge(flank, left, guide, start, end);
        }
        return new SurfaceIntersection(left, right, guide, start, end).curve();
    }

    private int vertex(int point) {
        return vertexOfPoint.computeIfAbsent(point, unused -> frame.add(position(point)));
    }

    private Vec3 position(int point) {
        List<Surface> meeting = new ArrayList<>();
        facesAtEnd.getOrDefault(point, Set.of()).forEach(face -> meeting.add(solid.surface(face)));
        for (int i = 0; i < meeting.size(); i++) {
            if (meeting.get(i) instanceof Surface.ToothFlank flank) {
                meeting.remove(i);
                return flanks.vertex(flank, meeting, solid.mesh().points().get(point));
            }
        }
        return TangentVertices.vertex(meeting, solid.mesh().points().get(point)).orElseGet(() -> solid.exact(point));
    }

    private void string() {
        Map<DirectedEdge, OrientedEdge> starting = new LinkedHashMap<>();
        for (int edge = 0; edge < edges.size(); edge++) {
            for (OrientedEdge use : List.of(new OrientedEdge(edge, true), new OrientedEdge(edge, false))) {
                starting.put(lastSide(use.reversed()).reversed(), use);
            }
        }
        Set<OrientedEdge> strung = new HashSet<>();
        for (OrientedEdge first : starting.values()) {
            List<OrientedEdge> loop = new ArrayList<>();
            for (OrientedEdge use = first;
                    strung.add(use);
                    use = Objects.requireNonNull(starting.get(onward(lastSide(use))))) {
                loop.add(use);
            }
            if (!loop.isEmpty()) {
                SolidEdge edge = edges.get(first.edge());
                frame.loops(first.forward() ? edge.left() : edge.right()).add(loop);
            }
        }
    }

    private DirectedEdge lastSide(OrientedEdge use) {
        List<Integer> points = edges.get(use.edge()).points();
        int count = points.size();
        return use.forward()
                ? new DirectedEdge(points.get(count - 2), points.get(count - 1))
                : new DirectedEdge(points.get(1), points.get(0));
    }

    /** The next side of a face's border, found by turning about this one's end through the face's own triangles. */
    private DirectedEdge onward(DirectedEdge arriving) {
        int face = solid.faceOf(solid.owner(arriving));
        DirectedEdge side = arriving;
        while (true) {
            DirectedEdge leaving = new DirectedEdge(
                    side.to(), solid.mesh().triangles().get(solid.owner(side)).opposite(side));
            if (solid.faceOf(solid.owner(leaving.reversed())) != face) {
                return leaving;
            }
            side = leaving.reversed();
        }
    }
}
