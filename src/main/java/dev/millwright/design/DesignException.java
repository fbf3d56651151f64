package dev.millwright.design;

import dev.millwright.input.yaml.InputFaults;
import java.util.List;
import java.util.function.Supplier;

/** A design that is wrong or describes something impossible. */
public final class DesignException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private DesignException(InputFaults faults) {
        super(faults.getMessage());
    }

    /**
     * All the faults that were found.
     *
     * @return each as {@code file:line:column: cause, remedy}
     */
    public List<String> faults() {
        return String.valueOf(getMessage()).lines().toList();
    }

    static <T> T guard(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputFaults faults) {
            throw new DesignException(faults);
        }
    }
}
