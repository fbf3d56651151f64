package dev.millwright.model.gear;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.atan;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks and seats two bevel gears with one apex. */
record BevelMesh(BevelTeeth pinion, BevelTeeth wheel, Meshing.AxisSetting setting) {
    Meshing meshing() {
        BevelCone one = pinion.cone();
        BevelCone other = wheel.cone();
        double shaftAngle = setting.shaftAngle().orElse(Numbers.tidy(one.angle() + other.angle()));
        MeshChecks checks = new MeshChecks(pinion, wheel, setting);
        checks.same("modules", one.module(), other.module(), "");
        checks.same("pressure angles", pinion.pressureAngle(), wheel.pressureAngle(), "°");
        checks.same("cone distances", one.coneDistance(), other.coneDistance(), "");
        checks.same("sum of the cone angles and the shaft angle", one.angle() + other.angle(), shaftAngle, "°");
        checks.require(setting.centreDistance().isEmpty(), "bevel gears share their apex, and have no centre distance");
        checks.require(
                pinion.spiral().isPresent() == wheel.spiral().isPresent(),
                "one has straight teeth and the other curved ones");
        pinion.spiral()
                .ifPresent(curve -> wheel.spiral().ifPresent(mate -> {
                    checks.same("spiral angles", curve.angle(), mate.angle(), "°");
                    checks.same("cutter radii", curve.cutterRadius(), mate.cutterRadius(), "");
                    checks.same("mean cone distances", pinion.meanDistance(), wheel.meanDistance(), "");
                    checks.require(
                            curve.hand() != mate.hand(),
                            "both have a " + curve.hand().word() + " hand, and a pair needs opposite hands");
                }));
        if (checks.matched()) {
            run(checks);
        }
        Vec3 axis = new Vec3(-Degrees.sin(shaftAngle), 0, Degrees.cos(shaftAngle));
        Vec3 towardPinion = new Vec3(-Degrees.cos(shaftAngle), 0, -Degrees.sin(shaftAngle));
        Placement seating = Placement.of(Vec3.ZERO, towardPinion, axis).place(wheel.advanced(0.5));
        return checks.finish(Optional.empty(), shaftAngle, seating);
    }

    private void run(MeshChecks checks) {
        BevelCone one = pinion.cone();
        BevelCone other = wheel.cone();
        double mean = max(pinion.meanDistance(), wheel.meanDistance());
        double toe = max(pinion.toeDistance(), wheel.toeDistance());
        double angle = atan(pinion.slope(mean));
        double pitch = PI * one.module();
        double transverse = (path(pinion, wheel, mean, angle) + path(wheel, pinion, mean, angle))
                / (pitch * mean / one.coneDistance() * cos(angle));
        double overlap = abs(pinion.sweep(one.coneDistance()) - pinion.sweep(toe)) * one.teeth() / (2 * PI);

        double nominal = pitch
                - pinion.thickness(pinion.thinning().low())
                - wheel.thickness(wheel.thinning().low());
        double tolerances = pinion.thinning().length() + wheel.thinning().length();
        // Moving a gear along its axis moves its teeth into the mate's by the sine of its cone angle.
        double closing = Stream.of(pinion, wheel)
                .mapToDouble(teeth ->
                        teeth.mountingTolerance() * Degrees.sin(teeth.cone().angle()))
                .sum();
        double mounting = 2 * closing * pinion.slope(one.coneDistance());
        checks.run(transverse + overlap, nominal, new Interval(nominal - mounting, nominal + tolerances + mounting));
        checks.clearance(
                min(one.dedendum() - other.addendum(), other.dedendum() - one.addendum()) - closing, one.module());

        // Each gear lies within its own crown gear, so a tip is safe while it stays on the straight part of the mate's.
        List<String> faults = new ArrayList<>();
        if (max(one.addendum() - wheel.formDepth(), other.addendum() - pinion.formDepth()) > one.module() / 100) {
            faults.add("the tips run into the mate's root fillets, so give both gears one depth system");
        }
        checks.interference(faults);
    }

    /** From the pitch point to a gear's tip, on the spur gears that stand for the pair at a distance from the apex. */
    private static double path(BevelTeeth teeth, BevelTeeth mate, double distance, double angle) {
        double radius = virtualRadius(teeth, distance);
        double tip = radius + teeth.cone().addendumAt(distance);
        double toTip = sqrt(tip * tip - pow(radius * cos(angle), 2)) - radius * sin(angle);
        return min(toTip, virtualRadius(mate, distance) * sin(angle));
    }

    private static double virtualRadius(BevelTeeth teeth, double distance) {
        return distance * Degrees.tan(min(89.99, teeth.cone().angle()));
    }
}
