package dev.millwright.base.units;

/** How far a size may lie from its nominal. Deviations are in mm, and both may have one sign. */
public sealed interface Tolerance {
    Tolerance GENERAL = new General();

    /** Left to the sheet's general tolerance. */
    record General() implements Tolerance {}

    /** The size of a part that exists, taken as exact. */
    record Measured() implements Tolerance {}

    /** A pair of deviations. */
    record Deviations(double upper, double lower) implements Tolerance {}

    /** An ISO 286 class such as H7, with its deviations at one nominal size. Grade IT01 counts as −1. */
    record IsoClass(String name, boolean isHole, int grade, double upper, double lower) implements Tolerance {}
}
