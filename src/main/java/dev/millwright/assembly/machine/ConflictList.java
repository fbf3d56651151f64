package dev.millwright.assembly.machine;

import dev.millwright.base.check.BuiltInCheck;
import dev.millwright.base.check.Status;
import dev.millwright.base.check.Verdict;
import dev.millwright.base.formula.DisplayUnit;
import dev.millwright.base.schema.Fields;
import java.util.ArrayList;
import java.util.List;

/** Collects the keys of one calculation that contradict the machine. Each finding names both places. */
public final class ConflictList {
    /** A speed that is typed from the ratio wanted may miss that of the real teeth by this share. */
    public static final double SLIP = 0.05;

    /** A size that is typed to three or four figures may be off by this share. */
    private static final double ROUNDING = 0.005;

    private final Fields keys;
    private final List<Verdict> found = new ArrayList<>();

    public ConflictList(Fields keys) {
        this.keys = keys;
    }

    public static boolean agree(double one, double other) {
        return Math.abs(one - other) <= ROUNDING * Math.max(Math.abs(one), Math.abs(other));
    }

    /** Whether the first is greater by more than rounding. */
    public static boolean exceeds(double one, double other) {
        return one > other && !agree(one, other);
    }

    /**
     * Adds a failure.
     *
     * @param key the calculation's
     * @param typed what it gives
     * @param place of what contradicts it, as {@link Fields#where} gives it
     * @param actual what stands there
     */
    public void add(String key, String typed, String place, String actual) {
        add(Status.FAIL, key, typed, place, actual, "make them agree");
    }

    public void add(Status status, String key, String typed, String place, String actual, String remedy) {
        found.add(BuiltInCheck.CONFLICT.verdict(
                status, keys.where(key) + " gives " + typed + ", but " + place + " gives " + actual + "; " + remedy));
    }

    /** Adds a failure unless two lengths agree. */
    public void sizes(String key, double typed, String place, double actual) {
        if (!agree(typed, actual)) {
            add(key, DisplayUnit.MM.text(typed), place, DisplayUnit.MM.text(actual));
        }
    }

    /** Adds a failure if the calculation counts on more than there is. */
    public void atMost(String key, double typed, String place, double actual, DisplayUnit scale) {
        if (exceeds(typed, actual)) {
            add(key, scale.text(typed), place, scale.text(actual));
        }
    }

    /** Adds a failure if the calculation takes a lighter duty than there is. */
    public void atLeast(String key, double typed, String place, double actual, DisplayUnit scale) {
        if (exceeds(actual, typed)) {
            add(key, scale.text(typed), place, scale.text(actual));
        }
    }

    public List<Verdict> verdicts() {
        return List.copyOf(found);
    }
}
