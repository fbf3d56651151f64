package dev.millwright.engine;

import dev.millwright.measure.Refusal;
import dev.millwright.part.Kinds;
import dev.millwright.part.PartKeys;
import dev.millwright.reader.Includes;
import dev.millwright.reader.Node;
import dev.millwright.reader.Overrides;
import dev.millwright.reader.Place;
import dev.millwright.reader.Shelf;
import dev.millwright.reader.YamlReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A design as it stands before evaluation.
 *
 * @param name the file's name without its folder and ending
 * @param overrides how many values have been set on it, which numbers the next one in messages
 * @param files the design's file and those that it includes, as messages call them
 */
public record Source(String name, Node.Mapping root, int overrides, List<String> files) {

    /** The file, or failing that the template of that name. */
    public static Source open(String fileOrTemplate) {
        Place top = new Place(fileOrTemplate, 1, 1);
        Path path = top.run(() -> path(fileOrTemplate));
        if (!Files.isRegularFile(path) && Templates.names().contains(fileOrTemplate)) {
            return template(fileOrTemplate);
        }
        return open(path);
    }

    public static Source template(String name) {
        return parse(name, name, Templates.bytes(name), Templates::included);
    }

    /** The path that a user typed. */
    public static Path path(String typed) {
        try {
            return Path.of(typed);
        } catch (InvalidPathException invalid) {
            throw new Refusal(
                    "'" + typed + "' is not a path that this system can use", "check its characters and the locale");
        }
    }

    public static Source open(Path path) {
        Place top = new Place(path.toString(), 1, 1);
        if (!Files.isRegularFile(path)) {
            throw top.fault(
                    "there is no such design file",
                    "give a file, or one of the templates: " + String.join(", ", Templates.names()));
        }
        String name = String.valueOf(path.getFileName()).replaceFirst("(?i)(?<=[^.])\\.(ya?ml|json)$", "");
        return parse(name, path.toString(), top.run(() -> Folder.read(path)), new Folder());
    }

    /** A design from a file's bytes; {@code file} is what messages call it. */
    public static Source parse(String name, String file, byte[] bytes) {
        return parse(name, file, bytes, Shelf.NONE);
    }

    /** The same, for a design that may include files from the shelf. */
    public static Source parse(String name, String file, byte[] bytes, Shelf shelf) {
        Node node = YamlReader.read(file, bytes);
        String key = DesignKeys.VERSION.name();
        if (!(node instanceof Node.Mapping root) || root.find(key).isEmpty()) {
            throw node.place()
                    .fault(
                            "this is not a design file, since 'millwright' is missing",
                            "start it with the line 'millwright: 1'");
        }
        Node version = root.find(key).orElseThrow();
        if (!(version instanceof Node.Text text && text.text().equals(DesignKeys.FORMAT))) {
            throw version.place()
                    .fault(
                            "this release reads format 1 alone",
                            "write 'millwright: 1', or use the release that the file is for");
        }
        Includes includes = new Includes(shelf, bytes.length);
        Node.Mapping whole = includes.resolve(root, file);
        return new Source(name, whole, 0, includes.files());
    }

    /** A design of one part, named after its kind, from settings of the form {@code key=value}. */
    public static Source ofPart(String kind, List<String> settings) {
        Place top = new Place("make", 1, 1);
        top.run(() -> Kinds.named(kind));
        Node.Mapping empty = new Node.Mapping(top, Map.of());
        Node part = empty.with(PartKeys.KIND.name(), top, new Node.Text(top, kind));
        for (int i = 0; i < settings.size(); i++) {
            Place place = new Place("make", i + 2, 1);
            List<String> pair = split(settings.get(i), place);
            if (settings.subList(0, i).stream().anyMatch(earlier -> earlier.startsWith(pair.get(0) + "="))) {
                throw place.fault("'" + pair.get(0) + "' is given twice", "keep one");
            }
            part = Overrides.put(
                    part, List.of(pair.get(0).split("\\.", -1)), place, Overrides.value(place, pair.get(1)));
        }
        Node.Mapping root = empty.with(DesignKeys.VERSION.name(), top, new Node.Text(top, DesignKeys.FORMAT))
                .with(DesignKeys.PARTS.name(), top, empty.with(kind, top, part));
        return new Source(kind, root, 0, List.of());
    }

    private static List<String> split(String setting, Place place) {
        List<String> pair = List.of(setting.split("=", 2));
        if (pair.size() < 2 || pair.get(0).isBlank()) {
            throw place.fault(
                    "'" + setting + "' sets nothing", "write name=value, with quotes round a value that has spaces");
        }
        return pair;
    }

    /** This with a setting of the form {@code name=value}. */
    public Source set(String setting) {
        Place place = new Place("--set", overrides + 1, 1);
        List<String> pair = split(setting, place);
        return new Source(
                name,
                Overrides.set(root, pair.get(0), place, Overrides.value(place, pair.get(1))),
                overrides + 1,
                files);
    }

    public Source variant(String variant) {
        return new Source(name, Overrides.variant(root, variant, new Place("--variant", 1, 1)), overrides, files);
    }
}
