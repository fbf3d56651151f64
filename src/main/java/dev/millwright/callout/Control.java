package dev.millwright.callout;

/**
 * A geometrical tolerance (ISO 1101).
 *
 * @param zone the width of the zone, in mm
 */
public record Control(Characteristic characteristic, double zone, String datum) {
    /** What is controlled. */
    public enum Characteristic {
        RUNOUT,
        POSITION,
        SYMMETRY
    }
}
