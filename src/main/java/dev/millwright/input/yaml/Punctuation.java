package dev.millwright.input.yaml;

import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Gives YAML back the punctuation that a word processor has restyled: curly quotes round a value, and the dash of a
 * list's item. Those within a value are the user's text, and stay. No character moves, so places stay true.
 */
public final class Punctuation {
    private static final String BEFORE_VALUE = "\n:,[{-";
    private static final String AFTER_VALUE = "\n:,]}";

    private final String file;
    private final String typed;

    /** The last index of each stretch that may be YAML's, under its first. */
    private final NavigableMap<Integer, Integer> suspects = new TreeMap<>();

    private Punctuation(String file, String typed) {
        this.file = file;
        this.typed = typed;
    }

    public static String restored(String file, String typed) {
        Punctuation marks = new Punctuation(file, typed);
        marks.findSuspects();
        if (marks.suspects.isEmpty()) {
            return typed;
        }
        // Only the parser knows whether a comma or a new line starts a value, or stands within one.
        boolean sound = marks.acquitThoseWithinValues(marks.rewritten());
        String restored = marks.rewritten();
        return sound || marks.isYaml(restored) || !marks.isYaml(typed) ? restored : typed;
    }

    private void findSuspects() {
        char last = '\n';
        for (int at = 0; at < typed.length(); at++) {
            char sign = typed.charAt(at);
            boolean startsValue = BEFORE_VALUE.indexOf(last) >= 0;
            if (sign == '#' && (at == 0 || Character.isWhitespace(typed.charAt(at - 1)))) {
                at = lineEnd(at) - 1;
            } else if (sign == '&' && startsValue) {
                at = anchorEnd(at) - 1;
                sign = last;
            } else if (startsValue && (sign == '"' || sign == '\'')) {
                at = straightEnd(at);
            } else if (startsValue && CurlyQuotes.opens(sign)) {
                OptionalInt closing = CurlyQuotes.closing(typed, at, this::endsValue);
                if (closing.isPresent()) {
                    suspects.put(at, closing.getAsInt());
                    at = closing.getAsInt();
                }
            } else if (last == '\n' && TypographicSigns.DASHES.indexOf(sign) >= 0 && typed.startsWith(" ", at + 1)) {
                suspects.put(at, at);
                sign = '-';
            }
            last = sign == ' ' || sign == '\t' ? last : sign;
        }
    }

    private int lineEnd(int from) {
        int end = typed.indexOf('\n', from);
        return end < 0 ? typed.length() : end;
    }

    private int anchorEnd(int from) {
        int at = from;
        while (at < typed.length() && !Character.isWhitespace(typed.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The index of the quote that closes this one, or else of its line's last character. */
    private int straightEnd(int opening) {
        char quote = typed.charAt(opening);
        int at = opening + 1;
        while (at < typed.length() && typed.charAt(at) != '\n') {
            if (typed.startsWith(quote == '"' ? "\\\"" : "''", at) || typed.startsWith("\\\\", at)) {
                at++;
            } else if (typed.charAt(at) == quote) {
                return at;
            }
            at++;
        }
        return at - 1;
    }

    private boolean endsValue(int from) {
        int at = from;
        while (typed.startsWith(" ", at) || typed.startsWith("\t", at)) {
            at++;
        }
        return at == typed.length()
                || AFTER_VALUE.indexOf(typed.charAt(at)) >= 0
                || (at > from && typed.charAt(at) == '#');
    }

    private String rewritten() {
        char[] text = typed.toCharArray();
        suspects.forEach((first, last) -> {
            String plain = first.equals(last) ? "-" : quoted(typed.substring(first, last + 1));
            plain.getChars(0, plain.length(), text, first);
        });
        return new String(text);
    }

    /** In straight quotes of the same kind, unless the value holds one of those. */
    private static String quoted(String curly) {
        String value = curly.substring(1, curly.length() - 1).replace("\\”", "\\\"");
        boolean doubled = CurlyQuotes.isDouble(curly.charAt(0))
                ? !value.replace("\\\"", "").contains("\"")
                : value.contains("'");
        char quote = doubled ? '"' : '\'';
        return quote + value + quote;
    }

    /** Says whether the text is YAML to its end. */
    private boolean acquitThoseWithinValues(String text) {
        CharOffsets offsets = new CharOffsets(text);
        try {
            LimitedYamlParser events = new LimitedYamlParser(file, text);
            while (events.hasNext()) {
                Event event = events.next();
                if (event instanceof ScalarEvent scalar) {
                    int end = offsets.of(event.getEndMark());
                    boolean quoted = scalar.isDQuoted() || scalar.isSQuoted();
                    suspects.subMap(offsets.of(event.getStartMark()), end)
                            .values()
                            .removeIf(last -> !quoted || last != end - 1);
                }
            }
            return true;
        } catch (YamlEngineException | InputFaults reportedByTheReader) {
            return false;
        }
    }

    private boolean isYaml(String text) {
        try {
            new LimitedYamlParser(file, text).forEachRemaining(event -> {});
            return true;
        } catch (YamlEngineException | InputFaults reportedByTheReader) {
            return false;
        }
    }
}
