package dev.millwright.design;

import dev.millwright.reader.Faults;
import java.util.List;
import java.util.function.Supplier;

/** A design that is wrong or describes something impossible. */
public final class DesignException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private DesignException(Faults faults) {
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
        } catch (Faults faults) {
            throw new DesignException(faults);
        }
    }
}
