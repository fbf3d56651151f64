package dev.millwright.reader;

import dev.millwright.measure.Limit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Joins a design's files into one tree. Each value keeps its own file and line. */
public final class Includes {
    public static final String KEY = "include";

    private static final String NOTES = "notes";
    private static final String VARIANTS = "variants";
    private static final List<String> SECTIONS =
            List.of("params", "calcs", "parts", "joints", "stacks", VARIANTS, NOTES, KEY);

    private final Shelf shelf;
    private final Set<String> files = new LinkedHashSet<>();
    private long bytes;
    private long values;

    /** For a design whose own file has so many bytes. */
    public Includes(Shelf shelf, long bytes) {
        this.bytes = bytes;
        this.shelf = shelf;
    }

    /** The design with its files in place of {@code include}. A variant keeps its own there, until it is chosen. */
    public Node.Mapping resolve(Node.Mapping design, String file) {
        files.add(file);
        values = design.all().count();
        Set<String> seen = new HashSet<>(Set.of(file));
        Node.Mapping whole = expand(design, seen);
        if (Overrides.section(whole, "params").containsKey(KEY)
                || !(whole.find(VARIANTS).orElse(new Node.Text(design.place(), "")) instanceof Node.Mapping variants)) {
            return whole;
        }
        Node.Mapping resolved = variants;
        for (Map.Entry<String, Node.Member> variant : variants.members().entrySet()) {
            if (variant.getValue().value() instanceof Node.Mapping overrides
                    && overrides.members().containsKey(KEY)) {
                Node.Member named = overrides.members().get(KEY);
                Node.Mapping added = expand(new Node.Mapping(named.place(), Map.of(KEY, named)), new HashSet<>(seen));
                if (added.members().containsKey(VARIANTS)) {
                    throw named.place().fault("a variant's file cannot have variants", "move them to the main file");
                }
                // Refuses a name that the design has already, whether or not the variant is chosen.
                merge(whole, added, false);
                resolved = resolved.with(
                        variant.getKey(), variant.getValue().place(), overrides.with(KEY, named.place(), added));
            }
        }
        return whole.with(VARIANTS, variants.place(), resolved);
    }

    /** Every file that has been read, the design's own first. */
    public List<String> files() {
        return List.copyOf(files);
    }

    private Node.Mapping expand(Node.Mapping own, Set<String> seen) {
        Map<String, Node.Member> members = new LinkedHashMap<>(own.members());
        Node.Member named = members.remove(KEY);
        if (named == null) {
            return own;
        }
        List<Node> names = named.value() instanceof Node.Items list ? list.items() : List.of(named.value());
        List<Node.Mapping> pieces = new ArrayList<>(List.of(new Node.Mapping(own.place(), members)));
        Faults.gather(names.stream()
                .<Runnable>map(name -> () -> {
                    if (!isPastALimit()) {
                        pieces.add(expand(read(name, seen), seen));
                    }
                })
                .toList());
        return pieces.stream()
                .reduce((design, added) -> merge(design, added, false))
                .orElseThrow();
    }

    /** The file that passed it has been refused, and the rest would only be refused for the same. */
    private boolean isPastALimit() {
        return Limit.FILES.isPassedBy(files.size())
                || Limit.DESIGN_BYTES.isPassedBy(bytes)
                || Limit.VALUES.isPassedBy(values);
    }

    private Node.Mapping read(Node name, Set<String> seen) {
        Place place = name.place();
        if (!(name instanceof Node.Text path) || name.isBlank()) {
            throw place.fault("'include' takes the names of files", "write it as [gears.yaml, frame.yaml]");
        }
        // Windows users write backslashes, and the design must open elsewhere too.
        Shelf.Item item = place.run(() -> shelf.find(place.file(), path.text().replace('\\', '/')));
        if (!seen.add(item.name())) {
            throw place.fault("'" + path.text() + "' is part of the design already", "include each file once");
        }
        files.add(item.name());
        place.require(Limit.FILES, files.size());
        byte[] saved = place.run(item.bytes());
        bytes += saved.length;
        place.require(Limit.DESIGN_BYTES, bytes);
        Node content = YamlReader.read(item.name(), saved);
        values += content.all().count();
        place.require(Limit.VALUES, values);
        if (!(content instanceof Node.Mapping sections)) {
            throw content.place().fault("an included file holds sections, such as 'parts'", "add one, or leave it out");
        }
        Faults.gather(sections.members().entrySet().stream()
                .filter(section -> !SECTIONS.contains(section.getKey()))
                .<Runnable>map(section -> () -> {
                    throw section.getValue()
                            .place()
                            .fault(
                                    "an included file cannot have '" + section.getKey() + "'",
                                    "keep it to these sections: " + String.join(", ", SECTIONS));
                })
                .toList());
        return sections;
    }

    /** The design with another file's sections after its own. Of two variants' entries, the later is {@code replacing}. */
    static Node.Mapping merge(Node.Mapping design, Node.Mapping added, boolean replacing) {
        Node.Mapping whole = design;
        for (Map.Entry<String, Node.Member> section : added.members().entrySet()) {
            Node more = section.getValue().value();
            Node.Member own = whole.members().get(section.getKey());
            if (own == null || own.value().isBlank()) {
                whole = whole.with(section.getKey(), section.getValue().place(), more);
            } else if (!more.isBlank()) {
                Node joined = section.getKey().equals(NOTES)
                        ? notes(own.value(), more)
                        : entries(own.value(), more, replacing);
                whole = whole.with(section.getKey(), own.place(), joined);
            }
        }
        return whole;
    }

    private static Node notes(Node own, Node more) {
        return new Node.Items(
                own.place(),
                Stream.of(own, more)
                        .flatMap(notes -> notes instanceof Node.Items list ? list.items().stream() : Stream.of(notes))
                        .distinct()
                        .toList());
    }

    private static Node entries(Node own, Node more, boolean replacing) {
        Map<String, Node.Member> members = new LinkedHashMap<>(named(own).members());
        Faults.gather(named(more).members().entrySet().stream()
                .<Runnable>map(entry -> () -> {
                    Node.Member earlier = members.put(entry.getKey(), entry.getValue());
                    if (earlier != null && !replacing) {
                        String first = earlier.place().file() + " on line "
                                + earlier.place().line();
                        throw entry.getValue()
                                .place()
                                .fault("'" + entry.getKey() + "' is given twice, first in " + first, "keep one");
                    }
                })
                .toList());
        return new Node.Mapping(own.place(), members);
    }

    private static Node.Mapping named(Node section) {
        if (section instanceof Node.Mapping entries) {
            return entries;
        }
        throw section.place().fault("this section holds entries by name", "write each as name: value");
    }
}
