package dev.millwright.reader;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Notes what each cell was worked out from, so that a changed choice undoes those cells and no others. */
public final class Ledger {
    private final Deque<Cell<?>> working = new ArrayDeque<>();
    private final Map<String, Integer> marks = new HashMap<>();
    private final List<Cell<?>> kept = new ArrayList<>();
    private final Map<String, Assumption> assumptions = new LinkedHashMap<>();
    private long effort;

    private record Assumption(String word, Supplier<String> actual) {}

    /** The cells that are being worked out, each for the one before it. */
    Deque<Cell<?>> working() {
        return working;
    }

    int mark(String source) {
        return marks.computeIfAbsent(source, unused -> marks.size());
    }

    /** Notes that the cell in hand depends on the source. */
    void read(String source) {
        Cell<?> reader = working.peekLast();
        if (reader != null) {
            reader.sources().set(mark(source));
        }
    }

    /** How many times a cell has been worked out. It measures effort alike on every machine. */
    public long effort() {
        return effort;
    }

    void keep(Cell<?> cell) {
        effort++;
        if (!cell.sources().isEmpty()) {
            kept.add(cell);
        }
    }

    /** Forgets all that was worked out from the source. */
    void undo(String source) {
        int mark = mark(source);
        List<Cell<?>> stale =
                kept.stream().filter(cell -> cell.sources().get(mark)).toList();
        kept.removeIf(cell -> cell.sources().get(mark));
        stale.forEach(Cell::forget);
    }

    String settled(String owner, String first, Supplier<String> actual) {
        String source = "assumed " + owner;
        read(source);
        return assumptions
                .computeIfAbsent(source, unused -> new Assumption(first, actual))
                .word();
    }

    /** Puts each assumed word right, and says whether any was wrong. */
    public boolean settle() {
        boolean changed = false;
        for (Map.Entry<String, Assumption> assumed : List.copyOf(assumptions.entrySet())) {
            String actual = actual(assumed.getValue());
            if (!actual.equals(assumed.getValue().word())) {
                assumptions.put(
                        assumed.getKey(),
                        new Assumption(actual, assumed.getValue().actual()));
                undo(assumed.getKey());
                changed = true;
            }
        }
        return changed;
    }

    private static String actual(Assumption assumption) {
        try {
            return assumption.actual().get();
        } catch (Faults reportedByItsOwner) {
            return assumption.word();
        }
    }
}
