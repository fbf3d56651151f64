package dev.millwright.reader;

import dev.millwright.measure.Refusal;
import java.util.List;
import java.util.function.Supplier;

/** A place in a design file, or the number of an argument on the command line; both count from one. */
public record Place(String file, int line, int column) {
    public Faults fault(String reason, String remedy) {
        return new Faults(List.of(new Faults.Fault(this, reason, remedy)));
    }

    /** Runs the step, and gives any refusal this place. */
    public <T> T run(Supplier<T> step) {
        try {
            return step.get();
        } catch (Refusal refusal) {
            throw fault(refusal.reason(), refusal.remedy());
        }
    }
}
