package dev.millwright.analysis.gearrating;

import static dev.millwright.base.formula.DisplayUnit.AREA;
import static dev.millwright.base.formula.DisplayUnit.DEGREES;
import static dev.millwright.base.formula.DisplayUnit.FACTOR;
import static dev.millwright.base.formula.DisplayUnit.FRICTION;
import static dev.millwright.base.formula.DisplayUnit.METRES_A_SECOND;
import static dev.millwright.base.formula.DisplayUnit.MM;
import static dev.millwright.base.formula.DisplayUnit.MPA;
import static dev.millwright.base.formula.DisplayUnit.NEWTONS;
import static dev.millwright.base.formula.DisplayUnit.RISE;
import static dev.millwright.base.formula.DisplayUnit.SHARE;
import static dev.millwright.base.formula.DisplayUnit.WATTS;
import static dev.millwright.base.formula.DisplayUnit.shown;

import dev.millwright.analysis.elements.SelfLocking;
import dev.millwright.base.check.BuiltInCheck;
import dev.millwright.base.check.Verdict;
import dev.millwright.base.formula.CalcMethod;
import dev.millwright.base.formula.DisplayUnit;
import dev.millwright.base.formula.MethodBuilder;
import dev.millwright.base.formula.MethodExtras;
import dev.millwright.base.formula.Worksheet;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.standards.LewisFactor;
import dev.millwright.base.units.Dimension;
import dev.millwright.model.calculation.CalcKind;
import dev.millwright.model.gear.WormWheel;
import java.util.ArrayList;
import java.util.List;

/** The {@code worm_rating} calculation. */
public final class WormRating implements MethodExtras {
    private static final DisplayUnit HEAT_TRANSFER = shown("W/(m²·K)", new Dimension(-1, 1, -1, 0, -1), 0.001);

    /** A chill-cast bronze wears this many times better than the sand-cast one of the table. */
    private static final double BEST_BRONZE = 1.55;

    /** No figure is named, since the worm, the speeds and the face all change with the module. */
    private static final String LARGER = "use a larger module, with the worm in proportion";

    private static final CalcMethod METHOD = new MethodBuilder()
            .include(MeshForces.OF_PAIR, RatedPair.only(RatedPair.WORM, "worm sets"))
            .include(LewisRating.BEAM)
            .section("Locking")
            .gives("lead_angle", "λ = β2", DEGREES, "Lead angle")
            .gives("friction_angle", "ρ = atan(μ/cos(αn))", DEGREES, "Friction angle, running")
            .gives("reverse_efficiency", "η′ = max(0, tan(λ − ρ)/tan(λ))", SHARE, "Efficiency with the wheel driving")
            .gives("locking_friction", "μL = cos(αn)·tan(λ)", FRICTION, "Friction from which it locks")
            .include(SelfLocking.METHOD)
            .section("Strength and wear of the wheel")
            .reads("allowable_stress", "σ0", MPA, "Allowable stress of the wheel at rest")
            .by("Su/3", sheet -> LewisRating.thirdOfUltimate(sheet.of(1)))
            .orGiven()
            .reads("form_factor", "Y", FACTOR, "Form factor, π·y")
            .by("Lewis's table", sheet -> LewisFactor.of(sheet.get("z2"), sheet.get("αn")))
            .from("z2")
            .orGiven()
            .gives("bearing_width", "be = min(b, 0.67·(d1 + 2·mn))", MM, "Face width that bears")
            .orGiven()
            .gives("wheel.pitch_line_speed", "v2 = π·d2·n2", METRES_A_SECOND, "Speed at the wheel's reference circle")
            .gives("velocity_factor", "Kv = v0/(v0 + v2)", SHARE, "Barth's factor")
            .gives("allowable_load", "Fp = Kv·σ0·be·mn·Y", NEWTONS, "Allowable load")
            .gives("dynamic_load", "Fd = KA·Ft2/Kv", NEWTONS, "Dynamic load")
            .reads("wear_factor", "K", MPA, "Wear factor")
            .by("by the materials", sheet -> WormMaterials.of(sheet).wear())
            .doubtful("the wear factor")
            .orGiven()
            .gives("wear_load", "Fw = d2·be·K", NEWTONS, "Wear load")
            .section("Heat")
            .gives("power_loss", "PL = P·(1 − η)", WATTS, "Power lost in the mesh")
            .optional("housing_area", "A", AREA, "Outside area of the housing")
            .reads("h", HEAT_TRANSFER, "Heat transfer")
            .by("still air", sheet -> 15)
            .gives("temperature_rise", "ΔT = PL/(h·A)", RISE, "Rise of the oil's temperature")
            .check("tooth_strength", "Fp ≥ KA·Ft2", NEWTONS, "the wheel's allowable load")
            .remedyBy("b", "σ0")
            .advice(LARGER)
            .check("wear", "Fw ≥ Fd", NEWTONS, "the wear load, against the dynamic load,")
            .remedyBy("K", "T1")
            .advice(LARGER)
            .check("heat", "ΔT ≤ [60 K]", RISE, "the oil's rise in temperature")
            .remedyBy("A")
            .advice("add a fan")
            .ifAsked()
            .unchecked(sheet -> sheet.has("A")
                    ? ""
                    : "the heat of " + sheet.text("PL") + " that the mesh loses is not checked; give 'housing_area'")
            .range("vs ≤ [30 m/s]", METRES_A_SECOND, "the sliding speed", "the friction is extrapolated")
            .extras(new WormRating())
            .unchecked(sheet -> (GearMaterials.find(sheet.of(0)).isPresent()
                                    && GearMaterials.find(sheet.of(1)).isPresent())
                            || sheet.keys().has("wear_factor")
                    ? ""
                    : "its wear is that of hardened steel on bronze, whatever it is made of; give 'material'")
            .build(
                    "Worm set: efficiency, locking and capacity",
                    "AGMA's friction; Lewis, Barth and Buckingham, as in Shigley's chapter 15");

    public static final CalcKind KIND = MeshForces.kind(
            "worm_rating",
            "A worm set's efficiency, self-locking, strength, wear and heat; the worm is its .pinion",
            METHOD,
            "pair: drive, wheel_torque: 20, speed: 1450, material: [16MnCr5, CuSn12]");

    private WormRating() {}

    @Override
    public List<Verdict> verdicts(Worksheet sheet, boolean advised) {
        List<Verdict> verdicts = new ArrayList<>();
        Fields keys = sheet.keys();
        WormMaterials materials = WormMaterials.of(sheet);
        if (materials == WormMaterials.OTHER && !(keys.has("wear_factor") && keys.has("friction"))) {
            verdicts.add(
                    BuiltInCheck.RANGE.warn(
                            "the method is for a steel worm on bronze or cast iron, and other pairs may gall; use those, or give 'wear_factor' and 'friction' from tests"));
        } else if (sheet.get("K") > BEST_BRONZE * materials.wear()) {
            verdicts.add(BuiltInCheck.RANGE.warn(
                    "the wear factor is " + sheet.text("K") + ", and these materials are known to have "
                            + MPA.text(materials.wear()) + "; remove 'wear_factor'"));
        }
        if (((WormWheel) RatedPair.pair(keys).wheel()).halfThroat() <= 0) {
            verdicts.add(
                    BuiltInCheck.RANGE.warn(
                            "the wheel has no throat, so it bears on less than the method assumes; remove 'throated: false' from the pair"));
        }
        return verdicts;
    }
}
