package dev.millwright.input.yaml;

import java.util.OptionalInt;
import java.util.function.IntPredicate;

/** Pairs the quotes that word processors put in, as English, German and Swedish ones do. */
final class CurlyQuotes {
    private static final String DOUBLE_OPENERS = "“„”";
    private static final String DOUBLE_CLOSERS = "”“\"";
    private static final String SINGLE_OPENERS = "‘‚’";
    private static final String SINGLE_CLOSERS = "’‘'";

    private CurlyQuotes() {}

    static boolean opens(char sign) {
        return isDouble(sign) || SINGLE_OPENERS.indexOf(sign) >= 0;
    }

    static boolean isDouble(char opener) {
        return DOUBLE_OPENERS.indexOf(opener) >= 0;
    }

    /**
     * Where the quote closes on its line, if it stands round a whole value. In “A” and “B”, it stands round a word.
     *
     * @param ends whether a value may end just before an index
     */
    static OptionalInt closing(String text, int opening, IntPredicate ends) {
        char opener = text.charAt(opening);
        String openers = isDouble(opener) ? DOUBLE_OPENERS : SINGLE_OPENERS;
        String closers = isDouble(opener) ? DOUBLE_CLOSERS : SINGLE_CLOSERS;
        boolean nested = false;
        for (int at = opening + 1; at < text.length() && text.charAt(at) != '\n'; at++) {
            char sign = text.charAt(at);
            char before = text.charAt(at - 1);
            if (openers.indexOf(sign) >= 0 && startsWord(text, at) && !ends.test(at + 1)) {
                if (nested) {
                    break;
                }
                nested = true;
            } else if (closers.indexOf(sign) >= 0 && before != '\\') {
                if (!nested && ends.test(at + 1)) {
                    return OptionalInt.of(at);
                }
                boolean mark = Character.isDigit(before) || isApostrophe(text, at);
                if (!nested && !mark) {
                    break;
                }
                nested = nested && isApostrophe(text, at);
            }
        }
        return OptionalInt.empty();
    }

    private static boolean startsWord(String text, int at) {
        return " ([{,:".indexOf(text.charAt(at - 1)) >= 0;
    }

    private static boolean isApostrophe(String text, int at) {
        return SINGLE_CLOSERS.indexOf(text.charAt(at)) >= 0
                && at + 1 < text.length()
                && Character.isLetter(text.charAt(at + 1));
    }
}
