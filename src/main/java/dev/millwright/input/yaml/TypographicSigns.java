package dev.millwright.input.yaml;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Replaces the signs and spaces that word processors and catalogues put in place of a keyboard's. */
public final class TypographicSigns {
    /** The minus, and the hyphens and dashes that pass for one. */
    static final String DASHES = "−–—‐‑‒";

    /** Each of these stands for the sign at the same index of {@link #KEYBOARD}. */
    private static final String TYPOGRAPHIC = DASHES + "”“″’‘′´";

    private static final String KEYBOARD = "------\"\"\"''''";
    private static final Pattern INVISIBLE = Pattern.compile("[\\uFEFF\\u200B\\u001A]");
    private static final Pattern SPACE = Pattern.compile("[\\u00A0\\u2000-\\u200A\\u202F]");

    private TypographicSigns() {}

    /** A size, an expression or a word with a keyboard's dashes and quotes. Free text must not come here. */
    public static String plain(String typed) {
        String plain = typed;
        for (int i = 0; i < TYPOGRAPHIC.length(); i++) {
            plain = plain.replace(TYPOGRAPHIC.charAt(i), KEYBOARD.charAt(i));
        }
        return plain;
    }

    /** Any text with plain spaces, line ends and accents in place of those that only look the same. */
    static String plainSpaces(String typed) {
        String composed = Normalizer.normalize(typed, Normalizer.Form.NFC);
        String visible = INVISIBLE.matcher(composed).replaceAll("");
        return SPACE.matcher(visible).replaceAll(" ").replace("\r\n", "\n").replace('\r', '\n');
    }
}
