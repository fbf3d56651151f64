package dev.millwright.model.callout;

import dev.millwright.base.units.Size;
import java.util.List;

/** A table of data on a sheet, such as a gear's, and the sizes that it settles. */
public record SheetTable(String title, List<SheetRow> rows, List<SizeEquation> settles) {
    /** One line of it. */
    public record SheetRow(String label, String symbol, TableCell value, RowRole role) {
        public SheetRow(String label, String symbol, TableCell value) {
            this(label, symbol, value, RowRole.PLAIN);
        }
    }

    /** What a line's size is of, where that decides how it is measured. */
    public enum RowRole {
        PLAIN,
        TOOTH_CHORD,
        /** It exists only with the mate, as backlash does. */
        IN_MESH
    }

    /** What a line says. */
    public sealed interface TableCell {}

    /** Words, with lengths that go into the sheet's unit. */
    public record TextCell(CalloutText phrase) implements TableCell {}

    /** The greatest and the least of a toleranced size. */
    public record LimitsCell(Size size) implements TableCell {}

    /** A user's text, which is printed as it stands. */
    public record VerbatimCell(String text) implements TableCell {}
}
