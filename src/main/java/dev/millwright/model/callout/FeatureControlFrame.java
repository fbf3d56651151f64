package dev.millwright.model.callout;

import java.util.Optional;

/**
 * A geometrical tolerance (ISO 1101).
 *
 * @param zone the width of the zone, in mm
 * @param letter what stands for that width on a sheet that tabulates it
 */
public record FeatureControlFrame(Characteristic characteristic, double zone, String datum, Optional<String> letter) {
    public FeatureControlFrame(Characteristic characteristic, double zone, String datum) {
        this(characteristic, zone, datum, Optional.empty());
    }
    /** What is controlled. */
    public enum Characteristic {
        RUNOUT,
        POSITION,
        SYMMETRY
    }
}
