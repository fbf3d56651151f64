package dev.millwright.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.fuzz.Specimen.Stock;
import dev.millwright.support.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A design with mistakes in it is built or refused. {@code -Dmutants=1000} tries more, from {@code -Dseed} on. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class MutantsTest {
    private static final Pattern FAULT = Pattern.compile(".+:\\d+:\\d+: .+, .+");

    private static final Pattern NO_NUMBER = Pattern.compile("Infinity|NaN");

    @TempDir
    Path folder;

    static Stream<Arguments> seeds() {
        int templates = Integer.getInteger("mutants", 12);
        return Stream.of(
                        seeds(Stock.TEMPLATE, templates),
                        seeds(Stock.TEST_DESIGN, templates / 4),
                        seeds(Stock.PART, 2 * templates),
                        seeds(Stock.CALCULATION, 5 * templates),
                        seeds(Stock.MACHINE, templates / 25))
                .flatMap(seeds -> seeds);
    }

    private static Stream<Arguments> seeds(Stock stock, int count) {
        int first = Integer.getInteger("seed", 0);
        return IntStream.range(first, first + count).mapToObj(seed -> Arguments.of(stock, seed));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("seeds")
    void isBuiltOrRefusedWithItsPlace(Stock stock, int seed) throws IOException {
        Mutant mutant = Mutant.of(stock, seed);
        Run run = mutant.build(folder);
        String story = stock + " " + seed + ": " + mutant + "\n" + run;
        assertTrue(run.exit() <= 2, story);
        assertEquals(run.exit() == 2, !run.err().isEmpty(), story);
        assertTrue(run.err().lines().allMatch(FAULT.asMatchPredicate()), story);
        Path report = folder.resolve("out/report.json");
        assertEquals(run.exit() < 2, Files.exists(report), story);
        String said = run.out() + run.err() + (run.exit() < 2 ? Files.readString(report) : "");
        assertFalse(NO_NUMBER.matcher(said).find() && !mutant.toString().contains("NaN"), story);
    }
}
