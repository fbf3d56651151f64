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
        RUNOUT("run-out", "Dial gauge", false),
        POSITION("position", "Height gauge", true),
        SYMMETRY("symmetry", "Height gauge", true);

        private final String word;
        private final String gauge;
        private final boolean ofCentre;

        Characteristic(String word, String gauge, boolean ofCentre) {
            this.word = word;
            this.gauge = gauge;
            this.ofCentre = ofCentre;
        }

        public String word() {
            return word;
        }

        /** What an inspector measures it with. */
        public String gauge() {
            return gauge;
        }

        /** Whether it holds for a feature's axis or middle plane, and not for its surface. Its frame then goes with the feature's size. */
        public boolean isOfCentre() {
            return ofCentre;
        }
    }
}
