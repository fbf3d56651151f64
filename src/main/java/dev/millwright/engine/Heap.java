package dev.millwright.engine;

import dev.millwright.reader.Faults;
import dev.millwright.reader.Place;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What to say when a design is within every limit, and still too large for the memory that Java was given. */
public final class Heap {
    private static final int MEGABYTE = 1 << 20;
    private static final int MOST_CAUSES = 10;

    private Heap() {}

    /** The refusal, if the failure comes of a full heap. A lack of threads, or an absurd array, is no such thing. */
    public static Optional<Faults> exhausted(Throwable failure, Place place) {
        boolean full = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .anyMatch(cause -> cause instanceof OutOfMemoryError
                        && String.valueOf(cause.getMessage()).matches("Java heap space.*|GC overhead.*"));
        return full ? Optional.of(tooLarge(place)) : Optional.empty();
    }

    /** Refuses what is sure to need more bytes than there are. */
    static void require(long bytes, Place place) {
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw tooLarge(place);
        }
    }

    private static Faults tooLarge(Place place) {
        long megabytes = Runtime.getRuntime().maxMemory() / MEGABYTE;
        long ampleGigabytes = 2 * (megabytes / 1024 + 1);
        return place.fault(
                "the design is too large for the " + megabytes + " MB of memory that Java may use",
                "give it more, as in MILLWRIGHT_OPTS=-Xmx" + ampleGigabytes + "g, or split the design");
    }
}
