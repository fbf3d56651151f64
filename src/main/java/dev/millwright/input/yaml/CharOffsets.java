package dev.millwright.input.yaml;

import java.util.Optional;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.exceptions.Mark;

/** Finds the parser's marks in a text. The parser counts code points, and a string counts chars. */
final class CharOffsets {
    /** Where each code point starts, and the text's end; empty if each is one char. */
    private final int[] starts;

    CharOffsets(String text) {
        starts = text.codePointCount(0, text.length()) == text.length()
                ? new int[0]
                : IntStream.rangeClosed(0, text.length())
                        .filter(at -> at == 0 || Character.isBmpCodePoint(text.codePointAt(at - 1)))
                        .toArray();
    }

    int of(Optional<Mark> mark) {
        int index = mark.orElseThrow().getIndex();
        return starts.length == 0 ? index : starts[index];
    }
}
