package dev.millwright.reader;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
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
    private static final int DEEPEST = 24;
    private static final int MOST_NODES = 200_000;
    private static final String QUOTE_IT = "put the whole value in quotes";
    private static final Pattern HASH = Pattern.compile("\\s*#\\d.*");

    private final String file;
    private final List<String> lines;
    private final boolean json;
    private final List<Faults.Fault> faults = new ArrayList<>();
    private int nodes;

    private YamlReader(String file, String text) {
        this.file = file;
        lines = text.lines().toList();
        json = text.strip().matches("(?s)\\{\\s*\".*");
    }

    public static Node read(String file, byte[] bytes) {
        return read(file, FileText.decode(file, bytes));
    }

    static Node read(String file, String text) {
        YamlReader reader = new YamlReader(file, text);
        // JSON may be indented with tabs, which YAML forbids; within its strings they are always escaped.
        Node root = reader.compose(reader.json ? text.replace('\t', ' ') : text);
        if (!reader.faults.isEmpty()) {
            throw new Faults(reader.faults);
        }
        return root;
    }

    private Node compose(String text) {
        Place top = new Place(file, 1, 1);
        try {
            return new Compose(LoadSettings.builder().setLabel(file).build())
                    .composeString(text)
                    .map(root -> convert(root, 0))
                    .orElse(new Node.Text(top, ""));
        } catch (MarkedYamlEngineException broken) {
            Place place = broken.getProblemMark()
                    .map(mark -> new Place(file, mark.getLine() + 1, mark.getColumn() + 1))
                    .orElse(top);
            throw syntaxFault(place, broken.getProblem());
        } catch (ReaderException unprintable) {
            long line = 1
                    + text.codePoints()
                            .limit(unprintable.getPosition())
                            .filter(character -> character == '\n')
                            .count();
            throw new Place(file, (int) line, 1).fault("the file holds a control character", "save it as plain text");
        } catch (YamlEngineException | StackOverflowError tooMuch) {
            throw top.fault("the file is too large or too deeply nested", "split or simplify it");
        }
    }

    private Faults syntaxFault(Place place, String problem) {
        String line = line(place.line() - 1);
        if (line.matches(" *\t.*") || problem.contains("TAB")) {
            return place.fault("YAML does not allow a tab here", "use spaces");
        }
        if (line.matches("(<{7}|={7}|>{7}).*")) {
            return place.fault("this is a merge conflict's marker", "resolve the conflict");
        }
        if (problem.contains("another document")) {
            return place.fault("a second YAML document starts here", "remove the '---' or split the file");
        }
        return place.fault(
                "this is not valid YAML (" + problem + ")",
                "check the indentation and brackets here and just above, and quote text that holds ':', '#' or ','");
    }

    private Node convert(org.snakeyaml.engine.v2.nodes.Node node, int depth) {
        Place place = place(node);
        nodes++;
        if (depth > DEEPEST || nodes > MOST_NODES) {
            throw place.fault("this is nested too deeply, or repeats too much", "simplify it");
        }
        if (node instanceof MappingNode mapping) {
            return mapping(mapping, depth);
        }
        if (node instanceof SequenceNode sequence) {
            List<Node> items = sequence.getValue().stream()
                    .map(item -> convert(item, depth + 1))
                    .toList();
            if (sequence.getFlowStyle() == FlowStyle.FLOW) {
                checkItems(sequence);
            }
            return new Node.Items(place, items);
        }
        ScalarNode scalar = (ScalarNode) node;
        if (scalar.isPlain() && HASH.matcher(after(scalar)).matches()) {
            faults.add(new Faults.Fault(place, "YAML takes '" + after(scalar).strip() + "' for a comment", QUOTE_IT));
        }
        boolean nothing = scalar.isPlain() && List.of("~", "null").contains(scalar.getValue());
        return new Node.Text(place, nothing ? "" : scalar.getValue().strip());
    }

    private Node mapping(MappingNode mapping, int depth) {
        Map<String, Node.Member> members = new LinkedHashMap<>();
        Node previous = new Node.Text(place(mapping), "");
        for (NodeTuple pair : mapping.getValue()) {
            Place place = place(pair.getKeyNode());
            if (!(pair.getKeyNode() instanceof ScalarNode key)) {
                throw place.fault("a key must be a single word", "check the brackets here");
            }
            Node value = convert(pair.getValueNode(), depth + 1);
            if (mapping.getFlowStyle() == FlowStyle.FLOW && !after(key).strip().startsWith(":") && value.isBlank()) {
                faults.add(stray(previous, key.getValue(), place));
                continue;
            }
            Node.Member earlier = members.putIfAbsent(key.getValue(), new Node.Member(place, value));
            if (earlier != null) {
                String reason = "'" + key.getValue() + "' is given twice, first on line "
                        + earlier.place().line();
                faults.add(new Faults.Fault(place, reason, "keep one"));
            }
            previous = value;
        }
        return new Node.Mapping(place(mapping), members);
    }

    /** Within braces, what follows a comma and has no colon is the rest of the value before it. */
    private static Faults.Fault stray(Node previous, String rest, Place place) {
        if (rest.contains(":")) {
            return new Faults.Fault(place, "'" + rest + "' has no space after its colon", "add one");
        }
        if (!(previous instanceof Node.Text before) || before.text().isEmpty()) {
            return new Faults.Fault(place, "'" + rest + "' has no value", "write it as key: value");
        }
        if (!isUnclosed(before.text()) && isDecimal(before.text(), rest)) {
            return decimalComma(before.place(), before.text(), rest);
        }
        return new Faults.Fault(
                before.place(), "YAML splits '" + before.text() + ", " + rest + "' at the comma", QUOTE_IT);
    }

    private void checkItems(SequenceNode sequence) {
        for (int i = 1; i < sequence.getValue().size(); i++) {
            if (sequence.getValue().get(i - 1) instanceof ScalarNode before
                    && sequence.getValue().get(i) instanceof ScalarNode next
                    && before.isPlain()) {
                if (isUnclosed(before.getValue())) {
                    faults.add(new Faults.Fault(
                            place(before),
                            "YAML splits '" + before.getValue() + ", " + next.getValue() + "' at the comma",
                            QUOTE_IT));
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

    private static Faults.Fault decimalComma(Place place, String before, String rest) {
        return new Faults.Fault(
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

    /** The rest of the line on which the node ends. */
    private String after(ScalarNode node) {
        return node.getEndMark()
                .map(mark -> {
                    String line = line(mark.getLine());
                    return line.substring(line.offsetByCodePoints(
                            0, Math.min(mark.getColumn(), line.codePointCount(0, line.length()))));
                })
                .orElse("");
    }

    private String line(int index) {
        return index < lines.size() ? lines.get(index) : "";
    }

    private Place place(org.snakeyaml.engine.v2.nodes.Node node) {
        return node.getStartMark()
                .map(mark -> new Place(file, mark.getLine() + 1, mark.getColumn() + 1))
                .orElse(new Place(file, 1, 1));
    }
}
