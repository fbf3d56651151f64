package dev.millwright.input.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.engine.DesignSource;
import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.base.units.Quantity;
import dev.millwright.input.yaml.InputFaults;
import dev.millwright.output.report.Findings;
import dev.millwright.output.report.ReportJson;
import dev.millwright.support.Designs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DesignFileTest {
    private static final String BUSH =
            "millwright: 1\nname: Größe\nparts:\n  p:\n    kind: bushing\n    bore: Ø12.5 H7\n    outside: 20\n    length: 9 ±0.1\n";

    @Test
    void valuesMayNameEachOtherInAnyOrder() {
        BuildResult result = Designs.of("""
                parts:
                  collar: {kind: sleeve, bore: (shaft.seat.diameter) H7, outside: shaft.seat.diameter + wall, length: shaft.length / 10}
                  shaft:
                    kind: shaft
                    material: steel
                    steps:
                      - {name: seat, diameter: fit, length: 2 * shaft.tail.length}
                      - {name: tail, thread: screw, length: shaft.tail.diameter + 3}
                params: {wall: 2 * half, half: 4 mm, fit: 22e8, steel: C45, screw: M12, life: 2e4, spare: running.max_clearance}
                joints:
                  running: {hole: collar.bore, shaft: shaft.seat}
                """);
        assertEquals(30, Designs.value(result, "collar.outside"));
        assertEquals(4.5, Designs.value(result, "collar.length"));
        assertEquals(21.96, Designs.value(result, "shaft.seat.diameter.max"));
        assertEquals(20_000, Designs.value(result, "life"));
        assertEquals(0.094, Designs.value(result, "spare"));
    }

    @Test
    void everyReportedValueCanBeNamed() throws IOException {
        Map<String, Quantity> values = Designs.file("shaft").findings().values();
        List<String> names = List.copyOf(values.keySet());
        String copies = IntStream.range(0, names.size())
                .mapToObj(i -> "  copy" + i + ": " + names.get(i) + "\n")
                .collect(Collectors.joining());
        BuildResult again = Designs.whole(
                Files.readString(Designs.FOLDER.resolve("shaft.yaml")).replace("params:\n", "params:\n" + copies));
        assertTrue(names.size() > 30);
        IntStream.range(0, names.size())
                .forEach(i -> assertEquals(values.get(names.get(i)).amount(), Designs.value(again, "copy" + i)));
    }

    @Test
    void variantsAndSettingsOverride() {
        DesignSource source = DesignSource.open("gearbox-shaft")
                .variant("heavy")
                .set("gear=50")
                .set("shaft.collar.length=12")
                .set("shaft.drive_end.keyway.length=25")
                .set("shaft.material.condition=quenched");
        BuildResult result = new BuildResult(source, false);
        assertEquals(40, Designs.value(result, "shaft.inner_seat.diameter"));
        assertEquals(21 + 12 + 50 + 26 + 50, Designs.value(result, "shaft.length"));
        assertEquals(25, Designs.value(result, "shaft.drive_end.keyway.length"));
        assertEquals(
                "C45, quenched and tempered",
                result.findings().items().get(0).part().material().orElseThrow().description());
    }

    @Test
    void settingASizeKeepsTheFeaturesOnIt() {
        BuildResult result = new BuildResult(
                DesignSource.ofPart("pin", List.of("diameter.chamfer=1", "diameter=10", "length=30"))
                        .set("pin.diameter=12"),
                false);
        assertEquals(
                List.of(12.0, 1.0),
                List.of(Designs.value(result, "pin.diameter"), Designs.value(result, "pin.diameter.chamfer")));
    }

    static Stream<byte[]> savedOtherwise() {
        String json =
                "{\n\t\"millwright\": 1, \"name\": \"Größe\",\n\t\"parts\": {\"p\": {\"kind\":\"bushing\", \"bore\": \"Ø12.5 H7\", \"outside\": 20, \"length\": \"9 ±0.1\"}}}";
        return Stream.of(
                ("\uFEFF" + BUSH.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                BUSH.replace("\n", "\r").getBytes(StandardCharsets.UTF_8),
                BUSH.getBytes(StandardCharsets.UTF_16),
                ("\uFEFF" + BUSH).getBytes(StandardCharsets.UTF_16LE),
                BUSH.getBytes(Charset.forName("windows-1252")),
                BUSH.replace(' ', '\u00A0').getBytes(StandardCharsets.UTF_8),
                Normalizer.normalize(BUSH, Normalizer.Form.NFD).getBytes(StandardCharsets.UTF_8),
                json.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @MethodSource("savedOtherwise")
    void aFileAsEditorsSaveItGivesTheCleanResult(byte[] bytes) {
        Findings findings = new BuildResult(DesignSource.parse("test", "test.yaml", bytes), false).findings();
        assertEquals(ReportJson.report(Designs.whole(BUSH).findings()), ReportJson.report(findings));
    }

    @Test
    void allFaultsComeAtOnceWithTheirPlaces() {
        InputFaults faults = assertThrows(InputFaults.class, () -> Designs.of("""
                params: {a: 2 +}
                parts:
                  one: {kind: bushing, bore: 20 h7, outside: 30, lenght: 5}
                  two: {kind: pin, diameter: 5 kg, length: 10}
                """));
        assertEquals(
                List.of("test.yaml:2:13", "test.yaml:4:30", "test.yaml:4:50", "test.yaml:5:30"),
                faults.lines().stream()
                        .map(line -> line.substring(0, line.indexOf(": ")))
                        .toList());
    }
}
