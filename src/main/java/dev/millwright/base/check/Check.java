package dev.millwright.base.check;

import java.util.List;
import java.util.Optional;

/**
 * A verdict with what it is about.
 *
 * @param subject the part, joint, stack or calculation that was checked
 * @param parts the parts whose sheets a failure stamps as not for manufacture
 */
public record Check(Verdict verdict, String subject, List<String> parts) {
    public Check {
        parts = List.copyOf(parts);
    }

    public CheckKind kind() {
        return verdict.kind();
    }

    public String id() {
        return kind().id();
    }

    public Status status() {
        return verdict.status();
    }

    public String message() {
        return verdict.message();
    }

    public Optional<Double> margin() {
        return verdict.margin();
    }

    /** The same check with a warning counted as a failure. */
    public Check strict() {
        return status() == Status.WARN ? verdict.withStatus(Status.FAIL).on(subject, parts) : this;
    }

    @Override
    public String toString() {
        return status().word() + " " + id() + " " + subject + ": " + message();
    }
}
