package dev.millwright.base.check;

import java.util.List;
import java.util.Optional;

/**
 * The result of a check, before it is known which part, joint or calculation it belongs to.
 *
 * @param finding what was found
 * @param remedy what to do about it; empty if there is nothing to do, or the finding says so itself
 * @param margin what is available over what is needed, less one, where the check compares two amounts
 */
public record Verdict(
        CheckKind kind,
        Status status,
        String finding,
        String remedy,
        Optional<Double> margin,
        Optional<CheckSite> site) {
    public String message() {
        return remedy.isEmpty() ? finding : finding + "; " + remedy;
    }

    public Verdict advising(String other) {
        return new Verdict(kind, status, finding, other, margin, site);
    }

    public Verdict withStatus(Status other) {
        return new Verdict(kind, other, finding, remedy, margin, site);
    }

    public Verdict withMargin(Optional<Double> other) {
        return new Verdict(kind, status, finding, remedy, other, site);
    }

    public Verdict at(CheckSite place) {
        return at(Optional.of(place));
    }

    public Verdict at(Optional<CheckSite> place) {
        return new Verdict(kind, status, finding, remedy, margin, place);
    }

    /** The same with words before its message. */
    public Verdict withPrefix(String words) {
        return new Verdict(kind, status, words + finding, remedy, margin, site);
    }

    public Check on(String subject, List<String> parts) {
        return new Check(this, subject, parts);
    }

    /** A check that stamps no sheet. */
    public Check on(String subject) {
        return on(subject, List.of());
    }

    /** A check that concerns one part alone. */
    public Check onPart(String part) {
        return on(part, List.of(part));
    }
}
