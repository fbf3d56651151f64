package dev.millwright.assembly.machine;

import dev.millwright.model.calculation.Calculation;
import dev.millwright.model.calculation.WheelLoad;
import java.util.List;
import java.util.Optional;

/**
 * The torque that passes from some wheels to their shaft, or from a shaft to what it drives.
 *
 * @param nominal in N·m
 * @param factor the application factor
 * @param source the calculation that gives most of it
 */
public record TransmittedTorque(double nominal, double factor, Calculation source) {
    /** A net torque below this fraction of the largest one is only losses and rounding. */
    public static final double BALANCED = 0.1;

    /** The net torque of these wheels, if all of them are known and they do not cancel. */
    public static Optional<TransmittedTorque> of(List<RotorWheel> all) {
        List<RotorWheel> wheels = RotorWheel.engaged(all);
        if (wheels.isEmpty() || wheels.stream().anyMatch(wheel -> wheel.duties().isEmpty())) {
            return Optional.empty();
        }
        double sum = 0;
        double factor = 1;
        WheelDuty largest = wheels.get(0).heaviest().orElseThrow();
        for (RotorWheel wheel : wheels) {
            WheelDuty duty = wheel.heaviest().orElseThrow();
            WheelLoad load = duty.load();
            sum += (load.driving() ? -1 : 1) * load.torque() * wheel.mates();
            factor = Math.max(factor, load.factor());
            largest = load.torque() > largest.load().torque() ? duty : largest;
        }
        return Math.abs(sum) <= BALANCED * largest.load().torque()
                ? Optional.empty()
                : Optional.of(new TransmittedTorque(Math.abs(sum), factor, largest.calculation()));
    }

    /** With the application factor. */
    public double design() {
        return nominal * factor;
    }
}
