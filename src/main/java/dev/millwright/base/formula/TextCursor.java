package dev.millwright.base.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A position in an expression's text, which always lies after any spaces, and the tokens that it has passed. */
final class TextCursor {
    private final List<String> tokens = new ArrayList<>();
    private String rest;

    TextCursor(String text) {
        rest = text.stripLeading();
    }

    /** Passes the pattern, if it comes next. */
    Optional<Matcher> take(Pattern pattern) {
        Optional<Matcher> found = peek(pattern);
        if (found.isPresent()) {
            pass(found.get().end());
        }
        return found;
    }

    /** Passes the sign, if it comes next. */
    boolean take(String sign) {
        boolean found = rest.startsWith(sign);
        if (found) {
            pass(sign.length());
        }
        return found;
    }

    Optional<Matcher> peek(Pattern pattern) {
        Matcher matcher = pattern.matcher(rest);
        return matcher.lookingAt() ? Optional.of(matcher) : Optional.empty();
    }

    void pass(int characters) {
        tokens.add(rest.substring(0, characters));
        rest = rest.substring(characters).stripLeading();
    }

    String rest() {
        return rest;
    }

    List<String> tokens() {
        return tokens;
    }
}
