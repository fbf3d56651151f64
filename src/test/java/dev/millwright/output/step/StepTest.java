package dev.millwright.output.step;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.app.pipeline.OutputFormat;
import dev.millwright.app.pipeline.OutputSelection;
import dev.millwright.assembly.joint.Arrangement;
import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.input.yaml.InputFaults;
import dev.millwright.kernel.mesh.Mesh;
import dev.millwright.kernel.mesh.Solids;
import dev.millwright.kernel.mesh.Surface;
import dev.millwright.support.Cascade;
import dev.millwright.support.Designs;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What OpenCascade finds in a STEP file, against closed forms. */
@Tag("slow")
class StepTest {
    @TempDir
    private Path folder;

    private static byte[] step(String keys) {
        return Designs.part(keys).files(OutputSelection.of(OutputFormat.STEP)).get("parts/p.step");
    }

    /** The least x, y and z, and then the greatest. */
    private List<Double> bounds(byte[] step) throws Exception {
        return Cascade.numbers(Cascade.run(folder, step, "foreach v [bounding s -optimal] {puts \"at $v\"}"), "at ");
    }

    @Test
    void anInchShaftIsInMillimetres() throws Exception {
        List<Double> box = bounds(step("kind: shaft, steps: [{diameter: 1 in, length: 4 in}]"));
        assertEquals(25.4, box.get(3) - box.get(0), 1e-5);
        assertEquals(25.4, box.get(4) - box.get(1), 1e-5);
        assertEquals(0, box.get(2), 1e-5);
        assertEquals(101.6, box.get(5), 1e-5);
    }

    @Test
    void eachFaceIsOfItsTrueKind() throws Exception {
        byte[] shaft = step("kind: shaft, steps: [{diameter: 20, length: 40, fillet: 2, keyway: {length: 20}},"
                + " {diameter: 30, length: 10, chamfer: {size: 1, at: end}}]");
        byte[] gear =
                step("kind: gear, bore: 10, teeth: {count: 20, module: 2, face_width: 10, helix: 15, hand: left}");
        List<Cascade.Reading> read = Cascade.read(folder, List.of(shaft, gear));
        // Two ends, a shoulder, and the keyway's floor and sides; two steps, and the keyway's ends.
        assertEquals(
                Map.of("Plane", 6, "CylindricalSurface", 4, "ConicalSurface", 1, "ToroidalSurface", 1),
                read.get(0).surfaces());
        // A tip, a root and two flanks for each tooth.
        assertEquals(
                Map.of("Plane", 2, "CylindricalSurface", 41, "BSplineSurface", 40),
                read.get(1).surfaces());
    }

    @Test
    void boresOfOneSizeMeetInEllipses() throws Exception {
        byte[] block = step("kind: block, length: 40, width: 40, thickness: 40, bores: [{at: [20, 20], diameter: 20},"
                + " {at: [20, 20], diameter: 20, from: -y}]");
        // What two such cylinders share is Steinmetz's solid, 16 r³ / 3.
        assertEquals(
                64000 - 2 * Math.PI * 100 * 40 + 16000 / 3.0,
                Cascade.read(folder, List.of(block)).get(0).volume(),
                0.1);
        assertEquals(4, new String(block, StandardCharsets.US_ASCII).split("=ELLIPSE", -1).length - 1);
    }

    @Test
    void theReaderWouldSeeAFaceThatIsInsideOut() throws Exception {
        byte[] sound = step("kind: bushing, bore: 10, outside: 14, length: 10");
        byte[] turned = new String(sound, StandardCharsets.US_ASCII)
                .replaceFirst("(ADVANCED_FACE.*)\\.T\\.", "$1.F.")
                .getBytes(StandardCharsets.US_ASCII);
        assertEquals(
                List.of(true, false),
                Cascade.read(folder, List.of(sound, turned)).stream()
                        .map(Cascade.Reading::valid)
                        .toList());
    }

    /** How far each point lies from the solid's skin. */
    private List<Double> distances(byte[] step, List<Vec3> points) throws Exception {
        StringBuilder script = new StringBuilder("explode s sh\n");
        for (Vec3 point : points) {
            script.append("vertex v " + point.x() + " " + point.y() + " " + point.z() + "\n");
            script.append("distmini d v s_1\nputs \"gap [dval d_val]\"\n");
        }
        List<Double> gaps = Cascade.numbers(Cascade.run(folder, step, script.toString()), "gap ");
        assertEquals(points.size(), gaps.size());
        return gaps;
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "2, 30", "25, 15"})
    void aFlankIsTheInvoluteHelicoid(double module, double helix) throws Exception {
        int count = 20;
        double face = 8 * module;
        String keys = "kind: gear, teeth: {count: 20, module: " + module + ", face_width: " + face
                + (helix > 0 ? ", hand: right, helix: " + helix : "") + "}";
        double pitch = count * module / Degrees.cos(helix) / 2;
        double pressure = StrictMath.atan(Degrees.tan(20) / Degrees.cos(helix));
        // Which way the first tooth points is read from the STL; all else is the closed form.
        double middle = Designs.stl(Designs.part(keys), "p")
                        .corners()
                        .distinct()
                        .filter(corner ->
                                corner.z() == 0 && StrictMath.hypot(corner.x(), corner.y()) > pitch + module - 1e-4)
                        .map(corner -> Vec2.direction(count * Degrees.atan2(corner.y(), corner.x())))
                        .reduce(Vec2.ZERO, Vec2::plus)
                        .angle()
                / count;
        Random random = new Random(1);
        List<Vec3> points = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            double radius = pitch + module * (1.5 * random.nextDouble() - 0.5);
            double z = face * random.nextDouble();
            double local = StrictMath.acos(pitch * StrictMath.cos(pressure) / radius);
            double half = Math.PI / 2 / count + StrictMath.tan(pressure) - pressure - StrictMath.tan(local) + local;
            double turn = z * Degrees.tan(helix) / pitch + (i % 2 == 0 ? half : -half);
            points.add(Vec3.polar(radius, middle + 360.0 * i / count + Math.toDegrees(turn), z));
        }
        assertEquals(0, Collections.max(distances(step(keys), points)), 0.002);
    }

    /** These flanks have no closed form; the corners of a finer mesh lie on them, and the fit has not seen those. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "kind: bevel_pair, module: 3, teeth: [9, 12], face_width: 7, spiral: 35, hand: left | pinion",
                "kind: worm_pair, module: 3, starts: 4, teeth: 13, worm_diameter: 30, shift: -0.4, throated: false | wheel",
                "kind: worm_pair, module: 3, starts: 1, teeth: 30, worm_diameter: 30 | worm"
            })
    void aGeneratedFlankIsWithinTwoMicrometres(String pair, String member) throws Exception {
        BuildResult result =
                Designs.of("calcs:\n  s: {" + pair + "}\nparts:\n  p: {kind: gear, teeth: s." + member + "}");
        Mesh fine = Solids.of(result.findings().items().get(0).part().body().workpiece(), 0.003)
                .mesh();
        List<Vec3> onFlanks = fine.triangles().stream()
                .filter(triangle -> triangle.tag().surface() instanceof Surface.ToothFlank)
                .map(triangle -> fine.points().get(triangle.a()))
                .toList();
        List<Vec3> points = new Random(2)
                .ints(30, 0, onFlanks.size())
                .mapToObj(onFlanks::get)
                .toList();
        assertEquals(
                0,
                Collections.max(distances(
                        result.files(OutputSelection.of(OutputFormat.STEP)).get("parts/p.step"), points)),
                0.002);
    }

    @Test
    void anAssemblyHoldsEachPartOnceWithItsNameColourAndPlaces() throws Exception {
        BuildResult result = Designs.of("""
                name: "It's a \\\\ 'Вал'); #1"
                parts:
                  plate: {kind: plate, length: 40, width: 20, thickness: 5}
                  axle: {kind: shaft, steps: [{name: near, diameter: 10 g6, length: 20}, {diameter: 16, length: 30}, {name: far, diameter: 10 g6, length: 20}]}
                  bush: {kind: bushing, quantity: 2, bore: 10 H7, outside: 14, length: 10}
                joints:
                  near: {hole: bush.1.bore, shaft: axle.near}
                  far: {hole: bush.2.bore, shaft: axle.far, flip: true}
                """);
        byte[] bytes = result.files(OutputSelection.of(OutputFormat.STEP)).get("assembly.step");
        assertEquals(3, new String(bytes, StandardCharsets.US_ASCII).split("MANIFOLD_SOLID_BREP", -1).length - 1);
        String printed = Cascade.run(
                folder,
                "encoding system utf-8\nReadStep D {" + Files.write(folder.resolve("a.step"), bytes) + "}\n" + """
                puts "top [GetName D 0:1:1:1]"
                puts "colours [llength [XGetAllColors D]]"
                foreach n {1 2 3 4} {
                    XGetShape s D 0:1:1:1:$n
                    regexp {X = +(\\S+)\\s+Y = +(\\S+)\\s+Z = +(\\S+)} [vprops s] all x y z
                    set name [GetName D 0:1:1:1:$n]
                    puts "$name x $x; $name y $y; $name z $z"
                }
                """);
        Designs.assertHolds(printed, "top It's a \\ 'Вал'); #1", "colours 3");
        Map<String, Vec3> middles =
                Map.of("plate", new Vec3(20, 10, 2.5), "axle", new Vec3(0, 0, 35), "bush", new Vec3(0, 0, 5));
        assertEquals(4, result.findings().instances().size());
        for (Arrangement.Instance instance : result.findings().instances()) {
            Vec3 read = new Vec3(
                    Cascade.numbers(printed, instance.name() + " x ").get(0),
                    Cascade.numbers(printed, instance.name() + " y ").get(0),
                    Cascade.numbers(printed, instance.name() + " z ").get(0));
            assertEquals(
                    0,
                    read.distance(instance.placement()
                            .point(middles.get(instance.part().name()))),
                    1e-3,
                    instance.name());
        }
    }

    @Test
    void anInstanceIsCalledByItsNameInAnyAlphabet() throws Exception {
        byte[] bytes =
                Designs.of("""
                        parts:
                          Gehäuse: {kind: bushing, bore: 10 H7, outside: 20, length: 15}
                          вал: {kind: pin, diameter: 10 g6, length: 40}
                        joints:
                          fit: {hole: Gehäuse.bore, shaft: вал.diameter}
                        """).files(OutputSelection.of(OutputFormat.STEP)).get("assembly.step");
        String printed = Cascade.run(
                folder,
                "encoding system utf-8\nReadStep D {" + Files.write(folder.resolve("a.step"), bytes) + "}\n"
                        + "puts \"called [GetName D 0:1:1:1:1] and [GetName D 0:1:1:1:2].\"");
        Designs.assertHolds(printed, "called Gehäuse and вал.");
    }

    @Test
    void theHeaderHasAFixedTimeStampInTheFormOfIso8601() {
        String text = new String(step("kind: pin, diameter: 10, length: 20"), StandardCharsets.US_ASCII);
        Matcher header = Pattern.compile("FILE_NAME\\('p','(.*?)'").matcher(text);
        assertTrue(header.find(), text);
        assertEquals(2000, OffsetDateTime.parse(header.group(1)).getYear());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kind: block, length: 40, width: 30, thickness: 20, radius: 10, slots: [{at: [30, 15], length: 30, width: 10, angle: 90, depth: 5}] | two faces just touch at [3
            kind: block, length: 40, width: 30, thickness: 20, holes: [{at: [10, 10], diameter: 5, depth: 5}, {at: [10.005, 15], diameter: 5}] | two faces just touch at [10
            kind: shaft, bore: 6, steps: [{diameter: 20, length: 30, holes: {diameter: 4, at: 10}, groove: {diameter: 16, width: 2, at: 8}}] | two faces just touch at [8, 0, 8]
            kind: shaft, steps: [{diameter: 20, length: 30, flat: {count: 4, depth: 2, length: 20}, holes: {diameter: 8, at: 24, angle: 90}, fillet: 2, chamfer: 1}, {diameter: 30, length: 10}] | two faces just touch at [0, 10, 28]
            kind: shaft, steps: [{diameter: 20, length: 30, keyway: {length: 28}, flat: {count: 4, depth: 3, length: 20}, holes: {diameter: 6, at: 24, angle: 45}}, {diameter: 30, length: 10}] | two faces just touch at [7, 3, 25]
            kind: shaft, steps: [{diameter: 20, length: 30, keyway: {length: 24}, holes: {diameter: 8, at: 5, angle: 45}, groove: {diameter: 18, width: 2, at: 4}}, {diameter: 30, length: 10}] | two faces just touch at [8.4
            kind: gear, teeth: s.wheel | no STEP surface follows within 0.002 mm
            """)
    void whatWouldBeFaultyIsRefusedAtItsPartAndStillHasItsStl(String keys, String reason) {
        BuildResult result = Designs.of("parts:\n  p: {existing: true, " + keys + "}\ncalcs:\n  s: {kind: worm_pair,"
                + " module: 1.5, pressure_angle: 25, starts: 2, teeth: 45, worm_diameter: 6, flank: ZA, shift: -0.68}");
        InputFaults refusal =
                assertThrows(InputFaults.class, () -> result.files(OutputSelection.of(OutputFormat.STEP)));
        Designs.assertHolds(refusal.getMessage(), "test.yaml:3:", reason, "or leave STEP out with --only");
        Designs.stl(result, "p").assertClosed();
    }

    @Test
    void aThinnedUndercutFlankKeepsItsAccuracy() {
        BuildResult result =
                Designs.of("calcs:\n  s: {kind: worm_pair, module: 3, starts: 4, teeth: 13, worm_diameter: 30,"
                        + " shift: -0.4, throated: false, backlash: cd25}\nparts:\n  p: {kind: gear, teeth: s.wheel}");
        OutputSelection middle = new OutputSelection(Set.of(OutputFormat.STEP), List.of(), Precision.CHORD, true, 0);
        String step = new String(result.files(middle).get("parts/p.step"), StandardCharsets.US_ASCII);
        assertEquals(0, Cascade.numbers(step, "LENGTH_MEASURE\\(").get(0), 0.002);
    }
}
