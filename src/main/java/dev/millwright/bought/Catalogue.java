package dev.millwright.bought;

import dev.millwright.body.Body;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Key;
import dev.millwright.schema.ValueType;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The kinds of bought part. */
public final class Catalogue {
    public static final List<Entry> ENTRIES = Stream.of(Bearings.ENTRIES, Fasteners.ENTRIES, DriveParts.ENTRIES)
            .flatMap(List::stream)
            .toList();

    private Catalogue() {}

    /** One kind, with the keys of an example as {@code make} takes them. */
    public record Entry(String kind, String help, ValueType.Group keys, String example, Reading reading) {
        /** A kind whose designation says all. */
        static Entry designated(String kind, String help, String example, Function<String, Bought> lookUp) {
            Key<String> key = Designation.key("As " + example);
            return new Entry(
                    kind,
                    help,
                    ValueType.Group.of("part", key),
                    "designation=" + example,
                    (part, bodies) -> part.at(key, () -> lookUp.apply(part.get(key))));
        }
    }

    /** How a kind's keys give its envelope; {@code bodies} looks up other parts. */
    public interface Reading {
        Bought read(Fields part, Function<String, Body> bodies);
    }
}
