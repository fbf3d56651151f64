package dev.millwright.design;

import dev.millwright.engine.Outcome;
import dev.millwright.engine.Source;
import java.nio.file.Path;

/** A design file that has been read. It is immutable: each change gives a new design. */
public final class Design {
    private final Source source;

    private Design(Source source) {
        this.source = source;
    }

    /**
     * Reads a design file.
     *
     * @throws DesignException if it cannot be read, or is not a design file
     */
    public static Design load(Path file) {
        return new Design(DesignException.guard(() -> Source.open(file)));
    }

    /**
     * This design with a param, or any dotted key, set to a value as a file would give it.
     *
     * @throws DesignException if the design has no such name
     */
    public Design with(String name, String value) {
        return new Design(DesignException.guard(() -> source.set(name + "=" + value)));
    }

    /**
     * This design with the overrides of one of its variants.
     *
     * @throws DesignException if it has no such variant
     */
    public Design variant(String name) {
        return new Design(DesignException.guard(() -> source.variant(name)));
    }

    /**
     * Builds and checks every part in memory. A check that fails is a result, not an exception.
     *
     * @throws DesignException if the design is wrong or describes something impossible
     */
    public Build build() {
        return new Build(DesignException.guard(() -> new Outcome(source, false)));
    }
}
