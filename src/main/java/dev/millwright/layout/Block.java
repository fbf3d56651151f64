package dev.millwright.layout;

import dev.millwright.callout.Equation;
import dev.millwright.ink.Ink;
import dev.millwright.ink.Layer;
import dev.millwright.measure.Box;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Vec2;
import java.util.ArrayList;
import java.util.List;

/**
 * A finished view with its callouts, and the evidence that the self-checks need.
 *
 * @param marks its ink, in layers and dimensions
 * @param leaders the pieces of its leaders, which must not cross
 * @param settled what the callouts that were placed settle
 * @param unplaced the callouts that found no clear place
 * @param awkwardness the mean cost of its callouts' places
 */
public record Block(
        List<Ink> marks,
        List<Curve.Line> leaders,
        List<Reading> readings,
        List<Block.Statement> settled,
        List<String> unplaced,
        double awkwardness) {
    /** One printed equation over the part's sizes. */
    public record Statement(String name, Equation equation) {}

    /** Ink that says nothing about sizes. */
    public static Block of(List<Ink> ink) {
        return new Block(List.of(new Ink.Layered(Layer.NOTES, ink)), List.of(), List.of(), List.of(), List.of(), 0);
    }

    /** Each stroke, fill and text. */
    public List<Ink> ink() {
        return Ink.flat(marks);
    }

    public Box bounds() {
        return Ink.bounds(ink());
    }

    public Block moved(Vec2 offset) {
        List<Curve.Line> movedLeaders =
                leaders.stream().map(line -> line.scaled(1, offset)).toList();
        return new Block(Ink.moved(marks, offset), movedLeaders, readings, settled, unplaced, awkwardness);
    }

    public Block with(Block other) {
        return new Block(
                both(marks, other.marks),
                both(leaders, other.leaders),
                both(readings, other.readings),
                both(settled, other.settled),
                both(unplaced, other.unplaced),
                Math.max(awkwardness, other.awkwardness));
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
