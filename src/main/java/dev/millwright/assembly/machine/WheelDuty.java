package dev.millwright.assembly.machine;

import dev.millwright.model.calculation.Calculation;
import dev.millwright.model.calculation.WheelLoad;

/**
 * What one calculation says that a wheel carries.
 *
 * @param member zero for the calculation's pinion or driver, and one for its mate
 */
public record WheelDuty(Calculation calculation, int member) {
    /** As a shaft's load names it: rating.pinion. */
    public String source() {
        return calculation.name() + "." + calculation.kind().members().get(member);
    }

    /** Whether the wheel drives its mate. */
    public boolean drives() {
        return calculation.drives(member);
    }

    public WheelLoad load() {
        return calculation.load(member);
    }
}
