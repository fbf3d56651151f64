package dev.millwright.family;

import dev.millwright.measure.Refusal;
import dev.millwright.measure.Unit;
import dev.millwright.reader.Node;
import dev.millwright.reader.Overrides;
import dev.millwright.reader.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column of a table, and what it sets.
 *
 * @param index its place in a row, from zero
 * @param key a param or a dotted key, as the design spells it
 * @param unit that of its bare numbers, or empty
 */
record Column(int index, String key, String unit) {
    static final String NAME = "name";
    static final String VARIANT = "variant";

    private static final Pattern WITH_UNIT = Pattern.compile("([^(\\[]*)[(\\[]([^)\\]]*)[)\\]]");
    private static final Pattern BARE_NUMBER = Pattern.compile("[-+\u2212]?[\\d.]+(?:E[-+]\\d+)?|(?:\\d+ )?\\d+/\\d+");
    private static final Pattern REMARKS = Pattern.compile("(?i)(remark|comment|note|description)s?");
    private static final List<String> SECTIONS = List.of("params", "calcs", "parts", "joints", "stacks");
    private static final List<String> WORDING =
            List.of(NAME, VARIANT, "title_block", "title", "number", "notes", "treatment", "assembly");

    /** Whether a heading asks for its column to be passed over. */
    static boolean isRemark(Node.Mapping design, String heading) {
        boolean isParam = design.find("params").stream().flatMap(Column::keys).anyMatch(heading::equalsIgnoreCase);
        return heading.startsWith("#") || (REMARKS.matcher(heading).matches() && !isParam);
    }

    /** The column under a heading in any letter case, such as {@code Face width (mm)}; or a fault at the place. */
    static Column of(Node.Mapping design, String heading, Place place) {
        Matcher withUnit = WITH_UNIT.matcher(heading);
        boolean hasUnit = withUnit.matches();
        String words = (hasUnit ? withUnit.group(1) : heading).strip().replaceAll("\\s+", "_");
        String key = place.run(() -> spelt(design, List.of(words.split("\\.", -1))));
        if (!key.equals(VARIANT)) {
            Overrides.set(design, key, place, new Node.Text(place, ""));
        }
        String unit = hasUnit ? place.run(() -> unit(withUnit.group(2).strip())) : "";
        return new Column(place.column() - 1, key, unit);
    }

    private static String spelt(Node.Mapping design, List<String> path) {
        Stream<Node> owners = path.size() == 1
                ? design.find("params").stream()
                : SECTIONS.stream().skip(1).map(design::find).flatMap(Optional::stream);
        List<Node> sections = owners.toList();
        String head = spelt(path.get(0), sections.stream().flatMap(Column::keys).toList());
        List<String> below = Stream.concat(sections.stream(), Stream.of(design))
                .flatMap(section -> section instanceof Node.Mapping named ? named.find(head).stream() : Stream.empty())
                .flatMap(Column::words)
                .distinct()
                .toList();
        List<String> spelt = new ArrayList<>(List.of(head));
        path.stream().skip(1).forEach(word -> spelt.add(spelt(word, below)));
        return String.join(".", spelt);
    }

    /** A key that the file does not give is one of Millwright's own, which are in lower case. */
    private static String spelt(String word, List<String> known) {
        List<String> alike = known.stream().filter(word::equalsIgnoreCase).toList();
        if (alike.size() > 1 && !alike.contains(word)) {
            throw new Refusal("'" + word + "' could be " + String.join(" or ", alike), "spell it as the design does");
        }
        return alike.contains(word) ? word : alike.stream().findFirst().orElse(word.toLowerCase(Locale.ROOT));
    }

    private static Stream<String> keys(Node node) {
        return node instanceof Node.Mapping mapping ? mapping.members().keySet().stream() : Stream.empty();
    }

    /** Every key below the node, and the name of every item of a list. */
    private static Stream<String> words(Node node) {
        return node.all().flatMap(each -> Stream.concat(keys(each), name(each)));
    }

    private static Stream<String> name(Node node) {
        Optional<Node> name = node instanceof Node.Mapping mapping ? mapping.find(NAME) : Optional.empty();
        return name.stream()
                .flatMap(value -> value instanceof Node.Text text ? Stream.of(text.text()) : Stream.empty());
    }

    private static String unit(String typed) {
        if (typed.equals("-") || Unit.named(typed).isPresent()) {
            return typed.equals("-") ? "" : typed;
        }
        List<String> alike =
                Unit.symbols().stream().filter(typed::equalsIgnoreCase).toList();
        if (alike.size() != 1) {
            throw new Refusal("'" + typed + "' is not a unit", "write the heading as name (mm), or with no unit");
        }
        return alike.get(0);
    }

    /** Whether its cells are wording for the sheets, where a comma is only a comma. */
    boolean isWording() {
        return Stream.of(key.split("\\.")).anyMatch(WORDING::contains) && (key.contains(".") || isLabel());
    }

    private boolean isLabel() {
        return key.equals(NAME) || key.equals(VARIANT);
    }

    /** The cell's value with the heading's unit. */
    String withUnit(String value) {
        if (unit.isEmpty()) {
            return value;
        }
        if (BARE_NUMBER.matcher(value).matches()) {
            return value + " " + unit;
        }
        // Every bare size is in millimetres already, and a value that names its unit keeps it.
        boolean usual = Unit.named(unit)
                .filter(named -> named.equals(Unit.defaultFor(named.dimension())))
                .isPresent();
        if (usual || Stream.of(value.split("[\\s\\d]+")).anyMatch(Column::isUnit)) {
            return value;
        }
        throw new Refusal(
                "the heading's unit cannot be put to '" + value + "', which is more than a number",
                "write " + unit + " into the cell");
    }

    private static boolean isUnit(String word) {
        // Each of these letters is also a tolerance class, as in 30 m6.
        return !List.of("", "m", "h", "s", "g", "N").contains(word)
                && Unit.named(word).isPresent();
    }
}
