package dev.millwright.app.engine;

import dev.millwright.input.yaml.InputFaults;
import dev.millwright.input.yaml.SourceLocation;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What to say when a design is within every limit, and still too large for the memory that Java was given. */
public final class HeapLimit {
    private static final int MEGABYTE = 1 << 20;
    private static final int MOST_CAUSES = 10;

    private HeapLimit() {}

    /** The refusal, if the failure comes of a full heap. A lack of threads, or an absurd array, is no such thing. */
    public static Optional<InputFaults> exhausted(Throwable failure, SourceLocation place) {
        boolean full = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .anyMatch(cause -> cause instanceof OutOfMemoryError
                        && String.valueOf(cause.getMessage()).matches("Java heap space.*|GC overhead.*"));
        return full ? Optional.of(tooLarge(place)) : Optional.empty();
    }

    /** Refuses what is sure to need more bytes than there are. */
    static void require(long bytes, SourceLocation place) {
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw tooLarge(place);
        }
    }

    private static InputFaults tooLarge(SourceLocation place) {
        long megabytes = Runtime.getRuntime().maxMemory() / MEGABYTE;
        long ampleGigabytes = 2 * (megabytes / 1024 + 1);
        return place.fault(
                "the design is too large for the " + megabytes + " MB of memory that Java may use",
                "give it more, as in MILLWRIGHT_OPTS=-Xmx" + ampleGigabytes + "g, or split the design");
    }
}
