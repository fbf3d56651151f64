package dev.millwright.output.dxf;

import dev.millwright.drawing.graphics.Typeface;
import java.util.regex.Pattern;

/** Words in DXF's two kinds of text, written so that none of them is taken for a code. */
final class DxfTextEscapes {
    /** Every CAD font has this sign, and few have Unicode's. */
    private static final String DIAMETER = "%%c";

    /** A line break would end the value, and shift every code after it. */
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    private DxfTextEscapes() {}

    /** Whether a TEXT can hold them. It has no escape that all programs read for a backslash or a per cent code. */
    static boolean suitPlainText(String words) {
        return words.indexOf('\\') < 0 && !words.contains("%%") && !words.contains("%<") && !words.contains("%⌀");
    }

    static String plain(String words) {
        return CONTROL.matcher(words)
                .replaceAll(" ")
                .replace("^", "^ ")
                .replace(String.valueOf(Typeface.DIAMETER), DIAMETER);
    }

    /** For an MTEXT or a dimension. An empty pair of braces parts two characters that would make a code. */
    static String formatted(String words) {
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < words.length(); i++) {
            char character = words.charAt(i);
            switch (character) {
                case '\\' -> safe.append("\\\\{}");
                case '{', '}' -> safe.append('\\').append(character);
                case '%', '<' -> safe.append(character).append("{}");
                default -> safe.append(character);
            }
        }
        return plain(safe.toString());
    }
}
