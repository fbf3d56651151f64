package dev.millwright.drawing.layout;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.util.Lists;
import dev.millwright.drawing.graphics.Ink;
import dev.millwright.drawing.graphics.Layer;
import dev.millwright.model.callout.SizeEquation;
import java.util.List;

/**
 * A finished view with its callouts, and the evidence that the self-checks need.
 *
 * @param marks its ink, in layers and dimensions
 * @param leaders the pieces of its leaders, which must not cross
 * @param settled what the callouts that were placed settle
 * @param unplaced the callouts that found no clear place
 * @param crowding the mean cost of its callouts' places
 */
public record AnnotatedView(
        List<Ink> marks,
        List<Curve.Line> leaders,
        List<DimensionReading> readings,
        List<AnnotatedView.PrintedEquation> settled,
        List<String> unplaced,
        double crowding) {
    /** One printed equation over the part's sizes. */
    public record PrintedEquation(String name, SizeEquation equation) {}

    /** Ink that says nothing about sizes. */
    public static AnnotatedView of(List<Ink> ink) {
        return new AnnotatedView(
                List.of(new Ink.Layered(Layer.NOTES, ink)), List.of(), List.of(), List.of(), List.of(), 0);
    }

    /** Each stroke, fill and text. */
    public List<Ink> ink() {
        return Ink.flattened(marks);
    }

    public Box bounds() {
        return Ink.bounds(ink());
    }

    public AnnotatedView moved(Vec2 offset) {
        List<Curve.Line> movedLeaders =
                leaders.stream().map(line -> line.scaled(1, offset)).toList();
        return new AnnotatedView(Ink.moved(marks, offset), movedLeaders, readings, settled, unplaced, crowding);
    }

    public AnnotatedView with(AnnotatedView other) {
        return new AnnotatedView(
                Lists.concat(marks, other.marks),
                Lists.concat(leaders, other.leaders),
                Lists.concat(readings, other.readings),
                Lists.concat(settled, other.settled),
                Lists.concat(unplaced, other.unplaced),
                Math.max(crowding, other.crowding));
    }
}
