package dev.millwright.input.yaml;

import dev.millwright.base.check.DesignLimit;
import dev.millwright.base.check.Refusal;
import java.util.List;
import java.util.function.Supplier;

/** A place in a design file, or the number of an argument on the command line; both count from one. */
public record SourceLocation(String file, int line, int column) {
    /** The line, and the file's name without its folder. */
    public String brief() {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1) + ":" + line;
    }

    public InputFaults fault(String reason, String remedy) {
        return new InputFaults(List.of(new InputFaults.Fault(this, reason, remedy)));
    }

    /** Refuses, here, a count above the limit. */
    public void require(DesignLimit limit, long count) {
        if (limit.isExceededBy(count)) {
            Refusal refusal = limit.refusal();
            throw fault(refusal.reason(), refusal.remedy());
        }
    }

    /** Runs the step, and gives any refusal this place. */
    public <T> T locating(Supplier<T> step) {
        try {
            return step.get();
        } catch (Refusal refusal) {
            throw fault(refusal.reason(), refusal.remedy());
        }
    }
}
