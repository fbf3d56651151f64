package dev.millwright.model.gear;

import java.util.Optional;

/**
 * What a design tells the gear shop, beyond the teeth's geometry.
 *
 * @param accuracy the class, from 1 (finest) to 11
 * @param spanTeeth how many teeth the span is taken over
 * @param pin the diameter of the measuring pins
 * @param cutter the diameter of the cutter whose arc the teeth run out along
 * @param roughness Ra of the flanks, in µm
 */
public record CuttingSpec(
        int accuracy,
        Optional<Integer> spanTeeth,
        Optional<Double> pin,
        Optional<Double> cutter,
        Optional<Double> roughness) {
    public static CuttingSpec of(int accuracy) {
        return new CuttingSpec(accuracy, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** By default that of a usual hob for teeth of this depth. */
    public double cutterDiameter(double depth) {
        return cutter.orElse(5 * Math.ceil((40 + 6 * depth) / 5));
    }

    /** By default ground to class 6, finely cut to class 8, and plainly cut beyond. */
    public double flankRoughness() {
        return roughness.orElse(accuracy <= 6 ? 0.8 : accuracy <= 8 ? 1.6 : 3.2);
    }
}
