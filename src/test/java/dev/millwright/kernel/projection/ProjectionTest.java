package dev.millwright.kernel.projection;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Region;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.Solid;
import dev.millwright.support.Designs;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ProjectionTest {
    private static final Placement FROM_PLUS_X = Placement.of(Vec3.ZERO, Vec3.Z, Vec3.X);
    private static final Solid KEYED =
            Designs.solid(Designs.part("kind: shaft, steps: [{diameter: 32, length: 50, keyway: {length: 40}}]"));

    private static List<Curve.Arc> arcs(Projection view) {
        return view.lines().stream()
                .filter(Curve.Arc.class::isInstance)
                .map(Curve.Arc.class::cast)
                .toList();
    }

    private static double area(Region region) {
        return Math.abs(region.sides().stream()
                        .mapToDouble(side -> side.from().cross(side.to()))
                        .sum()
                / 2);
    }

    @Test
    void aKeywaySeenFromAboveIsTwoLinesAndTwoTrueHalfCircles() {
        Projection view = Projection.outside(KEYED, FROM_PLUS_X);
        assertEquals(8, view.lines().size());
        assertEquals(2, arcs(view).size());
        for (Curve.Arc arc : arcs(view)) {
            assertEquals(5, arc.radius(), 1e-5);
            assertEquals(180, arc.sweep(), 1e-2);
            assertEquals(15, Math.abs(arc.centre().x() - 25), 1e-5);
        }
    }

    @Test
    void aKeywayOnTheFarSideIsHidden() {
        Projection view = Projection.outside(KEYED, Placement.of(Vec3.ZERO, Vec3.Z, Vec3.polar(1, 200, 0)));
        assertEquals(4, view.lines().size());
        assertEquals(
                16,
                Box.around(view.lines().stream()
                                .flatMap(line -> line.points().stream())
                                .toList())
                        .y()
                        .high(),
                1e-6);
    }

    @Test
    void aSmallStepBehindALargeOneIsHiddenFromThatEndAlone() {
        Solid solid = Designs.solid(
                Designs.part("kind: shaft, steps: [{diameter: 40, length: 5}, {diameter: 20, length: 30}]"));
        Function<Vec3, List<Long>> radii =
                toward -> arcs(Projection.outside(solid, Placement.of(Vec3.ZERO, Vec3.X, toward))).stream()
                        .map(arc -> Math.round(1e4 * arc.radius()))
                        .sorted()
                        .toList();
        assertEquals(List.of(100_000L, 200_000L), radii.apply(Vec3.Z));
        assertEquals(List.of(200_000L), radii.apply(Vec3.Z.times(-1)));
    }

    @Test
    void aCrossSectionIsOneArcAndThreeLines() {
        Projection view = Projection.section(KEYED, Placement.of(new Vec3(0, 0, 25), Vec3.X, Vec3.Z), false);
        assertEquals(4, view.lines().size());
        assertEquals(16, arcs(view).get(0).radius(), 1e-5);
        assertEquals(
                360 - 2 * Math.toDegrees(StrictMath.asin(5.0 / 16)),
                arcs(view).get(0).sweep(),
                1e-2);
    }

    @Test
    void aSlantingSectionOfATubeIsARingOfEllipses() {
        Solid tube = Designs.solid(Designs.part("kind: sleeve, bore: 20, outside: 40, length: 100"));
        Projection view =
                Projection.section(tube, Placement.of(new Vec3(0, 0, 50), Vec3.X, new Vec3(0, 0.6, 0.8)), false);
        assertEquals(Math.PI * (400 - 100) / 0.8, area(view.cut()), 1);
        for (Vec2 point :
                view.lines().stream().flatMap(line -> line.points().stream()).toList()) {
            assertEquals(5, Math.abs(new Vec2(point.x(), 0.8 * point.y()).length() - 15), 1e-6);
        }
    }
}
