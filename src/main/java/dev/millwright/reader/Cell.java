package dev.millwright.reader;

import java.util.Deque;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** One value of the spreadsheet: worked out once, when it is first needed. A failure is remembered too. */
public final class Cell<T> implements Supplier<T> {
    private static final int LONGEST_CHAIN = 150;

    private final Deque<Cell<?>> working;
    private final String name;
    private final Place place;
    private final Supplier<T> formula;
    private Optional<T> value = Optional.empty();
    private Optional<Faults> failure = Optional.empty();

    Cell(Deque<Cell<?>> working, String name, Place place, Supplier<T> formula) {
        this.working = working;
        this.name = name;
        this.place = place;
        this.formula = formula;
    }

    @Override
    public T get() {
        if (failure.isPresent()) {
            throw failure.get();
        }
        if (value.isPresent()) {
            return value.get();
        }
        if (working.contains(this)) {
            String members = working.stream()
                    .dropWhile(cell -> !cell.equals(this))
                    .map(cell -> cell.name)
                    .distinct()
                    .collect(Collectors.joining(" → "));
            throw place.fault("these values form a cycle: " + members + " → " + name, "give one of them a number");
        }
        if (working.size() > LONGEST_CHAIN) {
            throw place.fault(
                    "more than " + LONGEST_CHAIN + " values depend on each other in a row", "shorten the chain");
        }
        working.addLast(this);
        try {
            value = Optional.of(place.run(formula));
            return value.get();
        } catch (Faults faults) {
            failure = Optional.of(faults);
            throw faults;
        } finally {
            working.removeLast();
        }
    }
}
