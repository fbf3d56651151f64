package dev.millwright.base.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.millwright.base.check.Status;
import dev.millwright.base.check.Verdict;
import dev.millwright.base.schema.ValueType;
import dev.millwright.input.evaluation.NameScope;
import dev.millwright.input.yaml.InputFaults;
import dev.millwright.input.yaml.YamlNode;
import dev.millwright.input.yaml.YamlReader;
import dev.millwright.support.Designs;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A method of a few lines, for a square bar in tension, from its keys to its verdict and its working. */
class WorksheetTest {
    private static final CalcMethod BAR = new MethodBuilder()
            .required("force", "F", DisplayUnit.NEWTONS, "Force")
            .optional("side", "a", DisplayUnit.MM, "Side")
            .optional("area", "A", DisplayUnit.AREA, "Area")
            .mutuallyExclusive("side", "area")
            .let("A = a²", DisplayUnit.AREA, "Area")
            .optional("allowable", "σa", DisplayUnit.MPA, "Stress allowed")
            .gives("stress", "σ = F/A", DisplayUnit.MPA, "Stress")
            .requires("σ")
            .gives("factor", "k = 1 if σ ≤ [100 MPa] else 2", DisplayUnit.NUMBER, "Factor")
            .check("tension", "σ ≤ σa", DisplayUnit.MPA, "the stress")
            .remedyBy("a", "F")
            .build("Bar", "force over area");

    private static Worksheet sheet(String keys) {
        YamlNode node = YamlReader.read("bar.yaml", ("{" + keys + "}").getBytes(StandardCharsets.UTF_8));
        return BAR.sheet(new NameScope(name -> Optional.empty())
                .root(node, ValueType.KeyGroup.of("bar").with(BAR.keys())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            force: 10 kN, side: 10   | 100 | 1
            force: 10 kN, area: 50   | 200 | 2
            force: 400, area: 1 cm²  | 4   | 1
            """)
    void itTakesTheDefinitionAndTheCaseThatTheKeysAllow(String keys, double stress, double factor) {
        assertEquals(stress, sheet(keys).get("σ"), 1e-9);
        assertEquals(factor, sheet(keys).get("k"));
    }

    /** 10 kN at 64 MPa needs 156.25 mm², which is 12.5 mm square; 100 mm² carries 6400 N. */
    @Test
    void aFailureNamesTheValuesThatWouldPass() {
        Worksheet sheet = sheet("force: 10 kN, side: 10, allowable: 64");
        Verdict verdict = sheet.verdicts(true).get(0);
        assertEquals(Status.FAIL, verdict.status());
        assertEquals(-0.36, verdict.margin().orElseThrow(), 1e-12);
        Designs.assertHolds(verdict.message(), "100 MPa", "at most 64 MPa", "side ≥ 12.5 mm", "force ≤ 6400 N");
        assertEquals(Status.PASS, sheet.with("a", 12.5).verdicts(false).get(0).status());
    }

    @Test
    void aCriterionWithoutItsLimitIsListedAsUnchecked() {
        Worksheet sheet = sheet("force: 10 kN, side: 10");
        assertEquals(List.of(), sheet.verdicts(true));
        assertEquals(List.of("the stress is not checked; give 'allowable'"), sheet.unchecked());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            force: 1                   | add 'area' or 'side'
            force: 1, side: 2, area: 4 | 'area' has no effect beside 'side'
            """)
    void keysThatAreMissingOrInConflictAreRefused(String keys, String cause) {
        Designs.assertHolds(assertThrows(InputFaults.class, () -> sheet(keys)).getMessage(), cause);
    }

    @Test
    void theWorkingShowsEachStepWithItsNumbers() {
        List<String> steps = sheet("force: 10 kN, side: 20").working().blocks().stream()
                .flatMap(block -> block instanceof ShownWorking.WorkingStep step ? Stream.of(step) : Stream.empty())
                .map(step -> text(step.formula()) + text(step.numbers()) + " → " + step.result())
                .toList();
        assertEquals(
                List.of(
                        "A = a²= (20 mm)² → 400 mm²",
                        "σ = F/A= 10000 N / (400 mm²) → 25 MPa",
                        "k = 1, as σ ≤ 100 MPa → 1"),
                steps);
    }

    private static String text(List<ShownWorking.FormulaPiece> pieces) {
        return pieces.stream().map(piece -> piece.text() + piece.subscript()).collect(Collectors.joining());
    }
}
