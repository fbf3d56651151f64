package dev.millwright.reader;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A design file's structure, with every value kept as the text that was typed. */
public sealed interface Node {
    Place place();

    /** Whether the file gives no value here. */
    default boolean isBlank() {
        return this instanceof Text text && text.text().isEmpty();
    }

    /** This and every value within it. */
    default Stream<Node> all() {
        Stream<Node> within = Stream.empty();
        if (this instanceof Items list) {
            within = list.items().stream();
        } else if (this instanceof Mapping mapping) {
            within = mapping.members().values().stream().map(Member::value);
        }
        return Stream.concat(Stream.of(this), within.flatMap(Node::all));
    }

    /** A single value; empty if the file gives none. */
    record Text(Place place, String text) implements Node {}

    /** A list. */
    record Items(Place place, List<Node> items) implements Node {}

    /** Keys with their values, in the file's order. */
    record Mapping(Place place, Map<String, Member> members) implements Node {
        public Optional<Node> find(String key) {
            return Optional.ofNullable(members.get(key)).map(Member::value);
        }

        /** This with one key added or replaced. */
        public Mapping with(String key, Place keyPlace, Node value) {
            Map<String, Member> changed = new LinkedHashMap<>(members);
            changed.put(key, new Member(keyPlace, value));
            return new Mapping(place, changed);
        }
    }

    /** A value with the place of its key. */
    record Member(Place place, Node value) {}
}
