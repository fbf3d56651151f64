package dev.millwright.base.check;

import org.jspecify.annotations.Nullable;

/** An input that is wrong or describes something impossible, before its place in the file is known. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final String remedy;

    public Refusal(String reason, String remedy) {
        this(reason, remedy, null);
    }

    public Refusal(String reason, String remedy, @Nullable Throwable cause) {
        super(reason + ", " + remedy, cause, false, false);
        this.reason = reason;
        this.remedy = remedy;
    }

    public String reason() {
        return reason;
    }

    public String remedy() {
        return remedy;
    }
}
