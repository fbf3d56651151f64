package dev.millwright.model.gear;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;
import static java.lang.StrictMath.tan;
import static java.lang.StrictMath.toRadians;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.units.Size;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Checks and seats a worm on a wheel, which runs only with the worm that it was hobbed for. */
record WormMesh(WormThread worm, WormWheel wheel, Meshing.AxisSetting setting) {
    Meshing meshing() {
        WormSet own = worm.set();
        WormSet hob = wheel.set();
        MeshChecks checks = new MeshChecks(worm, wheel, setting);
        String pitches = "axial pitch of the worm and the circular pitch of the wheel";
        checks.same(pitches, PI * own.module(), PI * hob.module(), "");
        checks.same("pressure angles", own.pressureAngle(), hob.pressureAngle(), "°");
        checks.same("starts of the worm and of the wheel's hob", own.starts(), hob.starts(), "");
        checks.same("diameters of the worm and of the wheel's hob", own.wormDiameter(), hob.wormDiameter(), "");
        checks.require(own.hand() == hob.hand(), "a worm and its wheel need the same hand, and these hands differ");
        checks.require(
                own.flank() == hob.flank(), "the worm is " + own.flank() + " and the wheel's hob " + hob.flank());
        double shaftAngle = setting.shaftAngle().orElse(90.0);
        checks.same("shaft angle and the right angle that a worm set needs", shaftAngle, 90, "°");
        Size distance = setting.distance(hob.centreDistance());
        double centres = distance.nominal();
        checks.same("centre distance and the one that the wheel is hobbed at", centres, hob.centreDistance(), "");
        if (checks.matched()) {
            run(distance.limits().orElseThrow(), checks);
        }
        Placement seating = Meshing.facing(wheel, centres, 90 * own.hand().sign());
        return checks.finish(Optional.of(distance), 90, seating);
    }

    /** In the wheel's middle plane the worm is a rack. */
    private void run(Interval limits, MeshChecks checks) {
        WormSet set = wheel.set();
        double angle = toRadians(set.axialPressureAngle());
        double rolling = set.wheelDiameter() / 2;
        double onWorm = worm.faceWidth().nominal() / (2 * cos(angle));
        double toThroat = sqrt(pow(set.throatDiameter() / 2, 2) - pow(rolling * cos(angle), 2)) - rolling * sin(angle);
        double toWormTip = (worm.crestDiameter() / 2 + rolling - set.centreDistance()) / sin(angle);
        double path = min(onWorm, toThroat) + min(onWorm, min(toWormTip, rolling * sin(angle)));

        DoubleUnaryOperator opening = distance -> 2 * (distance - set.centreDistance()) * tan(angle);
        double least = checks.thinning().low() + opening.applyAsDouble(limits.low());
        double most = checks.thinning().high() + opening.applyAsDouble(limits.high());
        checks.run(path / (PI * set.module() * cos(angle)), checks.thinning().low(), new Interval(least, most));
        double deepest =
                max(worm.crestDiameter() + wheel.rootDiameter(), worm.rootDiameter() + set.throatDiameter()) / 2;
        checks.clearance(limits.low() - deepest, set.heightModule());
    }
}
