package dev.millwright.base.standards;

import dev.millwright.base.geometry.PiecewiseLinear;

/** Lewis's form factor Y, for use with the module. */
public final class LewisFactor {
    private static final double FEWEST_TEETH = 12;

    private LewisFactor() {}

    /** From the table for 20° full-depth teeth; for other angles and fewer teeth, scaled by Lewis's own fits. */
    public static double of(double teeth, double pressureAngle) {
        double listed =
                StandardTable.named("lewis-form-factors").chart("teeth", "Y").at(teeth);
        double shallow = 0.124 - 0.684 / teeth;
        return listed
                * PiecewiseLinear.of(14.5, shallow, 20, fullDepth(teeth)).at(pressureAngle)
                / fullDepth(Math.max(FEWEST_TEETH, teeth));
    }

    private static double fullDepth(double teeth) {
        return 0.154 - 0.912 / teeth;
    }
}
