package dev.millwright.input.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A design file's structure, with every value kept as the text that was typed. */
public sealed interface YamlNode {
    SourceLocation place();

    /** Whether the file gives no value here. */
    default boolean isBlank() {
        return this instanceof YamlScalar && text().isEmpty();
    }

    /** None, unless it is a map. */
    default Map<String, YamlMember> members() {
        return Map.of();
    }

    /** None, unless it is a list. */
    default List<YamlNode> items() {
        return List.of();
    }

    /** Empty, unless it is a single value. */
    default String text() {
        return "";
    }

    default Optional<YamlNode> find(String key) {
        return Optional.ofNullable(members().get(key)).map(YamlMember::value);
    }

    /** The members of the map under a key. */
    default Map<String, YamlMember> section(String key) {
        return find(key).map(YamlNode::members).orElse(Map.of());
    }

    /** This and every value within it. */
    default Stream<YamlNode> all() {
        Stream<YamlNode> within =
                Stream.concat(items().stream(), members().values().stream().map(YamlMember::value));
        return Stream.concat(Stream.of(this), within.flatMap(YamlNode::all));
    }

    /** A single value; empty if the file gives none. */
    record YamlScalar(SourceLocation place, String text) implements YamlNode {}

    /** A list. */
    record YamlList(SourceLocation place, List<YamlNode> items) implements YamlNode {}

    /** Keys with their values, in the file's order. */
    record YamlMap(SourceLocation place, Map<String, YamlMember> members) implements YamlNode {
        /** This with one key added or replaced. */
        public YamlMap with(String key, SourceLocation keyPlace, YamlNode value) {
            Map<String, YamlMember> changed = new LinkedHashMap<>(members);
            changed.put(key, new YamlMember(keyPlace, value));
            return new YamlMap(place, changed);
        }
    }

    /** A value with the place of its key. */
    record YamlMember(SourceLocation place, YamlNode value) {}
}
