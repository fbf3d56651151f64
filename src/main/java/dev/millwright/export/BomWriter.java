package dev.millwright.export;

import dev.millwright.bought.Bought;
import dev.millwright.measure.Numbers;
import dev.millwright.part.Part;
import dev.millwright.report.Findings;
import dev.millwright.standards.Material;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The parts list as CSV (RFC 4180). */
public final class BomWriter {
    private BomWriter() {}

    public static String text(Findings findings) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "item",
                "part",
                "title",
                "number",
                "kind",
                "quantity",
                "material",
                "mass_kg",
                "source",
                "designation",
                "assembly"));
        for (Findings.Item item : findings.items()) {
            Part part = item.part();
            rows.add(List.of(
                    Integer.toString(rows.size()),
                    part.name(),
                    part.lettering().title().orElse(part.name()),
                    item.number(),
                    part.kind(),
                    Integer.toString(part.quantity()),
                    part.material().map(Material::description).orElse(""),
                    // An envelope weighs more than what it stands for.
                    part.bought().filter(bought -> !bought.isSolid()).isPresent()
                            ? ""
                            : Numbers.significant(item.mass(), 4),
                    part.bought().isPresent() ? "bought" : part.existing() ? "existing" : "made",
                    part.bought().map(Bought::description).orElse(""),
                    part.assembly().orElse("")));
        }
        return rows.stream()
                .map(row -> row.stream().map(BomWriter::cell).collect(Collectors.joining(",", "", "\r\n")))
                .collect(Collectors.joining());
    }

    /** A spreadsheet would run a cell that starts like a formula, so an apostrophe keeps it text. */
    private static String cell(String text) {
        String safe = text.matches("(?s)[=+\\-@\\t\\r].*") ? "'" + text : text;
        return safe.matches("(?s).*[\",;\\r\\n].*") ? "\"" + safe.replace("\"", "\"\"") + "\"" : safe;
    }
}
