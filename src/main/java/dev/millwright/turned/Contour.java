package dev.millwright.turned;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Size;
import dev.millwright.standards.ScrewThread;
import dev.millwright.standards.Taper;

/** The form of one step. "Low" and "high" are its ends of lesser and greater z. */
public sealed interface Contour {
    /** A plain diameter. */
    record Cylinder(Size diameter) implements Contour {}

    /** A cylinder with a thread over a stretch of z. */
    record Threaded(ScrewThread thread, Interval stretch) implements Contour {}

    /** A cone. The file gives two of its far diameter, length and angle; the sheet states those two. */
    record Cone(Size low, Size high, boolean byAngle) implements Contour {}

    /** A standard taper with the z of its gauge plane. */
    record Tapered(Taper taper, double gauge) implements Contour {}

    /** An arc between two diameters; with a positive radius the material bulges. */
    record Curved(Size low, Size high, double radius) implements Contour {}
}
