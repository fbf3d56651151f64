package dev.millwright.reader;

import dev.millwright.measure.Limit;
import dev.millwright.measure.Spelling;
import dev.millwright.measure.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changes a design's values before it is evaluated, as {@code --set} and variants do. */
public final class Overrides {
    private static final List<String> NAMED_SECTIONS = List.of("calcs", "parts", "joints", "stacks");
    private static final Pattern INDEX = Pattern.compile("[1-9]\\d{0,3}");
    private static final String NUMBER = "[-+]?\\d+(?:\\.\\d+)?";
    private static final Pattern WITH_UNIT = Pattern.compile(NUMBER + " *(\\D.*)");

    private Overrides() {}

    /** A value as the command line gives it: plain text, or YAML if it starts with a bracket. */
    public static Node value(Place place, String text) {
        place.require(Limit.TEXT, text.length());
        String stripped = Arguments.value(text);
        return stripped.startsWith("{") || stripped.startsWith("[")
                ? YamlReader.read(place.file(), Punctuation.restored(place.file(), stripped))
                : new Node.Text(place, stripped);
    }

    /** The design with the variant's overrides, in their order. */
    public static Node.Mapping variant(Node.Mapping design, String name, Place asked) {
        Map<String, Node.Member> variants = section(design, "variants");
        Node.Member variant = variants.get(name);
        if (variant == null) {
            throw asked.fault("there is no variant '" + name + "'", Spelling.remedy(name, variants.keySet()));
        }
        if (!(variant.value() instanceof Node.Mapping overrides)) {
            throw variant.place().fault("a variant is a set of overrides", "write it as {name: value}");
        }
        variant.place().require(Limit.OVERRIDES, overrides.members().size());
        Node.Mapping changed = design;
        for (Map.Entry<String, Node.Member> override : overrides.members().entrySet()) {
            Node value = override.getValue().value();
            boolean includes = override.getKey().equals(Includes.KEY)
                    && !section(design, "params").containsKey(Includes.KEY);
            changed = includes && value instanceof Node.Mapping added
                    ? Includes.merge(changed, added, true)
                    : set(changed, override.getKey(), override.getValue().place(), value);
        }
        return changed;
    }

    /** The names of the design's variants. */
    public static List<String> variants(Node.Mapping design) {
        long overrides = 0;
        for (Node.Member variant : section(design, "variants").values()) {
            overrides +=
                    variant.value() instanceof Node.Mapping set ? set.members().size() : 0;
            variant.place().require(Limit.OVERRIDES, overrides);
        }
        return List.copyOf(section(design, "variants").keySet());
    }

    /** The design with a param, or any dotted key, set to the value. */
    public static Node.Mapping set(Node.Mapping design, String name, Place place, Node value) {
        List<String> path = new ArrayList<>(List.of(Arguments.value(name).split("\\.", -1)));
        String head = path.get(0);
        Optional<String> owner = path.size() == 1
                ? Optional.of("params").filter(params -> section(design, params).containsKey(head))
                : NAMED_SECTIONS.stream()
                        .filter(each -> section(design, each).containsKey(head))
                        .findFirst();
        owner.ifPresent(each -> path.add(0, each));
        boolean free = owner.isPresent()
                || List.of("name", "title_block", "drawing", "print", "cost").contains(head);
        if (!free && !(path.size() > 1 && section(design, head).containsKey(path.get(1)))) {
            List<String> known = Stream.concat(Stream.of("params"), NAMED_SECTIONS.stream())
                    .flatMap(each -> section(design, each).keySet().stream()
                            .map(key -> each.equals("params") ? key : key + ".KEY"))
                    .toList();
            throw place.fault(
                    "'" + name + "' is neither a param nor a key of this design", Spelling.remedy(name, known));
        }
        boolean isParam = path.size() == 2 && path.get(0).equals("params");
        Node set = isParam ? inUnitOf(section(design, "params").get(path.get(1)), value) : value;
        return (Node.Mapping) put(design, path, place, set);
    }

    /** A bare number in place of a quantity is in its default unit, so the formulae that use it keep their dimensions. */
    private static Node inUnitOf(Node.@Nullable Member param, Node value) {
        if (param == null
                || !(param.value() instanceof Node.Text old && value instanceof Node.Text given)
                || !Signs.plain(given.text()).matches(NUMBER)) {
            return value;
        }
        Matcher quantity = WITH_UNIT.matcher(Signs.plain(old.text()));
        Optional<Unit> unit = quantity.matches() ? Unit.named(quantity.group(1)) : Optional.empty();
        return unit.map(each -> Unit.defaultFor(each.dimension()).symbol())
                .filter(symbol -> !symbol.isEmpty())
                .<Node>map(symbol -> new Node.Text(given.place(), given.text() + " " + symbol))
                .orElse(value);
    }

    /** The node with the value at a path below it. An item of a list goes by its name or its number. */
    public static Node put(Node node, List<String> path, Place place, Node value) {
        place.require(Limit.NESTING, path.size());
        if (path.isEmpty()) {
            // A single value for a group is the group's shorthand, and its other keys stay.
            return node instanceof Node.Mapping group && value instanceof Node.Text
                    ? last(group, NodeFields.SHORTHAND, place, value)
                    : value;
        }
        String head = path.get(0);
        List<String> rest = path.subList(1, path.size());
        if (node instanceof Node.Items list) {
            return putItem(list, path, place, value);
        }
        if (node instanceof Node.Mapping mapping) {
            for (Map.Entry<String, Node.Member> member : mapping.members().entrySet()) {
                if (!mapping.members().containsKey(head)
                        && member.getValue().value() instanceof Node.Items list
                        && indexOf(list, head) >= 0) {
                    return mapping.with(member.getKey(), member.getValue().place(), putItem(list, path, place, value));
                }
            }
            if (!INDEX.matcher(head).matches()) {
                Node changed = put(mapping.find(head).orElse(new Node.Text(place, "")), rest, place, value);
                return mapping.members().containsKey(NodeFields.SHORTHAND)
                        ? last(mapping, head, place, changed)
                        : mapping.with(head, place, changed);
            }
        }
        boolean empty = node.isBlank();
        if (INDEX.matcher(head).matches()) {
            return putItem(new Node.Items(place, empty ? List.of() : List.of(node)), path, place, value);
        }
        Node.Mapping group = new Node.Mapping(place, Map.of());
        return put(empty ? group : group.with(NodeFields.SHORTHAND, node.place(), node), path, place, value);
    }

    /** Of a shorthand and the key that it stands for, the later one counts. */
    private static Node last(Node.Mapping group, String key, Place place, Node value) {
        Map<String, Node.Member> others = new LinkedHashMap<>(group.members());
        others.remove(key);
        return new Node.Mapping(group.place(), others).with(key, place, value);
    }

    private static Node putItem(Node.Items list, List<String> path, Place place, Node value) {
        String head = path.get(0);
        int index = INDEX.matcher(head).matches() ? Integer.parseInt(head) - 1 : indexOf(list, head);
        List<Node> items = new ArrayList<>(list.items());
        if (index < 0 || index > items.size()) {
            throw place.fault(
                    "the list has no item '" + head + "'",
                    "give an item's name, or a number from 1 to " + (items.size() + 1));
        }
        if (index == items.size()) {
            items.add(new Node.Text(place, ""));
        }
        items.set(index, put(items.get(index), path.subList(1, path.size()), place, value));
        return new Node.Items(list.place(), items);
    }

    private static int indexOf(Node.Items list, String name) {
        return list.items().stream().map(NodeEntry::itemName).toList().indexOf(Optional.of(name));
    }

    static Map<String, Node.Member> section(Node.Mapping design, String name) {
        return design.find(name).orElse(design) instanceof Node.Mapping section
                        && design.members().containsKey(name)
                ? section.members()
                : Map.of();
    }
}
