package dev.millwright.base.schema;

import java.util.function.Function;

/** A value that is computed once from a group's keys, however many outputs ask for it. */
public final class DerivedValue<T> {
    private final Function<Fields, T> formula;

    public DerivedValue(Function<Fields, T> formula) {
        this.formula = formula;
    }

    /** Its value for these keys. */
    public T of(Fields keys) {
        return keys.derived(this);
    }

    /** Computes it without the cache. Only the group that caches it calls this. */
    public T compute(Fields keys) {
        return formula.apply(keys);
    }
}
