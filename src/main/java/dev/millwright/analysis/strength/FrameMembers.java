package dev.millwright.analysis.strength;

import static dev.millwright.base.formula.DisplayUnit.FACTOR;
import static dev.millwright.base.formula.DisplayUnit.MM;
import static dev.millwright.base.formula.DisplayUnit.MPA;
import static dev.millwright.base.formula.DisplayUnit.NEWTONS;
import static dev.millwright.base.formula.DisplayUnit.NUMBER;
import static dev.millwright.base.formula.DisplayUnit.TORQUE;

import dev.millwright.base.formula.CalcMethod;
import dev.millwright.base.formula.MethodBuilder;
import dev.millwright.model.calculation.CalcKind;

/** The calculations of a frame's straight members. */
public final class FrameMembers {
    private static final CalcMethod BAR_METHOD = new MethodBuilder()
            .keys(RatedParts.PART)
            .withDefault("force", "F", 0, NEWTONS.signed(), "Axial force")
            .withDefault("moment", "M", 0, TORQUE.signed(), "Bending moment")
            .include(SectionFormulae.METHOD)
            .include(MaterialLines.YIELD)
            .include(MaterialLines.ULTIMATE)
            .withDefault("safety", "N", 1.5, FACTOR, "Safety factor wanted")
            .gives("stress", "σ = abs(F)/A + abs(M)/Z", MPA, "Greatest stress")
            .let("n = Sy/σ", NUMBER, "Safety against yielding")
            .gives("safety_factor", "n = Su/σ", NUMBER, "Safety against breaking")
            .gives("ultimate_factor", "nu = Su/σ", NUMBER, "Safety against breaking")
            .check("bar_strength", "n ≥ N", NUMBER, "the safety factor")
            .remedyBy("d", "h", "b")
            .lacking("the stress is held against no strength; give 'material' or 'yield_strength'")
            .requires("σ")
            .conflicts(RatedParts::tiedConflicts)
            .unchecked(sheet -> sheet.get("F") < 0
                    ? "the bar is in compression, and its buckling is not checked; add a 'column'"
                    : "")
            .build("Axial and bending stress in a bar", "Navier's formula");

    private static final CalcMethod COLUMN_METHOD = new MethodBuilder()
            .keys(RatedParts.PART)
            .required("length", "L", MM, "Free length")
            .withDefault(
                    "end_factor", "C", 1, FACTOR, "End condition: 1 pinned, 0.25 free at one end, 1.2 both built in")
            .optional("load", "F", NEWTONS, "Axial load")
            .withDefault("safety", "N", 3, FACTOR, "Safety factor wanted")
            .include(SectionFormulae.METHOD)
            .include(MaterialLines.MODULUS)
            .include(MaterialLines.YIELD)
            .gives("slenderness", "λ = L/√(C·Imin/A)", NUMBER, "Effective slenderness")
            .gives("limit_slenderness", "λc = √(2·π²·E/Sy)", NUMBER, "Slenderness from which Euler's formula holds")
            .gives("euler_load", "Fe = C·π²·E·Imin/L²", NEWTONS, "Euler's load")
            .let("Fc = Fe if λ ≥ λc else A·Sy·(1 − λ²/(2·λc²))", NEWTONS, "Critical load")
            .gives("critical_load", "Fc = Fe", NEWTONS, "Critical load")
            .gives("safety_factor", "n = Fc/F", NUMBER, "Safety against buckling")
            .check("buckling", "n ≥ N", NUMBER, "the safety against buckling")
            .remedyBy("d", "b", "h", "L")
            .lacking("buckling is not checked; give 'load'")
            .range(
                    "λ ≥ 100",
                    NUMBER,
                    "with no yield strength given, the slenderness",
                    "give the material, since a short column fails under Euler's load")
            .when(keys -> !keys.has("yield_strength")
                    && MaterialLines.of(keys)
                            .yieldStrength()
                            .filter(unused -> keys.has(MaterialLines.MATERIAL) || keys.has(RatedParts.PART))
                            .isEmpty())
            .requires("Fe", "A")
            .unchecked(RatedParts::unbraced)
            .conflicts(RatedParts::tiedConflicts)
            .build("Column under a central load", "Euler's and J. B. Johnson's formulae");

    public static final CalcKind BAR = CalcKind.of(
            "bar_stress",
            "Axial and bending stress in a bar",
            BAR_METHOD,
            "force: 300, moment: 12, width: 10, height: 10, material: '1045'");
    public static final CalcKind COLUMN = CalcKind.of(
            "column",
            "Buckling by Euler and Johnson",
            COLUMN_METHOD,
            "length: 1700, diameter: 22, load: 2 kN, material: C45");

    private FrameMembers() {}
}
