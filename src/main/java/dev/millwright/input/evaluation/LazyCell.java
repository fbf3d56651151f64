package dev.millwright.input.evaluation;

import dev.millwright.base.check.DesignLimit;
import dev.millwright.input.yaml.InputFaults;
import dev.millwright.input.yaml.SourceLocation;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** One value of the spreadsheet: worked out once, when it is first needed. A failure is remembered too. */
public final class LazyCell<T> implements Supplier<T> {
    private final DependencyTracker tracker;
    private final String name;
    private final SourceLocation place;
    private final Supplier<T> formula;

    /** The tracker's indices of everything that this depends on. */
    private final BitSet sources = new BitSet();

    private Optional<T> value = Optional.empty();
    private Optional<InputFaults> failure = Optional.empty();

    LazyCell(DependencyTracker tracker, String name, SourceLocation place, Supplier<T> formula) {
        this.tracker = tracker;
        this.name = name;
        this.place = place;
        this.formula = formula;
    }

    @Override
    public T get() {
        if (value.isEmpty() && failure.isEmpty()) {
            work();
        }
        LazyCell<?> reader = tracker.inProgress().peekLast();
        if (reader != null) {
            reader.sources.or(sources);
        }
        return value.orElseThrow(() -> failure.orElseThrow());
    }

    private void work() {
        Deque<LazyCell<?>> working = tracker.inProgress();
        if (working.contains(this)) {
            tracker.breakCycle(this);
            String members = working.stream()
                    .dropWhile(cell -> !cell.equals(this))
                    .map(cell -> cell.name)
                    .distinct()
                    .collect(Collectors.joining(" → "));
            throw place.fault(
                    "these values form a cycle: " + members + " → " + name,
                    "give one of them a number, or write 'auto' for a size");
        }
        place.require(DesignLimit.CHAIN, working.size() + 1);
        working.addLast(this);
        try {
            value = Optional.of(place.locating(formula));
        } catch (InputFaults faults) {
            failure = Optional.of(faults);
        } finally {
            working.removeLast();
        }
        tracker.keep(this);
    }

    BitSet sources() {
        return sources;
    }

    void forget() {
        value = Optional.empty();
        failure = Optional.empty();
        sources.clear();
    }

    /** Whether it was worked out from the calculation, part, joint or stack of this name. */
    public boolean dependsOn(String other) {
        return sources.get(tracker.mark(other));
    }

    public boolean dependsOn(AutoChoice auto) {
        return dependsOn(auto.source());
    }
}
