package dev.millwright.base.standards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.support.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The smallest and the largest threads, and reliefs beside flats. */
class ThreadSizesTest {
    /** Coarse pitches of ISO 261, with the minor diameters of nuts from ISO 724. */
    @ParameterizedTest
    @CsvSource({
        "M1, 0.25, 0.729, 5H",
        "M1.2, 0.25, 0.929, 5H",
        "M1.4, 0.3, 1.075, 6H",
        "M2.2, 0.45, 1.713, 6H",
        "M9, 1.25, 7.647, 6H"
    })
    void aSmallThreadHasItsCoarsePitch(String name, double pitch, double minor, String nutClass) {
        ScrewThread thread = ScrewThread.parse(name);
        assertEquals(List.of(pitch, minor), List.of(thread.pitch(), thread.crestDiameter(true)));
        assertEquals(name + "-" + nutClass, thread.designation(true));
    }

    @Test
    void everyMetricThreadHasAReliefThatClearsItsRootByLessThanItsDepth() {
        for (String name : StandardTable.named("threads-metric").column("designation")) {
            ScrewThread thread = ScrewThread.parse(name);
            for (boolean internal : List.of(false, true)) {
                double beyond = (internal ? 1 : -1)
                        * (ThreadRelief.find(thread, internal).orElseThrow().diameter()
                                - thread.rootDiameter(internal));
                assertTrue(beyond > 0 && beyond < 0.7 * thread.pitch(), name + " clears by " + beyond);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {thread: M42, length: 40, relief: auto}, {diameter: 50, length: 20} | 35.6
            {diameter: 3, length: 5}, {thread: M1.2, length: 4} | M1.2-6g
            {diameter: 22 h11, length: 25, flat: {count: 6, depth: 1.5}, undercut: E}, {diameter: 30, length: 40} | wide, before milling
            {diameter: 22 h11, length: 25, flat: {count: 4, depth: 2.5}, undercut: F}, {diameter: 30, length: 40} | wide, before milling
            """)
    void itsSheetIsTrue(String steps, String words) {
        BuildResult result = Designs.part("kind: shaft, steps: [" + steps + "]");
        assertEquals(List.of(), Designs.doubts(result));
        Designs.assertHolds(String.join("\n", Designs.texts(result, "p")), words);
    }
}
