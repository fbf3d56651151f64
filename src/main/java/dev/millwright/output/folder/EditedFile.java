package dev.millwright.output.folder;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A file of an earlier build that someone has changed since.
 *
 * @param movedTo nothing if it has stayed, since the new build does not need its name
 */
public record EditedFile(Path file, Optional<Path> movedTo) {
    /** What the user is told. */
    public String message() {
        return movedTo.map(place -> "Moved your edited " + file + " to " + place)
                .orElse("Left your edited " + file + ", which is of an EARLIER build");
    }
}
