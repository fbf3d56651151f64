package dev.millwright.app.batch;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.units.Unit;
import dev.millwright.input.evaluation.NodeEntry;
import dev.millwright.input.evaluation.Overrides;
import dev.millwright.input.yaml.SourceLocation;
import dev.millwright.input.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
record SizeTableColumn(int index, String key, String unit) {
    static final String NAME = "name";
    static final String VARIANT = "variant";

    private static final Pattern WITH_UNIT = Pattern.compile("([^(\\[]*)[(\\[]([^)\\]]*)[)\\]]");
    private static final Pattern BARE_NUMBER = Pattern.compile("[-+\u2212]?[\\d.]+(?:E[-+]\\d+)?|(?:\\d+ )?\\d+/\\d+");
    private static final Pattern REMARKS = Pattern.compile("(?i)(remark|comment|note|description)s?");
    private static final List<String> WORDING =
            List.of(NAME, VARIANT, "title_block", "title", "number", "notes", "treatment", "assembly");

    /** Whether a heading asks for its column to be passed over. */
    static boolean isRemark(YamlNode.YamlMap design, String heading) {
        boolean isParam = design.section("params").keySet().stream().anyMatch(heading::equalsIgnoreCase);
        return heading.startsWith("#") || (REMARKS.matcher(heading).matches() && !isParam);
    }

    /** The column under a heading in any letter case, such as {@code Face width (mm)}; or a fault at the place. */
    static SizeTableColumn of(YamlNode.YamlMap design, String heading, SourceLocation place) {
        Matcher withUnit = WITH_UNIT.matcher(heading);
        boolean hasUnit = withUnit.matches();
        String words = (hasUnit ? withUnit.group(1) : heading).strip().replaceAll("\\s+", "_");
        String key = place.locating(() -> spelt(design, List.of(words.split("\\.", -1))));
        if (!key.equals(VARIANT)) {
            Overrides.set(design, key, place, new YamlNode.YamlScalar(place, ""));
        }
        String unit = hasUnit ? place.locating(() -> unit(withUnit.group(2).strip())) : "";
        return new SizeTableColumn(place.column() - 1, key, unit);
    }

    private static String spelt(YamlNode.YamlMap design, List<String> path) {
        List<String> owners = path.size() == 1 ? List.of("params") : Overrides.NAMED_SECTIONS;
        List<YamlNode> sections =
                owners.stream().flatMap(name -> design.find(name).stream()).toList();
        String head = spelt(
                path.get(0), sections.stream().flatMap(SizeTableColumn::keys).toList());
        List<String> below = Stream.concat(sections.stream(), Stream.of(design))
                .flatMap(section -> section.find(head).stream())
                .flatMap(SizeTableColumn::words)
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

    private static Stream<String> keys(YamlNode node) {
        return node.members().keySet().stream();
    }

    /** Every key below the node, and the name of every item of a list. */
    private static Stream<String> words(YamlNode node) {
        return node.all().flatMap(each -> Stream.concat(keys(each), NodeEntry.itemName(each).stream()));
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
        if (usual || Stream.of(value.split("[\\s\\d]+")).anyMatch(SizeTableColumn::isUnit)) {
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
