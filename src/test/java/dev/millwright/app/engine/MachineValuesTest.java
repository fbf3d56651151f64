package dev.millwright.app.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.base.units.Quantity;
import dev.millwright.input.evaluation.NameScope;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each recomputed value of the five reference machines. A design file beside each table has the rows' inputs, and a param
 * for each row that is named after it.
 */
class MachineValuesTest {
    private static final Path FOLDER = Path.of("src/test/resources/machines");
    private static final Map<String, BuildResult> BUILT = new HashMap<>();

    /** Units that the tables spell otherwise than a design file does. */
    private static final Map<String, String> UNITS = Map.of(
            "-",
            "",
            "1",
            "",
            "USD",
            "",
            "rev",
            "",
            "rad/min2",
            "rad/min / 1 min",
            "mm/min2",
            "mm/min / 1 min",
            "1/m3",
            "/ 1 m^3",
            "m3/s",
            "m^3/s",
            "Mlbf/in",
            "lbf/in * 1000000");

    /** Rows that repeat a thesis's faulty formula, with the factor that puts them right. */
    private static final Map<String, Double> FAULTY = Map.of(
            // The lips' force acts at mid-lip, a quarter of the diameter out, and not at the corner.
            "drilling_cutting_torque_carried_forward", 0.5);

    static Stream<Arguments> rows() throws IOException {
        List<Arguments> rows = new ArrayList<>();
        for (String machine :
                List.of("angle-head", "boring-machine", "live-centre", "machining-unit", "rolling-mill")) {
            for (String line : Files.readAllLines(FOLDER.resolve(machine + ".values.csv")).stream()
                    .skip(1)
                    .toList()) {
                String[] cells = line.replaceAll("\".*\"", "").split(",", -1);
                String name = (cells[0] + " " + cells[1])
                        .replaceAll(" \\(.*", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("\\W+", "_");
                if (!cells[4].isEmpty()) {
                    rows.add(Arguments.of(machine, name, Double.parseDouble(cells[4]), cells[5]));
                }
            }
        }
        return rows.stream();
    }

    @ParameterizedTest
    @MethodSource("rows")
    void agreesWithinHalfAPercent(String machine, String name, double recomputed, String unit) {
        BuildResult result = BUILT.computeIfAbsent(
                machine, unused -> new BuildResult(DesignSource.open(FOLDER.resolve(machine + ".yaml")), false));
        Quantity value = result.findings().values().get(name);
        assertNotNull(value, name);
        Quantity one = NameScope.literal("1 " + UNITS.getOrDefault(unit, unit));
        double expected = recomputed * FAULTY.getOrDefault(name, 1.0);
        assertEquals(one.dimension(), value.dimension());
        assertEquals(expected, value.base() / one.base(), 0.005 * Math.abs(expected));
    }
}
