package dev.millwright.kernel.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.shape.FeatureId;
import dev.millwright.support.Designs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** No mesh passes through itself. */
class SelfIntersectionsTest {
    private static final FaceTag SKIN = new FaceTag(new Surface.Cylinder(Vec3.ZERO, Vec3.Z, 1), FeatureId.named("any"));

    /** Two tetrahedra with sides of 10 along the axes, the second moved along their diagonal. */
    private static Optional<Vec3> crossingOfTwoTetrahedra(double apart, boolean flat) {
        List<Vec3> points = new ArrayList<>();
        List<Mesh.Triangle> triangles = new ArrayList<>();
        for (double start : List.of(0.0, apart)) {
            int at = points.size();
            Stream.of(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z)
                    .forEach(way -> points.add(new Vec3(start, start, start).along(way, 10)));
            for (List<Integer> face : List.of(List.of(0, 2, 1), List.of(0, 1, 3), List.of(0, 3, 2), List.of(1, 2, 3))) {
                List<Vec3> corners =
                        face.stream().map(corner -> points.get(at + corner)).toList();
                Surface plane = Surface.Plane.through(
                        corners.get(0), Facet.areaVector(corners).unit());
                FaceTag tag = flat ? new FaceTag(plane, FeatureId.named("any")) : SKIN;
                triangles.add(new Mesh.Triangle(at + face.get(0), at + face.get(1), at + face.get(2), tag));
            }
        }
        Mesh mesh = new Mesh(points, triangles);
        return SelfIntersections.find(mesh, mesh.sides().orElseThrow(), 0);
    }

    /** The slanting face of the first is x + y + z = 10, so the corner of the second is within it below 10/3. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theProofFindsACornerThatPiercesAFaceByAMicrometre(boolean flat) {
        Vec3 place = crossingOfTwoTetrahedra(10.0 / 3 - 0.001, flat).orElseThrow();
        assertEquals(10, place.x() + place.y() + place.z(), 1e-9);
        assertEquals(Optional.empty(), crossingOfTwoTetrahedra(10.0 / 3 + 0.001, flat));
    }

    @Test
    void theProofFindsAFlatFaceThatIsFoldedOver() {
        FaceTag base = new FaceTag(Surface.Plane.through(Vec3.ZERO, Vec3.Z), FeatureId.named("base"));
        DoubleFunction<Optional<Vec3>> fold = x -> {
            List<Vec3> points = List.of(Vec3.ZERO, Vec3.X.times(9), Vec3.Y.times(9), Vec3.Z, new Vec3(x, 2, 0));
            List<Mesh.Triangle> triangles = new ArrayList<>();
            for (int i = 0; i < 3; i++) {
                triangles.add(new Mesh.Triangle(i, (i + 1) % 3, 3, SKIN));
                triangles.add(new Mesh.Triangle((i + 1) % 3, i, 4, base));
            }
            Mesh mesh = new Mesh(points, triangles);
            return SelfIntersections.find(mesh, mesh.sides().orElseThrow(), 0);
        };
        assertEquals(
                List.of(false, true),
                List.of(fold.apply(2).isPresent(), fold.apply(-1).isPresent()));
    }

    /** JTS judges sections of the STL: that of a solid which crosses itself has lines that cross. */
    @ParameterizedTest
    @CsvSource({
        "1, 10, 1, ZI, 0.15", "1, 10, 1, ZA, 0", "1, 8, 2, ZN, 0.1", "1.25, 12.5, 1, ZA, 0.1", "1.5, 18, 1, ZI, 0",
        "2, 20, 1, ZN, 0.2", "2, 16, 4, ZI, 0.1", "2.5, 25, 2, ZA, 0.15", "3, 30, 1, ZI, 0.2", "4, 40, 3, ZN, 0.25"
    })
    void anOrdinaryWormDoesNotCrossItself(double module, double diameter, int starts, String flank, double backlash) {
        BuildResult result =
                Designs.of("calcs:\n  s: {kind: worm_pair, teeth: 30, module: " + module + ", worm_diameter: "
                        + diameter + ", starts: " + starts + ", flank: " + flank + ", backlash: " + backlash
                        + "}\nparts:\n  p: {kind: gear, existing: true, teeth: s.worm}");
        List<Vec3> corners = Designs.stl(result, "p").corners().toList();
        for (int angle = 1; angle < 180; angle += 9) {
            assertTrue(section(corners, Vec3.polar(1, angle, 0)).isSimple(), "the section at " + angle + "°");
        }
        for (int i = 0; i < corners.size(); i += 3) {
            List<Vec3> facet = corners.subList(i, i + 3);
            if (facet.stream().allMatch(corner -> corner.z() == 0)) {
                assertTrue(Facet.areaVector(facet).z() < 0, "a facet of the end is folded over at " + facet);
            }
        }
    }

    @Test
    void aNeckAHairUnderTheRootIsMeshed() {
        BuildResult result = Designs.of("""
                calcs:
                  s: {kind: worm_pair, module: 1, teeth: 30, starts: 2, worm_diameter: 9}
                parts:
                  p: {kind: shaft, existing: true, steps: [{diameter: s.worm.root_diameter - 0.01, length: 15}, {teeth: s.worm}]}
                """);
        Designs.stl(result, "p").assertClosed();
    }

    /** The lines in which facets meet the plane through the axis and a direction. */
    private static Geometry section(List<Vec3> corners, Vec3 outward) {
        GeometryFactory geometry = new GeometryFactory();
        Vec3 normal = Vec3.Z.cross(outward);
        List<LineString> lines = new ArrayList<>();
        for (int i = 0; i < corners.size(); i += 3) {
            List<Coordinate> ends = new ArrayList<>();
            for (int side = 0; side < 3; side++) {
                Vec3 one = corners.get(i + side);
                Vec3 other = corners.get(i + (side + 1) % 3);
                Vec3 behind = one.dot(normal) < other.dot(normal) ? one : other;
                Vec3 before = one.dot(normal) < other.dot(normal) ? other : one;
                if (behind.dot(normal) < 0 && before.dot(normal) >= 0) {
                    Vec3 met = behind.toward(
                            before, -behind.dot(normal) / before.minus(behind).dot(normal));
                    ends.add(new Coordinate(Numbers.tidy(met.dot(outward)), Numbers.tidy(met.z())));
                }
            }
            if (ends.size() == 2 && !ends.get(0).equals(ends.get(1))) {
                lines.add(geometry.createLineString(ends.toArray(Coordinate[]::new)));
            }
        }
        return geometry.createMultiLineString(lines.toArray(LineString[]::new));
    }
}
