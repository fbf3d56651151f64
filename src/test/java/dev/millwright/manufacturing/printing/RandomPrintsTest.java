package dev.millwright.manufacturing.printing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.engine.Kit;
import dev.millwright.support.RandomPart;
import dev.millwright.support.StlFile;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded random parts, printed and at the middle of their tolerances. More seeds: {@code -Dparts=1000}. */
class RandomPrintsTest {
    /** No surface moves further than this with the fdm preset, in mm: half an allowance, and the facets. */
    private static final double FURTHEST = 0.11;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("parts", 80) / 4);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachIsClosedAndOnlyLosesMaterial(int seed) {
        boolean ornate = seed % 2 == 1;
        RandomPart part = new RandomPart(seed, ornate);
        Kit kit = new Kit(Kit.source(part.yaml()).set("print=fdm"));
        StlFile stl = kit.lying("part");
        stl.assertClosed();
        double middle = kit.middle("part").volume();
        assertEquals(middle, stl.volume(), 3 * FURTHEST * stl.surface(), part.yaml());
        if (!ornate) {
            double lost = part.volume() - stl.volume();
            assertTrue(lost > 0 && lost < FURTHEST * stl.surface(), lost + " lost from " + part.yaml());
        }
    }
}
