package dev.millwright.schema;

import java.util.Optional;

/**
 * One key of a design file.
 *
 * @param fallback what stands for the key when the file leaves it out, as the file would give it
 * @param <T> what the key's value is read as
 */
public record Key<T>(String name, ValueType<T> type, String help, boolean required, Optional<String> fallback) {
    /** A key that may be left out. */
    public static <T> Key<T> of(String name, ValueType<T> type, String help) {
        return new Key<>(name, type, help, false, Optional.empty());
    }

    public Key<T> needed() {
        return new Key<>(name, type, help, true, fallback);
    }

    public Key<T> orElse(String text) {
        return new Key<>(name, type, help, false, Optional.of(text));
    }
}
