package dev.millwright.reader;

import dev.millwright.measure.Dimension;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Quantity;
import dev.millwright.measure.Size;
import dev.millwright.measure.Tolerance;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A node in the tree of dotted names: perhaps a value, and perhaps names below it. Both are computed lazily.
 */
public record Branch(Supplier<Optional<Branch.Value>> value, Supplier<Map<String, Branch>> children) {
    /** A number that an expression can use; a length may bring its tolerance. */
    public record Value(Quantity quantity, Tolerance tolerance, boolean prescribed) {
        public static Value of(Size size) {
            return new Value(Quantity.millimetres(size.nominal()), size.tolerance(), false);
        }

        public static Value of(Quantity quantity) {
            return new Value(quantity, Tolerance.GENERAL, false);
        }

        public Size size() {
            return new Size(Numbers.tidy(quantity.amountAs(Dimension.LENGTH)), tolerance);
        }
    }

    public static Branch of(Supplier<Quantity> quantity) {
        return new Branch(() -> Optional.of(Value.of(quantity.get())), Map::of);
    }

    public static Branch ofLength(Supplier<Double> millimetres) {
        return of(() -> Quantity.millimetres(millimetres.get()));
    }

    /** A size, with {@code min} and {@code max} below it if it has limits. */
    static Branch ofSize(Supplier<Size> size, boolean prescribed) {
        Supplier<Value> value = () ->
                new Value(Quantity.millimetres(size.get().nominal()), size.get().tolerance(), prescribed);
        return new Branch(() -> Optional.of(value.get()), () -> {
            Map<String, Branch> limits = new LinkedHashMap<>();
            size.get().limits().ifPresent(interval -> {
                limits.put("min", ofLength(interval::low));
                limits.put("max", ofLength(interval::high));
            });
            return limits;
        });
    }

    /** Names alone. */
    public static Branch holding(Supplier<Map<String, Branch>> children) {
        return new Branch(Optional::empty, children);
    }

    /** Adds this and everything below it under their dotted names. */
    void collect(String name, Map<String, Quantity> values) {
        value.get().ifPresent(own -> values.put(name, own.quantity()));
        children.get().forEach((child, branch) -> branch.collect(name + "." + child, values));
    }
}
