package dev.millwright.reader;

import dev.millwright.measure.Refusal;
import java.util.function.Supplier;

/** Where the files that a design includes come from. */
@FunctionalInterface
public interface Shelf {
    /** For a design that is no file, and so has nothing beside it. */
    Shelf NONE = (including, named) -> {
        throw new Refusal("this design is not in a folder, so it cannot include '" + named + "'", "save it as a file");
    };

    /**
     * One file.
     *
     * @param name what messages call it; the same file has the same name however it is reached
     */
    record Item(String name, Supplier<byte[]> bytes) {}

    /** The file that the file {@code including} names, or a refusal. */
    Item find(String including, String named);
}
