package dev.millwright.kernel.shape;

import dev.millwright.base.util.Lists;
import java.util.List;

/** A part's exact form: a body, and what is cut from it or added to it in turn. */
public record Workpiece(Shape body, List<Shape> cuts) {
    /** The same after some more cuts. */
    public Workpiece less(List<Shape> more) {
        return new Workpiece(body, Lists.concat(cuts, more));
    }
}
