package dev.millwright.base.check;

import java.util.List;
import java.util.Optional;

/** The result of a check, before it is attached to a subject and its parts. */
public record Verdict(String id, Status status, String message, Optional<Double> margin) {
    /** The id of the bounds within which a method holds, which are reported only when they are passed. */
    public static final String RANGE = "range";

    public Verdict(String id, Status status, String message) {
        this(id, status, message, Optional.empty());
    }

    /** A warning that a method is used where it does not hold. */
    public static Verdict outOfRange(String message) {
        return new Verdict(RANGE, Status.WARN, message);
    }

    /** The same with words before its message. */
    public Verdict withPrefix(String words) {
        return new Verdict(id, status, words + message, margin);
    }
    /** A verdict on a value that should be large: it fails under the first limit and warns under the second. */
    public static Verdict atLeast(String id, double value, double least, double advised, String found, String remedy) {
        Status status = value < least ? Status.FAIL : value < advised ? Status.WARN : Status.PASS;
        double limit = status == Status.FAIL ? least : advised;
        Optional<Double> margin = Optional.of(value / limit - 1).filter(unused -> limit > 0 && Double.isFinite(value));
        return new Verdict(id, status, status == Status.PASS ? found : found + "; " + remedy, margin);
    }

    public Check on(String subject, List<String> parts) {
        return new Check(id, subject, status, message, parts, margin);
    }
}
