package dev.millwright.rating;

import static dev.millwright.formula.Scale.AREA;
import static dev.millwright.formula.Scale.DEGREES;
import static dev.millwright.formula.Scale.FACTOR;
import static dev.millwright.formula.Scale.FRICTION;
import static dev.millwright.formula.Scale.METRES_A_SECOND;
import static dev.millwright.formula.Scale.MICRON;
import static dev.millwright.formula.Scale.MM;
import static dev.millwright.formula.Scale.MPA;
import static dev.millwright.formula.Scale.NEWTONS;
import static dev.millwright.formula.Scale.NUMBER;
import static dev.millwright.formula.Scale.RISE;
import static dev.millwright.formula.Scale.SHARE;
import static dev.millwright.formula.Scale.STIFFNESS;
import static dev.millwright.formula.Scale.WATTS;
import static dev.millwright.formula.Scale.shown;

import dev.millwright.calc.CalcKind;
import dev.millwright.element.Locking;
import dev.millwright.formula.Draft;
import dev.millwright.formula.Method;
import dev.millwright.formula.Scale;
import dev.millwright.formula.Worksheet;
import dev.millwright.gearing.WormWheel;
import dev.millwright.measure.Dimension;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Key;
import dev.millwright.schema.ValueType;
import dev.millwright.standards.LewisFactor;
import dev.millwright.standards.Material;
import java.util.Optional;

/** The ratings of Lewis, Barth and Buckingham, for cylindrical, bevel and worm gears. */
public final class LewisRating {

    private static final Scale HEAT_TRANSFER = shown("W/(m²·K)", new Dimension(-1, 1, -1, 0, -1), 0.001);

    private static final Method BEAM = new Draft()
            .include(GearMaterials.ELASTIC)
            .usual("service_factor", "Ks", 1, FACTOR, "Service factor")
            .usual(
                    "barth_speed",
                    "v0",
                    6.1,
                    METRES_A_SECOND,
                    "Barth's constant: 6.1 m/s for cut teeth, 3 for cast ones")
            .fragment();

    private static final Key<Boolean> BENDING_ONLY = Key.of(
                    "bending_only", ValueType.FLAG, "Reports Buckingham's dynamic and wear loads without checking them")
            .orElse("false");

    private static final Method METHOD = new Draft()
            .keys(BENDING_ONLY)
            .include(
                    MeshForces.OF_PAIR,
                    Gears.only(Gears.PARALLEL.or(Gears.BEVEL), "spur, helical, internal and bevel gears"))
            .include(BEAM)
            .section("Bending, by Lewis and Barth")
            .reads("allowable_stress", "σ0#", MPA, "Allowable stress at rest", "Su/3", LewisRating::thirdOfUltimate)
            .orGiven()
            .gives("virtual_teeth", "zv# = z#/(cos(δ#)·cos(β)³)", NUMBER, "Virtual teeth")
            .when(Gears.BEVEL)
            .gives("virtual_teeth", "zv# = z#/cos(β)³", NUMBER, "Virtual teeth")
            .reads(
                    "form_factor",
                    "Y#",
                    FACTOR,
                    "Form factor, π·y",
                    "Lewis's table",
                    sheet -> LewisFactor.of(sheet.get("zv#"), sheet.get("αn")))
            .from("zv#")
            .orGiven()
            .gives("cone_factor", "Kc = (Re − b)/Re", SHARE, "Cone factor")
            .when(Gears.BEVEL)
            .orGiven()
            .let("Fs# = σ0#·b·mn·cos(β)·Y#·Kc", NEWTONS, "Endurance load of a tooth")
            .gives("endurance_load", "Fs# = σ0#·b·mn·Y#", NEWTONS, "Endurance load of a tooth")
            .gives("design_load", "F = 2·Ks·T1/d1", NEWTONS, "Load at the reference circle")
            .gives("velocity_factor", "Kv = v0/(v0 + v)", SHARE, "Barth's factor")
            .gives("working_stress", "σv# = Kv·σ0#", MPA, "Allowable stress at this speed")
            .gives("allowable_load", "Fp = Kv·min(Fs1, Fs2)", NEWTONS, "Allowable load")
            .gives("power_capacity", "Pp = Fp·v/Ks", WATTS, "Power that the teeth carry")
            .gives("least_module", "mmin = mn·∛(F/Fp)", MM, "Least module of like teeth and proportions")
            .section("Dynamic load and wear, by Buckingham")
            .gives("tooth_error", "e = [25 µm]·2^((Q − 8)/2)", MICRON, "Error in action")
            .doubtful("the error in action of an accuracy class")
            .orGiven()
            .gives("deformation_factor", "C = 0.111·e·E1·E2/(E1 + E2)", STIFFNESS, "Deformation factor")
            .orGiven()
            .let("W = C·b·cos(β)² + F", NEWTONS, "Load to bend a tooth by that error")
            .gives("dynamic_load", "Fd = F + W·cos(β)/(1 + 20·√(W/[lbf])·[ft/min]/v)", NEWTONS, "Dynamic load")
            .reads(
                    "",
                    "σH#",
                    MPA,
                    "Pitting limit",
                    "ISO 6336-5",
                    sheet -> GearMaterials.property(sheet, Material::gearLimits, "wear_factor")
                            .pitting())
            .doubtful("the pitting limits of ISO 6336-5")
            .gives("wear_factor", "K = min(σH1, σH2)²·sin(αn)·(1/E1 + 1/E2)/1.4", MPA, "Load-stress factor")
            .orGiven()
            .let("Qr = 2·z2/(z2 − z1)", NUMBER, "Ratio factor")
            .when(Gears::isInternal)
            .gives("ratio_factor", "Qr = 2·zv2/(zv1 + zv2)", NUMBER, "Ratio factor")
            .let("Fw = 0.75·d1·b·K·Qr/(cos(δ1)·cos(β)²)", NEWTONS, "Wear load")
            .when(Gears.BEVEL)
            .gives("wear_load", "Fw = d1·b·K·Qr/cos(β)²", NEWTONS, "Wear load")
            .incidental("e")
            .check("tooth_strength", "Fp ≥ F", NEWTONS, "the allowable tooth load")
            .mendBy("mn", "b", "T1")
            .check("tooth_endurance", "min(Fs1, Fs2) ≥ Fd", NEWTONS, "the endurance load, against the dynamic load,")
            .when(LewisRating::isInFull)
            .mendBy("mn", "e", "T1")
            .check("wear", "Fw ≥ Fd", NEWTONS, "the wear load, against the dynamic load,")
            .when(LewisRating::isInFull)
            .mendBy("K", "e", "T1")
            .advice("harden the teeth")
            .range(
                    "v ≤ [10 m/s]",
                    METRES_A_SECOND,
                    "the pitch line speed",
                    "Barth's factor is then far on the safe side")
            .noting(sheet -> Gears.PARALLEL.test(sheet.keys()) && sheet.get("x1") != 0
                    ? "Outside the method's range: Lewis's factors are for unshifted teeth."
                    : "")
            .method(
                    "Gear rating by Lewis, Barth and Buckingham",
                    "Buckingham, Analytical Mechanics of Gears; Shigley's table of form factors");

    private static final Method WORM_METHOD = new Draft()
            .include(MeshForces.OF_PAIR, Gears.only(Gears.WORM, "worm sets"))
            .include(BEAM)
            .section("Locking")
            .gives("lead_angle", "λ = β2", DEGREES, "Lead angle")
            .gives("friction_angle", "ρ = atan(μ/cos(αn))", DEGREES, "Friction angle, running")
            .gives("reverse_efficiency", "η′ = max(0, tan(λ − ρ)/tan(λ))", SHARE, "Efficiency with the wheel driving")
            .gives("locking_friction", "μL = cos(αn)·tan(λ)", FRICTION, "Friction from which it locks")
            .include(Locking.METHOD)
            .section("Strength and wear of the wheel")
            .reads(
                    "allowable_stress",
                    "σ0",
                    MPA,
                    "Allowable stress of the wheel at rest",
                    "Su/3",
                    sheet -> thirdOfUltimate(sheet.of(1)))
            .orGiven()
            .reads(
                    "form_factor",
                    "Y",
                    FACTOR,
                    "Form factor, π·y",
                    "Lewis's table",
                    sheet -> LewisFactor.of(sheet.get("z2"), sheet.get("αn")))
            .from("z2")
            .orGiven()
            .gives("bearing_width", "be = min(b, 0.67·(d1 + 2·mn))", MM, "Face width that bears")
            .orGiven()
            .gives("wheel.pitch_line_speed", "v2 = π·d2·n2", METRES_A_SECOND, "Speed at the wheel's reference circle")
            .gives("velocity_factor", "Kv = v0/(v0 + v2)", SHARE, "Barth's factor")
            .gives("allowable_load", "Fp = Kv·σ0·be·mn·Y", NEWTONS, "Allowable load")
            .gives("dynamic_load", "Fd = Ks·Ft2/Kv", NEWTONS, "Dynamic load")
            .usual(
                    "wear_factor",
                    "K",
                    0.55,
                    MPA,
                    "Wear factor: 0.55 MPa for hard steel on phosphor bronze, 0.41 for 250 HB steel, 0.35 on grey iron")
            .doubtfulIf(sheet -> Optional.of("the wear factor")
                    .filter(unused -> !sheet.keys().has("wear_factor")))
            .gives("wear_load", "Fw = d2·be·K", NEWTONS, "Wear load")
            .section("Heat")
            .gives("power_loss", "PL = P·(1 − η)", WATTS, "Power lost in the mesh")
            .optional("housing_area", "A", AREA, "Outside area of the housing")
            .reads("", "h", HEAT_TRANSFER, "Heat transfer", "still air", sheet -> 15)
            .gives("temperature_rise", "ΔT = PL/(h·A)", RISE, "Rise of the oil's temperature")
            .check("tooth_strength", "Fp ≥ Ks·Ft2", NEWTONS, "the wheel's allowable load")
            .mendBy("mn", "be", "σ0")
            .check("wear", "Fw ≥ Fd", NEWTONS, "the wear load, against the dynamic load,")
            .mendBy("d2", "K", "T1")
            .check("heat", "ΔT ≤ [60 K]", RISE, "the oil's rise in temperature")
            .mendBy("A")
            .advice("add a fan")
            .range("vs ≤ [30 m/s]", METRES_A_SECOND, "the sliding speed", "the friction is extrapolated")
            .noting(
                    sheet -> ((WormWheel) Gears.pair(sheet.keys()).wheel()).halfThroat() > 0
                            ? ""
                            : "Outside the method's range: the wheel has no throat, so it bears on less than the method assumes.")
            .method(
                    "Worm set: efficiency, locking and capacity",
                    "AGMA's friction; Lewis, Barth and Buckingham, as in Shigley's chapter 15");

    public static final CalcKind KIND = MeshForces.kind(
            "lewis_rating",
            "Bending, dynamic load and wear of spur, helical, internal and bevel gears, by Lewis, Barth and Buckingham",
            METHOD,
            "pair: stage, power: 1 kW, speed: 300, material: 16MnCr5");
    public static final CalcKind WORM = MeshForces.kind(
            "worm_rating",
            "A worm set's efficiency, self-locking, strength, wear and heat; the worm is its .pinion",
            WORM_METHOD,
            "pair: drive, wheel_torque: 20, speed: 1450, material: [16MnCr5, CuSn12]");

    private LewisRating() {}

    private static boolean isInFull(Fields keys) {
        return !keys.get(BENDING_ONLY);
    }

    private static double thirdOfUltimate(Worksheet sheet) {
        return GearMaterials.property(sheet, Material::ultimateStrength, "allowable_stress") / 3;
    }
}
