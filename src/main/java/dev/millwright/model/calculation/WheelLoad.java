package dev.millwright.model.calculation;

import static java.lang.StrictMath.hypot;

/**
 * What a gear, a sprocket or a pulley puts on its shaft, whichever way that turns. Forces are in N.
 *
 * @param torque in N·m
 * @param driving whether the shaft drives the wheel
 * @param radius at which the tangential force acts; zero for a chain or a belt, which only pulls
 * @param separating square to the pitch surface and away from the mate; negative for a pull
 * @param lengthwise along the pitch surface; positive for right-hand teeth and negative for left-hand ones
 * @param cone the angle of the pitch surface to the axis, in degrees
 * @param speed in rpm
 * @param factor the application factor, which none of the other figures includes but a belt's pull
 */
public record WheelLoad(
        double torque,
        boolean driving,
        double radius,
        double separating,
        double lengthwise,
        double cone,
        double speed,
        double factor) {
    /** That of a chain or a belt. */
    public static WheelLoad pull(double torque, boolean driving, double force, double speed, double factor) {
        return new WheelLoad(torque, driving, 0, -force, 0, 0, speed, factor);
    }

    /** The force across its shaft, but for the slope of a bevel gear's cone. */
    public double force() {
        return hypot(radius == 0 ? 0 : 1000 * torque / radius, separating);
    }
}
