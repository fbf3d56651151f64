package dev.millwright.drawing.layout;

import dev.millwright.drawing.layout.Occupancy.ViewCosts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/** A callout's ways of being drawn, the cheapest first. Each is drawn once, when it is first reached. */
final class RankedOptions {
    private final PriorityQueue<LayoutOption> waiting =
            new PriorityQueue<>(Comparator.comparingDouble(LayoutOption::cost));
    private final List<DrawnOption> reached = new ArrayList<>();

    record DrawnOption(double cost, Annotation annotation, ViewCosts onView) {}

    RankedOptions(List<LayoutOption> choices) {
        waiting.addAll(choices);
    }

    /** The option of this rank, if there is one that costs less than the limit. */
    Optional<DrawnOption> at(int rank, double limit) {
        while (reached.size() <= rank && !waiting.isEmpty() && waiting.element().cost() < limit) {
            LayoutOption next = waiting.remove();
            if (next instanceof LayoutOption.SingleOption way) {
                Annotation annotation = way.build().get();
                reached.add(new DrawnOption(way.cost(), annotation, new ViewCosts(annotation)));
            } else {
                waiting.addAll(((LayoutOption.OptionGroup) next).members().get());
            }
        }
        return rank < reached.size() && reached.get(rank).cost() < limit
                ? Optional.of(reached.get(rank))
                : Optional.empty();
    }
}
