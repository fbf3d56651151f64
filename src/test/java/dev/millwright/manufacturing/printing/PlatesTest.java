package dev.millwright.manufacturing.printing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.engine.Kit;
import dev.millwright.base.check.Check;
import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.support.Admesh;
import dev.millwright.support.Designs;
import dev.millwright.support.Outside;
import dev.millwright.support.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PlatesTest {
    private static final String DESIGN = """
            millwright: 1
            name: Nuts & <bolts> "Größe"
            parts:
              gear: {kind: gear, teeth: {count: 24, module: 2, face_width: 8, helix: 20}, bore: 12 H7, keyway: auto, quantity: 3}
              bar: {kind: plate, length: 30, width: 110, thickness: 8, holes: {thread: M8, at: [15, 20]}}
              screw: {kind: screw, designation: M8x16, quantity: 4}
              ring: {kind: shaft_ring, designation: 12}
              old: {kind: pin, diameter: 12, length: 30, existing: true}
              spare: {kind: pin, diameter: 5, length: 30}
            print: {preset: fdm, bed: [120, 80, 100], skip: spare}
            """;

    @TempDir
    static Path folder;

    @BeforeAll
    static void build() throws IOException {
        Files.writeString(folder.resolve("kit.yaml"), DESIGN);
        assertEquals(0, build("out").exit());
    }

    private static Run build(String into) {
        return Run.of("build", folder.resolve("kit.yaml"), "-o", folder.resolve(into), "--only", "stl,3mf");
    }

    private static List<Path> files(String ending) throws IOException {
        try (Stream<Path> all = Files.list(folder.resolve("out/print"))) {
            return all.filter(path -> path.toString().endsWith(ending)).sorted().toList();
        }
    }

    private static Document model(Path plate) throws Exception {
        try (ZipFile zip = new ZipFile(plate.toFile())) {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(zip.getInputStream(zip.getEntry("3D/3dmodel.model")));
        }
    }

    private static List<Element> elements(Document model, String tag) {
        NodeList nodes = model.getElementsByTagName(tag);
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i < nodes.getLength(); i++) {
            elements.add((Element) nodes.item(i));
        }
        return elements;
    }

    private static double figure(String printed, String name) {
        Matcher found = Pattern.compile(name + " *[=:] *(\\S+)").matcher(printed);
        assertTrue(found.find(), name + " is not in: " + printed);
        return Double.parseDouble(found.group(1));
    }

    @Test
    void thePlatesHoldEachPartByNameInItsQuantity() throws Exception {
        Map<String, Integer> counts = new TreeMap<>();
        for (Path plate : files(".3mf")) {
            Document model = model(plate);
            assertEquals("millimeter", model.getDocumentElement().getAttribute("unit"));
            assertEquals(
                    "Nuts & <bolts> \"Größe\"",
                    elements(model, "metadata").get(0).getTextContent());
            Map<String, String> names = new HashMap<>();
            elements(model, "object").forEach(each -> names.put(each.getAttribute("id"), each.getAttribute("name")));
            elements(model, "item")
                    .forEach(item -> counts.merge(names.get(item.getAttribute("objectid")), 1, Integer::sum));
        }
        assertEquals(Map.of("gear", 3, "bar", 1, "screw", 4, "ring", 1), counts);
        assertTrue(Files.exists(folder.resolve("out/print/plate.3mf")));
        assertTrue(Files.exists(folder.resolve("out/print/plate-2.3mf")));
    }

    @Test
    void prusaSlicerFindsNothingToRepairAndEachPartOnTheBed() throws Exception {
        for (Path plate : files(".3mf")) {
            String printed = Outside.read("prusa-slicer", "--info", plate);
            List<String> objects = Stream.of(printed.split("\\[plate[-\\d]*\\.3mf]", -1))
                    .skip(1)
                    .toList();
            assertEquals(elements(model(plate), "item").size(), objects.size(), printed);
            for (String object : objects) {
                Designs.assertHolds(object, "manifold = yes");
                assertFalse(object.matches("(?s).*(open_edges|degenerate|fixed|removed|reversed|backwards).*"), object);
                assertEquals(0, figure(object, "min_z"), 1e-5);
                assertTrue(figure(object, "volume") > 0, object);
                assertTrue(figure(object, "min_x") >= 0 && figure(object, "max_x") <= 120, object);
                assertTrue(figure(object, "min_y") >= 0 && figure(object, "max_y") <= 80, object);
            }
        }
    }

    @Test
    void admeshFindsNothingToRepair() throws Exception {
        assertEquals(4, files(".stl").size());
        for (Path stl : files(".stl")) {
            Admesh.assertClean(stl);
        }
    }

    @Test
    void aSecondBuildWritesTheSameBytes() throws IOException {
        assertEquals(0, build("again").exit());
        assertEquals(Run.contents(folder.resolve("out")), Run.contents(folder.resolve("again")));
    }

    @Test
    void copiesLieApartAndWithinTheBed() {
        List<PrintedPart> kit = Kit.of("""
                        parts:
                          strip: {kind: plate, length: 20, width: 130, thickness: 3, quantity: 7}
                          tile: {kind: plate, length: 41, width: 33, thickness: 3, quantity: 11}
                          pin: {kind: pin, diameter: 9, length: 12, quantity: 40}
                        print: {}
                        """).parts();
        List<BuildPlate> plates = BuildPlate.pack(kit, new Vec3(150, 100, 100));
        assertEquals(
                58, plates.stream().mapToInt(plate -> plate.copies().size()).sum());
        // With their gaps they take 3.1 beds.
        assertEquals(4, plates.size());
        for (BuildPlate plate : plates) {
            List<Box> taken = new ArrayList<>();
            for (BuildPlate.PlacedCopy copy : plate.copies()) {
                List<Vec3> points = copy.part().mesh().points().stream()
                        .map(copy.place()::point)
                        .toList();
                Box box = new Box(extent(points, Vec3.X), extent(points, Vec3.Y));
                assertTrue(Box.of(0, 0, 150, 100).contains(box), box::toString);
                assertFalse(taken.stream().anyMatch(box.grown(3)::overlaps), box::toString);
                taken.add(box);
            }
        }
    }

    private static Interval extent(List<Vec3> points, Vec3 axis) {
        return points.stream()
                .map(point -> Interval.around(point.dot(axis), 0))
                .reduce(Interval::union)
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kind: shaft, steps: [{diameter: 10, length: 30}, {diameter: 40, length: 5}]        | 35 | -1
            kind: disc, diameter: 60, thickness: 6, hub: {diameter: 20, length: 9}, bore: 8    | 15 | 1
            kind: plate, length: 4, width: 50, thickness: 60                                   | 4  | 0
            kind: housing, length: 60, height: 30, width: 40, wall: 3                          | 30 | 0
            kind: pin, diameter: 10, length: 280                                               | 10 | 0
            """)
    void eachPartLiesWhereItNeedsLeastSupport(String keys, double height, double axisUp) {
        Kit kit = Kit.of("parts: {p: {" + keys + "}}\nprint: {bed: [220, 220, 250]}");
        Interval levels = extent(kit.part("p").mesh().points(), Vec3.Z);
        assertEquals(0, levels.low(), 1e-9);
        assertEquals(height, levels.high(), 1e-6);
        assertEquals(axisUp, kit.part("p").orientation().z().z(), 1e-9);
        assertEquals(List.of(), kit.warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kind: bushing, bore: 20, outside: 21.4, length: 9                    | nozzle: 0.4   | print_wall  | 0.69 thick
            kind: bushing, bore: 20, outside: 26, length: 9                      | scale: 0.2    | print_wall  | 0.6 thick
            kind: plate, length: 30, width: 30, thickness: 5, holes: {diameter: 9, at: [5, 15]} | nozzle: 0.4 | print_wall | 0.5 thick
            kind: gear, teeth: {count: 30, module: 0.5, face_width: 5}, bore: 5  | nozzle: 0.4   | print_teeth | 0.79 thick
            kind: disc, diameter: 300, thickness: 5                              | preset: fdm   | print_bed   | 220 × 220 × 250
            kind: bushing, bore: 20, outside: 20.2, length: 9                    | preset: fdm   | print_solid | use up a wall
            """)
    void whatWillNotPrintDrawsAWarning(String keys, String print, String id, String words) {
        List<Check> warnings =
                Kit.of("parts: {p: {" + keys + "}}\nprint: {" + print + "}").warnings();
        assertEquals(List.of(id), warnings.stream().map(Check::id).toList());
        Designs.assertHolds(warnings.get(0).message(), words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {hole_alowance: 0.2}                        | did you mean 'hole_allowance'?
            {hole_allowance: -0.2}                      | from 0 to 2
            {scale: 0}                                  | from 0.01 to 10
            {scale: "1:0"}                              | write it as 1:5
            {bed: 200}                                  | two or three values
            {skip: pim}                                 | did you mean 'pin'?
            {joint_play: {standard: no, running: 0.2}}  | has no effect
            laser                                       | fdm, resin, sls
            """)
    void badKeysAreRefusedAtTheirPlace(String print, String words) throws IOException {
        Path file = Files.writeString(
                folder.resolve("bad.yaml"),
                "millwright: 1\nparts: {pin: {kind: pin, diameter: 5, length: 9}}\nprint: " + print + "\n");
        Run run = Run.of("check", file);
        assertEquals(2, run.exit());
        assertEquals(1, run.err().lines().count(), run.err());
        Designs.assertHolds(run.err(), "bad.yaml:3:", words);
    }
}
