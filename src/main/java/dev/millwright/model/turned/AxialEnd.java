package dev.millwright.model.turned;

import java.util.List;
import java.util.Optional;

/** An end of a part or of a step. */
enum AxialEnd {
    START,
    END;

    /** The end that is named, or both if none is. */
    static List<AxialEnd> oneOrBoth(Optional<AxialEnd> named) {
        return named.map(List::of).orElse(List.of(values()));
    }
}
