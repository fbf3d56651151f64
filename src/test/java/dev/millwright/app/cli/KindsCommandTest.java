package dev.millwright.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.millwright.support.Designs;
import dev.millwright.support.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KindsCommandTest {
    @ParameterizedTest
    @CsvSource({"bushng, bushing", "gear_ratin, gear_rating", "stak, stack"})
    void aMisspeltNameGetsTheNearestPartCalculationOrSection(String typed, String meant) {
        Run run = Run.of("kinds", typed);
        assertEquals(2, run.exit());
        Designs.assertHolds(run.err(), "did you mean '" + meant + "'?");
    }
}
