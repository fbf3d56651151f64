package dev.millwright.drawing.sheet;

import static dev.millwright.support.Designs.assertHolds;
import static dev.millwright.support.Designs.doubts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.input.yaml.InputFaults;
import dev.millwright.support.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tabulated sheets. */
class FamilyTest {
    private static BuildResult bushes(String second) {
        return Designs.of("""
                parts:
                  small: {kind: bushing, family: Bush, number: B-7a, material: CuSn12, bore: 12 H7, outside: 18 r6, length: 20}
                  large: {kind: bushing, number: B-7b, material: CuSn12, quantity: 2, bore: 25 H7, outside: 32 r6, length: 20, %s}
                """.formatted(second));
    }

    @Test
    void sizesThatDifferAreLetteredAndTheOthersStay() {
        BuildResult result = bushes("family: Bush");
        assertEquals(List.of(), doubts(result));
        List<String> texts = Designs.texts(result.families().get(0));
        assertTrue(texts.containsAll(List.of("B-7a", "B-7b", "20")), texts::toString);
        // ISO 286: 12 H7 is +0.018, 25 H7 is +0.021, and 32 r6 is +0.050/+0.034.
        assertHolds(String.join(" ", texts), "12 H7", "25 H7", "32 r6", "0.018", "0.021", "0.034");
    }

    @Test
    void aWideTableGetsASheetThatHoldsIt() {
        BuildResult result = Designs.of("""
                drawing: {units: inch}
                parts:
                  small: {kind: bushing, family: Bush, title: Secondary shaft bush, material: CuSn12, bore: 12 E8, outside: 22 r6, length: 20}
                  large: {kind: bushing, family: Bush, title: Quill bush, material: SAE 660, bore: 56 E8, outside: 66 r6, length: 30}
                """);
        assertEquals(List.of(), doubts(result));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            family: Bushes                                      | no other part is of the family
            family: Bush, drawing: {units: inch}                | differ in 'drawing'
            family: Bush, existing: true                        | on a part that gets no sheet
            family: Bush, flange: {diameter: 40, thickness: 4}     | and not in size alone
            """)
    void partsThatCannotShareASheetAreRefused(String keys, String words) {
        assertHolds(assertThrows(InputFaults.class, () -> bushes(keys)).getMessage(), words);
    }
}
