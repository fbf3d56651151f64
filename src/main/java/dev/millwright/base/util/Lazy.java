package dev.millwright.base.util;

import java.util.Optional;
import java.util.function.Supplier;

/** A value that is worked out when it is first asked for, by whichever thread asks. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> formula;
    private Optional<T> value = Optional.empty();

    public Lazy(Supplier<T> formula) {
        this.formula = formula;
    }

    @Override
    public synchronized T get() {
        if (value.isEmpty()) {
            value = Optional.of(formula.get());
        }
        return value.get();
    }
}
