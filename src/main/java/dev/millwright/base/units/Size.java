package dev.millwright.base.units;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import java.util.Optional;

/** A length in mm with its tolerance. */
public record Size(double nominal, Tolerance tolerance) {
    /** A size under the general tolerance. */
    public static Size of(double nominal) {
        return new Size(nominal, Tolerance.GENERAL);
    }

    public static Size of(double nominal, double upper, double lower) {
        return new Size(nominal, new Tolerance.Deviations(Numbers.tidy(upper), Numbers.tidy(lower)));
    }

    /** Whether the size has limits of its own. */
    public boolean isToleranced() {
        return deviations().isPresent();
    }

    /** The lower and upper deviation, unless the general tolerance decides them. */
    public Optional<Interval> deviations() {
        if (tolerance instanceof Tolerance.IsoClass isoClass) {
            return Optional.of(new Interval(isoClass.lower(), isoClass.upper()));
        }
        if (tolerance instanceof Tolerance.Deviations pair) {
            return Optional.of(new Interval(pair.lower(), pair.upper()));
        }
        return tolerance instanceof Tolerance.Measured ? Optional.of(new Interval(0, 0)) : Optional.empty();
    }

    /** The least and greatest size, unless the general tolerance decides them. */
    public Optional<Interval> limits() {
        return deviations()
                .map(zone -> new Interval(Numbers.tidy(nominal + zone.low()), Numbers.tidy(nominal + zone.high())));
    }

    /** The same with its nominal rounded, as a sheet gives a size that follows from a formula. */
    public Size rounded(int decimals) {
        return new Size(Numbers.round(nominal, decimals), tolerance);
    }

    /** The middle of the tolerance zone; a general tolerance is symmetric. */
    public double middle() {
        return limits().map(Interval::middle).orElse(nominal);
    }

    public Optional<Tolerance.IsoClass> isoClass() {
        return tolerance instanceof Tolerance.IsoClass isoClass ? Optional.of(isoClass) : Optional.empty();
    }

    /** The size as a design file would give it. */
    @Override
    public String toString() {
        String figure = Numbers.plain(nominal);
        if (tolerance instanceof Tolerance.IsoClass isoClass) {
            return figure + " " + isoClass.name();
        }
        if (tolerance instanceof Tolerance.Deviations pair) {
            return Numbers.same(pair.upper(), -pair.lower())
                    ? figure + " ±" + Numbers.plain(pair.upper())
                    : figure + " " + Numbers.signed(pair.upper()) + "/" + Numbers.signed(pair.lower());
        }
        return tolerance instanceof Tolerance.Measured ? figure + " measured" : figure;
    }
}
