package dev.millwright.ink;

import dev.millwright.callout.Pen;

/** What marks on a sheet are for, so that a CAD program can show and hide them together. */
public enum Layer {
    OUTLINE(Pen.WIDE),
    /** Thread roots, break lines, hidden edges and the edges of an exploded view. */
    THIN(Pen.NARROW),
    CENTRE(Pen.CHAIN),
    HATCH(Pen.HATCH),
    DIMENSIONS(Pen.NARROW),
    /** Leaders, balloons, datums, tolerance frames, surface signs and the marks of sections and details. */
    CALLOUTS(Pen.NARROW),
    /** Notes, tables and captions. */
    NOTES(Pen.NARROW),
    PICTORIAL(Pen.NARROW),
    /** The border and the title block. */
    FRAME(Pen.NARROW),
    /** The words NOT FOR MANUFACTURE. */
    STAMP(Pen.NARROW);

    private final Pen pen;

    Layer(Pen pen) {
        this.pen = pen;
    }

    /** The pen of most of its lines. */
    public Pen pen() {
        return pen;
    }

    /** That of a view's own line. */
    public static Layer of(Pen pen) {
        return switch (pen) {
            case FRAME, WIDE -> OUTLINE;
            case SYMBOL, NARROW, HIDDEN -> THIN;
            case HATCH -> HATCH;
            case CHAIN -> CENTRE;
        };
    }
}
