package dev.millwright.model.gear;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.asin;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.tan;
import static java.lang.StrictMath.toDegrees;

import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.ScalarSearch;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * Two involute helical gears on crossed axes. They touch at a point, as if through one rack between them, whose normal
 * pressure angle is the working one.
 */
public record CrossedPair(InvoluteGear pinion, InvoluteGear wheel) {
    /** The normal working pressure angle at which the gears, unthinned, have no backlash. */
    private double workingAngle() {
        double wanted = 2 * tan(pinion.normalAngle()) * (pinion.shift() + wheel.shift());
        DoubleUnaryOperator excess = angle -> gears().mapToDouble(gear -> gear.teeth()
                                * (InvoluteGear.inv(transverse(gear, angle))
                                        - InvoluteGear.inv(gear.transverseAngle())))
                        .sum()
                - wanted;
        return ScalarSearch.root(excess, 0.01, PI / 2 - max(pinion.baseHelix(), wheel.baseHelix()) - 0.01);
    }

    private Stream<InvoluteGear> gears() {
        return Stream.of(pinion, wheel);
    }

    private static double transverse(InvoluteGear gear, double normalAngle) {
        return asin(sin(normalAngle) / cos(gear.baseHelix()));
    }

    public double workingPressureAngle() {
        return toDegrees(workingAngle());
    }

    public double workingDiameter(InvoluteGear gear) {
        return gear.baseDiameter() / cos(transverse(gear, workingAngle()));
    }

    public double naturalDistance() {
        return gears().mapToDouble(this::workingDiameter).sum() / 2;
    }

    /** The sum of the helix angles on the working cylinders, in degrees; positive for right hands. */
    public double signedShaftAngle() {
        return gears().mapToDouble(
                        gear -> Degrees.atan2(Degrees.tan(gear.helix()) * workingDiameter(gear), gear.pitchDiameter()))
                .sum();
    }

    /** The same gears with tips short enough to keep their clearance. */
    public List<InvoluteGear> shortened() {
        double spread = naturalDistance() - (pinion.pitchDiameter() + wheel.pitchDiameter()) / 2;
        double amount = max(0, Numbers.tidy(pinion.shift() + wheel.shift() - spread / pinion.module()));
        return List.of(pinion.shortened(amount), wheel.shortened(amount));
    }

    /** How much further apart the flanks are, along their normal, than at the natural distance. */
    double opening(double distance) {
        return 2 * (distance - naturalDistance()) * sin(workingAngle());
    }

    /** Along the line of action, from the pitch point to where a gear has this diameter. */
    double path(InvoluteGear gear, double diameter) {
        return (gear.curvatureRadius(diameter) - gear.curvatureRadius(workingDiameter(gear))) / cos(gear.baseHelix());
    }

    /** How much longer the line of action is between the base cylinders than at the natural distance. */
    double stretch(double distance) {
        return (distance - naturalDistance()) / sin(workingAngle());
    }
}
