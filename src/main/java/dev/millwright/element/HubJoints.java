package dev.millwright.element;

import static dev.millwright.formula.Scale.FACTOR;
import static dev.millwright.formula.Scale.MM;
import static dev.millwright.formula.Scale.MPA;
import static dev.millwright.formula.Scale.NEWTONS;
import static dev.millwright.formula.Scale.NUMBER;
import static dev.millwright.formula.Scale.SHARE;
import static dev.millwright.formula.Scale.TORQUE;

import dev.millwright.calc.CalcKind;
import dev.millwright.formula.Draft;
import dev.millwright.formula.Method;
import dev.millwright.formula.Worksheet;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Refusal;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Key;
import dev.millwright.schema.ValueType;
import dev.millwright.standards.Keyseat;
import dev.millwright.standards.Material;
import dev.millwright.standards.Series;
import dev.millwright.standards.SplineSize;
import dev.millwright.strength.MaterialLines;
import java.util.Optional;

/** The calculations of keys and splines. */
public final class HubJoints {
    private static final Key<Keyseat.Standard> STANDARD = Key.of(
                    "standard", ValueType.choice(Keyseat.Standard.class), "Gives the key's section")
            .orElse("parallel");
    private static final Key<Ends> ENDS = Key.of("ends", ValueType.choice(Ends.class), "Round ends do not bear")
            .orElse("round");
    private static final Key<SplineSize> SIZE = Key.of(
                    "spline", ValueType.designation("spline", SplineSize::parse), "As 6x23x26, or auto")
            .needed()
            .sized(keys -> SplineSize.designations());

    private enum Ends {
        ROUND,
        SQUARE
    }

    private static final Method KEY_METHOD = new Draft()
            .keys(STANDARD, ENDS)
            .needed("torque", "T", TORQUE, "Greatest torque")
            .needed("diameter", "d", MM, "Diameter of the shaft")
            .sized(keys -> Series.sizes())
            .include(MaterialLines.YIELD)
            .reads(
                    "",
                    "Sy",
                    MPA,
                    "Yield strength",
                    "normalised C45",
                    sheet -> Material.find("C45", Optional.empty(), ValueType.LONGEST)
                            .yieldStrength()
                            .orElseThrow())
            .when(keys -> !keys.has(MaterialLines.MATERIAL))
            .optional("hub_strength", "Sh", MPA, "Yield strength of the hub or the shaft, if that is the weaker")
            .usual("safety", "N", 2, FACTOR, "Safety factor wanted")
            .usual("shear_ratio", "ks", 0.577, SHARE, "Strength in shear over that in tension")
            .usual("count", "z", 1, NUMBER.within(1, 2), "Keys: one, or two that count as one and a half")
            .reads(
                    "width",
                    "b",
                    MM,
                    "Width of the key",
                    "standard",
                    sheet -> seat(sheet).width())
            .orGiven()
            .reads(
                    "height",
                    "h",
                    MM,
                    "Height of the key",
                    "standard",
                    sheet -> seat(sheet).height())
            .orGiven()
            .gives("force", "F = 2·T/(d·(1 + z)/2)", NEWTONS, "Force on a key")
            .let("Sc = min(Sy, Sh)", MPA, "Strength against crushing")
            .let("Sc = Sy", MPA, "Strength against crushing")
            .gives("shear_length", "ls = N·F/(b·ks·Sy)", MM, "Bearing length against shear")
            .gives("crushing_length", "lc = N·F/(Sc·h/2)", MM, "Bearing length against crushing")
            .reads(
                    "",
                    "ke",
                    NUMBER,
                    "Round ends",
                    "1, or 0 if square",
                    sheet -> sheet.keys().get(ENDS) == Ends.ROUND ? 1 : 0)
            .gives("minimum", "lmin = max(ls, lc) + ke·b", MM, "Least length of the key")
            .reads(
                    "length",
                    "l",
                    MM,
                    "Length of the key",
                    "the next standard one",
                    sheet -> Series.from(Keyseat.lengths(), Math.max(sheet.get("lmin"), 2 * sheet.get("b"))))
            .from("lmin")
            .doubtful("the series of key lengths")
            .orGiven()
            .sized(keys -> Keyseat.lengths().stream().map(Numbers::plain).toList())
            .check("key_length", "l ≥ lmin", MM, "the key's length")
            .mendBy("l", "Sy")
            .range(
                    "max(ls, lc) ≤ 1.5·d",
                    MM,
                    "the bearing length needed",
                    "the shaft twists, and a longer key does not share the load; use two keys or a spline")
            .requires("Sy")
            .method(
                    "Parallel key in shear and crushing",
                    "Shigley's Mechanical Engineering Design, 10th ed., section 7-7");

    private static final Method SPLINE_METHOD = new Draft()
            .keys(SIZE)
            .needed("torque", "T", TORQUE, "Greatest torque")
            .needed("length", "L", MM, "Engaged length")
            .sized(keys -> Series.sizes())
            .reads(
                    "count",
                    "z",
                    NUMBER,
                    "Teeth",
                    "the spline's",
                    sheet -> sheet.keys().get(SIZE).count())
            .reads(
                    "minor",
                    "d",
                    MM,
                    "Minor diameter",
                    "the spline's",
                    sheet -> sheet.keys().get(SIZE).minor())
            .reads(
                    "major",
                    "D",
                    MM,
                    "Major diameter",
                    "the spline's",
                    sheet -> sheet.keys().get(SIZE).major())
            .include(MaterialLines.YIELD)
            .usual("safety", "N", 2, FACTOR, "Safety factor wanted")
            .usual("sharing", "φ", 0.75, SHARE, "Share of the teeth that bear")
            .gives("pressure_limit", "pmax = Sy/N", MPA, "Pressure allowed; about 20 MPa if it slides under load")
            .orGiven()
            .let("h = 0.4·(D − d)", MM, "Bearing height, less the chamfers")
            .gives("pressure", "p = 4·T/((D + d)·φ·z·h·L)", MPA, "Pressure on the flanks")
            .gives("least_length", "Lmin = L·p/pmax", MM, "Least length")
            .gives("core_stress", "τ = 16·T/(π·d³)", MPA, "Shear stress in the core")
            .check("spline_pressure", "p ≤ pmax", MPA, "the pressure on the flanks")
            .mendBy("L", "T")
            .check("spline_core", "τ ≤ 0.577·Sy/N", MPA, "the shear stress in the core")
            .mendBy("d", "Sy")
            .range(
                    "Lmin ≤ 1.5·D",
                    MM,
                    "the length needed",
                    "the shaft twists, and a longer spline does not share the load")
            .requires("pmax")
            .method("Straight-sided spline by flank pressure", "Roloff and Matek, Maschinenelemente, chapter 12");

    public static final CalcKind KEY =
            CalcKind.of("key", "The length of a parallel key", KEY_METHOD, "torque: 127, diameter: 30");
    public static final CalcKind SPLINE = CalcKind.of(
            "spline",
            "A straight-sided spline by flank pressure",
            SPLINE_METHOD,
            "spline: auto, torque: 200, length: 30, material: C45");

    private HubJoints() {}

    private static Keyseat seat(Worksheet sheet) {
        Fields keys = sheet.keys();
        if (keys.get(STANDARD) == Keyseat.Standard.WOODRUFF) {
            throw keys.refusal(
                    STANDARD,
                    "this method is for parallel keys",
                    "give the 'width', and twice the part that stands in the hub as the 'height'");
        }
        return Keyseat.find(keys.get(STANDARD), sheet.get("d"), Optional.empty())
                .orElseThrow(() -> new Refusal(
                        "no standard key suits a shaft of " + sheet.text("d"), "give its 'width' and 'height'"));
    }
}
