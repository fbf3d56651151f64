package dev.millwright.manufacturing.printing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.engine.DesignSource;
import dev.millwright.app.engine.Kit;
import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.app.pipeline.OutputFormat;
import dev.millwright.app.pipeline.OutputSelection;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.support.Designs;
import dev.millwright.support.StlFile;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllowancesTest {
    private static final String CHANGE_GEAR = """
            parts:
              gear:
                kind: gear
                material: GJL-250
                teeth: {count: 40, diametral_pitch: 16, pressure_angle: 14.5, face_width: 3/8 in, thinning: 0.05}
                bore: 5/8 in +0.001/0
                keyway: inch
            """;

    private static List<Vec2> slice(StlFile stl, double z) {
        return stl.slice(Placement.translation(new Vec3(0, 0, z)));
    }

    /** The largest pin that passes the facets round a centre. */
    private static double pin(StlFile stl, Vec2 centre, double z) {
        List<Vec2> ends = slice(stl, z);
        return 2
                * IntStream.range(0, ends.size() / 2)
                        .mapToDouble(i -> new Curve.Line(ends.get(2 * i), ends.get(2 * i + 1)).distance(centre))
                        .min()
                        .orElseThrow();
    }

    private static double outside(StlFile stl, double z) {
        return 2 * greatest(stl, z, point -> true, Vec2::length);
    }

    private static double greatest(StlFile stl, double z, Predicate<Vec2> where, ToDoubleFunction<Vec2> measure) {
        return slice(stl, z).stream().filter(where).mapToDouble(measure).max().orElseThrow();
    }

    /** The facets clear it, by no more than the chord on each side. */
    private static void assertPasses(double wanted, double pin) {
        assertTrue(pin >= wanted && pin < wanted + 0.021, "a pin of " + pin + " passes, and " + wanted + " should");
    }

    @Test
    void theChangeGearHasItsFigures() {
        BuildResult result = Designs.of(CHANGE_GEAR + "print: {hole_allowance: 0.2}");
        StlFile stl =
                StlFile.read(result.files(OutputSelection.of(OutputFormat.STL)).get("print/gear.stl"));
        stl.assertClosed();
        assertPasses(16.075, pin(stl, Vec2.ZERO, 5));
        assertEquals(66.675, outside(stl, 5), 0.001);
        assertEquals(
                3 / 16.0 * 25.4, 2 * greatest(stl, 5, point -> point.x() > 8.1 && point.length() < 15, Vec2::y), 1e-4);
        assertTrue(Designs.texts(result, "gear").stream().anyMatch(text -> text.contains("15.875")));
    }

    @Test
    void anAllowanceIsALengthAndReachesNoSheetOrModel() {
        String parts = """
                parts:
                  small: {kind: bushing, bore: 5 H7, outside: 12, length: 10}
                  large: {kind: bushing, bore: 30 H7, outside: 40, length: 10}
                """;
        OutputSelection all = OutputSelection.of(
                OutputFormat.STL, OutputFormat.PDF, OutputFormat.STEP, OutputFormat.DXF, OutputFormat.GLB);
        Map<String, byte[]> plain = Designs.of(parts).files(all);
        Map<String, byte[]> printed =
                Designs.of(parts + "print: {hole_allowance: 0.2}").files(all);
        assertPasses(5.2, pin(StlFile.read(printed.get("print/small.stl")), Vec2.ZERO, 4));
        assertPasses(30.2, pin(StlFile.read(printed.get("print/large.stl")), Vec2.ZERO, 4));
        assertTrue(plain.keySet().containsAll(List.of("parts/small.step", "parts/large.pdf", "report.json")));
        assertFalse(plain.keySet().stream().anyMatch(name -> name.startsWith("print/")));
        plain.forEach((name, bytes) -> assertArrayEquals(bytes, printed.get(name), name));
    }

    @Test
    void allowancesAreAppliedAfterTheScale() {
        StlFile stl = Kit.of("""
                        parts: {bush: {kind: bushing, bore: 100 H7, outside: 140, length: 80}}
                        print: {scale: "1:5", hole_allowance: 0.3, shaft_allowance: 0.1}
                        """).lying("bush");
        assertPasses(20.3, pin(stl, Vec2.ZERO, 8));
        assertEquals(27.9, outside(stl, 8), 0.021);
        assertEquals(16, stl.corners().mapToDouble(Vec3::z).max().orElseThrow(), 1e-5);
    }

    /** DIN 6885 gives ⌀20 a key 6 wide, and its hub 2.8 of depth. */
    @Test
    void keywaysWidenAndTeethThin() {
        StlFile stl = Kit.of("""
                        parts: {gear: {kind: gear, teeth: {count: 30, module: 2, face_width: 10}, bore: 20 H7, keyway: auto}}
                        print: {keyway_allowance: 0.3, backlash_allowance: 0.4, shaft_allowance: 0.2}
                        """).lying("gear");
        Predicate<Vec2> inKeyway = point -> point.x() > 10.1 && point.length() < 20;
        assertEquals(6.3, 2 * greatest(stl, 5, inKeyway, Vec2::y), 1e-4);
        assertEquals(12.8 + 0.15, greatest(stl, 5, inKeyway, Vec2::x), 1e-4);
        double halfTooth =
                stl.crossings(5, 30).stream().mapToDouble(Math::abs).min().orElseThrow();
        assertEquals(Math.PI - 0.2, 2 * 30 * halfTooth, 0.02);
        assertEquals(64, outside(stl, 5), 0.021);
    }

    /** A rack's pitch line lies one module under its tips, and there a tooth takes half the pitch. */
    @Test
    void aRackThinsAndASlotWidens() {
        Kit kit = Kit.of("""
                parts:
                  rack: {kind: rack, teeth: {count: 4, module: 2, face_width: 10}, height: 20}
                  link: {kind: plate, length: 60, width: 20, thickness: 4, slots: {length: 30, width: 8, at: [30, 10]}}
                print: {keyway_allowance: 0.3, backlash_allowance: 0.4}
                """);
        double firstFlank = kit.upright("rack").slice(Placement.of(new Vec3(0, 18, 0), Vec3.X, Vec3.Y)).stream()
                .mapToDouble(Vec2::x)
                .min()
                .orElseThrow();
        assertEquals(Math.PI / 2 + 0.1, firstFlank, 1e-4);
        assertEquals(8.3, pin(kit.upright("link"), new Vec2(30, 10), 2), 1e-4);
    }

    @Test
    void theFirstLayerIsChamferedInsideAndOut() {
        StlFile stl = Kit.of("""
                        parts: {bush: {kind: bushing, bore: 10, outside: 20, length: 10}}
                        print: {first_layer_chamfer: 0.4}
                        """).lying("bush");
        stl.assertClosed();
        assertEquals(20 - 2 * 0.3, outside(stl, 0.1), 0.025);
        assertEquals(10 + 2 * 0.3, pin(stl, Vec2.ZERO, 0.1), 0.025);
        assertEquals(20, outside(stl, 0.5), 0.001);
        assertEquals(20, outside(stl, 9.9), 0.001);
    }

    @Test
    void aChamferFollowsItsPressedBore() {
        Kit kit = Kit.of("""
                parts:
                  bush: {kind: bushing, bore: {diameter: 20 H7, chamfer: 1}, outside: 30, length: 10}
                  pin: {kind: pin, diameter: 20 p6, length: 30}
                joints: {fit: {hole: bush.bore, shaft: pin.diameter}}
                print: {hole_allowance: 0, first_layer_chamfer: 0, joint_play: {pressed: -0.2}}
                """);
        assertPasses(20 - 0.2 + 2 * 0.5, pin(kit.lying("bush"), Vec2.ZERO, 0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f7 | turns: true  | 20.5
            g6 | flip: false  | 20.3
            p6 | flip: false  | 20.04
            """)
    void eachFitGetsThePlayOfItsKind(String shaft, String motion, double bore) {
        Kit kit = Kit.of("""
                parts:
                  bush: {kind: bushing, bore: 20 H7, outside: 30, length: 10}
                  pin: {kind: pin, diameter: 20 %s, length: 30}
                joints: {fit: {hole: bush.bore, shaft: pin.diameter, %s}}
                print: {hole_allowance: 0.1, joint_play: {running: 0.4, sliding: 0.2, pressed: -0.06}}
                """.formatted(shaft, motion));
        assertPasses(bore, pin(kit.lying("bush"), Vec2.ZERO, 5));
        assertEquals(20, outside(kit.lying("pin"), 5), 0.021);
    }

    @ParameterizedTest
    @CsvSource({"true, 25", "false, 25.05"})
    void aShaftTurnsInAStandInAndIsPressedIntoARealBearing(boolean standIns, double shaft) {
        Kit kit = Kit.of("""
                parts:
                  bearing: {kind: bearing, designation: 6205}
                  pin: {kind: pin, diameter: 25 k6, length: 30}
                joints: {fit: {hole: bearing.bore, shaft: pin.diameter}}
                print: {joint_play: {running: 0.3, pressed: -0.05}, stand_ins: %s}
                """.formatted(standIns));
        assertEquals(standIns ? 2 : 1, kit.parts().size());
        assertEquals(shaft, outside(kit.lying("pin"), 0.001), 0.001);
        if (standIns) {
            assertPasses(25.3, pin(kit.lying("bearing"), Vec2.ZERO, 7));
        }
    }

    @Test
    void aCompositeStaysInOnePieceWhereAPinFillsAHole() {
        Kit kit = Kit.of("""
                parts:
                  arm: {kind: plate, length: 50, width: 20, thickness: 5, bores: {diameter: 10, at: [10, 10]}}
                  hub: {kind: bushing, bore: 5, outside: 10, length: 15}
                  lever: {kind: composite, pieces: [arm, {part: hub, at: [10, 10, 0]}]}
                print: {hole_allowance: 0.2, shaft_allowance: 0.2}
                """);
        assertEquals(
                List.of("lever"), kit.parts().stream().map(PrintedPart::name).toList());
        assertPasses(5.2, pin(kit.upright("lever"), new Vec2(10, 10), 3));
    }

    @Test
    void eachHoleOfTheCouponIsOneStepLargerForEachStroke() {
        StlFile coupon = new Kit(DesignSource.open("fit-coupon")).lying("coupon");
        for (int strokes = 0; strokes <= 6; strokes++) {
            double x = 17 * (strokes + 0.5);
            assertPasses(8 + 0.1 * strokes, pin(coupon, new Vec2(x, 15), 3));
            long walls = coupon.slice(Placement.of(new Vec3(0, 5.5, 0), Vec3.X, Vec3.Y)).stream()
                    .filter(point -> Math.abs(point.x() - x) < 8.5 && Math.abs(point.y() + 5.5) < 0.4)
                    .map(point -> Math.round(10 * point.x()))
                    .distinct()
                    .count();
            assertEquals(2 * strokes, walls);
        }
    }

    @Test
    void aPrintWarningThatFailsAStrictBuildStampsNoSheet() {
        String design = """
        millwright: 1
        parts:
          pin: {kind: pin, diameter: 10 g6, length: 30}
          bush: {kind: bushing, bore: 10 H7, outside: 14, length: 10}
        joints:
          running: {hole: bush.bore, shaft: pin.diameter}
        """;
        BuildResult plain = new BuildResult(Kit.source(design), true);
        BuildResult printed = new BuildResult(Kit.source(design + "print: {nozzle: 1.5}"), true);
        assertEquals(List.of(), Designs.failures(plain));
        assertEquals("print_wall", Designs.failures(printed).get(0).id());
        assertArrayEquals(
                plain.files(OutputSelection.of(OutputFormat.PDF)).get("drawings.pdf"),
                printed.files(OutputSelection.of(OutputFormat.PDF)).get("drawings.pdf"));
    }
}
