package dev.millwright.output.text;

import java.util.List;
import java.util.stream.Collectors;

/** Rows as CSV (RFC 4180) that a spreadsheet shows as text, in any locale. */
public final class CsvWriter {
    private CsvWriter() {}

    public static String text(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(CsvWriter::cell).collect(Collectors.joining(",", "", "\r\n")))
                .collect(Collectors.joining());
    }

    /** A spreadsheet would run a cell that starts like a formula, so an apostrophe keeps it text. */
    private static String cell(String text) {
        String safe = text.matches("(?s)[=+\\-@\\t\\r].*") ? "'" + text : text;
        return safe.matches("(?s).*[\",;\\r\\n].*") ? "\"" + safe.replace("\"", "\"\"") + "\"" : safe;
    }
}
