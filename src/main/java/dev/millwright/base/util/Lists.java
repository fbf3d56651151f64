package dev.millwright.base.util;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Immutable lists that are made from others. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> concat(Collection<? extends T> first, Collection<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }

    public static <T> List<T> plus(Collection<? extends T> first, T last) {
        return concat(first, List.of(last));
    }

    /** Those of one type, in their order. */
    public static <T> List<T> ofType(Collection<?> all, Class<T> type) {
        return all.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
