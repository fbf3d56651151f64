package dev.millwright.analysis.gearrating;

import static dev.millwright.base.formula.DisplayUnit.FACTOR;
import static dev.millwright.base.formula.DisplayUnit.HOURS;
import static dev.millwright.base.formula.DisplayUnit.METRES_A_SECOND;
import static dev.millwright.base.formula.DisplayUnit.MM;
import static dev.millwright.base.formula.DisplayUnit.MPA;
import static dev.millwright.base.formula.DisplayUnit.NUMBER;
import static java.lang.StrictMath.pow;

import dev.millwright.assembly.machine.ConflictList;
import dev.millwright.assembly.machine.DriveWheel;
import dev.millwright.assembly.machine.MachineModel;
import dev.millwright.base.check.Verdict;
import dev.millwright.base.formula.CalcMethod;
import dev.millwright.base.formula.MethodBuilder;
import dev.millwright.base.formula.Worksheet;
import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.schema.Key;
import dev.millwright.base.standards.GearMaterialGroup;
import dev.millwright.base.standards.LewisFactor;
import dev.millwright.base.standards.Material;
import dev.millwright.model.calculation.CalcKind;
import dev.millwright.model.part.Part;
import java.util.List;

/** The {@code agma_rating} calculation: contact and bending stress of external gears by AGMA 2001. */
public final class AgmaRating {
    private static final Key<GearingClass> GEARING =
            Key.choice("gearing", GearingClass.COMMERCIAL, "How well the axes are held");
    private static final Key<LifeRule> LIFE_RULE =
            Key.choice("life_rule", LifeRule.AGMA, "For the pitting life factor; gost counts from 30·HB^2.4 cycles");

    /** The mesh alignment factor is A + B·F + C·F², with F in inches. */
    private enum GearingClass {
        OPEN(0.247, 0.0167, -0.765e-4),
        COMMERCIAL(0.127, 0.0158, -0.930e-4),
        PRECISION(0.0675, 0.0128, -0.926e-4);

        private final double constant;
        private final double linear;
        private final double square;

        GearingClass(double constant, double linear, double square) {
            this.constant = constant;
            this.linear = linear;
            this.square = square;
        }

        double alignment(double inches) {
            return constant + linear * inches + square * inches * inches;
        }
    }

    private enum LifeRule {
        AGMA,
        GOST
    }

    private static final CalcMethod METHOD = new MethodBuilder()
            .include(MeshForces.OF_PAIR, RatedPair.ONLY_EXTERNAL)
            .include(GearMaterials.ELASTIC)
            .keys(GEARING, LIFE_RULE)
            .include(GearService.BENDING)
            .include(GearService.SLOPE)
            .required("life", "Lh", HOURS, "Life wanted")
            .withDefault("overload_factor", "KA", 1, FACTOR, "Overload factor")
            .withDefault("size_factor", "Ks", 1, FACTOR, "Size factor")
            .withDefault("alignment_correction", "Ce", 1, FACTOR, "0.8 if the gears are lapped or adjusted at assembly")
            .withDefault("reliability_factor", "KR", 1, FACTOR, "Reliability factor; 1 is for 99 %")
            .withDefault("pitting_safety", "SHmin", 1.1, FACTOR, "Safety wanted against pitting")
            .withDefault("root_safety", "SFmin", 1.5, FACTOR, "Safety wanted against breaking")
            .reads("hardness", "HB#", NUMBER.within(100, 750), "Brinell hardness")
            .by("table", AgmaRating::hardness)
            .orGiven()
            .section("Load factors")
            .gives("quality", "Qv = min(max(17 − Q, 6), 11)", NUMBER.within(3, 12), "AGMA quality number")
            .orGiven()
            .let("B = 0.25·(12 − Qv)^(2/3)", NUMBER, "Exponent of the dynamic factor")
            .let("A = 50 + 56·(1 − B)", NUMBER, "Its constant")
            .gives("dynamic_factor", "Kv = ((A + √(v/[ft/min]))/A)^B", FACTOR, "Dynamic factor")
            .let("F = b/[in]", NUMBER, "Face width in inches")
            .let("ψ = max(b/(10·min(d1, d2)), 0.05)", NUMBER, "Slenderness of the pinion")
            .let("Cpf = ψ − 0.025 if F ≤ 1 else ψ − 0.0375 + 0.0125·F", NUMBER, "Pinion proportion factor")
            .reads("Cma", NUMBER, "Mesh alignment factor")
            .by(
                    "AGMA's fit for this gearing",
                    sheet -> sheet.keys().get(GEARING).alignment(sheet.get("F")))
            .from("F")
            .let("kγ = [8500 MPa]·fγ·b/Ft1", NUMBER, "Effect of the slopes, at ISO 6336's usual mesh stiffness")
            .let("Cγ = kγ if kγ ≤ 1 else 2·√kγ − 1", NUMBER, "Slope factor")
            .gives("load_distribution_factor", "Km = 1 + Cpf + Cma·Ce + Cγ", FACTOR, "Load distribution factor")
            .range("KA ≥ 1", FACTOR, "the overload factor", "a smaller one hides part of the load")
            .when(keys -> keys.has("overload_factor"))
            .let("N# = k#·n#·Lh", NUMBER, "Load cycles")
            .section("Pitting")
            .gives("load_sharing", "mN = 1 if εβ ≤ 1 else cos(β)/(0.95·εα)", FACTOR, "Load sharing ratio")
            .orGiven()
            .gives("geometry_factor", "I = cos(αwt)·sin(αwt)/(2·mN)·u/(u + 1)", FACTOR, "Geometry factor")
            .let("Ec = 1/(π·((1 − ν1²)/E1 + (1 − ν2²)/E2))", MPA, "The square of the elastic coefficient Cp")
            .gives("contact_stress", "σc = √(Ec·Ft1·KA·Kv·Ks·Km/(d1·b·I))", MPA, "Contact stress")
            .gives(
                    "contact_strength",
                    "Sc# = min(2.22·HB# + 200, 1240)·[MPa]",
                    MPA,
                    "Contact strength of grade 1 steel")
            .doubtful("AGMA's strengths")
            .orGiven()
            .gives("life_factor", "ZN# = (30·HB#^2.4/N#)^(1/6)", FACTOR, "Life factor")
            .when(keys -> keys.get(LIFE_RULE) == LifeRule.GOST)
            .gives(
                    "life_factor",
                    "ZN# = 1.4488·N#^−0.023 if N# ≥ 10000000 else min(1.47, 2.466·N#^−0.056)",
                    FACTOR,
                    "Life factor")
            .gives("pitting_safety", "SH# = Sc#·ZN#/(KR·σc)", NUMBER, "Safety against pitting")
            .section("Bending")
            .reads("Y#", FACTOR, "Lewis's form factor")
            .by(
                    "table, at the virtual teeth",
                    sheet -> LewisFactor.of(sheet.get("z#") / pow(Degrees.cos(sheet.get("β")), 3), sheet.get("αn")))
            .gives("bending_factor", "J# = Y#/mN^0.5", FACTOR, "Geometry factor J; read it from AGMA 908 if you can")
            .doubtful("J, which is estimated from Lewis's factor")
            .orGiven()
            .gives("bending_stress", "σ# = Ft1·KA·Kv·Ks·Km·YB#·cos(β)/(b·mn·J#)", MPA, "Bending stress")
            .let("HR# = HB#", NUMBER, "Hardness at the root")
            .when(keys -> keys.has("hardness"))
            .reads("HR#", NUMBER, "Hardness at the root")
            .by("table", AgmaRating::rootHardness)
            .gives(
                    "bending_strength",
                    "St# = min(0.533·HR# + 88.3, 380)·[MPa]",
                    MPA,
                    "Bending strength of grade 1 steel")
            .doubtful("AGMA's strengths")
            .orGiven()
            .let("YN# = 1.3558·max(N#, 3000000)^−0.0178", FACTOR, "Life factor")
            .gives("root_safety", "SF# = St#·YN#·YM#/(KR·σ#)", NUMBER, "Safety against breaking")
            .check("pitting", "SH# ≥ SHmin", NUMBER, "safety against pitting")
            .remedyBy("b", "T1", "HB#")
            .check("tooth_root", "SF# ≥ SFmin", NUMBER, "safety against breaking")
            .remedyBy("b", "T1", "HB#")
            .advice("use a larger module")
            .range("v ≤ (A + Qv − 3)²·[ft/min]", METRES_A_SECOND, "the pitch line speed", "use a finer quality")
            .range(
                    "b ≤ min(2·min(d1, d2), [17 in])",
                    MM,
                    "the face width",
                    "the load distribution factor is extrapolated")
            .conflicts(AgmaRating::conflicts)
            .build("Gear rating by AGMA 2001", "Shigley's Mechanical Engineering Design, 10th ed., chapter 14");

    public static final CalcKind KIND = MeshForces.kind(
            "agma_rating",
            "Contact and bending stress of external steel gears, by AGMA 2001",
            METHOD,
            "pair: stage, power: 4 kW, speed: 1450, life: 20000, hardness: 550");

    private AgmaRating() {}

    private static Material.GearLimits limits(Worksheet sheet) {
        return GearMaterials.property(
                sheet, material -> material.gearLimits().filter(unused -> material.isSteel()), "hardness");
    }

    /** Of the flanks: a carburised case counts as 58 HRC, and other skins as the through-hardened steel that AGMA rates alike. */
    private static double hardness(Worksheet sheet) {
        return switch (limits(sheet).group()) {
            case CASE_HARDENED -> 615;
            case INDUCTION_HARDENED -> 435;
            case NITRIDED -> 375;
            default -> limits(sheet).hardness();
        };
    }

    /** Only a carburised case counts at the root. */
    private static double rootHardness(Worksheet sheet) {
        return limits(sheet).group() == GearMaterialGroup.CASE_HARDENED
                ? hardness(sheet)
                : limits(sheet).hardness();
    }

    /** Tempering can leave a steel about half as hard again as its table's least. */
    private static List<Verdict> conflicts(Worksheet sheet) {
        ConflictList conflict = new ConflictList(sheet);
        for (Worksheet own : List.of(sheet.of(0), sheet.of(1))) {
            for (DriveWheel gear : GearService.gears(sheet.keys(), own.member())) {
                Part part = gear.part();
                boolean soft = !part.treatment().process().hardens();
                part.treatedMaterial()
                        .flatMap(Material::gearLimits)
                        .filter(limits ->
                                soft && !limits.group().isSurfaceHardened() && own.get("HB#") > 1.5 * limits.hardness())
                        .ifPresent(limits -> conflict.fail(
                                "hardness",
                                own.text("HB#") + " HB",
                                MachineModel.of(sheet.keys()).where(part, "material"),
                                Numbers.plain(limits.hardness()) + " HB, and no treatment hardens it"));
            }
        }
        return conflict.verdicts();
    }
}
