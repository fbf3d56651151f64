package dev.millwright.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.app.pipeline.OutputFormat;
import dev.millwright.app.pipeline.OutputSelection;
import dev.millwright.base.geometry.Precision;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What ezdxf finds in a DXF, as {@code readers/dxf.py} prints it. */
public record DxfFile(List<List<String>> facts) {
    private static final String MILLIMETRES = "4";

    /** The DXF files of a design, under their names. */
    public static Map<String, byte[]> bytes(BuildResult result, double kerf) {
        Map<String, byte[]> files = new LinkedHashMap<>(
                result.files(new OutputSelection(Set.of(OutputFormat.DXF), List.of(), Precision.CHORD, false, kerf)));
        files.keySet().removeIf(name -> !name.endsWith(".dxf"));
        return files;
    }

    /** Reads them all in one run, and requires that each is in mm and audits clean. */
    public static Map<String, DxfFile> read(Map<String, byte[]> files, Path folder)
            throws IOException, InterruptedException {
        List<Object> command = new ArrayList<>(List.of("/usr/bin/python3", "src/test/resources/readers/dxf.py"));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(Objects.requireNonNull(path.getParent()));
            command.add(Files.write(path, file.getValue()));
        }
        String printed = Outside.read(command.toArray());
        assumeFalse(printed.contains("No module named 'ezdxf'") && !"true".equals(System.getenv("CI")));
        assertFalse(printed.contains("Traceback"), () -> printed.substring(printed.indexOf("Traceback")));
        Map<String, DxfFile> read = new LinkedHashMap<>();
        List<List<String>> facts = new ArrayList<>();
        for (String line : printed.lines().toList()) {
            List<String> fact = List.of(line.split("\t", -1));
            if (fact.get(0).equals("file")) {
                assertEquals(MILLIMETRES, fact.get(2));
                facts = new ArrayList<>();
                read.put(folder.relativize(Path.of(fact.get(1))).toString(), new DxfFile(facts));
            }
            facts.add(fact);
        }
        assertEquals(files.keySet(), read.keySet());
        read.forEach((name, file) -> assertEquals(List.of(), file.all("fault"), name));
        return read;
    }

    /** The fields of each fact that starts with these. */
    public List<List<String>> all(String... start) {
        return facts.stream()
                .filter(fact -> fact.size() >= start.length
                        && fact.subList(0, start.length).equals(List.of(start)))
                .map(fact -> fact.subList(start.length, fact.size()))
                .toList();
    }

    /** The next field of each such fact. */
    public List<String> words(String... start) {
        return all(start).stream().map(fields -> fields.get(0)).toList();
    }

    /** The same as numbers, the least first. */
    public double[] numbers(String... start) {
        return words(start).stream().mapToDouble(Double::parseDouble).sorted().toArray();
    }
}
