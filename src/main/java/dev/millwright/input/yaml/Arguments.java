package dev.millwright.input.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A command line that was pasted from a word processor or a web page. */
public final class Arguments {
    private Arguments() {}

    /** A shell takes no notice of curly quotes, and splits {@code bore=“20 H7”} in two. This puts such words together. */
    public static List<String> rejoined(List<String> words) {
        List<String> whole = new ArrayList<>();
        int next = 0;
        while (next < words.size()) {
            String first = words.get(next);
            int opening = first.isEmpty() || CurlyQuotes.opens(first.charAt(0)) ? 0 : first.indexOf('=') + 1;
            boolean quoted = opening < first.length() && CurlyQuotes.opens(first.charAt(opening));
            int taken = 1;
            Optional<String> value = Optional.empty();
            for (int end = next + 1; quoted && value.isEmpty() && end <= words.size(); end++) {
                value = unquoted(String.join(" ", words.subList(next, end)).substring(opening));
                taken = value.isPresent() ? end - next : 1;
            }
            whole.add(value.map(first.substring(0, opening)::concat).orElse(first));
            next += taken;
        }
        return whole;
    }

    /** One value with plain spaces, and without curly quotes round it. */
    public static String value(String typed) {
        String text = FileText.plain(typed).strip();
        return unquoted(text).orElse(text).strip();
    }

    private static Optional<String> unquoted(String text) {
        OptionalInt closing = !text.isEmpty() && CurlyQuotes.opens(text.charAt(0))
                ? CurlyQuotes.closing(text, 0, at -> at == text.length())
                : OptionalInt.empty();
        return closing.isPresent() ? Optional.of(text.substring(1, closing.getAsInt())) : Optional.empty();
    }
}
