package dev.millwright.kernel.projection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.Mesh;
import dev.millwright.kernel.mesh.Solid;
import dev.millwright.kernel.mesh.Solids;
import dev.millwright.kernel.shape.FeatureId;
import dev.millwright.kernel.shape.ProfileSegment;
import dev.millwright.kernel.shape.Shape;
import dev.millwright.kernel.shape.Workpiece;
import dev.millwright.support.Designs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Cutting outlines against JTS: the union of the mesh's triangles, and its buffer by half the kerf. */
final class RandomOutlinesTest {
    private static final GeometryFactory PLANE = new GeometryFactory();
    private static final int PLATES = Integer.getInteger("outlines", 24);

    @Test
    void platesWhoseCutsTouchAndOverlap() {
        int made = 0;
        int offset = 0;
        for (int seed = 0; seed < PLATES; seed++) {
            Random random = new Random(7919L * seed);
            Optional<Solid> solid = plate(random);
            // A piece that hangs on a tangent alone is refused.
            if (solid.isPresent() && shadow(solid.get().mesh()).buffer(-0.02).getNumGeometries() == 1) {
                made++;
                offset += check(solid.get(), List.of(0.1, 0.2, 1.0, 2.0).get(seed % 4), "seed " + seed) ? 1 : 0;
            }
        }
        assertTrue(made > PLATES / 2 && offset > made / 2, made + " plates, " + offset + " with a kerf");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "kind: gear, teeth: {module: 2, count: 9, face_width: 8}, bore: 6",
                "kind: gear, teeth: {module: 2, count: 24, face_width: 8}, bore: 12, set_screw: M3, chamfer: 0.5",
                "kind: sprocket, teeth: {chain: 08B, count: 11, strands: 2}, bore: 15, keyway: auto",
            })
    void teeth(String keys) {
        assertTrue(check(Designs.solid(Designs.part(keys)), 0.3, keys));
    }

    /** An arc touches a side at its very middle, or two cones meet in a knife edge. */
    @ParameterizedTest
    @ValueSource(ints = {535, 636, 996})
    void awkwardPlates(int seed) {
        check(plate(new Random(7919L * seed)).orElseThrow(), 0.1, "seed " + seed);
    }

    /** Whether the kerf was not refused. */
    static boolean check(Solid solid, double kerf, String name) {
        CutOutline outline = Silhouette.of(solid);
        Polygon exact = polygon(outline);
        Geometry shadow = shadow(solid.mesh());
        // Where an arc meets its tangent, the facets leave a long gap that is no wider than their chord.
        double room = 2 * Precision.CHORD;
        Geometry difference = OverlayNGRobust.overlay(exact.buffer(0), shadow, OverlayNG.SYMDIFFERENCE);
        assertEquals(0, difference.buffer(-room / 2).getArea(), 1e-9, name);
        try {
            Polygon path = polygon(Kerf.of(kerf).path(outline));
            BufferParameters fine = new BufferParameters(64);
            fine.setSimplifyFactor(0);
            Geometry buffer = BufferOp.bufferOp(exact.buffer(0), kerf / 2, fine);
            assertEquals(buffer.getArea(), path.getArea(), 5e-4 * buffer.getLength(), name);
            IndexedFacetDistance part = new IndexedFacetDistance(exact);
            for (Coordinate point : path.getCoordinates()) {
                assertEquals(kerf / 2, part.distance(PLANE.createPoint(point)), 1e-3, name);
            }
            return true;
        } catch (Refusal refusal) {
            Designs.assertHolds(refusal.reason(), "is too wide");
            return false;
        }
    }

    /** On a coarse grid, so that sides coincide and arcs touch. */
    private static Optional<Solid> plate(Random random) {
        List<Shape> cuts = new ArrayList<>();
        for (int i = 2 + random.nextInt(7); i > 0; i--) {
            Vec2 centre = new Vec2(2 * random.nextInt(21), 2 * random.nextInt(16));
            double size = 1 + random.nextInt(6);
            double floor = List.of(-1.0, -1.0, -1.0, 2.0, -4.0).get(random.nextInt(5));
            Placement frame = Placement.translation(new Vec3(centre.x(), centre.y(), floor));
            Shape shape =
                    switch (random.nextInt(5)) {
                        case 0 ->
                            new Shape.Extruded(frame.place(Placement.turn(45 * random.nextInt(2))), square(size), 7);
                        case 1 ->
                            new Shape.Extruded(frame.place(Placement.turn(30 * random.nextInt(4))), slot(size / 2), 7);
                        case 2 -> new Shape.Revolved(frame, countersunk(size));
                        case 3 ->
                            new Shape.Revolved(
                                    Placement.of(new Vec3(-1, centre.y(), 2.5), Vec3.Y, Vec3.X), bore(size / 2));
                        default -> new Shape.Revolved(frame, bore(size));
                    };
            cuts.add(random.nextInt(6) == 0 ? new Shape.Added(shape) : shape);
        }
        List<Vec2> corners = List.of(Vec2.ZERO, new Vec2(40, 0), new Vec2(40, 30), new Vec2(0, 30));
        Shape blank =
                new Shape.Extruded(Placement.IDENTITY, ProfileSegment.polygon(FeatureId.named("plate"), corners), 5);
        try {
            return Optional.of(Solids.of(new Workpiece(blank, cuts), Precision.CHORD));
        } catch (Refusal | IllegalStateException noSolid) {
            // Cuts that part it, or that meet along a line alone, leave no solid to outline.
            return Optional.empty();
        }
    }

    private static List<ProfileSegment> square(double half) {
        return ProfileSegment.polygon(
                FeatureId.named("cut"),
                List.of(new Vec2(-half, -half), new Vec2(half, -half), new Vec2(half, half), new Vec2(-half, half)));
    }

    private static List<ProfileSegment> slot(double radius) {
        return Stream.<Curve>of(
                        new Curve.Line(new Vec2(0, -radius), new Vec2(6, -radius)),
                        new Curve.Arc(new Vec2(6, 0), radius, -90, 180),
                        new Curve.Line(new Vec2(6, radius), new Vec2(0, radius)),
                        new Curve.Arc(Vec2.ZERO, radius, 90, 180))
                .map(curve -> new ProfileSegment(curve, FeatureId.named("slot")))
                .toList();
    }

    private static List<ProfileSegment> bore(double radius) {
        return ProfileSegment.polygon(
                FeatureId.named("bore"), List.of(Vec2.ZERO, new Vec2(0, radius), new Vec2(7, radius), new Vec2(7, 0)));
    }

    private static List<ProfileSegment> countersunk(double radius) {
        return ProfileSegment.polygon(
                FeatureId.named("hole"),
                List.of(Vec2.ZERO, new Vec2(0, radius), new Vec2(4, radius), new Vec2(7, radius + 3), new Vec2(7, 0)));
    }

    private static Geometry shadow(Mesh mesh) {
        List<Geometry> triangles = new ArrayList<>();
        for (Mesh.Triangle triangle : mesh.triangles()) {
            if (mesh.areaVector(triangle).z() > 1e-9) {
                triangles.add(PLANE.createPolygon(Stream.of(0, 1, 2, 0)
                        .map(corner -> mesh.points().get(triangle.corner(corner)))
                        .map(point -> new Coordinate(point.x(), point.y()))
                        .toArray(Coordinate[]::new)));
            }
        }
        return OverlayNGRobust.union(triangles);
    }

    private static Polygon polygon(CutOutline contours) {
        return PLANE.createPolygon(
                ring(contours.outside()),
                contours.holes().stream().map(RandomOutlinesTest::ring).toArray(LinearRing[]::new));
    }

    private static LinearRing ring(List<BulgeArc> loop) {
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < loop.size(); i++) {
            assertEquals(
                    0, loop.get(i).to().distance(loop.get((i + 1) % loop.size()).from()), 1e-9);
            addChords(points, loop.get(i));
        }
        points.add(points.get(0));
        return PLANE.createLinearRing(points.toArray(Coordinate[]::new));
    }

    private static void addChords(List<Coordinate> points, BulgeArc side) {
        if (Math.abs(side.bulge()) * side.chord() / 2 < 3e-4) {
            points.add(new Coordinate(side.from().x(), side.from().y()));
        } else {
            addChords(points, BulgeArc.sweeping(side.from(), side.middle(), side.sweep() / 2));
            addChords(points, BulgeArc.sweeping(side.middle(), side.to(), side.sweep() / 2));
        }
    }
}
