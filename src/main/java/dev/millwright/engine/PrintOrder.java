package dev.millwright.engine;

import dev.millwright.measure.Check;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The print kit that a design's {@code print} section asks for. */
final class PrintOrder {
    PrintOrder(Source source, Evaluation evaluation, String name) {}

    List<Supplier<List<Check>>> jobs() {
        return List.of();
    }

    Map<String, Supplier<byte[]>> writers(Selection selection) {
        return Map.of();
    }
}
