package dev.millwright.base.standards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Interval;
import dev.millwright.support.Designs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class ToleranceTablesTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/standards/iso286-check.csv", numLinesToSkip = 1)
    @CsvSource({"25,K7,6,-15", "30,H7,21,0", "30.5,H7,25,0", "170,n6,52,27", "450,n6,80,40", "10,f8,-13,-35"})
    void iso286GivesThePublishedDeviations(double size, String name, double upper, double lower) {
        Interval deviations = Iso286.size(size, name).deviations().orElseThrow();
        assertEquals(upper, 1000 * deviations.high(), 1e-6);
        assertEquals(lower, 1000 * deviations.low(), 1e-6);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/standards/iso286-undefined.csv", numLinesToSkip = 1)
    @CsvSource({"25,Q7"})
    void iso286RefusesByNameWhatItDoesNotDefine(double size, String name) {
        Designs.assertHolds(
                assertThrows(Refusal.class, () -> Iso286.size(size, name)).getMessage(), name);
    }

    @ParameterizedTest
    @CsvSource({"f,0.5,0.05", "m,6,0.1", "m,6.01,0.2", "m,30,0.2", "m,120,0.3", "c,400,1.2", "v,4000,8", "m,2000,1.2"})
    void iso2768GivesThePublishedDeviations(String grade, double size, double either) {
        assertEquals(either, GeneralTolerance.parse(grade).linear(size), 1e-9);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/standards/iso965-check.csv", numLinesToSkip = 1)
    void metricThreadsHaveThePublishedLimits(ArgumentsAccessor row) {
        ScrewThread thread = ScrewThread.parse("M" + row.getString(0) + "x" + row.getString(1));
        double printedTo = row.getDouble(10) + 1e-9;
        assertEquals(row.getDouble(2), thread.crestLimits(false).orElseThrow().high(), printedTo);
        assertEquals(row.getDouble(3), thread.crestLimits(false).orElseThrow().low(), printedTo);
        assertEquals(row.getDouble(4), thread.pitchLimits(false).orElseThrow().high(), printedTo);
        assertEquals(row.getDouble(5), thread.pitchLimits(false).orElseThrow().low(), printedTo);
        assertEquals(
                new Interval(row.getDouble(6), row.getDouble(7)),
                thread.crestLimits(true).orElseThrow());
        assertEquals(
                new Interval(row.getDouble(8), row.getDouble(9)),
                thread.pitchLimits(true).orElseThrow());
    }
}
