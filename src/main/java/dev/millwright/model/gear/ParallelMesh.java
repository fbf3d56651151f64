package dev.millwright.model.gear;

import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.units.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks and seats two cylindrical gears on parallel axes. */
record ParallelMesh(CylindricalTeeth pinion, CylindricalTeeth wheel, Meshing.AxisSetting setting) {
    /** A tip that cuts less deep than this, in mm, only touches. */
    private static final double TOUCH = 0.001;

    Meshing meshing() {
        ParallelPair pair = new ParallelPair(pinion.gear(), wheel.gear());
        MeshChecks checks = new MeshChecks(pinion, wheel, setting);
        checks.sameRack(
                "modules", pinion.gear(), wheel.gear().module(), wheel.gear().rack());
        checks.parallelHelices(pair.pinion().helix(), pair.wheel().helix(), wheel.internal());
        checks.require(
                pinion.gap().isPresent() == wheel.gap().isPresent(), "one is double helical and the other is not");
        checks.require(
                !wheel.internal() || wheel.count() > pinion.count(),
                "an internal gear needs more teeth than its pinion");
        double touching = max(1, abs(pinion.pitchDiameter() + pair.wheel().sign() * wheel.pitchDiameter()) / 2);
        Size distance = setting.distance(checks.matched() ? pair.naturalDistance() : touching);
        if (checks.matched()) {
            checks.require(
                    distance.nominal() > pair.leastDistance() + Precision.ROUNDING,
                    "at a centre distance of " + Numbers.upTo(distance.nominal(), 3)
                            + " the base circles leave no line of action");
        }
        if (checks.matched()) {
            run(pair, distance, checks);
        }
        double centres = distance.nominal();
        Placement seating = wheel.internal()
                ? Placement.translation(new Vec3(-centres, 0, 0)).place(wheel.advanced(0.5))
                : Meshing.facing(wheel, centres, 0);
        return checks.finish(Optional.of(distance), 0, seating);
    }

    private void run(ParallelPair pair, Size distance, MeshChecks checks) {
        double centres = distance.nominal();
        Interval limits = distance.limits().orElseThrow();
        double tightest = wheel.internal() ? limits.high() : limits.low();

        double transverse = pair.workingContactRatio(centres);
        double overlap = transverse > 0 ? pair.overlapRatio(min(pinion.helixWidth(), wheel.helixWidth())) : 0;
        checks.run(transverse + overlap, distance, pair::backlash);
        checks.clearance(pair.clearance(tightest), pair.pinion().module());

        List<String> faults = new ArrayList<>();
        MeshChecks.belowForm(pair.pinion(), pair.startOfContact(true, centres)).ifPresent(faults::add);
        MeshChecks.belowForm(pair.wheel(), pair.startOfContact(false, centres)).ifPresent(faults::add);
        if (faults.isEmpty() && wheel.internal() && pair.startOfContact(true, centres) < 0) {
            faults.add(
                    "the internal gear's tips work within the pinion's base circle, so give them more tip_shortening");
        }
        double gouge =
                faults.isEmpty() ? max(pair.tipInterference(true, centres), pair.tipInterference(false, centres)) : 0;
        if (gouge > TOUCH) {
            faults.add("the tips cut " + Numbers.upTo(gouge, 3) + " into the mate on their way out of mesh, so "
                    + (wheel.internal()
                            ? "let the tooth counts differ more, or shift both gears"
                            : "shorten them or raise the shift"));
        }
        checks.interference(faults);
    }
}
