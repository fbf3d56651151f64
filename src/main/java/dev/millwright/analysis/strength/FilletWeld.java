package dev.millwright.analysis.strength;

import static dev.millwright.base.formula.DisplayUnit.AREA;
import static dev.millwright.base.formula.DisplayUnit.FACTOR;
import static dev.millwright.base.formula.DisplayUnit.MM;
import static dev.millwright.base.formula.DisplayUnit.MM4;
import static dev.millwright.base.formula.DisplayUnit.MPA;
import static dev.millwright.base.formula.DisplayUnit.NEWTONS;
import static dev.millwright.base.formula.DisplayUnit.NUMBER;
import static dev.millwright.base.formula.DisplayUnit.SHARE;
import static dev.millwright.base.formula.DisplayUnit.TORQUE;

import dev.millwright.base.formula.CalcMethod;
import dev.millwright.base.formula.MethodBuilder;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.Key;
import dev.millwright.base.standards.PreferredSeries;
import dev.millwright.model.calculation.CalcKind;
import java.util.Optional;
import java.util.function.Predicate;

/** The {@code weld} calculation: a fillet weld as a line, under a load that may vary. */
public final class FilletWeld {
    private static final Key<WeldPattern> PATTERN = Key.choice(
            "pattern",
            WeldPattern.BOX,
            "All round a rectangle, along its two sides, along its top and bottom, or round a ring");

    private enum WeldPattern {
        BOX,
        SIDES,
        FLANGES,
        RING
    }

    private static final CalcMethod METHOD = new MethodBuilder()
            .keys(PATTERN, RatedParts.PART)
            .required("leg", "h", MM, "Leg of the fillet")
            .withAutoSeries(keys -> PreferredSeries.sizes())
            .optional("width", "b", MM, "Width of the welded member")
            .required("height", "d", MM, "Its depth in the plane of bending, or its diameter")
            .withDefault("shear_force", "V", 0, NEWTONS.signed(), "Greatest shear force")
            .withDefault("force", "F", 0, NEWTONS.signed(), "Greatest pull")
            .withDefault("moment", "M", 0, TORQUE.signed(), "Greatest bending moment")
            .withDefault(
                    "load_ratio",
                    "R",
                    0,
                    NUMBER.within(-1, 1),
                    "Least load over greatest: 1 steady, 0 on and off, -1 reversed")
            .withDefault("safety", "N", 1.5, FACTOR, "Safety factor wanted")
            .include(MaterialLines.ULTIMATE)
            .withDefault("endurance_ratio", "ψ", 0.5, SHARE, "Specimen's endurance limit over Su")
            .withDefault("size_factor", "kb", 0.7, FACTOR, "Size factor")
            .withDefault(
                    "kf",
                    "Kf",
                    2.7,
                    FACTOR,
                    "Fatigue notch factor: 1.2 butt, 1.5 toe of a transverse fillet, 2.7 end of a parallel one")
            .doubtfulIf(sheet -> Optional.of("the weld's notch factor")
                    .filter(unused -> !sheet.keys().has("kf")))
            .let("a = 0.707·h", MM, "Throat")
            .gives("area", "A = 2·a·(b + d)", AREA, "Throat area")
            .when(is(WeldPattern.BOX))
            .gives("area", "A = 2·a·d", AREA, "Throat area")
            .when(is(WeldPattern.SIDES))
            .gives("area", "A = 2·a·b", AREA, "Throat area")
            .when(is(WeldPattern.FLANGES))
            .gives("area", "A = π·a·d", AREA, "Throat area")
            .when(is(WeldPattern.RING))
            .gives("second_moment", "I = a·d²·(3·b + d)/6", MM4, "Second moment of the throat")
            .when(is(WeldPattern.BOX))
            .gives("second_moment", "I = a·d³/6", MM4, "Second moment of the throat")
            .when(is(WeldPattern.SIDES))
            .gives("second_moment", "I = a·b·d²/2", MM4, "Second moment of the throat")
            .when(is(WeldPattern.FLANGES))
            .gives("second_moment", "I = π·a·d³/8", MM4, "Second moment of the throat")
            .when(is(WeldPattern.RING))
            .gives(
                    "stress",
                    "τ = √((abs(M)·d/(2·I) + abs(F)/A)² + (V/A)²)",
                    MPA,
                    "Greatest stress, all taken as shear on the throat")
            .let("ka = min(1, 272·(Su/[MPa])^−0.995)", FACTOR, "Surface factor, as forged")
            .gives("endurance_limit", "Se = ka·kb·ψ·Su/Kf", MPA, "Endurance limit of the weld")
            .let("σa = √3·τ·(1 − R)/2", MPA, "Alternating equivalent stress")
            .let("σm = √3·τ·(1 + R)/2", MPA, "Mean equivalent stress")
            .gives("safety_factor", "n = 1/(σa/Se + σm/Su)", NUMBER, "Safety against fatigue")
            .check("weld_fatigue", "n ≥ N", NUMBER, "the weld's safety against fatigue")
            .remedyBy("h", "d")
            .requires("A", "Su")
            .conflicts(RatedParts::tiedConflicts)
            .note("Su is that of the weaker of the parent and the weld metal.")
            .build(
                    "Fillet weld in fatigue, by Goodman's line",
                    "Shigley's Mechanical Engineering Design, 10th ed., chapter 9");

    public static final CalcKind KIND = CalcKind.of(
            "weld",
            "A fillet weld in bending, pull and shear, against fatigue",
            METHOD,
            "leg: auto, width: 100, height: 100, moment: 700, shear_force: 1.7 kN, material: S235");

    private FilletWeld() {}

    private static Predicate<Fields> is(WeldPattern pattern) {
        return keys -> keys.get(PATTERN) == pattern;
    }
}
