package dev.millwright.element;

import static dev.millwright.formula.Scale.AREA;
import static dev.millwright.formula.Scale.DEGREES;
import static dev.millwright.formula.Scale.FACTOR;
import static dev.millwright.formula.Scale.FRICTION;
import static dev.millwright.formula.Scale.MM;
import static dev.millwright.formula.Scale.MM_A_MINUTE;
import static dev.millwright.formula.Scale.MPA;
import static dev.millwright.formula.Scale.NEWTONS;
import static dev.millwright.formula.Scale.NUMBER;
import static dev.millwright.formula.Scale.RPM;
import static dev.millwright.formula.Scale.SHARE;
import static dev.millwright.formula.Scale.STIFFNESS;
import static dev.millwright.formula.Scale.TORQUE;
import static dev.millwright.formula.Scale.WATTS;
import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.log;

import dev.millwright.calc.CalcKind;
import dev.millwright.formula.Draft;
import dev.millwright.formula.Method;
import dev.millwright.formula.Worksheet;
import dev.millwright.measure.Degrees;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Key;
import dev.millwright.schema.ValueType;
import dev.millwright.standards.BoltClass;
import dev.millwright.standards.ScrewThread;
import dev.millwright.standards.Series;
import dev.millwright.strength.MaterialLines;
import java.util.List;

/** The calculations of preloaded bolts and of lead screws. */
public final class Screws {
    private static final Key<ScrewThread> BOLT_THREAD = Key.of(
                    "thread", ScrewThread.TYPE, "As M8 or 5/8-11 UNC; or auto")
            .needed()
            .sized(keys -> Series.bolts());
    private static final Key<String> CLASS = Key.of(
                    "class", ValueType.designation("property class", BoltClass::parse), "4.6, 8.8, 10.9, 12.9 or SAE 5")
            .orElse("8.8");
    private static final Key<Double> THICKNESS = Key.of(
                    "thickness", ValueType.LENGTH, "Of this piece of a pressure cone")
            .needed();
    private static final Key<Double> SMALL_END =
            Key.of("diameter", ValueType.LENGTH, "At its small end").needed();
    private static final Key<Double> MODULUS = Key.of("modulus", MPA.type(), "By default member_modulus");
    private static final Key<List<Fields>> CONES = Key.of(
            "cones",
            new ValueType.ListOf<>(ValueType.Group.of("cone", THICKNESS, SMALL_END, MODULUS)),
            "The clamped parts piece by piece; by default two like cones over the grip");
    private static final Key<ScrewThread> SCREW_THREAD = Key.of(
                    "thread", ScrewThread.TYPE, "As Tr24x5, or auto; or give mean_diameter and lead")
            .sized(keys -> Series.leadScrews());

    private static final String OF_THREAD = "the thread's";

    private static final Method BOLT_METHOD = new Draft()
            .keys(BOLT_THREAD, CLASS, CONES)
            .reads(
                    "diameter",
                    "d",
                    MM,
                    "Nominal diameter",
                    OF_THREAD,
                    sheet -> bolt(sheet).major())
            .reads("", "P", MM, "Pitch", OF_THREAD, sheet -> bolt(sheet).pitch())
            .reads(
                    "",
                    "d2",
                    MM,
                    "Pitch diameter",
                    OF_THREAD,
                    sheet -> bolt(sheet).pitchDiameter())
            .reads(
                    "stress_area",
                    "At",
                    AREA,
                    "Stress area",
                    OF_THREAD,
                    sheet -> bolt(sheet).stressArea())
            .reads(
                    "proof_strength",
                    "Sp",
                    MPA,
                    "Proof strength",
                    "the class's",
                    sheet -> BoltClass.of(sheet.keys().get(CLASS), bolt(sheet).major())
                            .proof())
            .doubtful("the bolt's proof strength")
            .orGiven()
            .usual("count", "z", 1, NUMBER.within(1, 1000), "Bolts that share the load")
            .usual("load", "F", 0, NEWTONS.orZero(), "Greatest pull on the joint")
            .optional("min_load", "Fmin", NEWTONS.orZero(), "Least pull, for fatigue")
            .optional("shear_force", "V", NEWTONS, "Force that friction must hold")
            .usual("safety", "N", 1.5, FACTOR, "Safety factor wanted")
            .usual("preload_ratio", "kp", 0.75, SHARE, "Preload over proof load")
            .usual("friction", "μ", 0.14, SHARE, "Friction in the thread and under the head")
            .usual("joint_friction", "μj", 0.15, SHARE, "Friction between the parts")
            .optional("grip", "l", MM, "Clamped length")
            .usual("shank_length", "ld", 0, MM.orZero(), "Unthreaded length within the grip")
            .usual("modulus", "E", 207_000, MPA, "Young's modulus of the bolt")
            .usual("member_modulus", "Em", 207_000, MPA, "That of the clamped parts")
            .gives("preload", "Fi = kp·At·Sp", NEWTONS, "Preload")
            .orGiven()
            .gives("tightening_torque", "T = Fi·(0.16·P + 0.58·μ·d2 + 0.65·μ·d)", TORQUE, "Tightening torque")
            .gives(
                    "bolt_stiffness",
                    "kb = E/(4·min(ld, l)/(π·d²) + max(l − ld, [0 mm])/At)",
                    STIFFNESS,
                    "Stiffness of the bolt")
            .orGiven()
            .reads(
                    "member_stiffness",
                    "km",
                    STIFFNESS,
                    "Stiffness of the parts",
                    "the 30° cones in series",
                    Screws::cones)
            .from("Em", "d")
            .when(keys -> keys.has(CONES))
            .gives(
                    "member_stiffness",
                    "km = 0.5774·π·Em·d/(2·ln(5·(0.5774·l + 0.5·d)/(0.5774·l + 2.5·d)))",
                    STIFFNESS,
                    "Stiffness of the parts")
            .orGiven()
            .gives("joint_constant", "C = kb/(kb + km)", SHARE, "Share of the pull that the bolt takes")
            .gives("bolt_load", "Fb = Fi + C·F/z", NEWTONS, "Greatest force in a bolt")
            .gives("separation_load", "F0 = Fi/(1 − C)", NEWTONS, "Pull on one bolt that opens the joint")
            .gives("slip_load", "Vs = μj·max(z·Fi − (1 − C)·F, [0 N])", NEWTONS, "Force at which it slips")
            .gives("stress_amplitude", "σa = C·abs(F − Fmin)/(2·z·At)", MPA, "Stress amplitude")
            .let("σA = 0.85·(150·[mm]/d + 45)·[MPa]", MPA, "Endurance limit of a rolled thread")
            .doubtful("the bolt's endurance limit")
            .check(
                    "bolt_strength",
                    "Fi + N·C·F/z ≤ Sp·At",
                    NEWTONS,
                    "the force in a bolt, with the pull's safety factor,")
            .mendBy("z", "F")
            .advice("use a larger bolt or a higher class")
            .check("separation", "F0 ≥ N·F/z", NEWTONS, "the pull on a bolt that opens the joint")
            .mendBy("z", "Fi")
            .when(keys -> keys.has("load"))
            .check("slip", "Vs ≥ N·V", NEWTONS, "the force at which it slips")
            .mendBy("z", "Fi")
            .check("bolt_fatigue", "σa ≤ σA/N", MPA, "the stress amplitude")
            .mendBy("z", "l")
            .requires("kb", "km")
            .note("The scatter of tightening and the loss by embedding are left to the safety factor.")
            .method(
                    "Preloaded bolted joint",
                    "Shigley's Mechanical Engineering Design, 10th ed., chapter 8; VDI 2230 for the torque and the endurance limit");

    private static final Method SCREW_METHOD = new Draft()
            .keys(SCREW_THREAD)
            .needed("load", "F", NEWTONS, "Axial load")
            .reads(
                    "mean_diameter",
                    "dm",
                    MM,
                    "Mean diameter",
                    OF_THREAD,
                    sheet -> screw(sheet).pitchDiameter())
            .when(Screws::isThreaded)
            .orGiven()
            .reads("lead", "l", MM, "Lead", OF_THREAD, sheet -> screw(sheet).lead())
            .when(Screws::isThreaded)
            .orGiven()
            .reads("pitch", "P", MM, "Pitch", OF_THREAD, sheet -> screw(sheet).pitch())
            .when(Screws::isThreaded)
            .gives("pitch", "P = l", MM, "Pitch")
            .orGiven()
            .reads(
                    "root_diameter",
                    "dr",
                    MM,
                    "Root diameter",
                    OF_THREAD,
                    sheet -> screw(sheet).rootDiameter(false))
            .when(Screws::isThreaded)
            .gives("root_diameter", "dr = dm − P/2", MM, "Root diameter")
            .orGiven()
            .reads(
                    "half_angle",
                    "α",
                    DEGREES.within(0, 45),
                    "Half the thread's angle",
                    "15° unless the thread is a V",
                    sheet -> sheet.keys()
                                    .find(SCREW_THREAD)
                                    .filter(thread -> thread.form() != ScrewThread.Form.TRAPEZOIDAL)
                                    .isPresent()
                            ? 30
                            : 15)
            .orGiven()
            .usual("friction", "μ", 0.12, FRICTION, "Friction in the thread")
            .usual("collar_diameter", "dc", 0, MM.orZero(), "Mean diameter of a sliding collar")
            .gives("collar_friction", "μc = μ", FRICTION, "Friction at the collar")
            .orGiven()
            .gives("lead_angle", "λ = atan(l/(π·dm))", DEGREES, "Lead angle")
            .gives("friction_angle", "ρ = atan(μ/cos(α))", DEGREES, "Friction angle on the flank")
            .gives("thread_torque", "Tt = F·dm/2·tan(λ + ρ)", TORQUE, "Torque in the thread, raising")
            .gives("raising_torque", "T = Tt + F·μc·dc/2", TORQUE, "Torque to raise the load")
            .gives("lowering_torque", "Tl = F·dm/2·tan(ρ − λ) + F·μc·dc/2", TORQUE, "Torque to lower it")
            .gives("efficiency", "η = F·l/(2·π·T)", SHARE, "Efficiency")
            .optional("speed", "n", RPM, "Speed")
            .gives("power", "Pw = 2·π·n·T", WATTS, "Power")
            .gives("feed_rate", "v = l·n", MM_A_MINUTE, "Speed of the nut")
            .optional("travel", "s", MM, "A travel of the nut")
            .gives("turns", "z = s/l", NUMBER, "Turns for that travel")
            .section("Screw and nut")
            .include(MaterialLines.YIELD)
            .include(MaterialLines.MODULUS)
            .usual("safety", "N", 3, FACTOR, "Safety factor wanted")
            .gives("axial_stress", "σ = 4·F/(π·dr²)", MPA, "Axial stress in the core")
            .gives("shear_stress", "τ = 16·T/(π·dr³)", MPA, "Shear stress in the core")
            .optional("free_length", "L", MM, "Length under compression")
            .usual("end_factor", "C", 1, FACTOR, "End condition: 1 pinned, 0.25 free at one end, 1.2 both built in")
            .let("Fe = C·π³·E·dr⁴/(64·L²)", NEWTONS, "Euler's load")
            .let("Fy = π·dr²·Sy/4", NEWTONS, "Load at which the core yields")
            .let("Fc = Fe if Fe ≤ Fy/2 else Fy − Fy²/(4·Fe)", NEWTONS, "Buckling load, by Euler or Johnson")
            .gives("buckling_load", "Fc = Fe", NEWTONS, "Buckling load")
            .optional("nut_length", "H", MM, "Length of the nut")
            .sized(keys -> Series.sizes())
            .usual(
                    "pressure_limit",
                    "pmax",
                    12,
                    MPA,
                    "Pressure allowed in the nut; the default is for bronze at low speed")
            .gives("nut_pressure", "p = 2·F/(π·dm·H)", MPA, "Pressure on the flanks, half a pitch deep")
            .check("screw_strength", "√(σ² + 3·τ²) ≤ Sy/N", MPA, "the stress in the core")
            .mendBy("dr", "Sy")
            .check("buckling", "Fc ≥ N·F", NEWTONS, "the buckling load")
            .mendBy("dr", "L")
            .check("nut_pressure", "p ≤ pmax", MPA, "the pressure in the nut")
            .mendBy("H")
            .check("lead_angle", "λ + ρ ≤ [80 deg]", DEGREES, "the lead angle with the friction angle")
            .mendBy("l")
            .range("H ≤ 2.5·dm", MM, "the nut's length", "the threads of a longer one do not share the load")
            .requires("dm", "l")
            .include(Locking.METHOD)
            .method("Lead screw", "Shigley's Mechanical Engineering Design, 10th ed., section 8-2");

    public static final CalcKind BOLT = CalcKind.of(
            "bolted_joint",
            "Preloaded bolts: torque, stiffness, separation, slip and fatigue",
            BOLT_METHOD,
            "thread: auto, count: 4, load: 20 kN, grip: 25");
    public static final CalcKind LEAD_SCREW = CalcKind.of(
            "lead_screw",
            "A lead screw: torque, self-locking, buckling and nut pressure",
            SCREW_METHOD,
            "thread: auto, load: 8 kN, free_length: 600, nut_length: 40, material: C45");

    private Screws() {}

    private static ScrewThread bolt(Worksheet sheet) {
        return sheet.keys().get(BOLT_THREAD);
    }

    private static ScrewThread screw(Worksheet sheet) {
        return sheet.keys().get(SCREW_THREAD);
    }

    private static double cones(Worksheet sheet) {
        double hole = sheet.get("d");
        double slope = Degrees.tan(30);
        double give = 0;
        for (Fields cone : sheet.keys().get(CONES)) {
            double small = cone.get(SMALL_END);
            if (small <= hole) {
                throw cone.refusal(
                        SMALL_END,
                        "this is no wider than the bolt",
                        "give the diameter that bears, about 1.5 times the bolt's");
            }
            double large = small + 2 * slope * cone.get(THICKNESS);
            give += log((large - hole) * (small + hole) / ((large + hole) * (small - hole)))
                    / (PI * slope * cone.find(MODULUS).orElse(sheet.get("Em")) * hole);
        }
        return 1 / give;
    }

    private static boolean isThreaded(Fields keys) {
        return keys.has(SCREW_THREAD);
    }
}
