package dev.millwright.design;

import dev.millwright.app.engine.DesignSource;
import dev.millwright.app.pipeline.BuildResult;
import java.nio.file.Path;
import java.util.List;

/** A design file that has been read. It is immutable: each change gives a new design. */
public final class Design {
    private final DesignSource source;

    private Design(DesignSource source) {
        this.source = source;
    }

    /**
     * Reads a design file, and the files that it includes.
     *
     * @param file a design in YAML or JSON
     * @return the design, not yet evaluated
     * @throws DesignException if it cannot be read, or is not a design file
     */
    public static Design load(Path file) {
        return new Design(DesignException.guard(() -> DesignSource.open(file)));
    }

    /**
     * A design of one part, as {@code millwright make} gives it. The part is named after its kind.
     *
     * @param kind a kind of part, such as {@code gear} or {@code bushing}
     * @param settings its keys, such as {@code bore=20 H7}; dots nest them, as in {@code teeth.count=24}
     * @return the design, not yet evaluated
     * @throws DesignException if there is no such kind, or a setting is not of the form {@code key=value}
     */
    public static Design make(String kind, String... settings) {
        return new Design(DesignException.guard(() -> DesignSource.ofPart(kind, List.of(settings))));
    }

    /**
     * This design with one value set, as {@code --set} does.
     *
     * @param name a param, or any dotted key such as {@code shaft.collar.length}
     * @param value as a file would give it, such as {@code 25 k6} or {@code 5.5 kW}
     * @return a new design
     * @throws DesignException if the design has no such name
     */
    public Design with(String name, String value) {
        return new Design(DesignException.guard(() -> source.set(name + "=" + value)));
    }

    /**
     * This design with the overrides of one of its variants.
     *
     * @param name an entry of the file's {@code variants}
     * @return a new design
     * @throws DesignException if it has no such variant
     */
    public Design variant(String name) {
        return new Design(DesignException.guard(() -> source.variant(name)));
    }

    /**
     * Builds and checks every part in memory. A check that fails is a result, not an exception.
     *
     * @return the values, the checks and what can be written
     * @throws DesignException if the design is wrong or describes something impossible
     */
    public Build build() {
        return new Build(DesignException.guard(() -> new BuildResult(source, false)));
    }
}
