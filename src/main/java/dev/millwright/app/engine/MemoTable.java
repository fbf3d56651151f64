package dev.millwright.app.engine;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** A thread-safe cache of results, keyed by their inputs. A failure is not cached. */
final class MemoTable<K, V> {
    private final Map<K, MemoSlot<V>> slots = new ConcurrentHashMap<>();
    private final AtomicInteger made = new AtomicInteger();

    private static final class MemoSlot<V> {
        private Optional<V> value = Optional.empty();
        private volatile boolean used = true;

        synchronized V get(Supplier<V> formula, AtomicInteger made) {
            if (value.isEmpty()) {
                value = Optional.of(formula.get());
                made.incrementAndGet();
            }
            return value.get();
        }
    }

    V get(K key, Supplier<V> formula) {
        MemoSlot<V> slot = slots.computeIfAbsent(key, unused -> new MemoSlot<>());
        slot.used = true;
        return slot.get(formula, made);
    }

    /** How many results have been worked out so far. */
    int made() {
        return made.get();
    }

    /** Forgets what nothing has asked for since the last time. */
    void prune() {
        slots.values().removeIf(slot -> !slot.used);
        slots.values().forEach(slot -> slot.used = false);
    }
}
