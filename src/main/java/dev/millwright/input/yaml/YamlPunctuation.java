package dev.millwright.input.yaml;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Gives YAML back the punctuation that a word processor has restyled: curly quotes round a value, and the dash of a
 * list's item. Those within a value are the user's text, and stay. No character moves, so locations stay true.
 */
public final class YamlPunctuation {
    /** As English, German and Swedish word processors write them. */
    private static final String DOUBLE_OPENERS = "“„”";

    private static final String SINGLE_OPENERS = "‘‚’";
    private static final Pattern RESTYLED =
            Pattern.compile("[" + DOUBLE_OPENERS + SINGLE_OPENERS + TypographicSigns.DASHES + "]");
    private static final Pattern CURLY_QUOTED =
            Pattern.compile(quoted(DOUBLE_OPENERS, "”“\"") + "|" + quoted(SINGLE_OPENERS, "’‘'"));

    private static final String COMMENT = "(?<!\\S)#.*";
    private static final String STRAIGHT_QUOTED = "\"(?:\\\\.|[^\"\\n])*+\"?|'(?:''|[^'\\n])*+'?";
    private static final String ITEM_DASH = "^[ \\t]*+(?<dash>[" + TypographicSigns.DASHES + "])(?= )";
    private static final String VALUE_START =
            "(?<![^\\n:,\\[{" + TypographicSigns.DASHES + "-])[ \\t]*+(?:&\\S{1,100}+[ \\t]++)?";
    private static final String VALUE_END = "(?=[ \\t]*+(?:$|[:,\\]}])|[ \\t]++#)";

    /** Comments and straight quotes are matched only so that what they hold is passed over. */
    private static final Pattern CANDIDATE = Pattern.compile(
            COMMENT + "|" + ITEM_DASH + "|" + VALUE_START + "(?:" + STRAIGHT_QUOTED + "|(?<curly>" + CURLY_QUOTED + ")"
                    + VALUE_END + ")",
            Pattern.MULTILINE | Pattern.UNIX_LINES);

    private YamlPunctuation() {}

    /** A value in quotes, which may hold a quoted word, an apostrophe, an escaped quote, or an inch or minute mark. */
    private static String quoted(String openers, String closers) {
        String words = "[^" + openers + closers + "\\n]++";
        String quotedWord = "(?<=[ (\\[{,:])[" + openers + "]" + words + "[" + closers + "](?!\\p{L})";
        String mark = "(?<=[\\d\\\\])[" + closers + "]|’(?=\\p{L})|'(?=\\p{L})";
        return "[" + openers + "](?>" + words + "|" + quotedWord + "|" + mark + "){0,100}?(?<!\\\\)[" + closers + "]";
    }

    /** One value of the command line, with plain spaces and without curly quotes round it. */
    public static String unquoted(String typed) {
        String text = TypographicSigns.plainSpaces(typed).strip();
        return CURLY_QUOTED.matcher(text).matches()
                ? text.substring(1, text.length() - 1).strip()
                : text;
    }

    /** The text with YAML's own quotes and dashes, unless that would break a text that is YAML as it was typed. */
    public static String restored(String file, String typed) {
        if (!RESTYLED.matcher(typed).find()) {
            return typed;
        }
        NavigableMap<Integer, String> replacements = new TreeMap<>();
        for (Matcher found = CANDIDATE.matcher(typed); found.find(); ) {
            if (found.group("dash") != null) {
                replacements.put(found.start("dash"), "-");
            } else if (found.group("curly") != null) {
                replacements.put(found.start("curly"), straightened(found.group("curly")));
            }
        }
        // Only the parser knows whether a comma or a new line starts a value, or stands within one.
        boolean sound = parses(file, replaced(typed, replacements), replacements);
        String restored = replaced(typed, replacements);
        return sound || parses(file, restored, new TreeMap<>()) || !parses(file, typed, new TreeMap<>())
                ? restored
                : typed;
    }

    /** In straight quotes of the same kind, unless the value holds one of those. */
    private static String straightened(String curly) {
        String value = curly.substring(1, curly.length() - 1).replace("\\”", "\\\"");
        boolean doubled = DOUBLE_OPENERS.indexOf(curly.charAt(0)) >= 0
                ? !value.replace("\\\"", "").contains("\"")
                : value.contains("'");
        char quote = doubled ? '"' : '\'';
        return quote + value + quote;
    }

    private static String replaced(String typed, NavigableMap<Integer, String> replacements) {
        char[] text = typed.toCharArray();
        replacements.forEach((start, plain) -> plain.getChars(0, plain.length(), text, start));
        return new String(text);
    }

    /** Says whether the text is YAML to its end, and drops each replacement that lies within one of its values. */
    private static boolean parses(String file, String text, NavigableMap<Integer, String> replacements) {
        CharOffsets offsets = new CharOffsets(text);
        try {
            for (LimitedYamlParser events = new LimitedYamlParser(file, text); events.hasNext(); ) {
                Event event = events.next();
                if (event instanceof ScalarEvent scalar) {
                    int end = offsets.of(event.getEndMark());
                    boolean quoted = scalar.isDQuoted() || scalar.isSQuoted();
                    replacements
                            .subMap(offsets.of(event.getStartMark()), end)
                            .entrySet()
                            .removeIf(each ->
                                    !quoted || each.getKey() + each.getValue().length() != end);
                }
            }
            return true;
        } catch (YamlEngineException | InputFaults reportedByTheReader) {
            return false;
        }
    }
}
