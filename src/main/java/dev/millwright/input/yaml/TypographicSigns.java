package dev.millwright.input.yaml;

/** The signs that word processors and catalogues put in place of a keyboard's. */
public final class TypographicSigns {
    /** The minus, and the hyphens and dashes that pass for one. */
    static final String DASHES = "−–—‐‑‒";

    private static final String INCHES = "”“″";
    private static final String MINUTES = "’‘′´";

    private TypographicSigns() {}

    /** A size, an expression or a word with a keyboard's dashes and quotes. Free text must not come here. */
    public static String plain(String typed) {
        char[] signs = typed.toCharArray();
        for (int i = 0; i < signs.length; i++) {
            signs[i] = signs[i] < 0x80 ? signs[i] : plain(signs[i]);
        }
        return new String(signs);
    }

    private static char plain(char sign) {
        if (DASHES.indexOf(sign) >= 0) {
            return '-';
        }
        if (INCHES.indexOf(sign) >= 0) {
            return '"';
        }
        return MINUTES.indexOf(sign) >= 0 ? '\'' : sign;
    }
}
