package dev.millwright.formula;

import dev.millwright.measure.Vec2;
import java.util.List;

/**
 * A calculation as the report shows it.
 *
 * @param doubts the unconfirmed table values that its results rest on
 */
public record Working(
        String title, String source, List<Working.Block> blocks, List<String> notes, List<String> doubts) {
    /** Something that the report sets out. */
    public sealed interface Block {}

    /** A piece of a formula: a symbol with its subscript, or other text. */
    public record Piece(String text, String subscript) {
        static Piece plain(String text) {
            return new Piece(text, "");
        }

        /** All after its first letter is the subscript; a leading Δ and a prime stay on the line. */
        static Piece symbol(String name) {
            String bare = name.replace("′", "");
            int split = bare.length() > 1 && bare.startsWith("Δ") ? 2 : 1;
            return new Piece(bare.substring(0, split) + (name.contains("′") ? "′" : ""), bare.substring(split));
        }
    }

    /** An amount that the calculation starts from, and where it comes from unless the design gives it. */
    public record Datum(String help, Piece symbol, String amount, String origin) {}

    /** The amounts that a calculation starts from. */
    public record Data(List<Datum> data) implements Block {}

    /** A heading over the steps that follow. */
    public record Heading(String words) implements Block {}

    /** One formula, then the same with its numbers put in, and its result. */
    public record Step(String help, List<Piece> formula, List<Piece> numbers, String result) implements Block {}

    /** A table whose first row is its heading; the widths are shares of the page's. */
    public record Listing(List<Double> widths, List<List<String>> rows) implements Block {}

    /** One line of a diagram, by place along its axis. */
    public record Plot(String name, List<Vec2> points) {}

    /** Lines on common axes. The first is the one to read, and any others are its components. */
    public record Diagram(String title, List<Plot> plots) {}

    /**
     * Diagrams over one quantity, which runs from zero to the last mark.
     *
     * @param marks the values of it that the axis names, rising
     */
    public record Graphs(String abscissa, List<Double> marks, List<Diagram> diagrams) implements Block {}

    /** A load or a support at a place along a beam. Its sense is plus or minus one for an arrow, or zero. */
    public record Marker(double place, int sense, List<String> words) {}

    /**
     * A beam's outline over its diagrams.
     *
     * @param outlines runs of z (x) and half depth (y), each drawn on both sides of the axis
     */
    public record Elevation(
            List<List<Vec2>> outlines, List<Marker> supports, List<Marker> loads, List<Diagram> diagrams)
            implements Block {}
}
