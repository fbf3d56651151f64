package dev.millwright.input.evaluation;

import dev.millwright.input.yaml.InputFaults;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Records what each cell depends on, so that a changed {@code auto} choice invalidates those cells and no others. */
public final class DependencyTracker {
    private final Deque<LazyCell<?>> inProgress = new ArrayDeque<>();
    private final Map<Object, Integer> marks = new HashMap<>();
    private final List<LazyCell<?>> kept = new ArrayList<>();
    private final Map<LazyCell<?>, Object> assumptions = new LinkedHashMap<>();

    /** For each fact that is being read directly, how many cells were in progress when its reading began. */
    private final Deque<Integer> readings = new ArrayDeque<>();

    private long effort;

    /** Unwinds the stack to the reading of a fact that has turned out to depend on its own reader. */
    private static final class FactCycle extends RuntimeException {
        private static final long serialVersionUID = 1L;

        FactCycle() {
            super(null, null, false, false);
        }
    }

    /** The cells that are being worked out, each for the one before it. */
    Deque<LazyCell<?>> inProgress() {
        return inProgress;
    }

    int mark(Object source) {
        return marks.computeIfAbsent(source, unused -> marks.size());
    }

    /** Records that the cell in progress depends on the source. */
    void read(Object source) {
        LazyCell<?> reader = inProgress.peekLast();
        if (reader != null) {
            reader.sources().set(mark(source));
        }
    }

    /** How many times a cell has been worked out. It measures effort alike on every machine. */
    public long effort() {
        return effort;
    }

    void keep(LazyCell<?> cell) {
        effort++;
        if (!cell.sources().isEmpty()) {
            kept.add(cell);
        }
    }

    /** Forgets all that was worked out from the source. */
    void invalidate(Object source) {
        int mark = mark(source);
        List<LazyCell<?>> stale =
                kept.stream().filter(cell -> cell.sources().get(mark)).toList();
        kept.removeIf(cell -> cell.sources().get(mark));
        stale.forEach(LazyCell::forget);
    }

    /** The fact itself; or, if it depends on its own reader, what is assumed of it so far. */
    @SuppressWarnings("unchecked") // An assumption is only ever a value of its own cell, or the first guess at one.
    <T> T settled(LazyCell<T> fact, T first) {
        if (!assumptions.containsKey(fact)) {
            readings.addLast(inProgress.size());
            try {
                return fact.get();
            } catch (FactCycle loop) {
                assumptions.put(fact, first);
            } finally {
                readings.removeLast();
            }
        }
        read(fact);
        return (T) Objects.requireNonNull(assumptions.get(fact));
    }

    /** Breaks the cycle that leads back to a cell in progress, if a fact that can be assumed lies on it. */
    void breakCycle(LazyCell<?> start) {
        int depth = List.copyOf(inProgress).indexOf(start);
        if (!readings.isEmpty() && readings.getLast() > depth) {
            throw new FactCycle();
        }
    }

    /** Replaces each assumed fact by its computed value, and says whether any of them differed. */
    public boolean settle() {
        Map<LazyCell<?>, Object> corrected = new LinkedHashMap<>();
        new LinkedHashMap<>(assumptions).forEach((fact, assumed) -> {
            Object actual = actual(fact, assumed);
            if (!actual.equals(assumed)) {
                corrected.put(fact, actual);
            }
        });
        assumptions.putAll(corrected);
        corrected.keySet().forEach(this::invalidate);
        return !corrected.isEmpty();
    }

    private static Object actual(LazyCell<?> fact, Object assumed) {
        try {
            return fact.get();
        } catch (InputFaults reportedByItsOwner) {
            return assumed;
        }
    }
}
