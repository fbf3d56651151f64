package dev.millwright.input.yaml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.millwright.base.check.Refusal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** One value changes, and every other character stays. */
class YamlEditorTest {
    private static final String TEXT = """
            # A 🔩 before the values
            params:
              width: 10      # of the face
              steel: &steel C45

              # Last of the params
              depth: '20'
            parts:
              ring: {bore: 8 H7, material: *steel, holes: [3, 4]}   # flow
            """;

    private static String set(String text, String path, String value) {
        return YamlEditor.set(text, List.of(path.split("\\.", -1)), value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            params.width        | 12 h6     | width: 10           | width: 12 h6
            params.width        | max(a, b) | width: 10           | width: max(a, b)
            params.steel        | S235      | &steel C45          | &steel S235
            params.depth        | 20        | '20'                | '20'
            parts.ring.bore     | max(a, b) | 8 H7                | "max(a, b)"
            parts.ring.holes.2  | 5         | [3, 4]              | [3, 5]
            parts.ring.material | POM       | *steel              | POM
            parts.ring.length   | 30        | 4]}                 | 4], length: 30}
            parts.ring.material | ``        | `material: *steel, `| ``
            params.width        | ``        | `width: 10      `   | ``
            """)
    void onlyTheValueChanges(String path, String value, String old, String fresh) {
        assertEquals(TEXT.replace(old, fresh), set(TEXT, path, value));
    }

    @Test
    void aKeyOfABlockIsAddedAndRemovedWithItsLine() {
        String added = set(TEXT, "params.height", "5");
        assertEquals(TEXT.replace("parts:", "  height: 5\nparts:"), added);
        assertEquals(TEXT, set(added, "params.height", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"a: b", "a #b", "\"a\" \\ 'b'", "- a", "!a", "&a", "|", "null", "a}, b: {c", "5/8\"", "@a", "? a"
            })
    void whatIsTypedReadsBackAsThatText(String typed) {
        Load reader = new Load(LoadSettings.builder().build());
        Map<String, String> expected = Map.of("key", typed, "next", "kept");
        assertEquals(expected, reader.loadFromString(set("key: old\nnext: kept\n", "key", typed)));
        assertEquals(expected, reader.loadFromString(set("{key: old, next: kept}", "key", typed)));
    }

    @Test
    void jsonStaysJson() {
        assertEquals("{\"a\": \"8 H7\", \"b\": 2}", set(set("{\"a\": 1}", "a", "8 H7"), "b", "2"));
    }

    @ParameterizedTest
    @CsvSource({"params.width, [1", "parts.ring, 1", "absent.key, 1", "parts.ring.holes.1, ''", "params.a b, 1"})
    void whatWouldSpoilTheFileIsRefused(String path, String value) {
        assertThrows(Refusal.class, () -> set(TEXT, path, value));
    }
}
