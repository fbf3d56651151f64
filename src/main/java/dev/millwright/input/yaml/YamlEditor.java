package dev.millwright.input.yaml;

import dev.millwright.base.check.Refusal;
import dev.millwright.input.yaml.YamlText.ChildSpan;
import dev.millwright.input.yaml.YamlText.SpanKind;
import dev.millwright.input.yaml.YamlText.TextSpan;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sets one value in a file's text, and leaves every other character as it was: comments, order, quotes and layout. */
public final class YamlEditor {
    private static final String IN_THE_TEXT = "change it in the text";
    private static final Pattern ANCHOR = Pattern.compile("&[^\\s,\\[\\]{}]+\\s+");
    private static final Pattern JSON_WORD = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?|true|false");

    /** What YAML would take for something else than text, or end early, in any place. */
    private static final Pattern NEEDS_QUOTES =
            Pattern.compile("^[!&*|>'\"%@`#,\\]}?:]|^-(\\s|$)|:(\\s|$)|\\s#|^(~|null)$");

    private final YamlText file;
    private final String text;
    private final TextSpan parent;

    private YamlEditor(YamlText file, TextSpan parent) {
        this.file = file;
        this.parent = parent;
        text = file.text();
    }

    /**
     * The text with the value at a path of keys and item numbers. A key that is missing is added, and an empty value
     * removes its key. A value in brackets, or an alias, is written as YAML.
     */
    public static String set(String text, List<String> path, String typed) {
        YamlText file = YamlText.of(text)
                .orElseThrow(() -> new Refusal("the text is not valid YAML", "mend it before you use the form"));
        String value = typed.strip().replaceAll("\\s*\\R\\s*", " ");
        String key = path.isEmpty() ? "" : path.get(path.size() - 1);
        TextSpan parent = file.find(path.subList(0, Math.max(0, path.size() - 1)))
                .filter(span ->
                        span.form() == SpanKind.MAPPING || span.child(key).isPresent())
                .filter(span -> span.child(key).isPresent() || key.matches("[\\p{L}\\d_]+"))
                .orElseThrow(() -> new Refusal("the file has no '" + String.join(".", path) + "'", IN_THE_TEXT));
        String edited = new YamlEditor(file, parent).with(key, value);
        if (YamlText.of(edited).isEmpty()) {
            throw new Refusal("YAML cannot hold '" + value + "' there", "check its brackets, or " + IN_THE_TEXT);
        }
        return edited;
    }

    private String with(String key, String value) {
        Optional<ChildSpan> child = parent.child(key);
        if (child.isEmpty()) {
            return value.isEmpty() ? text : add(key, written(value));
        }
        TextSpan old = child.get().value();
        if (old.form() != SpanKind.WORD) {
            throw new Refusal("'" + key + "' holds more than one value", IN_THE_TEXT);
        }
        if (value.isEmpty()) {
            return remove(child.get());
        }
        return old.word().equals(value) ? text : replace(old, written(value));
    }

    private String written(String value) {
        if (value.matches("[\\[{].*|\\*[\\w-]+")) {
            return value;
        }
        boolean plain = LimitedYamlParser.isJson(text)
                ? JSON_WORD.matcher(value).matches()
                : !NEEDS_QUOTES.matcher(value).find() && !(parent.flow() && value.matches(".*[,\\[\\]{}].*"));
        return plain ? value : quoted(value);
    }

    private static String quoted(String value) {
        return "\"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }

    private String spliced(int start, int end, String between) {
        return text.substring(0, start) + between + text.substring(end);
    }

    /** Its anchor stays, since other values may be aliases of it. */
    private String replace(TextSpan old, String value) {
        Matcher anchor = ANCHOR.matcher(text).region(old.start(), old.end());
        int start = anchor.lookingAt() ? anchor.end() : old.start();
        return spliced(start, old.end(), old.start() == old.end() ? " " + value : value);
    }

    private String add(String key, String value) {
        String member = (LimitedYamlParser.isJson(text) ? quoted(key) : key) + ": " + value;
        if (parent.children().isEmpty()) {
            return spliced(parent.end() - 1, parent.end() - 1, member);
        }
        ChildSpan last = parent.children().get(parent.children().size() - 1);
        int end = last.value().end();
        if (parent.flow()) {
            return spliced(end, end, ", " + member);
        }
        String indent = " ".repeat(last.start() - file.lineStart(last.start()));
        return spliced(file.lineEnd(end), file.lineEnd(end), "\n" + indent + member);
    }

    /** With its comma, or with its line unless a comment stands there. */
    private String remove(ChildSpan child) {
        if (parent.form() == SpanKind.LIST) {
            throw new Refusal("an item of a list needs a value", "give one, or remove it in the text");
        }
        String before = text.substring(0, child.start());
        String after = text.substring(child.value().end());
        if (parent.flow()) {
            String rest = after.replaceFirst("^ *, *", "");
            return rest.equals(after) ? before.replaceFirst(",\\s*\\z", "") + after : before + rest;
        }
        String indent = before.substring(file.lineStart(child.start()));
        String rest = after.replaceFirst("^ *(\n|\\z)", "");
        return indent.isBlank() && !after.matches("(?s) *#.*")
                ? before.substring(0, before.length() - indent.length()) + rest
                : before + after.replaceFirst("^ +", "");
    }
}
