package dev.millwright.process;

import static dev.millwright.formula.Scale.RPM;
import static dev.millwright.formula.Scale.TORQUE;
import static dev.millwright.formula.Scale.WATTS;

import dev.millwright.formula.Draft;
import dev.millwright.formula.Method;

/** The lines that relate a power P, a speed n and a torque T, of which a design gives two. */
public final class Shaftwork {
    public static final Method METHOD = new Draft()
            .needed("speed", "n", RPM, "Speed of the driving shaft")
            .gives("power", "P = 2·π·n·T", WATTS, "Power put in")
            .orGiven()
            .gives("torque", "T = P/(2·π·n)", TORQUE, "Torque on the driving shaft")
            .orGiven()
            .rivals("power", "torque")
            .fragment();

    private Shaftwork() {}
}
