package dev.millwright.analysis.loads;

import static dev.millwright.base.formula.DisplayUnit.AREA;
import static dev.millwright.base.formula.DisplayUnit.DEGREES;
import static dev.millwright.base.formula.DisplayUnit.FACTOR;
import static dev.millwright.base.formula.DisplayUnit.FEED;
import static dev.millwright.base.formula.DisplayUnit.METRES_A_MINUTE;
import static dev.millwright.base.formula.DisplayUnit.MINUTES;
import static dev.millwright.base.formula.DisplayUnit.MM;
import static dev.millwright.base.formula.DisplayUnit.MM_A_MINUTE;
import static dev.millwright.base.formula.DisplayUnit.MPA;
import static dev.millwright.base.formula.DisplayUnit.NEWTONS;
import static dev.millwright.base.formula.DisplayUnit.NUMBER;
import static dev.millwright.base.formula.DisplayUnit.RPM;
import static dev.millwright.base.formula.DisplayUnit.SHARE;
import static dev.millwright.base.formula.DisplayUnit.TORQUE;
import static dev.millwright.base.formula.DisplayUnit.WATTS;
import static dev.millwright.base.formula.DisplayUnit.shown;

import dev.millwright.base.formula.CalcMethod;
import dev.millwright.base.formula.DisplayUnit;
import dev.millwright.base.formula.MethodBuilder;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.units.Dimension;
import dev.millwright.model.calculation.CalcKind;

/** The forces and powers of turning, boring, drilling and milling. */
public final class CuttingForces {
    private static final String SOURCE = "the specific-energy method, and Kienzle's law as Sandvik Coromant gives it";
    private static final DisplayUnit REMOVAL = shown("mm³/min", Dimension.FLOW, 1.0 / 60);

    private static final CalcMethod SPEEDS = new MethodBuilder()
            .required("diameter", "D", MM, "Diameter of the work, the bore or the tool")
            .gives("speed", "n = vc/(π·D)", RPM, "Spindle speed")
            .orGiven()
            .gives("cutting_speed", "vc = π·D·n", METRES_A_MINUTE, "Cutting speed")
            .orGiven()
            .mutuallyExclusive("speed", "cutting_speed")
            .requires("n")
            .fragment();

    /** It needs the chip's thickness h. */
    private static final CalcMethod SPECIFIC_FORCE = new MethodBuilder()
            .optional(
                    "specific_energy",
                    "kc",
                    MPA.within(50, 20_000),
                    "Specific cutting energy or force, as 3.3 J/mm³ or 3300 MPa")
            .optional("kc1", "kc1", MPA.within(50, 20_000), "Kienzle's specific force of a chip 1 mm thick")
            .withDefault("mc", "mc", 0.25, SHARE.orZero(), "Kienzle's exponent")
            .withDefault("rake", "γ", 0, DEGREES.within(-30, 40), "Rake angle")
            .gives("specific_force", "kc = kc1·(h/[mm])^−mc·(1 − γ/[100 deg])", MPA, "Specific cutting force")
            .range(
                    "h ≥ [0.01 mm]",
                    MM,
                    "the chip's thickness",
                    "a thinner chip is mostly rubbed off, and the force is uncertain")
            .when(CuttingForces::isKienzle)
            .mutuallyExclusive("specific_energy", "kc1")
            .requires("kc")
            .fragment();

    private static final CalcMethod DRIVE = new MethodBuilder()
            .optional("length", "L", MM, "Travel at the feed")
            .gives("time", "tc = L/vf", MINUTES, "Cutting time")
            .withDefault("efficiency", "η", 1, SHARE, "Efficiency of the drive")
            .optional("available_power", "Pm", WATTS, "Power of the machine")
            .check("cutting_power", "P/η ≤ Pm", WATTS, "the power that the cut draws")
            .remedyBy("n", "Pm")
            .advice("take a lighter cut")
            .lacking("whether the machine has the power for this cut is not checked; give 'available_power'")
            .duty(sheet -> "a cut of " + sheet.text("Fc") + " that takes " + PowerFormulae.words(sheet, "P", "T", "n"))
            .fragment();

    private static final CalcMethod DRILLING_METHOD = new MethodBuilder()
            .include(SPEEDS)
            .required("feed", "f", FEED, "Feed")
            .withDefault("point_angle", "ε", 118, DEGREES.within(30, 180), "Point angle")
            .withDefault("edges", "z", 2, NUMBER.within(1, 12), "Cutting edges")
            .gives("chip_thickness", "h = f/z·sin(ε/2)", MM, "Chip thickness")
            .include(SPECIFIC_FORCE)
            .gives("specific_thrust", "kf = kc/2", MPA, "Specific force square to the lips")
            .orGiven()
            .gives("cutting_force", "Fc = kc·f·D/2", NEWTONS, "Cutting force of all lips together")
            .gives("thrust", "Ff = kf·f·D/2·sin(ε/2)", NEWTONS, "Thrust")
            .gives("torque", "T = Fc·D/4", TORQUE, "Torque, with the force at mid-lip")
            .gives("power", "P = 2·π·n·T", WATTS, "Cutting power")
            .gives("feed_rate", "vf = f·n", MM_A_MINUTE, "Feed rate")
            .include(DRIVE)
            .note("The chisel edge of an unthinned drill adds thrust that this method leaves out.")
            .build("Drilling", SOURCE);

    private static final CalcMethod MILLING_METHOD = new MethodBuilder()
            .include(SPEEDS)
            .required("teeth", "z", NUMBER.within(1, 200), "Teeth of the cutter")
            .required("feed_per_tooth", "fz", MM, "Feed per tooth")
            .required("depth", "ap", MM, "Axial depth of cut")
            .gives("width", "ae = D", MM, "Radial width of cut")
            .orGiven()
            .withDefault("edge_angle", "κ", 90, DEGREES.within(5, 90), "Angle of the main edge")
            .withDefault("machinability", "Cm", 1, FACTOR, "Machinability factor")
            .withDefault("wear_factor", "Cw", 1, FACTOR, "Factor for a worn tool")
            .let("φ = acos(1 − 2·min(ae/D, 1))", DEGREES, "Arc of engagement, from the side")
            .gives("chip_thickness", "h = fz·sin(κ)·(1 − cos(φ))/φ", MM, "Mean chip thickness")
            .include(SPECIFIC_FORCE)
            .gives("chip_area", "A = ap·h/sin(κ)", AREA, "Mean chip section")
            .orGiven()
            .gives("teeth_in_cut", "zc = z·φ/(2·π)", NUMBER, "Mean number of teeth in the cut")
            .orGiven()
            .gives("cutting_force", "Fc = kc·A·zc·Cm·Cw", NEWTONS, "Mean tangential force")
            .orGiven()
            .gives(
                    "peak_force",
                    "Fmax = max(Fc, kc·ap·fz·sin(min(φ, π/2))·Cm·Cw)",
                    NEWTONS,
                    "The same, or that of one tooth at its thickest chip")
            .withDefault("radial_ratio", "kr", 0.7, FACTOR, "Radial over tangential force")
            .withDefault("axial_ratio", "ka", 0.5, FACTOR, "Axial over tangential force")
            .gives("radial_force", "Fr = kr·Fc", NEWTONS, "Radial force")
            .gives("axial_force", "Fa = ka·Fc", NEWTONS, "Axial force")
            .gives("torque", "T = Fc·D/2", TORQUE, "Torque")
            .gives("power", "P = Fc·vc", WATTS, "Cutting power")
            .gives("feed_rate", "vf = fz·z·n", MM_A_MINUTE, "Feed rate")
            .gives("removal_rate", "Q = ap·ae·vf", REMOVAL, "Removal rate")
            .include(DRIVE)
            .check("engagement", "ae ≤ D", MM, "the width of cut")
            .remedyBy("ae")
            .when(keys -> keys.has("width"))
            .build("Milling", SOURCE + "; Kennametal's factors");

    public static final CalcKind TURNING = CalcKind.of(
            "turning",
            "Forces, power and time of an outside cut; the diameter is that before it",
            onLathe("Turning", "dm = D − ap"),
            "diameter: 51, cutting_speed: 20 m/min, depth: 1, feed: 0.16, specific_energy: 3.3 J/mm3");
    public static final CalcKind BORING = CalcKind.of(
            "boring",
            "Forces, power and time of an inside cut; the diameter is that before it",
            onLathe("Boring", "dm = D + ap"),
            "diameter: 140, speed: 12, depth: 1, feed: 0.094, kc1: 1700");
    public static final CalcKind DRILLING = CalcKind.of(
            "drilling",
            "Thrust, torque, power and time of a twist drill",
            DRILLING_METHOD,
            "diameter: 10, cutting_speed: 90 m/min, feed: 0.2, kc1: 1800");
    public static final CalcKind MILLING = CalcKind.of(
            "milling",
            "Forces, power and time of an end mill or a face mill",
            MILLING_METHOD,
            "diameter: 10, teeth: 4, cutting_speed: 145 m/min, feed_per_tooth: 0.05, depth: 0.5, kc1: 1800");

    private CuttingForces() {}

    private static CalcMethod onLathe(String title, String meanDiameter) {
        return new MethodBuilder()
                .include(SPEEDS)
                .required("depth", "ap", MM, "Depth of cut")
                .required("feed", "f", FEED, "Feed")
                .withDefault("edge_angle", "κ", 90, DEGREES.within(5, 120), "Angle of the main edge")
                .withDefault(
                        "thrust_ratio",
                        "kt",
                        1,
                        FACTOR,
                        "Force square to the edge over the cutting force; 1 suits a blunt tool")
                .gives("mean_diameter", meanDiameter, MM, "Diameter at the middle of the chip")
                .orGiven()
                .gives("chip_thickness", "h = f·sin(κ)", MM, "Chip thickness")
                .include(SPECIFIC_FORCE)
                .gives("removal_rate", "Q = π·dm·ap·f·n", REMOVAL, "Removal rate")
                .gives("power", "P = kc·Q", WATTS, "Cutting power")
                .gives("torque", "T = P/(2·π·n)", TORQUE, "Torque")
                .let("Fc = kc·ap·f", NEWTONS, "Cutting force")
                .when(CuttingForces::isKienzle)
                .gives("cutting_force", "Fc = P/vc", NEWTONS, "Cutting force")
                .gives("feed_force", "Ff = kt·Fc·sin(κ)", NEWTONS, "Feed force")
                .gives("passive_force", "Fp = kt·Fc·cos(κ)", NEWTONS, "Passive force")
                .gives("feed_rate", "vf = f·n", MM_A_MINUTE, "Feed rate")
                .include(DRIVE)
                .range("ap ≤ D/2", MM, "the depth of cut", "check the depth, which is on the radius")
                .build(title, SOURCE);
    }

    private static boolean isKienzle(Fields keys) {
        return keys.has("kc1");
    }
}
