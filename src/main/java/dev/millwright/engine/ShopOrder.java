package dev.millwright.engine;

import dev.millwright.measure.Check;
import dev.millwright.report.Findings;
import dev.millwright.shop.Estimate;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The process plans of a design's made parts, and its cost. */
final class ShopOrder {
    private final List<SheetOrder> orders;
    private final Evaluation evaluation;

    ShopOrder(Evaluation evaluation, List<SheetOrder> orders) {
        this.evaluation = evaluation;
        this.orders = orders;
    }

    /** One for each made part: it plans the work, and warns of what no process can hold. */
    List<Supplier<List<Check>>> jobs() {
        return List.of();
    }

    Estimate estimate() {
        return new Estimate(1, "EUR", List.of(), List.of());
    }

    Map<String, Supplier<byte[]>> writers(Selection selection, Findings findings) {
        return Map.of();
    }
}
