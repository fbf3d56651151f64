package dev.millwright.input.yaml;

import dev.millwright.base.check.DesignLimit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Reads YAML into nodes, and recognises the values that YAML has taken apart at a comma or a hash sign. */
public final class YamlReader {
    /** How much of a line is looked at after a value. A JSON file may be one line of megabytes. */
    private static final int LOOK_AHEAD = 200;

    private static final String QUOTE_IT = "put the whole value in quotes";
    private static final Pattern HASH = Pattern.compile("\\s*#\\d.*");

    private final String file;
    private final String text;
    private final CharOffsets offsets;
    private final boolean json;
    private final List<InputFaults.Fault> faults = new ArrayList<>();
    private int nodes;

    private YamlReader(String file, String text) {
        this.file = file;
        this.text = text;
        offsets = new CharOffsets(text);
        json = LimitedYamlParser.isJson(text);
    }

    public static YamlNode read(String file, byte[] bytes) {
        return read(file, FileText.decode(file, bytes));
    }

    public static YamlNode read(String file, String text) {
        YamlReader reader = new YamlReader(file, text);
        YamlNode root = reader.compose();
        if (!reader.faults.isEmpty()) {
            throw new InputFaults(reader.faults);
        }
        return root;
    }

    private YamlNode compose() {
        SourceLocation top = new SourceLocation(file, 1, 1);
        try {
            return new LimitedYamlParser(file, text)
                    .compose()
                    .map(root -> convert(root, 0))
                    .orElse(new YamlNode.YamlScalar(top, ""));
        } catch (MarkedYamlEngineException broken) {
            throw syntaxFault(LimitedYamlParser.place(file, broken.getProblemMark()), broken.getProblem());
        } catch (ReaderException unprintable) {
            long line = 1
                    + text.codePoints()
                            .limit(unprintable.getPosition())
                            .filter(character -> character == '\n')
                            .count();
            throw new SourceLocation(file, (int) line, 1)
                    .fault("the file holds a control character", "save it as plain text, in UTF-8");
        } catch (YamlEngineException broken) {
            throw syntaxFault(top, String.valueOf(broken.getMessage()));
        }
    }

    private InputFaults syntaxFault(SourceLocation place, String problem) {
        String line = text.lines().skip(place.line() - 1).findFirst().orElse("");
        if (line.matches(" *\t.*") || problem.contains("TAB")) {
            return place.fault("YAML does not allow a tab here", "use spaces");
        }
        if (line.matches("(<{7}|={7}|>{7}).*")) {
            return place.fault("this is a merge conflict's marker", "resolve the conflict");
        }
        if (line.startsWith("```")) {
            return place.fault("this is the fence of a block of code in Markdown", "remove it, and the one at the end");
        }
        if (problem.contains("another document")) {
            return place.fault("a second YAML document starts here", "remove the '---' or split the file");
        }
        return place.fault(
                "this is not valid YAML (" + problem + ")",
                "check the indentation and brackets here and just above, and quote text that holds ':', '#' or ','");
    }

    private YamlNode convert(org.snakeyaml.engine.v2.nodes.Node node, int depth) {
        SourceLocation place = place(node);
        nodes++;
        // Here each alias counts as all that it stands for.
        place.require(DesignLimit.NESTING, depth);
        place.require(DesignLimit.VALUES, nodes);
        if (node instanceof MappingNode mapping) {
            return mapping(mapping, depth);
        }
        if (node instanceof SequenceNode sequence) {
            List<YamlNode> items = sequence.getValue().stream()
                    .map(item -> convert(item, depth + 1))
                    .toList();
            if (sequence.getFlowStyle() == FlowStyle.FLOW) {
                checkItems(sequence);
            }
            return new YamlNode.YamlList(place, items);
        }
        ScalarNode scalar = (ScalarNode) node;
        if (scalar.isPlain() && HASH.matcher(after(scalar)).matches()) {
            faults.add(
                    new InputFaults.Fault(place, "YAML takes '" + after(scalar).strip() + "' for a comment", QUOTE_IT));
        }
        boolean nothing = scalar.isPlain() && List.of("~", "null").contains(scalar.getValue());
        return new YamlNode.YamlScalar(place, nothing ? "" : scalar.getValue().strip());
    }

    private YamlNode mapping(MappingNode mapping, int depth) {
        Map<String, YamlNode.YamlMember> members = new LinkedHashMap<>();
        YamlNode previous = new YamlNode.YamlScalar(place(mapping), "");
        for (NodeTuple pair : mapping.getValue()) {
            SourceLocation place = place(pair.getKeyNode());
            if (!(pair.getKeyNode() instanceof ScalarNode key)) {
                throw place.fault("a key must be a single word", "check the brackets here");
            }
            YamlNode value = convert(pair.getValueNode(), depth + 1);
            if (mapping.getFlowStyle() == FlowStyle.FLOW && !after(key).strip().startsWith(":") && value.isBlank()) {
                faults.add(stray(previous, key.getValue(), place));
                continue;
            }
            YamlNode.YamlMember earlier = members.putIfAbsent(key.getValue(), new YamlNode.YamlMember(place, value));
            if (earlier != null) {
                String reason = "'" + key.getValue() + "' is given twice, first on line "
                        + earlier.place().line();
                faults.add(new InputFaults.Fault(place, reason, "keep one"));
            }
            previous = value;
        }
        return new YamlNode.YamlMap(place(mapping), members);
    }

    /** Within braces, what follows a comma and has no colon is the rest of the value before it. */
    private static InputFaults.Fault stray(YamlNode before, String rest, SourceLocation place) {
        if (rest.contains(":")) {
            return new InputFaults.Fault(place, "'" + rest + "' has no space after its colon", "add one");
        }
        if (before.text().isEmpty()) {
            return new InputFaults.Fault(place, "'" + rest + "' has no value", "write it as key: value");
        }
        if (!isUnclosed(before.text()) && isDecimal(before.text(), rest)) {
            return decimalComma(before.place(), before.text(), rest);
        }
        return splitAtComma(before.place(), before.text(), rest);
    }

    private static InputFaults.Fault splitAtComma(SourceLocation place, String before, String rest) {
        return new InputFaults.Fault(place, "YAML splits '" + before + ", " + rest + "' at the comma", QUOTE_IT);
    }

    private void checkItems(SequenceNode sequence) {
        for (int i = 1; i < sequence.getValue().size(); i++) {
            if (sequence.getValue().get(i - 1) instanceof ScalarNode before
                    && sequence.getValue().get(i) instanceof ScalarNode next
                    && before.isPlain()) {
                if (isUnclosed(before.getValue())) {
                    faults.add(splitAtComma(place(before), before.getValue(), next.getValue()));
                } else if (!json
                        && isDecimal(before.getValue(), next.getValue())
                        && after(before).matches(",\\d.*")) {
                    faults.add(decimalComma(place(before), before.getValue(), next.getValue()));
                }
            }
        }
    }

    /** Whether the comma stood between two runs of digits, neither of which has a point. */
    private static boolean isDecimal(String before, String after) {
        return before.matches("(.*[^\\d.])?\\d+") && after.matches("\\d+([^\\d.].*)?");
    }

    private static InputFaults.Fault decimalComma(SourceLocation place, String before, String rest) {
        return new InputFaults.Fault(
                place,
                "'" + before + "," + rest + "' looks like a decimal comma, where YAML splits it",
                "use a point (" + before + "." + rest + "), or put a space after a comma that separates");
    }

    private static boolean isUnclosed(String text) {
        return text.chars()
                        .map(character -> character == '(' ? 1 : character == ')' ? -1 : 0)
                        .sum()
                > 0;
    }

    /** What follows the node on its line. */
    private String after(ScalarNode node) {
        int end = offsets.of(node.getEndMark());
        String following = text.substring(end, Math.min(text.length(), end + LOOK_AHEAD));
        int lineEnd = following.indexOf('\n');
        return lineEnd < 0 ? following : following.substring(0, lineEnd);
    }

    private SourceLocation place(org.snakeyaml.engine.v2.nodes.Node node) {
        return LimitedYamlParser.place(file, node.getStartMark());
    }
}
