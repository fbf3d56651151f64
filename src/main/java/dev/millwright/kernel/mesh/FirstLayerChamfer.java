package dev.millwright.kernel.mesh;

import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.shape.FeatureId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.locationtech.jts.util.AssertionFailedException;

/**
 * Chamfers the face that a mesh lies on, at z = 0. The mesh is cut off at the chamfer's height, that section is shrunk
 * to give the new bottom face (the sole), and the strip between the two outlines is triangulated as seen from below.
 */
public final class FirstLayerChamfer {
    private static final Vec3 DOWN = new Vec3(0, 0, -1);

    /** How far the cut is raised when it meets a corner or does not close, in mm. */
    private static final double NUDGE = 0.0013;

    /** The sole's outline is simplified within this, in mm. */
    private static final double SMOOTHING = 0.002;

    private static final int MOST_TRIES = 8;

    /** A fold in a section spans at most this many sides. */
    private static final int LONGEST_FOLD = 6;

    private final Mesh mesh;
    private final double level;
    private final List<Vec3> points;
    private final List<Mesh.Triangle> triangles = new ArrayList<>();
    private final Map<DirectedEdge, Integer> crossings = new HashMap<>();
    private final Triangulator triangulator;

    private FirstLayerChamfer(Mesh mesh, double level) {
        this.mesh = mesh;
        this.level = level;
        points = new ArrayList<>(mesh.points());
        triangulator = new Triangulator(points, DOWN);
    }

    /** The finished mesh, unless it would not close. One without a flat sole has nothing to chamfer, and stays as it is. */
    public static Optional<Mesh> chamfered(Mesh mesh, double chamfer) {
        if (chamfer == 0) {
            return mesh.finished();
        }
        double height = mesh.points().stream().mapToDouble(Vec3::z).max().orElseThrow();
        // A thin part keeps some of its side.
        double size = Math.min(chamfer, height / 3);
        for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
            double level = size + attempt * NUDGE;
            if (mesh.points().stream().noneMatch(point -> Math.abs(point.z() - level) < Precision.LAST_DECIMAL)) {
                Optional<Mesh> done = new FirstLayerChamfer(mesh, level).attempt(size);
                if (done.isPresent()) {
                    return done;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Mesh> attempt(double size) {
        try {
            return cut(size).finished();
        } catch (TopologyException
                | AssertionFailedException
                | UnsoundMeshException
                | IllegalArgumentException degenerate) {
            // JTS gives up on an outline that touches itself by throwing one of these.
            return Optional.empty();
        }
    }

    private Mesh cut(double size) {
        FaceTag tag = new FaceTag(new Surface.Plane(DOWN, 0), FeatureId.described("the first layer"));
        List<List<Integer>> section = new ArrayList<>();
        for (List<Integer> loop : loops(cutOff())) {
            section.add(unfolded(loop, tag));
        }
        BufferParameters mitred = new BufferParameters(8, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2);
        Geometry shrunk = BufferOp.bufferOp(triangulator.region(section), -size, mitred);
        Geometry touching = triangulator.region(loops(touching()));
        Geometry sole =
                touching.covers(shrunk) ? shrunk : OverlayNGRobust.overlay(shrunk, touching, OverlayNG.INTERSECTION);
        if (sole.getArea() < size * size || touching.getArea() - sole.getArea() < SMOOTHING * sole.getLength()) {
            return mesh;
        }
        List<List<Integer>> outline = outline(TopologyPreservingSimplifier.simplify(sole, SMOOTHING));
        List<List<Integer>> strip = Stream.concat(
                        section.stream(), outline.stream().map(ShapeMesher::backward))
                .toList();
        for (List<List<Integer>> patch : List.of(strip, outline)) {
            triangulator.triangles(patch).forEach(own -> triangles.add(new Mesh.Triangle(own[0], own[1], own[2], tag)));
        }
        return new Mesh(points, triangles);
    }

    /**
     * Facets that lie almost level, as on a worm's flank, may leave a section that doubles back across itself. Each corner
     * of such a fold is closed by a triangle of its own and left out of the loop.
     */
    private List<Integer> unfolded(List<Integer> loop, FaceTag tag) {
        List<Integer> kept = new ArrayList<>(loop);
        for (OptionalInt fold = fold(kept); fold.isPresent(); fold = fold(kept)) {
            int i = fold.getAsInt();
            triangles.add(new Mesh.Triangle(corner(kept, i - 1), corner(kept, i), corner(kept, i + 1), tag));
            kept.remove(i);
        }
        return kept;
    }

    /** A corner whose next side crosses one of the few before it. */
    private OptionalInt fold(List<Integer> loop) {
        int reach = Math.min(LONGEST_FOLD, loop.size() - 2);
        return IntStream.range(0, loop.size())
                .filter(i -> IntStream.rangeClosed(2, reach)
                        .anyMatch(back -> side(loop, i).intersection(side(loop, i - back)) != null))
                .findFirst();
    }

    private static int corner(List<Integer> loop, int index) {
        return loop.get(Math.floorMod(index, loop.size()));
    }

    private LineSegment side(List<Integer> loop, int index) {
        Vec3 start = points.get(corner(loop, index));
        Vec3 end = points.get(corner(loop, index + 1));
        return new LineSegment(start.x(), start.y(), end.x(), end.y());
    }

    /** Keeps what lies above the level, and gives the border that a cap under it must have. */
    private Set<DirectedEdge> cutOff() {
        Set<DirectedEdge> border = new LinkedHashSet<>();
        for (Mesh.Triangle triangle : mesh.triangles()) {
            List<Integer> kept = new ArrayList<>();
            int leaving = -1;
            int returning = -1;
            for (DirectedEdge side : triangle.sides()) {
                if (isAbove(side.from())) {
                    kept.add(side.from());
                }
                if (isAbove(side.from()) && !isAbove(side.to())) {
                    leaving = crossing(side);
                    kept.add(leaving);
                } else if (!isAbove(side.from()) && isAbove(side.to())) {
                    returning = crossing(side.reversed());
                    kept.add(returning);
                }
            }
            for (int i = 2; i < kept.size(); i++) {
                triangles.add(new Mesh.Triangle(kept.get(0), kept.get(i - 1), kept.get(i), triangle.tag()));
            }
            if (leaving >= 0) {
                border.add(new DirectedEdge(returning, leaving));
            }
        }
        return border;
    }

    private boolean isAbove(int number) {
        return points.get(number).z() > level;
    }

    private int crossing(DirectedEdge downward) {
        return crossings.computeIfAbsent(downward, unused -> {
            Vec3 top = points.get(downward.from());
            Vec3 bottom = points.get(downward.to());
            points.add(top.toward(bottom, (top.z() - level) / (top.z() - bottom.z())));
            return points.size() - 1;
        });
    }

    /** The border of the triangles that lie on the bed. */
    private Set<DirectedEdge> touching() {
        Set<DirectedEdge> border = new LinkedHashSet<>();
        for (Mesh.Triangle triangle : mesh.triangles()) {
            if (mesh.corners(triangle).stream().allMatch(corner -> corner.z() < Precision.LAST_DECIMAL)) {
                triangle.sides().stream()
                        .filter(side -> !border.remove(side.reversed()))
                        .forEach(border::add);
            }
        }
        return border;
    }

    private List<List<Integer>> loops(Set<DirectedEdge> border) {
        return Stitcher.loops(border, points, DOWN).stream()
                .filter(loop -> loop.size() >= 3)
                .toList();
    }

    /** The sole's loops as new points on the bed. JTS runs a normalised shell clockwise, and a patch's run the other way. */
    private List<List<Integer>> outline(Geometry sole) {
        List<List<Integer>> loops = new ArrayList<>();
        for (Object piece : PolygonExtracter.getPolygons(sole.norm())) {
            Polygon polygon = (Polygon) piece;
            loops.add(numbered(polygon.getExteriorRing()));
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                loops.add(numbered(polygon.getInteriorRingN(i)));
            }
        }
        return loops;
    }

    private List<Integer> numbered(LinearRing ring) {
        List<Integer> loop = new ArrayList<>();
        Coordinate[] corners = ring.getCoordinates();
        for (int i = corners.length - 1; i > 0; i--) {
            loop.add(points.size());
            points.add(triangulator.point(corners[i]));
        }
        return loop;
    }
}
