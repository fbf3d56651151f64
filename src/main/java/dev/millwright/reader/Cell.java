package dev.millwright.reader;

import dev.millwright.measure.Limit;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** One value of the spreadsheet: worked out once, when it is first needed. A failure is remembered too. */
public final class Cell<T> implements Supplier<T> {
    private final Ledger ledger;
    private final String name;
    private final Place place;
    private final Supplier<T> formula;

    /** The tracker's indices of everything that this depends on. */
    private final BitSet sources = new BitSet();

    private Optional<T> value = Optional.empty();
    private Optional<Faults> failure = Optional.empty();

    Cell(Ledger ledger, String name, Place place, Supplier<T> formula) {
        this.ledger = ledger;
        this.name = name;
        this.place = place;
        this.formula = formula;
    }

    @Override
    public T get() {
        if (value.isEmpty() && failure.isEmpty()) {
            work();
        }
        Cell<?> reader = ledger.working().peekLast();
        if (reader != null) {
            reader.sources.or(sources);
        }
        return value.orElseThrow(() -> failure.orElseThrow());
    }

    private void work() {
        Deque<Cell<?>> working = ledger.working();
        if (working.contains(this)) {
            ledger.breakCycle(this);
            String members = working.stream()
                    .dropWhile(cell -> !cell.equals(this))
                    .map(cell -> cell.name)
                    .distinct()
                    .collect(Collectors.joining(" → "));
            throw place.fault(
                    "these values form a cycle: " + members + " → " + name,
                    "give one of them a number, or write 'auto' for a size");
        }
        place.require(Limit.CHAIN, working.size() + 1);
        working.addLast(this);
        try {
            value = Optional.of(place.run(formula));
        } catch (Faults faults) {
            failure = Optional.of(faults);
        } finally {
            working.removeLast();
        }
        ledger.keep(this);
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
    public boolean restsOn(String other) {
        return sources.get(ledger.mark(other));
    }

    public boolean restsOn(Auto auto) {
        return restsOn(auto.source());
    }
}
