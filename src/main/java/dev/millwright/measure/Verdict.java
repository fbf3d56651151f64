package dev.millwright.measure;

import java.util.List;
import java.util.Optional;

/** The result of a check, before it is known whom it concerns. */
public record Verdict(String id, Status status, String message, Optional<Double> margin) {
    public Verdict(String id, Status status, String message) {
        this(id, status, message, Optional.empty());
    }

    /** The same with words before its message. */
    public Verdict after(String words) {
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
