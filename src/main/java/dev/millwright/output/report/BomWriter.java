package dev.millwright.output.report;

import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.standards.Material;
import dev.millwright.base.util.Lists;
import dev.millwright.manufacturing.machining.CostEstimate;
import dev.millwright.model.bought.BoughtBody;
import dev.millwright.model.part.Part;
import dev.millwright.output.text.CsvWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The parts list. */
public final class BomWriter {
    private static final List<String> COSTS = List.of(
            "stock",
            "stock_kg",
            "setup_min",
            "piece_min",
            "material_cost",
            "operations_cost",
            "bought_cost",
            "unit_cost",
            "total_cost",
            "currency",
            "cost_basis");

    private BomWriter() {}

    public static String text(Findings findings) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(joined(
                List.of(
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
                        "assembly"),
                COSTS));
        for (Findings.BomItem item : findings.items()) {
            Part part = item.part();
            rows.add(joined(
                    List.of(
                            Integer.toString(rows.size()),
                            part.name(),
                            part.titleBlock().title().orElse(part.name()),
                            item.number(),
                            part.kind(),
                            Integer.toString(part.quantity()),
                            part.material().map(Material::description).orElse(""),
                            item.isWeighed() ? Numbers.significant(item.mass(), 4) : "",
                            item.source(),
                            part.bought().map(BoughtBody::description).orElse(""),
                            part.assembly().orElse("")),
                    costs(findings.cost(), part)));
        }
        return CsvWriter.text(rows);
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Lists.concat(first, second);
    }

    /** A part that exists has none. */
    private static List<String> costs(CostEstimate cost, Part part) {
        return cost.line(part.name())
                .map(line -> joined(
                        line.making().map(BomWriter::making).orElse(List.of("", "", "", "")),
                        List.of(
                                Numbers.fixed(line.material(), 2),
                                Numbers.fixed(line.operations(), 2),
                                Numbers.fixed(line.bought(), 2),
                                Numbers.fixed(line.each(), 2),
                                Numbers.fixed(line.total(), 2),
                                cost.currency(),
                                line.estimated() ? "estimate" : "given")))
                .orElse(Collections.nCopies(COSTS.size(), ""));
    }

    private static List<String> making(CostEstimate.MakingData making) {
        return List.of(
                making.stock(),
                Numbers.upTo(making.stockMass(), 4),
                Numbers.fixed(making.setupMinutes(), 1),
                Numbers.fixed(making.pieceMinutes(), 1));
    }
}
