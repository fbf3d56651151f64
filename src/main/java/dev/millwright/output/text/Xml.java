package dev.millwright.output.text;

import java.util.regex.Pattern;

/** Escapes text for SVG, 3MF and HTML. */
public final class Xml {
    /** XML 1.0 has no way to write most control characters, or half of a surrogate pair. */
    private static final Pattern UNWRITABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private Xml() {}

    /** The text as it may stand between tags or within double quotes. */
    public static String escaped(String text) {
        return UNWRITABLE
                .matcher(text)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
