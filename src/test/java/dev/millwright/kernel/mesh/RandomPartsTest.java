package dev.millwright.kernel.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.base.geometry.Precision;
import dev.millwright.input.yaml.InputFaults;
import dev.millwright.support.CrowdedPart;
import dev.millwright.support.Designs;
import dev.millwright.support.RandomPart;
import dev.millwright.support.StlFile;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded properties of random valid parts. More seeds: {@code -Dparts=1000}. */
@Tag("slow")
class RandomPartsTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("parts", 80));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theSolidIsClosedAndRightAndTheSheetProvesItself(int seed) {
        boolean ornate = seed % 2 == 1;
        RandomPart part = new RandomPart(seed, ornate);
        BuildResult result = Designs.whole(part.yaml());
        StlFile stl = Designs.stl(result, "part");
        stl.assertClosed();
        assertEquals(List.of(), Designs.failures(result), part.yaml());
        double volume = Designs.value(result, "part.volume");
        assertEquals(volume, stl.volume(), Precision.CHORD * stl.surface());
        if (!ornate) {
            assertEquals(part.volume(), volume, 2e-5 * volume, part.yaml());
        }
    }

    @Test
    void heapedFeaturesAreRefusedOrMadeAndProved() {
        int count = Integer.getInteger("parts", 80) / 2;
        int refused = 0;
        for (int seed = 0; seed < count; seed++) {
            String keys = new CrowdedPart(seed).keys();
            try {
                BuildResult result = Designs.part(keys);
                Designs.stl(result, "p").assertClosed();
                assertEquals(List.of(), Designs.failures(result), keys);
            } catch (InputFaults impossible) {
                refused++;
            }
        }
        assertTrue(refused < count / 2, refused + " refused");
    }

    @ParameterizedTest
    @CsvSource({"3, 10, 1", "3, 1.5, 20", "40, 4000, 1", "60, 200, 20", "900, 5, 2"})
    void theEndsOfTheRangeWork(double diameter, double stepLength, int count) {
        double[] diameters = IntStream.range(0, count)
                .mapToDouble(i -> diameter * (1 + i % 3 * 0.25))
                .toArray();
        String steps = Arrays.stream(diameters)
                .mapToObj(each -> "{diameter: " + each + " h7, length: " + stepLength + "}")
                .collect(Collectors.joining(", "));
        BuildResult result = Designs.part("kind: shaft, steps: [" + steps + "]");
        double volume = Arrays.stream(diameters)
                .map(each -> Math.PI / 4 * each * each * stepLength)
                .sum();
        Designs.stl(result, "p").assertClosed();
        assertEquals(volume, Designs.stl(result, "p").volume(), 0.002 * volume);
        assertEquals(List.of(), Designs.failures(result));
    }
}
