package dev.millwright.gearing;

import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.sqrt;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Refusal;
import dev.millwright.measure.Search;
import java.util.function.DoubleUnaryOperator;

/**
 * Half the width of a cutting tooth whose corners are rounded, at any distance from its tip.
 *
 * @param flank that half width before the rounding
 * @param reach how far from the tip the rounding ends
 */
record ToolTip(DoubleUnaryOperator flank, double radius, double flat, double reach) {
    /** The tooth with this radius, or with a smaller one if that is all that fits. */
    static ToolTip of(DoubleUnaryOperator flank, double wanted) {
        double sharp = flank.applyAsDouble(0);
        if (!(sharp > wanted / 20)) {
            throw new Refusal(
                    "the cutter's teeth would come to a point before they reach the root",
                    "use a pressure angle nearer to 20°, a smaller lead or spiral angle, or a smaller dedendum");
        }
        double rise = (flank.applyAsDouble(wanted) - sharp) / wanted;
        double radius = min(wanted, 0.9 * sharp / (sqrt(1 + rise * rise) - rise));
        double reach = radius;
        for (int step = 0; step < 3; step++) {
            double slope = (flank.applyAsDouble(1.001 * reach) - flank.applyAsDouble(reach)) / (0.001 * reach);
            reach = radius * (1 - slope / sqrt(1 + slope * slope));
        }
        return new ToolTip(flank, radius, flank.applyAsDouble(reach) - sqrt(reach * (2 * radius - reach)), reach);
    }

    double halfWidth(double fromTip) {
        return fromTip >= reach ? flank.applyAsDouble(fromTip) : flat + sqrt(max(0, fromTip * (2 * radius - fromTip)));
    }

    /**
     * The envelope of a cutter at one point of a gear: the greatest angle that it reaches while the point passes
     * through it. There are two peaks where the cutter's tip undercuts.
     *
     * @param reached that angle when the gear has turned so far
     * @param passage how far the gear turns to either side before the point leaves the cutter
     */
    static double envelope(DoubleUnaryOperator reached, double passage) {
        if (passage < 1e-7) {
            return reached.applyAsDouble(0);
        }
        // The rounded tip cuts at the very ends of the passage, so those are spread out.
        return Search.peak(at -> reached.applyAsDouble(passage * at * (3 - at * at) / 2), new Interval(-1, 1), 10)
                .y();
    }
}
