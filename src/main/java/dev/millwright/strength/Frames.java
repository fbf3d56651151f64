package dev.millwright.strength;

import static dev.millwright.formula.Scale.FACTOR;
import static dev.millwright.formula.Scale.MM;
import static dev.millwright.formula.Scale.MPA;
import static dev.millwright.formula.Scale.NEWTONS;
import static dev.millwright.formula.Scale.NUMBER;
import static dev.millwright.formula.Scale.STIFFNESS;
import static dev.millwright.formula.Scale.TORQUE;

import dev.millwright.calc.CalcKind;
import dev.millwright.formula.Draft;
import dev.millwright.formula.Method;
import dev.millwright.standards.Series;

/** The calculations of a frame's straight members. */
public final class Frames {
    private static final Method BAR_METHOD = new Draft()
            .usual("force", "F", 0, NEWTONS.signed(), "Axial force")
            .usual("moment", "M", 0, TORQUE.signed(), "Bending moment")
            .include(CrossSection.METHOD)
            .include(MaterialLines.YIELD)
            .include(MaterialLines.ULTIMATE)
            .usual("safety", "N", 1.5, FACTOR, "Safety factor wanted")
            .gives("stress", "σ = abs(F)/A + abs(M)/Z", MPA, "Greatest stress")
            .let("n = Sy/σ", NUMBER, "Safety against yielding")
            .gives("safety_factor", "n = Su/σ", NUMBER, "Safety against breaking")
            .gives("ultimate_factor", "nu = Su/σ", NUMBER, "Safety against breaking")
            .check("bar_strength", "n ≥ N", NUMBER, "the safety factor")
            .mendBy("d", "h", "b")
            .requires("σ")
            .method("Axial and bending stress in a bar", "Navier's formula");

    private static final Method COLUMN_METHOD = new Draft()
            .needed("length", "L", MM, "Free length")
            .usual("end_factor", "C", 1, FACTOR, "End condition: 1 pinned, 0.25 free at one end, 1.2 both built in")
            .optional("load", "F", NEWTONS, "Axial load")
            .usual("safety", "N", 3, FACTOR, "Safety factor wanted")
            .include(CrossSection.METHOD)
            .include(MaterialLines.MODULUS)
            .include(MaterialLines.YIELD)
            .gives("slenderness", "λ = L/√(C·Imin/A)", NUMBER, "Effective slenderness")
            .gives("limit_slenderness", "λc = √(2·π²·E/Sy)", NUMBER, "Slenderness from which Euler's formula holds")
            .gives("euler_load", "Fe = C·π²·E·Imin/L²", NEWTONS, "Euler's load")
            .let("Fc = Fe if λ ≥ λc else A·Sy·(1 − λ²/(2·λc²))", NEWTONS, "Critical load")
            .gives("critical_load", "Fc = Fe", NEWTONS, "Critical load")
            .gives("safety_factor", "n = Fc/F", NUMBER, "Safety against buckling")
            .check("buckling", "n ≥ N", NUMBER, "the safety against buckling")
            .mendBy("d", "b", "h", "L")
            .range(
                    "λ ≥ 100",
                    NUMBER,
                    "with no yield strength given, the slenderness",
                    "give the material, since a short column fails under Euler's load")
            .when(keys -> !keys.has("yield_strength")
                    && MaterialLines.of(keys)
                            .yieldStrength()
                            .filter(unused -> keys.has(MaterialLines.MATERIAL))
                            .isEmpty())
            .requires("Fe", "A")
            .method("Column under a central load", "Euler's and J. B. Johnson's formulae");

    private static final Method STAND_METHOD = new Draft()
            .needed("force", "F", NEWTONS, "Force that one stand carries")
            .usual("posts", "k", 2, NUMBER.within(1, 16), "Posts that share it")
            .needed("window_height", "L", MM, "Length of a post")
            .needed("thickness", "t", MM, "Thickness of the stand")
            .optional("post_width", "b", MM, "Width of a post")
            .sized(keys -> Series.sizes())
            .optional("stretch_limit", "δlim", MM, "Stretch allowed")
            .optional("window_width", "w", MM, "Width of the window")
            .optional("yoke_height", "h", MM, "Depth of each yoke, above and below the window")
            .include(MaterialLines.MODULUS)
            .gives("least_post_width", "bmin = F·L/(k·E·t·δlim)", MM, "Least width of a post, for its own stretch")
            .gives("stress", "σ = F/(k·b·t)", MPA, "Stress in the posts")
            .gives("post_stretch", "δp = σ·L/E", MM, "Stretch of the posts")
            .gives(
                    "yoke_deflection",
                    "δy = F·(w + b)³/(2·E·t·h³) + 1.56·F·(w + b)/(E·t·h)",
                    MM,
                    "Bending and shear of both yokes, as simply supported")
            .let("δ = δp + δy", MM, "Stretch of the stand")
            .gives("stretch", "δ = δp", MM, "Stretch of the stand")
            .gives("stiffness", "c = F/δ", STIFFNESS, "Stiffness of the stand")
            .check("stretch", "δ ≤ δlim", MM, "the stand's stretch")
            .mendBy("b", "t", "h")
            .noting(sheet -> sheet.has("δy")
                    ? ""
                    : "The yokes are taken as rigid; give 'window_width' and 'yoke_height' to count them.")
            .method("Stretch of a closed stand", "Hooke's law, and Timoshenko's beam for the yokes");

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
    public static final CalcKind STAND = CalcKind.of(
            "stand_stretch",
            "The stretch of a rolling mill's closed stand",
            STAND_METHOD,
            "force: 37 kN, window_height: 515, thickness: 131, post_width: auto, stretch_limit: 0.012, material: GJL-250");

    private Frames() {}
}
