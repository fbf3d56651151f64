package dev.millwright.analysis.strength;

import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.schema.ValueType;
import dev.millwright.model.body.Notch;
import java.util.Optional;

/**
 * The theoretical stress concentration factors of a notch in a round shaft.
 *
 * @param doubt what of them rests on one source or none
 */
record StressConcentration(double bending, double torsion, Optional<String> doubt) {
    /** The nose of a turning tool, which is what a corner drawn sharp gets at best. */
    static final double TOOL_NOSE = 0.2;

    /** Peterson's C1 to C4, each as a + b·√s + c·s, where s is the shoulder's height over the radius. */
    private static final double[][] LOW_BENDING = {
        {0.947, 1.206, -0.131}, {0.022, -3.405, 0.915}, {0.869, 1.777, -0.555}, {-0.810, 0.422, -0.260}
    };

    private static final double[][] HIGH_BENDING = {
        {1.232, 0.832, -0.008}, {-3.813, 0.968, -0.260}, {7.423, -4.868, 0.869}, {-3.839, 3.070, -0.600}
    };
    private static final double[][] TORSION = {
        {0.905, 0.783, -0.075}, {-0.437, -1.969, 0.553}, {1.557, 1.073, -0.578}, {-1.061, 0.171, 0.086}
    };

    static double radius(Notch notch) {
        return notch.radius() > 0 ? notch.radius() : TOOL_NOSE;
    }

    static StressConcentration of(Notch notch) {
        double root = notch.diameter();
        double radius = radius(notch);
        Optional<String> recalled = Optional.of("the stress concentration of "
                + (notch.kind() == Notch.NotchKind.TEETH ? "" : "a ") + ValueType.word(notch.kind()));
        return switch (notch.kind()) {
            case SHOULDER ->
                new StressConcentration(
                        shoulderBending(notch.beside(), root, radius),
                        shoulderTorsion(notch.beside(), root, radius),
                        Optional.empty());
            case GROOVE -> {
                // Neuber's blend of a shallow and a deep notch, with the constants of DIN 743-2.
                double shallow = radius / ((notch.beside() - root) / 2);
                double deep = radius / root * pow(1 + 2 * radius / root, 2);
                yield new StressConcentration(
                        1 + 1 / sqrt(0.2 * shallow + 5.5 * deep), 1 + 1 / sqrt(0.7 * shallow + 20.6 * deep), recalled);
            }
            case HOLE -> {
                // Peterson's fits on the gross section. That for torsion gives a normal stress, which counts √3 times
                // less.
                double share = notch.beside() / root;
                double bending = 3 - 6.25 * share + 41 * share * share;
                double torsion = 4 - 6.055 * share + 32.764 * share * share;
                yield new StressConcentration(bending, torsion / sqrt(3), recalled);
            }
            case KEYWAY -> new StressConcentration(2.14, 3, recalled);
            case THREAD -> new StressConcentration(4.5, 2.5, recalled);
            case TEETH -> new StressConcentration(2, 2.5, recalled);
            case FLAT -> new StressConcentration(2.7, 2.2, recalled);
        };
    }

    static double shoulderBending(double larger, double root, double radius) {
        double sharpness = (larger - root) / (2 * radius);
        return shoulder(
                sharpness <= 2 ? LOW_BENDING : HIGH_BENDING, new Interval(0.1, 20), sharpness, 1 - root / larger);
    }

    static double shoulderTorsion(double larger, double root, double radius) {
        return shoulder(TORSION, new Interval(0.25, 4), (larger - root) / (2 * radius), 1 - root / larger);
    }

    /** Whether a shoulder is sharper than the fit for bending covers. */
    static boolean isBeyondFit(Notch notch) {
        return notch.kind() == Notch.NotchKind.SHOULDER
                && (notch.beside() - notch.diameter()) / (2 * radius(notch)) > 20;
    }

    /** Beyond a fit's range, the excess over one goes with the root of the sharpness, as it does at any sharp notch. */
    private static double shoulder(double[][] constants, Interval range, double sharpness, double share) {
        double within = range.clamp(sharpness);
        double factor = 0;
        for (int power = 0; power < constants.length; power++) {
            double[] row = constants[power];
            factor += (row[0] + row[1] * sqrt(within) + row[2] * within) * pow(Math.max(0, share), power);
        }
        return 1 + Math.max(0, factor - 1) * sqrt(Math.max(0, sharpness) / within);
    }
}
