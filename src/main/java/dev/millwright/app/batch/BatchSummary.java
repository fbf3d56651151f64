package dev.millwright.app.batch;

import dev.millwright.base.check.Check;
import dev.millwright.base.check.Status;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.util.Lists;
import dev.millwright.output.report.Findings;
import dev.millwright.output.text.CsvWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** The result of building each row of a table. */
public final class BatchSummary {
    /** The status of a row that was not built, beside those of the checks. */
    private static final String ERROR = "error";

    private static final List<String> FIGURES = List.of("checks_passed", "checks", "mass_kg", "cost", "currency");

    private final List<String> keys;
    private final List<RowResult> results = new ArrayList<>();

    private record RowResult(SizeTable.SizeRow row, String status, List<String> figures, List<String> messages) {}

    public BatchSummary(SizeTable table) {
        keys = table.keys();
    }

    public void built(SizeTable.SizeRow row, Findings findings) {
        List<Check> checks = findings.checks();
        List<String> messages = Lists.concat(findings.lines(Status.FAIL), findings.lines(Status.WARN));
        double mass = findings.items().stream()
                .filter(Findings.BomItem::isWeighed)
                .mapToDouble(item -> item.mass() * item.part().quantity())
                .sum();
        List<String> figures = List.of(
                Integer.toString(checks.size() - messages.size()),
                Integer.toString(checks.size()),
                Numbers.significant(mass, 4),
                Numbers.fixed(findings.cost().total(), 2),
                findings.cost().currency());
        results.add(new RowResult(row, findings.status().word(), figures, messages));
    }

    public void refused(SizeTable.SizeRow row, List<String> messages) {
        results.add(new RowResult(row, ERROR, FIGURES.stream().map(unused -> "").toList(), messages));
    }

    /** Says of each row that was not built whether an earlier build of it remains. */
    public void noteEarlier(Predicate<String> remains) {
        results.replaceAll(result -> {
            if (!result.status().equals(ERROR) || !remains.test(result.row().folder())) {
                return result;
            }
            List<String> messages = Lists.concat(List.of("its folder holds an EARLIER build"), result.messages());
            return new RowResult(result.row(), ERROR, result.figures(), messages);
        });
    }

    public boolean hasFailed() {
        return count(Status.FAIL.word()) > 0;
    }

    private long count(String status) {
        return results.stream().filter(result -> result.status().equals(status)).count();
    }

    /** The text of {@code summary.csv}. */
    public String csv() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(joined(List.of(List.of("name", "line", "status"), keys, FIGURES, List.of("messages"))));
        for (RowResult result : results) {
            SizeTable.SizeRow row = result.row();
            List<String> front =
                    List.of(row.folder(), Integer.toString(row.place().line()), result.status());
            List<String> messages = List.of(String.join(" | ", result.messages()));
            rows.add(joined(List.of(front, row.cells(), result.figures(), messages)));
        }
        return CsvWriter.text(rows);
    }

    /** The same for a terminal: a line for each row, with its first message, and a count. */
    public List<String> lines() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("name", "line", "status", "checks", "mass kg", "cost", ""));
        for (RowResult result : results) {
            List<String> figures = result.figures();
            List<String> messages = result.messages();
            String more = messages.size() > 1 ? " (and " + (messages.size() - 1) + " more)" : "";
            rows.add(List.of(
                    result.row().folder(),
                    Integer.toString(result.row().place().line()),
                    result.status(),
                    result.status().equals(ERROR) ? "" : figures.get(0) + "/" + figures.get(1),
                    figures.get(2),
                    figures.get(3),
                    messages.isEmpty() ? "" : messages.get(0) + more));
        }
        List<String> lines = new ArrayList<>(aligned(rows));
        lines.add(results.size() + (results.size() == 1 ? " row: " : " rows: ") + count(Status.PASS.word())
                + " pass, " + count(Status.WARN.word()) + " warn, " + count(Status.FAIL.word()) + " fail, "
                + count(ERROR) + " not built");
        return lines;
    }

    private static List<String> aligned(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row -> Arrays.setAll(
                widths, column -> Math.max(widths[column], row.get(column).length())));
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                line.append(cell).append(" ".repeat(widths[column] + 2 - cell.length()));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    private static List<String> joined(List<List<String>> pieces) {
        return pieces.stream().flatMap(List::stream).toList();
    }
}
