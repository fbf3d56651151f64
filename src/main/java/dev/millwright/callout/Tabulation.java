package dev.millwright.callout;

import dev.millwright.measure.Size;
import java.util.List;

/** A table of data on a sheet, such as a gear's, and the sizes that it settles. */
public record Tabulation(String title, List<Row> rows, List<Equation> fixes) {
    /** One line of it. */
    public record Row(String label, String symbol, Value value) {}

    /** What a line says. */
    public sealed interface Value {}

    /** Words, with lengths that go into the sheet's unit. */
    public record Words(Phrase phrase) implements Value {}

    /** The greatest and the least of a toleranced size. */
    public record Limits(Size size) implements Value {}

    /** A user's text, which is printed as it stands. */
    public record Verbatim(String text) implements Value {}
}
