package dev.millwright.kernel.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A directed edge between two numbered points. */
public record DirectedEdge(int from, int to) {
    public DirectedEdge reversed() {
        return new DirectedEdge(to, from);
    }

    /** The links joined end to start into chains of point numbers; a closed chain repeats its first point. */
    public static List<List<Integer>> chains(Collection<DirectedEdge> edges, IntPredicate stopsAt) {
        Map<Integer, Deque<Integer>> onward = new LinkedHashMap<>();
        Map<Integer, Integer> arrivals = new HashMap<>();
        for (DirectedEdge edge : edges) {
            onward.computeIfAbsent(edge.from, unused -> new ArrayDeque<>(2)).add(edge.to);
            arrivals.merge(edge.to, 1, Integer::sum);
        }
        Set<Integer> ends = new HashSet<>();
        onward.forEach((point, next) -> {
            if (next.size() != 1 || arrivals.getOrDefault(point, 0) != 1 || stopsAt.test(point)) {
                ends.add(point);
            }
        });
        List<List<Integer>> chains = new ArrayList<>();
        for (boolean open : List.of(true, false)) {
            onward.forEach((start, next) -> {
                while (ends.contains(start) == open && !next.isEmpty()) {
                    chains.add(follow(start, onward, ends));
                }
            });
        }
        return chains;
    }

    private static List<Integer> follow(int start, Map<Integer, Deque<Integer>> onward, Set<Integer> ends) {
        List<Integer> chain = new ArrayList<>(List.of(start));
        Deque<Integer> next = onward.get(start);
        while (next != null && !next.isEmpty()) {
            int point = next.remove();
            chain.add(point);
            next = ends.contains(point) ? null : onward.get(point);
        }
        return chain;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DirectedEdge edge && from == edge.from && to == edge.to;
    }

    /** Spreads the pairs of a mesh, whose numbers lie close together, better than a record's own would. */
    @Override
    public int hashCode() {
        return from * 0x9E3779B1 + to;
    }
}
