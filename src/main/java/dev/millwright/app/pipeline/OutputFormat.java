package dev.millwright.app.pipeline;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The kinds of file that {@code --only} chooses among. */
public enum OutputFormat {
    STL,
    PDF,
    STEP,
    DXF,
    THREE_MF,
    GLB,
    HTML;

    public static List<String> words() {
        return Stream.of(values()).map(OutputFormat::word).toList();
    }

    public String word() {
        return this == THREE_MF ? "3mf" : name().toLowerCase(Locale.ROOT);
    }
}
