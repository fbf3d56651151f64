package dev.millwright.model.gear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.input.yaml.InputFaults;
import dev.millwright.support.Designs;
import dev.millwright.support.RandomGears;
import dev.millwright.support.StlFile;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Any gear is either a closed solid on sound sheets, or a refusal that says what to change. */
@Tag("slow")
class RandomGearsTest {
    private static final int COUNT = Integer.getInteger("gears", 48);

    static IntStream seeds() {
        return IntStream.range(0, COUNT);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void isClosedOrRefusedWithItsLimit(int seed) {
        String design = RandomGears.design(seed);
        BuildResult result;
        try {
            result = Designs.of(design);
        } catch (InputFaults refusal) {

            refusal.lines().forEach(line -> assertTrue(line.matches("test.yaml:\\d+:\\d+: .*\\d.*"), line));

            return;
        } catch (RuntimeException fault) {
            throw new AssertionError(design, fault);
        }
        assertEquals(
                List.of(),
                Designs.failures(result).stream()
                        .filter(check -> check.id().startsWith("sheet"))
                        .toList(),
                design);
        for (String part : List.of("a", "b")) {
            StlFile stl = Designs.stl(result, part);
            stl.assertClosed();
            // No facet is further than a chord from the exact surface, whose volume the report gives.
            assertEquals(Designs.value(result, part + ".volume"), stl.volume(), 0.01 * stl.surface(), design);
        }
    }
}
