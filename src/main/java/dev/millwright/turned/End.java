package dev.millwright.turned;

import java.util.List;
import java.util.Optional;

/** An end of a part or of a step. */
enum End {
    START,
    END;

    /** The end that is named, or both if none is. */
    static List<End> oneOrBoth(Optional<End> named) {
        return named.map(List::of).orElse(List.of(values()));
    }
}
