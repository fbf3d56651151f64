package dev.millwright.base.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.units.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The grammar in its two spellings. Every name stands for 3. */
class ExpressionParserTest {
    private static double formula(String text) {
        return ExpressionParser.formula(text).term().value(symbol -> 3);
    }

    private static Quantity expression(String text) {
        ExpressionParser parser = ExpressionParser.ofExpression(text, name -> false);
        Quantity value = parser.sum().quantity(name -> Quantity.number(3));
        assertEquals("", parser.rest());
        return value;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10 − a − 2      | 10 - a - 2        | 5
            36/a/2          | 36 / a / 2        | 6
            12/a·2          | 12 / a * 2        | 8
            1 + 2·a²        | 1 + 2 * a^2       | 19
            −a²             | -a**2             | -9
            2^a^2           | 2^a^2             | 512
            2^−a            | 2^-a              | 0.125
            √(a² + 2⁴)      | sqrt(a^2 + 2^4)   | 5
            ∛8·a            | cbrt(8) * a       | 6
            max(1, 7, a)    | max(1, 7, a)      | 7
            ceil(0.1·a·10)  | ceil(0.1 * a * 10) | 3
            floor(17, 5)    | floor(17, 5)      | 15
            ln(exp(a))      | ln(exp(a))        | 3
            sin(π/6)        | sin(30)           | 0.5
            tan([45 deg])   | tan(pi / 4 * 1 rad) | 1
            [2 in]/[mm]     | 2 in / 1 mm       | 50.8
            """)
    void bothSpellingsGiveTheSchoolbookValue(String typeset, String typed, double value) {
        assertEquals(value, formula(typeset), 1e-12);
        assertEquals(value, expression(typed).amount(), 1e-12);
    }

    /** Tables of the involute function give 0.014904 at 20°. */
    @Test
    void theInvoluteFunctionIsForFormulaeAlone() {
        assertEquals(0.014904, formula("inv([20 deg])"), 5e-7);
        assertThrows(Refusal.class, () -> expression("inv(20)"));
    }

    @Test
    void aFormulaCountsSpeedsInTurnsAndTakesPiForASymbol() {
        assertEquals(100 * Math.PI, formula("π·[100 mm]·[60 rpm]"), 1e-9);
        assertEquals(3, formula("pi"));
    }

    /** In 1·5 the dot may be a decimal point, so a design file must not take it for a product. */
    @Test
    void anExpressionStopsAtATypesetSign() {
        ExpressionParser parser = ExpressionParser.ofExpression("1·5", name -> false);
        parser.sum();
        assertEquals("·5", parser.rest());
    }

    @Test
    void onlyABareBracketTakesAUnit() {
        assertEquals(Quantity.millimetres(127), expression("(a + 2) in"));
        Refusal refusal = assertThrows(Refusal.class, () -> expression("(a + 2 mm) in"));
        assertEquals("the bracket holds a length already", refusal.reason());
    }

    @Test
    void aMistypedFormulaIsNotReadInPart() {
        assertThrows(IllegalStateException.class, () -> formula("2·a b"));
        assertThrows(Refusal.class, () -> formula("2·(a + 1"));
    }

    @Test
    void symbolsAreNeitherFunctionsNorPi() {
        List<String> symbols = new ArrayList<>();
        ExpressionParser.formula("π·min(d1, Δh′)/[25.4 mm]").addSymbols(symbols);
        assertEquals(List.of("d1", "Δh′"), symbols);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2·a   | 5 mm | 2 × 5 mm
            a²    | 5 mm | (5 mm)²
            1/a   | 5 mm | 1 / (5 mm)
            1 − a | -5   | 1 − (−5)
            a + 1 | -5   | −5 + 1
            """)
    void anAmountGetsBracketsWhereItCouldBeMisread(String formula, String amount, String printed) {
        Stream<ShownWorking.FormulaPiece> pieces =
                ExpressionParser.formula(formula).withNumbers(symbol -> amount).stream();
        assertEquals(printed, pieces.map(ShownWorking.FormulaPiece::text).collect(Collectors.joining()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1                   | <= | 4   | true  | 3
            4                   | <  | 1   | false | -0.75
            5                   | ≥  | 4   | true  | 0.25
            0.30000000000000004 | ≤  | 0.3 | true  | 0
            0.30000000000000004 | >  | 0.3 | false | 0
            0.30000000000000004 | =  | 0.3 | true  |
            2                   | != | 3   | true  |
            2                   | >  | 0   | true  |
            """)
    void aRelationIgnoresRoundingErrorAndGivesItsMargin(
            double left, String sign, double right, boolean holds, Double margin) {
        Relation relation = Relation.of(sign);
        assertEquals(holds, relation.holds(left, right));
        assertEquals(Optional.ofNullable(margin), relation.margin(left, right).map(Numbers::tidy));
    }
}
