package dev.millwright.base.check;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** The verdict of a check, from best to worst. */
public enum Status {
    PASS,
    WARN,
    FAIL;

    /** The word used in reports. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Status worst(Collection<Check> checks) {
        return checks.stream().map(Check::status).max(Comparator.naturalOrder()).orElse(PASS);
    }
}
