package dev.millwright.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/** A callout's ways of being drawn, the cheapest first. Each is drawn once, when it is first reached. */
final class Ranking {
    private final PriorityQueue<Choice> waiting =
            new PriorityQueue<>((first, second) -> Double.compare(first.cost(), second.cost()));
    private final List<Drawn> reached = new ArrayList<>();

    record Drawn(double cost, Annotation annotation, Board.OnView onView) {}

    Ranking(List<Choice> choices) {
        waiting.addAll(choices);
    }

    /** The option of this rank, if there is one that costs less than the limit. */
    Optional<Drawn> at(int rank, double limit) {
        while (reached.size() <= rank && !waiting.isEmpty() && waiting.element().cost() < limit) {
            Choice next = waiting.remove();
            if (next instanceof Choice.Way way) {
                Annotation annotation = way.build().get();
                reached.add(new Drawn(way.cost(), annotation, new Board.OnView(annotation)));
            } else {
                waiting.addAll(((Choice.Family) next).members().get());
            }
        }
        return rank < reached.size() && reached.get(rank).cost() < limit
                ? Optional.of(reached.get(rank))
                : Optional.empty();
    }
}
