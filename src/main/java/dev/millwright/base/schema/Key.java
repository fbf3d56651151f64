package dev.millwright.base.schema;

import dev.millwright.base.units.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One key of a design file.
 *
 * @param defaultText what stands for the key when the file leaves it out, as the file would give it
 * @param series the standard values that {@code auto} tries in turn
 * @param <T> what the key's value is read as
 */
public record Key<T>(
        String name,
        ValueType<T> type,
        String help,
        boolean required,
        Optional<String> defaultText,
        Optional<Function<Fields, List<String>>> series) {
    /** A key that may be left out. */
    public static <T> Key<T> of(String name, ValueType<T> type, String help) {
        return new Key<>(name, type, help, false, Optional.empty(), Optional.empty());
    }

    public static <T> Key<T> required(String name, ValueType<T> type, String help) {
        return of(name, type, help).asRequired();
    }

    /** A list of items, which may be left out. */
    public static <T> Key<List<T>> listOf(String name, ValueType<T> item, String help) {
        return of(name, new ValueType.ListOf<>(item), help);
    }

    /** A quantity within limits, which may be left out. */
    public static Key<Double> amount(String name, Dimension dimension, double least, double most, String help) {
        return of(name, new ValueType.Amount(dimension, least, most), help);
    }

    public static Key<Boolean> flag(String name, boolean usual, String help) {
        return of(name, ValueType.FLAG, help).orElse(Boolean.toString(usual));
    }

    /** One of an enum's constants, with the one that is its default. */
    public static <E extends Enum<E>> Key<E> choice(String name, E usual, String help) {
        return of(name, ValueType.choice(usual.getDeclaringClass()), help).orElse(ValueType.word(usual));
    }

    public Key<T> asRequired() {
        return new Key<>(name, type, help, true, defaultText, series);
    }

    public Key<T> orElse(String text) {
        return new Key<>(name, type, help, false, Optional.of(text), series);
    }

    public Key<T> withAutoSeries(Function<Fields, List<String>> values) {
        return new Key<>(name, type, help, required, defaultText, Optional.of(values));
    }
}
