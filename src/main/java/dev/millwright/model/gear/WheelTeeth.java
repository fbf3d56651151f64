package dev.millwright.model.gear;

import static java.lang.StrictMath.abs;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Placement;
import dev.millwright.kernel.shape.ToothSpace;
import java.util.Optional;

/** Teeth round an axis. */
public sealed interface WheelTeeth extends Toothing
        permits CylindricalTeeth, BevelTeeth, WormThread, WormWheel, SprocketTeeth, SplineTeeth {
    /** The diameter that the blank is turned to. */
    double crestDiameter();

    double pitchDiameter();

    double rootDiameter();

    CuttingSpec cuttingSpec();

    /** The same teeth with another accuracy class, cutter or gauging. */
    WheelTeeth withCuttingSpec(CuttingSpec other);

    /** Its tooth space, with the origin at this z. */
    ToothSpace space(double origin);

    /** Whether the teeth point toward the axis. */
    default boolean internal() {
        return crestDiameter() < rootDiameter();
    }

    /** The whole depth of a tooth. */
    default double depth() {
        return abs(crestDiameter() - rootDiameter()) / 2;
    }

    @Override
    default Interval thinning() {
        return new Interval(0, 0);
    }

    /** The thickness, as its table gives it, of a tooth that takes up one radian of the pitch circle. */
    default double thicknessPerRadian() {
        return pitchDiameter() / 2;
    }

    /** The hand of its helix, if it has one. */
    default Optional<Hand> hand() {
        return Optional.empty();
    }

    @Override
    default Placement advanced(double pitches) {
        return Placement.turn(360 * pitches / count());
    }
}
