package dev.millwright.base.util;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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

    public static <T, R> List<R> map(Collection<T> all, Function<? super T, ? extends R> change) {
        return all.stream().<R>map(change).toList();
    }

    /** What each gives, one after another. */
    public static <T, R> List<R> flatMap(
            Collection<T> all, Function<? super T, ? extends Collection<? extends R>> parts) {
        return all.stream().<R>flatMap(each -> parts.apply(each).stream()).toList();
    }

    public static <T> List<T> filter(Collection<T> all, Predicate<? super T> wanted) {
        return all.stream().filter(wanted).toList();
    }

    public static <T> Optional<T> first(Collection<T> all, Predicate<? super T> wanted) {
        return all.stream().filter(wanted).findFirst();
    }

    /** The last of one or more. */
    public static <T> T last(List<T> all) {
        return all.get(all.size() - 1);
    }

    /** Those with equal keys together, in the order that the keys first appear. */
    public static <T, K> List<List<T>> grouped(Collection<T> all, Function<? super T, K> key) {
        Map<K, List<T>> groups =
                all.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
        return map(groups.values(), List::copyOf);
    }
}
