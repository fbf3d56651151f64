package dev.millwright.output.step;

import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.brep.BSplineBasis;
import dev.millwright.kernel.brep.BSplineSurface;
import dev.millwright.kernel.brep.Brep;
import dev.millwright.kernel.brep.EdgeCurve;
import dev.millwright.kernel.brep.FaceSurface;
import dev.millwright.kernel.mesh.Surface;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Writes a boundary representation as the geometry and topology of ISO 10303-42. */
final class StepSolidWriter {
    private final StepEntities out;
    private final Brep brep;
    private final List<Integer> edges = new ArrayList<>();
    private final Map<FaceSurface, Integer> analytic = new HashMap<>();

    StepSolidWriter(StepEntities out, Brep brep) {
        this.out = out;
        this.brep = brep;
    }

    /** Writes the solid, and gives its number. */
    int write(String name) {
        List<Integer> vertices = brep.vertices().stream().map(this::vertex).toList();
        IdentityHashMap<EdgeCurve, Integer> curves = new IdentityHashMap<>();
        for (Brep.BrepEdge edge : brep.edges()) {
            int curve = curves.computeIfAbsent(edge.curve(), this::curve);
            edges.add(out.unnamed("EDGE_CURVE")
                    .ref(vertices.get(edge.from()), vertices.get(edge.to()), curve)
                    .flag(true)
                    .end());
        }
        int outside = shell(brep.shells().get(0), true);
        List<Integer> cavities = new ArrayList<>();
        for (List<Brep.BrepFace> faces : brep.shells().subList(1, brep.shells().size())) {
            // A cavity is written as the solid that would fill it, and then turned inside out.
            int filled = shell(faces, false);
            cavities.add(out.unnamed("ORIENTED_CLOSED_SHELL")
                    .word("*")
                    .ref(filled)
                    .flag(false)
                    .end());
        }
        return cavities.isEmpty()
                ? out.start("MANIFOLD_SOLID_BREP").strings(name).ref(outside).end()
                : out.start("BREP_WITH_VOIDS")
                        .strings(name)
                        .ref(outside)
                        .refs(cavities)
                        .end();
    }

    private int vertex(Vec3 place) {
        return out.linking("VERTEX_POINT", out.point(place));
    }

    private int shell(List<Brep.BrepFace> faces, boolean outside) {
        List<Integer> written = faces.stream().map(face -> face(face, outside)).toList();
        return out.unnamed("CLOSED_SHELL").refs(written).end();
    }

    private int face(Brep.BrepFace face, boolean outside) {
        List<Integer> bounds = new ArrayList<>();
        for (List<Brep.OrientedEdge> uses : face.loops()) {
            List<Integer> oriented = new ArrayList<>();
            for (Brep.OrientedEdge use : uses) {
                oriented.add(out.unnamed("ORIENTED_EDGE")
                        .word("*")
                        .word("*")
                        .ref(edges.get(use.edge()))
                        .flag(use.forward())
                        .end());
            }
            int loop = out.unnamed("EDGE_LOOP").refs(oriented).end();
            bounds.add(out.unnamed(bounds.isEmpty() ? "FACE_OUTER_BOUND" : "FACE_BOUND")
                    .ref(loop)
                    .flag(outside)
                    .end());
        }
        if (bounds.isEmpty()) {
            int loop = out.linking("VERTEX_LOOP", vertex(face.point()));
            bounds.add(out.unnamed("FACE_BOUND").ref(loop).flag(true).end());
        }
        int surface = face.surface() instanceof FaceSurface.Analytic ground
                ? analytic.computeIfAbsent(ground, unused -> surface(ground.surface(), ground.frame()))
                : patch((BSplineSurface) face.surface());
        return out.unnamed("ADVANCED_FACE")
                .refs(bounds)
                .ref(surface)
                .flag(face.outward() == outside)
                .end();
    }

    private int curve(EdgeCurve track) {
        if (track instanceof EdgeCurve.StraightLine line) {
            int origin = out.point(line.origin());
            int direction = out.direction(line.direction());
            int vector = out.unnamed("VECTOR").ref(direction).length(1).end();
            return out.linking("LINE", origin, vector);
        }
        if (track instanceof EdgeCurve.Conic conic) {
            int frame = out.placement(conic.frame());
            return conic.major() == conic.minor()
                    ? out.round("CIRCLE", frame, conic.major())
                    : out.round("ELLIPSE", frame, conic.major(), conic.minor());
        }
        EdgeCurve.BSplineCurve spline = (EdgeCurve.BSplineCurve) track;
        List<Integer> poles = points(spline.poles());
        boolean closed = spline.poles().get(0).equals(spline.poles().get(poles.size() - 1));
        out.unnamed("B_SPLINE_CURVE_WITH_KNOTS").whole(spline.basis().degree()).refs(poles);
        out.word(".UNSPECIFIED.").flag(closed).flag(false);
        return knots(List.of(spline.basis()));
    }

    private List<Integer> points(List<Vec3> points) {
        return points.stream().map(out::point).toList();
    }

    private int patch(BSplineSurface patch) {
        List<List<Integer>> poles = patch.poles().stream().map(this::points).toList();
        out.unnamed("B_SPLINE_SURFACE_WITH_KNOTS")
                .whole(patch.along().degree())
                .whole(patch.across().degree())
                .open();
        poles.forEach(out::refs);
        out.close().word(".UNSPECIFIED.").flag(false).flag(false).flag(false);
        return knots(List.of(patch.along(), patch.across()));
    }

    /** Ends a spline: how often each knot counts, and then the knots. */
    private int knots(List<BSplineBasis> bases) {
        List<Map<Double, Integer>> knots =
                bases.stream().map(BSplineBasis::knots).toList();
        for (Map<Double, Integer> each : knots) {
            out.open();
            each.values().forEach(out::whole);
            out.close();
        }
        for (Map<Double, Integer> each : knots) {
            out.open();
            each.keySet().forEach(out::length);
            out.close();
        }
        return out.word(".UNSPECIFIED.").end();
    }

    private int surface(Surface surface, Placement frame) {
        if (surface instanceof Surface.Torus torus
                && !Numbers.same(torus.major(), 0)
                && torus.major() <= torus.minor()) {
            return barrel(torus, frame);
        }
        int placed = out.placement(frame);
        if (surface instanceof Surface.Cylinder cylinder) {
            return out.round("CYLINDRICAL_SURFACE", placed, cylinder.radius());
        }
        if (surface instanceof Surface.Cone cone) {
            double radius = cone.apex().distance(frame.origin())
                    * cone.slope().y()
                    / cone.slope().x();
            return out.unnamed("CONICAL_SURFACE")
                    .ref(placed)
                    .length(radius)
                    .real(Math.toRadians(cone.slope().angle()))
                    .end();
        }
        if (surface instanceof Surface.Torus torus) {
            return Numbers.same(torus.major(), 0)
                    ? out.round("SPHERICAL_SURFACE", placed, torus.minor())
                    : out.round("TOROIDAL_SURFACE", placed, torus.major(), torus.minor());
        }
        return out.linking("PLANE", placed);
    }

    /** A torus that would pass through its own axis, as a roll's crown does, is the arc on one side of it, revolved. */
    private int barrel(Surface.Torus torus, Placement frame) {
        Placement tube = Placement.of(
                frame.point(new Vec3(torus.major(), 0, 0)),
                frame.x().times(-1),
                frame.y().times(-1));
        double half = Math.toRadians(Degrees.acos(-torus.major() / torus.minor()));
        int circle = curve(new EdgeCurve.Conic(tube, torus.minor(), torus.minor()));
        out.unnamed("TRIMMED_CURVE").ref(circle);
        for (double end : List.of(Math.PI - half, Math.PI + half)) {
            out.open().open("PARAMETER_VALUE").real(end).close().close();
        }
        int arc = out.flag(true).word(".PARAMETER.").end();
        int axis = out.linking("AXIS1_PLACEMENT", out.point(frame.origin()), out.direction(frame.z()));
        return out.linking("SURFACE_OF_REVOLUTION", arc, axis);
    }
}
