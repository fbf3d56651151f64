package dev.millwright.base.geometry;

/**
 * The tolerances by which the program compares numbers. None is a manufacturing tolerance. A limit that belongs to one
 * algorithm, such as the point at which an iteration stops, is a constant of that algorithm's class.
 */
public final class Precision {
    /** A divisor or a product that is smaller than this is zero. */
    public static final double NEGLIGIBLE = 1e-12;

    /** What a few steps of arithmetic may leave in a cosine, a ratio or any other number of about one. */
    public static final double NOISE = 1e-9;

    /** In mm. Two lengths that follow directly from a design's sizes are equal if they differ by less than this. */
    public static final double ROUNDING = 1e-7;

    /** In mm. Two computed points or lengths, such as those of a mesh or of placed parts, coincide within this. */
    public static final double COINCIDENT = 1e-6;

    /** Unit directions are parallel if the sine of their angle is below this, and square if its cosine is. */
    public static final double PARALLEL = 1e-6;

    /** A count of steps within this of a whole number is that number, when it is rounded up or down. */
    public static final double WHOLE_STEP = 1e-6;

    /** In mm. Rounding to the 32-bit floats of an STL file may merge points that are closer than this. */
    public static final double FLOAT_ROUNDING = 2e-5;

    /** In mm. Two lengths agree if they differ by less than this, the last decimal that a design or a sheet gives. */
    public static final double LAST_DECIMAL = 1e-4;

    /** Axes that separate joints have placed are aligned if the sine of their angle is below this. */
    public static final double ALIGNED = 1e-4;

    /** In mm. Less than any feature that could be made: a step of this length looks just beside a face or an edge. */
    public static final double HAIRLINE = 1e-3;

    /** In mm. Axes or planes that separate sizes have placed are in the same position within this. */
    public static final double SAME_POSITION = 2e-3;

    /** In mm. The greatest distance between a facet and its exact surface, unless the user asks for another. */
    public static final double CHORD = 0.01;

    private Precision() {}
}
