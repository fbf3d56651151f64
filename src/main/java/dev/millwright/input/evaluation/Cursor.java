package dev.millwright.input.evaluation;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A position in an expression's text. */
final class Cursor {
    private final String text;
    private int position;

    Cursor(String text) {
        this.text = text;
    }

    /** Passes any spaces and then the pattern, if it comes next. */
    Optional<Matcher> take(Pattern pattern) {
        Optional<Matcher> found = peek(pattern);
        found.ifPresent(matcher -> position = matcher.end());
        return found;
    }

    boolean take(char sign) {
        boolean found = rest().indexOf(sign) == 0;
        position += found ? 1 : 0;
        return found;
    }

    Optional<Matcher> peek(Pattern pattern) {
        rest();
        return Optional.of(pattern.matcher(text).region(position, text.length()))
                .filter(Matcher::lookingAt);
    }

    void skip(int characters) {
        position += characters;
    }

    /** What is left, from the next sign that is not a space. */
    String rest() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return text.substring(position);
    }
}
