package dev.millwright.model.gear;

import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.sqrt;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.ScalarSearch;
import java.util.function.DoubleUnaryOperator;

/**
 * Half the width of a cutting tooth whose corners are rounded, at any distance from its tip.
 *
 * @param flank that half width before the rounding
 * @param reach how far from the tip the rounding ends
 */
record CutterTip(DoubleUnaryOperator flank, double radius, double flat, double reach) {
    /** A short step along the cutter's tip, which shows whether it starts by rising. */
    private static final double PROBE = 1e-4;

    /** Two cuts that differ by less than this angle, in radians, are searched again more closely. */
    private static final double CLOSE_CONTEST = 1e-3;

    /** The tooth with this radius, or with a smaller one if that is all that fits. */
    static CutterTip of(DoubleUnaryOperator flank, double wanted) {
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
        return new CutterTip(flank, radius, flank.applyAsDouble(reach) - sqrt(reach * (2 * radius - reach)), reach);
    }

    double halfWidth(double fromTip) {
        return fromTip >= reach ? flank.applyAsDouble(fromTip) : flat + sqrt(max(0, fromTip * (2 * radius - fromTip)));
    }

    /** Half the angle of a tooth space at one point, and whether the cutter's rounded tip cut it there. */
    record EnvelopePoint(double halfGap, boolean rounded) {}

    /**
     * The envelope of this cutter at one point of a gear: the greatest angle that it reaches while the point passes
     * through it. Where the tip undercuts, it and the flank each give a peak, so the two are searched apart.
     *
     * @param reached that angle when the gear has turned so far
     * @param passage how far the gear turns to either side before the point is only so far from the cutter's tip
     */
    EnvelopePoint envelope(DoubleUnaryOperator reached, DoubleUnaryOperator passage) {
        double leaves = passage.applyAsDouble(0);
        if (leaves < Precision.ROUNDING) {
            return new EnvelopePoint(reached.applyAsDouble(0), false);
        }
        double rounds = passage.applyAsDouble(reach);
        if (rounds < Precision.ROUNDING) {
            return new EnvelopePoint(
                    ScalarSearch.peak(at -> reached.applyAsDouble(leaves * spread(at)), new Interval(-1, 1), 10)
                            .y(),
                    true);
        }
        double byFlank =
                ScalarSearch.peak(reached, Interval.around(0, rounds), 6).y();
        double byTip = Double.NEGATIVE_INFINITY;
        for (int way = -1; way <= 1; way += 2) {
            Interval turns = new Interval(way * rounds, way * leaves);
            DoubleUnaryOperator tip = at -> reached.applyAsDouble(turns.at(spread(at)));
            if (max(tip.applyAsDouble(PROBE), tip.applyAsDouble(0.3)) > tip.applyAsDouble(0)) {
                byTip = max(byTip, ScalarSearch.peak(tip, new Interval(0, 1), 3).y());
            }
        }
        if (byTip > byFlank && byTip < byFlank + CLOSE_CONTEST) {
            // Beside an undercut the flank's own peak is narrow, and a coarse search steps over it.
            byFlank = ScalarSearch.peak(reached, Interval.around(0, rounds), 36).y();
        }
        return new EnvelopePoint(max(byFlank, byTip), byTip > byFlank);
    }

    /** The rounded tip cuts at the very end of the passage, so that is spread out. */
    private static double spread(double fraction) {
        return fraction * (3 - fraction * fraction) / 2;
    }
}
