package dev.millwright.kernel.shape;

import java.util.List;
import java.util.stream.Stream;

/** A part's exact form: a body, and what is cut from it or added to it in turn. */
public record Workpiece(Shape body, List<Shape> cuts) {
    /** The same after some more cuts. */
    public Workpiece less(List<Shape> more) {
        return new Workpiece(body, Stream.concat(cuts.stream(), more.stream()).toList());
    }
}
