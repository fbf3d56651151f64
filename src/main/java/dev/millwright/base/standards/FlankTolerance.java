package dev.millwright.base.standards;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The tolerances of ISO 1328-1:2013 for one cylindrical gear, in mm. */
public record FlankTolerance(double singlePitch, double totalPitch, double profile, double helix, double runout) {
    /** One of the standard's tolerances by its symbol, in µm and unrounded, whether or not the gear is within its range. */
    private static double microns(String symbol, int accuracy, double diameter, double module, double face) {
        StandardTable.TableRow row =
                StandardTable.named("iso1328-formulae").where("symbol", symbol).orElseThrow();
        double step = StrictMath.pow(2, (accuracy - 5) / 2.0);
        return step
                * (row.number("k_d") * diameter
                        + row.number("k_sqrt_d") * Math.sqrt(diameter)
                        + row.number("k_mn") * module
                        + row.number("k_sqrt_b") * Math.sqrt(face)
                        + row.number("constant"));
    }

    /** The same in mm, rounded as the standard does: fpT for pitch, ffaT for profile form, fHbT for helix slope. */
    public static double single(String symbol, int accuracy, double diameter, double module, double face) {
        return rounded(microns(symbol, accuracy, diameter, module, face));
    }

    /** The tolerances of a class, if the gear is within the standard's range. */
    public static Optional<FlankTolerance> of(
            int accuracy, int teeth, double diameter, double module, double face, double helixAngle) {
        boolean covered = new Interval(5, 1000).contains(teeth)
                && new Interval(5, 15_000).contains(diameter)
                && new Interval(0.5, 70).contains(module)
                && new Interval(4, 1200).contains(face)
                && new Interval(-45, 45).contains(helixAngle);
        ToDoubleFunction<String> microns = symbol -> microns(symbol, accuracy, diameter, module, face);
        return !covered
                ? Optional.empty()
                : Optional.of(new FlankTolerance(
                        rounded(microns.applyAsDouble("fpT")),
                        rounded(microns.applyAsDouble("FpT")),
                        rounded(StrictMath.hypot(microns.applyAsDouble("fHaT"), microns.applyAsDouble("ffaT"))),
                        rounded(StrictMath.hypot(microns.applyAsDouble("fHbT"), microns.applyAsDouble("ffbT"))),
                        rounded(0.9 * microns.applyAsDouble("FpT"))));
    }

    /** The standard rounds last: to 1 µm above 10, to 0.5 from 5, and to 0.1 below. */
    private static double rounded(double microns) {
        double step = microns > 10 ? 1 : microns >= 5 ? 0.5 : 0.1;
        return Numbers.tidy(Math.round(microns / step) * step / 1000);
    }
}
