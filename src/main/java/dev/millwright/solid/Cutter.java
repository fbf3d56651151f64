package dev.millwright.solid;

import dev.millwright.measure.Placement;
import dev.millwright.measure.Vec3;
import eu.mihosoft.jcsg.CSG;
import eu.mihosoft.jcsg.Polygon;
import eu.mihosoft.jcsg.PropertyStorage;
import eu.mihosoft.jcsg.Vertex;
import eu.mihosoft.vvecmath.Vector3d;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Takes one mesh from another with JCSG. What it gives back covers the right surface but is not yet joined up. */
final class Cutter {
    private static final String ORIGIN = "origin";

    /** Round the tool, in mm; not a round figure, so that the box's sides meet no corner of the body. */
    private static final double MARGIN = 0.0731;

    private static final int SAMPLES = 32;

    private Cutter() {}

    /** The body less the tool, whose box is taken in the given frame. */
    static List<Facet> subtract(List<Facet> body, List<Facet> tool, Placement frame) {
        // Only what lies in the tool's box goes to JCSG, whose time grows with the square of the count. The facets
        // are clipped to the box, since only then does their tree tell inside from outside everywhere within it.
        List<Surface.Plane> box = box(tool, frame);
        List<Facet> result = new ArrayList<>();
        List<Facet> near = new ArrayList<>();
        for (Facet facet : body) {
            clip(facet, box, near, result);
        }
        if (near.isEmpty()) {
            return body;
        }
        List<Facet> inverted = tool.stream().map(facet -> new Facet(facet.corners(), facet.origin().inverted())).toList();
        for (Polygon polygon : solid(outermostFirst(near)).difference(solid(inverted)).getPolygons()) {
            List<Vec3> corners = polygon.vertices.stream()
                    .map(vertex -> new Vec3(vertex.pos.x(), vertex.pos.y(), vertex.pos.z()))
                    .toList();
            result.add(new Facet(corners, polygon.getStorage().<Facet.Origin>getValue(ORIGIN).orElseThrow()));
        }
        return result;
    }

    private static List<Surface.Plane> box(List<Facet> tool, Placement frame) {
        List<Surface.Plane> sides = new ArrayList<>();
        for (Vec3 axis : List.of(frame.x(), frame.y(), frame.z())) {
            for (Vec3 normal : List.of(axis, axis.times(-1))) {
                double reach = tool.stream().flatMap(facet -> facet.corners().stream()).mapToDouble(normal::dot).max().orElseThrow();
                sides.add(new Surface.Plane(normal, reach + MARGIN));
            }
        }
        return sides;
    }

    private static void clip(Facet facet, List<Surface.Plane> box, List<Facet> inside, List<Facet> outside) {
        for (Surface.Plane side : box) {
            if (isBeyond(facet, side)) {
                outside.add(facet);
                return;
            }
        }
        List<Facet> offcuts = new ArrayList<>();
        Facet rest = facet;
        for (Surface.Plane side : box) {
            List<Optional<Facet>> pieces = rest.split(side);
            if (pieces.get(0).isEmpty()) {
                outside.add(facet);
                return;
            }
            pieces.get(1).ifPresent(offcuts::add);
            rest = pieces.get(0).orElseThrow();
        }
        inside.add(rest);
        outside.addAll(offcuts);
    }

    private static boolean isBeyond(Facet facet, Surface.Plane side) {
        for (Vec3 corner : facet.corners()) {
            if (side.distance(corner) <= 0) {
                return false;
            }
        }
        return true;
    }

    /** JCSG splits by each facet's plane in turn, and a facet with nothing in front of it splits no others. */
    private static List<Facet> outermostFirst(List<Facet> facets) {
        int stride = 1 + facets.size() / SAMPLES;
        List<Facet> outermost = new ArrayList<>();
        List<Facet> others = new ArrayList<>();
        for (Facet facet : facets) {
            Surface.Plane plane = Surface.Plane.through(facet.corners().get(0), facet.origin().normal());
            boolean clear = true;
            for (int i = 0; i < facets.size() && clear; i += stride) {
                clear = plane.distance(facets.get(i).corners().get(0)) < Welder.TOLERANCE;
            }
            (clear ? outermost : others).add(facet);
        }
        outermost.addAll(others);
        return outermost;
    }

    private static CSG solid(List<Facet> facets) {
        List<Polygon> polygons = new ArrayList<>();
        for (Facet facet : facets) {
            PropertyStorage storage = new PropertyStorage();
            storage.set(ORIGIN, facet.origin());
            List<Vertex> vertices = new ArrayList<>();
            for (Vec3 corner : fromWidestCorner(facet.corners())) {
                vertices.add(new Vertex(Vector3d.xyz(corner.x(), corner.y(), corner.z()), Vector3d.ZERO));
            }
            polygons.add(new Polygon(vertices, storage));
        }
        return CSG.fromPolygons(polygons).optimization(CSG.OptType.NONE);
    }

    /** JCSG takes a polygon's plane from its first three corners, so these must span it well. */
    private static List<Vec3> fromWidestCorner(List<Vec3> corners) {
        int count = corners.size();
        int best = 0;
        double widest = 0;
        for (int i = 0; i < count; i++) {
            Vec3 first = corners.get(i);
            double area = corners.get((i + 1) % count).minus(first).cross(corners.get((i + 2) % count).minus(first)).length();
            if (area > widest) {
                widest = area;
                best = i;
            }
        }
        List<Vec3> rotated = new ArrayList<>(corners);
        Collections.rotate(rotated, -best);
        return rotated;
    }
}
