package dev.millwright.measure;

import java.util.List;

/** The result of a check, before it is known whom it concerns. */
public record Verdict(String id, Status status, String message) {
    /** A verdict on a value that should be large: it fails under the first limit and warns under the second. */
    public static Verdict atLeast(String id, double value, double least, double advised, String found, String remedy) {
        Status status = value < least ? Status.FAIL : value < advised ? Status.WARN : Status.PASS;
        return new Verdict(id, status, status == Status.PASS ? found : found + "; " + remedy);
    }

    public Check on(String subject, List<String> parts) {
        return new Check(id, subject, status, message, parts);
    }
}
