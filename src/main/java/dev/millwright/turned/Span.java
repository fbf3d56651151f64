package dev.millwright.turned;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Size;

/**
 * A length that an expression or a stack can name.
 *
 * @param from the face that it runs from
 */
public record Span(String name, Span.Face from, Span.Face to, Size size, Span.Standing standing) {
    /** How much the sheet wants to give it directly, if it has no tolerance and no stack names it. */
    public enum Standing {
        USUAL,
        /** Such as a flange's thickness. */
        PREFERRED,
        REQUIRED
    }
    /** A plane of the outside or of the bores. */
    public record Face(double z, boolean internal) {}

    static Span of(String name, Interval stretch, boolean internal, Size size) {
        return new Span(
                name, new Face(stretch.low(), internal), new Face(stretch.high(), internal), size, Standing.USUAL);
    }

    /** An item of {@code lengths} goes by its own name too. */
    boolean isCalled(String other) {
        return other.equals(name)
                || (standing == Standing.REQUIRED && (other.equals(name + ".length") || other.equals("lengths")));
    }

    Span standing(Standing other) {
        return new Span(name, from, to, size, other);
    }
}
