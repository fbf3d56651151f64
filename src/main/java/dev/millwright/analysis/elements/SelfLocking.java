package dev.millwright.analysis.elements;

import static dev.millwright.base.formula.DisplayUnit.DEGREES;
import static dev.millwright.base.formula.DisplayUnit.NUMBER;

import dev.millwright.base.formula.CalcMethod;
import dev.millwright.base.formula.MethodBuilder;
import dev.millwright.base.schema.Key;

/** Whether a screw or a worm holds its load by friction. */
public final class SelfLocking {
    private static final Key<Boolean> WANTED =
            Key.flag("self_locking", false, "Whether it must hold its load by friction");

    /** It needs the friction angle ρ and the lead angle λ. */
    public static final CalcMethod METHOD = new MethodBuilder()
            .keys(WANTED)
            .gives(
                    "locking_ratio",
                    "kL = tan(ρ)/tan(λ)",
                    NUMBER,
                    "Friction over that which locks it; from 1 it is self-locking")
            .check("self_locking", "ρ ≥ λ", DEGREES, "the friction angle, against the lead angle,")
            .when(keys -> keys.get(WANTED))
            .advice("use a smaller lead, or add a brake")
            .noting(sheet -> sheet.get("kL") >= 1
                    ? "It is self-locking at this friction. Vibration can still free it, so it is no brake."
                    : "It is not self-locking: its load can drive it backward.")
            .fragment();

    private SelfLocking() {}
}
