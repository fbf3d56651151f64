package dev.millwright.input.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitCompletionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5.5 kW           | 11          | 11 kW
            5.5kW            | -1.5e2      | -1.5e2kW
            5%               | 7           | 7%
            2 N/µm           | 3           | 3 N/µm
            20 kN m          | 3           | 3 kN m
            68 °F            | 70          | 70 °F
            1 1/8”           | 1 1/4       | 1 1/4"
            5.5 kW           | 1/2         | (1/2) kW
            5.5 kW           | 2 * 5.5     | (2 * 5.5) kW
            (2 * 5.5) kW     | 4           | 4 kW
            0.75 in h6       | 1 k6        | 1 in k6
            0.5 in 0/-0.001  | 0.6 0/-.002 | 0.6 in 0/-.002
            2 in ±0.01       | 3±0.02      | 3 in ±0.02
            ±0.005 in        | ±0.01       | ±0.01 in
            5.5 kW           | 3 hp        | 3 hp
            5.5 kW           | 2 * other   | 2 * other
            1 in²            | 20 mm2      | 20 mm2
            1 in             | auto        | auto
            25 h6            | 30          | 30
            25 m6            | 30          | 30
            52.04 measured   | 52          | 52
            12°22'           | 15          | 15
            2 in*count       | 15          | 15
            """)
    void aFigureTakesTheUnitOfWhatItReplaces(String before, String typed, String written) {
        assertEquals(written, UnitCompletion.completed(typed, List.of(before)));
    }
}
