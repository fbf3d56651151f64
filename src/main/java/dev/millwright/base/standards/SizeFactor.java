package dev.millwright.base.standards;

import static java.lang.StrictMath.log10;

/** How the strength of a steel falls as its section grows: the technological size factor K1 of DIN 743-2. */
record SizeFactor(StrengthDrop yielding, StrengthDrop ultimate) {
    static final SizeFactor STRUCTURAL =
            new SizeFactor(new StrengthDrop(32, 0.26, 0.75), new StrengthDrop(100, 0.23, 0.89));
    static final SizeFactor QUENCHED_AND_TEMPERED =
            new SizeFactor(new StrengthDrop(16, 0.34, 0.57), new StrengthDrop(16, 0.26, 0.67));
    static final SizeFactor CASE_HARDENING =
            new SizeFactor(new StrengthDrop(16, 0.41, 0.6), new StrengthDrop(16, 0.41, 0.6));

    /** The strength falls by {@code slope} for each tenfold of the diameter beyond {@code from} mm, to a least share. */
    record StrengthDrop(double from, double slope, double least) {
        double at(double diameter) {
            return Math.max(least, 1 - slope * log10(Math.max(1, diameter / from)));
        }
    }

    /** The yield strength at a diameter, as a fraction of that at the smaller diameter that was tested. */
    double ofYield(double diameter, double tested) {
        return yielding.at(diameter) / yielding.at(tested);
    }

    double ofUltimate(double diameter, double tested) {
        return ultimate.at(diameter) / ultimate.at(tested);
    }
}
