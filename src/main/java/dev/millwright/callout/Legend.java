package dev.millwright.callout;

import dev.millwright.measure.Size;

/**
 * What a linear dimension says.
 *
 * @param prefix a sign such as ⌀, or the whole designation of a thread
 */
public record Legend(String prefix, Size size, Style style) {
    public static final String DIAMETER = "⌀";

    /** How the figure is shown (ISO 129-1). */
    public enum Style {
        PLAIN,
        /** In brackets, for information. */
        AUXILIARY,
        /** Boxed: theoretically exact. */
        EXACT,
        /** The prefix stands for the figure. */
        DESIGNATION,
        /** The same in a box: a letter for an exact size. */
        EXACT_LETTER
    }

    /** The same with a letter in place of its figure, which a table then gives. */
    public Legend lettered(String letter) {
        return new Legend(
                style == Style.AUXILIARY ? "(" + letter + ")" : letter,
                Size.of(size.nominal()),
                style == Style.EXACT ? Style.EXACT_LETTER : Style.DESIGNATION);
    }

    public static Legend length(Size size) {
        return new Legend("", size, Style.PLAIN);
    }

    public static Legend diameter(Size size) {
        return new Legend(DIAMETER, size, Style.PLAIN);
    }

    /** The bare figure in another style. */
    public Legend as(Style other) {
        return new Legend(prefix, Size.of(size.nominal()), other);
    }
}
