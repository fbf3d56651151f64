package dev.millwright.analysis.loads;

import static dev.millwright.base.formula.DisplayUnit.RPM;
import static dev.millwright.base.formula.DisplayUnit.TORQUE;
import static dev.millwright.base.formula.DisplayUnit.WATTS;

import dev.millwright.assembly.machine.MachineModel;
import dev.millwright.base.formula.CalcMethod;
import dev.millwright.base.formula.MethodBuilder;
import dev.millwright.base.formula.Worksheet;
import dev.millwright.base.schema.Fields;

/** The formulae that relate a power P, a speed n and a torque T, of which a design gives two. */
public final class PowerFormulae {
    public static final CalcMethod METHOD = new MethodBuilder()
            .required("speed", "n", RPM, "Speed of the driving shaft")
            .gives("power", "P = 2·π·n·T", WATTS, "Power put in")
            .orGiven()
            .gives("torque", "T = P/(2·π·n)", TORQUE, "Torque on the driving shaft")
            .orGiven()
            .mutuallyExclusive("power", "torque")
            .duty(sheet -> sheet.has("P") && isOwnLoad(sheet.keys()) ? words(sheet, "P", "T", "n") : "")
            .fragment();

    private PowerFormulae() {}

    /** Whether a calculation's load is the file's own figure, and not the result of another. */
    public static boolean isOwnLoad(Fields keys) {
        return MachineModel.of(keys)
                .usedBy(keys, "power", "torque", "wheel_torque", "output_power", "output_torque")
                .isEmpty();
    }

    /** A power, a torque and a speed, by their symbols. */
    public static String words(Worksheet sheet, String power, String torque, String speed) {
        return sheet.text(power) + " (" + sheet.text(torque) + ") at " + sheet.text(speed);
    }
}
