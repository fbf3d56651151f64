package dev.millwright.base.check;

import java.util.List;
import java.util.Optional;

/**
 * The result of one check.
 *
 * @param id the kind of check
 * @param subject the part, joint or stack that was checked
 * @param parts the parts whose sheets a failure marks as not for manufacture
 * @param margin what is available over what is needed, less one, where the check compares two amounts
 */
public record Check(
        String id, String subject, Status status, String message, List<String> parts, Optional<Double> margin) {
    public Check(String id, String subject, Status status, String message, List<String> parts) {
        this(id, subject, status, message, parts, Optional.empty());
    }

    public Check {
        parts = List.copyOf(parts);
    }

    /** A check that concerns one part alone. */
    public static Check ofPart(String id, String part, Status status, String message) {
        return new Check(id, part, status, message, List.of(part));
    }

    /** The same check with a warning counted as a failure. */
    public Check strict() {
        return status == Status.WARN ? new Check(id, subject, Status.FAIL, message, parts, margin) : this;
    }
}
