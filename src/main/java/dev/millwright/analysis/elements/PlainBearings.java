package dev.millwright.analysis.elements;

import static dev.millwright.base.formula.DisplayUnit.FACTOR;
import static dev.millwright.base.formula.DisplayUnit.LITRES_A_MINUTE;
import static dev.millwright.base.formula.DisplayUnit.METRES_A_SECOND;
import static dev.millwright.base.formula.DisplayUnit.MM;
import static dev.millwright.base.formula.DisplayUnit.MPA;
import static dev.millwright.base.formula.DisplayUnit.NEWTONS;
import static dev.millwright.base.formula.DisplayUnit.NUMBER;
import static dev.millwright.base.formula.DisplayUnit.RPM;
import static dev.millwright.base.formula.DisplayUnit.SHARE;
import static dev.millwright.base.formula.DisplayUnit.STIFFNESS;
import static dev.millwright.base.formula.DisplayUnit.WATTS;
import static dev.millwright.base.formula.DisplayUnit.shown;

import dev.millwright.assembly.machine.ConflictList;
import dev.millwright.assembly.machine.MachineModel;
import dev.millwright.base.check.Verdict;
import dev.millwright.base.formula.CalcMethod;
import dev.millwright.base.formula.DisplayUnit;
import dev.millwright.base.formula.MethodBuilder;
import dev.millwright.base.formula.Worksheet;
import dev.millwright.base.geometry.PiecewiseLinear;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.Key;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.standards.Material;
import dev.millwright.base.standards.PreferredSeries;
import dev.millwright.base.units.Dimension;
import dev.millwright.model.calculation.CalcKind;
import java.util.List;

/** The calculations of sliding bearings: a bush under boundary lubrication, and a hydrostatic one. */
public final class PlainBearings {
    private static final DisplayUnit PV = DisplayUnit.of("kPa·m/s", 1, 1e6);
    private static final DisplayUnit VISCOSITY = DisplayUnit.of("Pa·s", 1e-4, 100);
    private static final DisplayUnit CENTISTOKES = DisplayUnit.of("cSt", 0.1, 1e5);
    private static final DisplayUnit DENSITY = DisplayUnit.of("kg/m³", 500, 2000);
    private static final DisplayUnit PER_VOLUME = shown("mm⁻³", Dimension.VOLUME.inverse(), 1);

    private static final Key<Lining> LINING = Key.of(
            "lining",
            ValueType.choice(Lining.class),
            "Gives the three limits; by default as the bush's material, or bronze");

    /** The usual limits of pressure in MPa, speed in m/s, and their product in kPa·m/s. */
    private enum Lining {
        BRONZE(31, 7.6, 1750),
        SINTERED_IRON(55, 4.1, 1750),
        ACETAL(6.9, 5.1, 105),
        NYLON(6.9, 5.1, 105),
        PTFE(3.4, 0.5, 35),
        FILLED_PTFE(17, 5.1, 350);

        private final double pressure;
        private final double speed;
        private final double product;

        Lining(double pressure, double speed, double product) {
            this.pressure = pressure;
            this.speed = speed;
            this.product = product;
        }
    }

    private static final CalcMethod BUSH_METHOD = new MethodBuilder()
            .keys(LINING)
            .required("load", "F", NEWTONS.orZero(), "Radial load")
            .required("diameter", "d", MM, "Diameter of the journal")
            .withAutoSeries(keys -> PreferredSeries.sizes())
            .required("length", "L", MM, "Length of the bush")
            .withAutoSeries(keys -> PreferredSeries.sizes())
            .required("speed", "n", RPM.orZero(), "Speed")
            .withDefault("safety", "N", 2, FACTOR, "Safety factor on pV")
            .reads("pressure_limit", "pmax", MPA, "Pressure allowed")
            .by("by the lining", sheet -> lining(sheet).pressure)
            .doubtful("the lining's limits")
            .orGiven()
            .reads("speed_limit", "vmax", METRES_A_SECOND, "Sliding speed allowed")
            .by("by the lining", sheet -> lining(sheet).speed)
            .doubtful("the lining's limits")
            .orGiven()
            .reads("pv_limit", "pVmax", PV, "Limit of pV")
            .by("by the lining", sheet -> lining(sheet).product)
            .doubtful("the lining's limits")
            .orGiven()
            .reads("application_factor", "KA", FACTOR.within(1, 10), "Application factor")
            .by(
                    "that of its load's source",
                    sheet -> MachineModel.of(sheet.keys()).applicationFactor(sheet.keys(), "load"))
            .orGiven()
            .gives("pressure", "p = KA·F/(L·d)", MPA, "Pressure on the projected area")
            .gives("sliding_speed", "v = π·d·n", METRES_A_SECOND, "Sliding speed")
            .gives("pv", "pV = p·v", PV, "Their product")
            .gives("least_length", "Lmin = KA·F/d·max(1/pmax, N·v/pVmax)", MM, "Least length")
            .check("bush_pressure", "p ≤ pmax", MPA, "the pressure")
            .remedyBy("L", "d")
            .check("bush_speed", "v ≤ vmax", METRES_A_SECOND, "the sliding speed")
            .remedyBy("d", "n")
            .check("bush_pv", "pV ≤ pVmax/N", PV, "pV")
            .remedyBy("L", "n")
            .range("L ≤ 2·d", MM, "the length", "a longer bush bears on its edges")
            .conflicts(PlainBearings::bushConflicts)
            .build("Plain bush by pressure and pV", "Shigley's Mechanical Engineering Design, 10th ed., section 12-15");

    private static final CalcMethod HYDROSTATIC_METHOD = new MethodBuilder()
            .required("diameter", "D", MM, "Bore")
            .required("length", "L", MM, "Length")
            .required("radial_clearance", "C", MM, "Radial clearance")
            .required("supply_pressure", "ps", MPA, "Pressure at the pump")
            .withDefault("pockets", "k", 4, NUMBER.within(4, 6), "Pockets: 4, 5 or 6")
            .withDefault("bearings", "m", 1, NUMBER.within(1, 100), "Bearings on one pump")
            .optional("load", "F", NEWTONS, "Load on one bearing")
            .withDefault(
                    "pressure_ratio",
                    "βd",
                    0.5,
                    SHARE.within(0.1, 0.9),
                    "Pocket pressure over supply pressure, as designed")
            .optional("kinematic_viscosity", "ν", CENTISTOKES, "Kinematic viscosity at the working temperature")
            .withDefault("density", "ρ", 870, DENSITY, "Density of the oil")
            .gives("viscosity", "η = ν·ρ", VISCOSITY, "Dynamic viscosity")
            .orGiven()
            .section("Lands and capillaries")
            .gives("axial_land", "a = L/4", MM, "Width of each end land")
            .orGiven()
            .gives("pocket_land", "b = π·D/(4·k)", MM, "Width of a land between pockets")
            .orGiven()
            .gives("flow_factor", "B = π·D/(6·a·k)", FACTOR, "Flow factor of a pocket")
            .orGiven()
            .withDefault("capillary_diameter", "dc", 1, MM, "Bore of a capillary")
            .gives(
                    "matched_length",
                    "lm = π·dc⁴·(1 − βd)/(128·βd·B·C³)",
                    MM,
                    "Length of capillary that gives the design ratio")
            .gives("capillary_length", "lc = lm", MM, "Length of a capillary")
            .orGiven()
            .gives("capillary_constant", "Kc = 128·lc/(π·dc⁴)", PER_VOLUME, "Capillary constant")
            .gives("actual_ratio", "β = 1/(1 + Kc·B·C³)", SHARE, "Pressure ratio that results")
            .section("Flow and pump")
            .gives("flow", "Q = ps·C³·k·β·B/η", LITRES_A_MINUTE, "Flow through one bearing")
            .gives("total_flow", "Qt = m·Q", LITRES_A_MINUTE, "Flow of the pump")
            .orGiven()
            .let("Rec = 4·ρ·Q/(π·k·dc·η)", NUMBER, "Reynolds number in a capillary")
            .optional("line_diameter", "dl", MM, "Bore of the delivery line")
            .optional("line_length", "ll", MM, "Its length")
            .gives("line_speed", "v = 4·Qt/(π·dl²)", METRES_A_SECOND, "Speed in the line")
            .gives("line_reynolds", "Re = ρ·v·dl/η", NUMBER, "Reynolds number there")
            .gives(
                    "line_loss",
                    "Δp = 32·η·v·ll/dl² if Re ≤ 2300 else 0.316·Re^−0.25·ll/dl·ρ·v²/2",
                    MPA,
                    "Loss in the line")
            .withDefault("pump_efficiency", "ηp", 0.8, SHARE, "Efficiency of the pump")
            .gives("pump_power", "P = ps·Qt/ηp", WATTS, "Power at the pump's shaft")
            .section("Load")
            .let("pb = max(ps − Δp, [0 MPa])", MPA, "Pressure at the bearing")
            .let("pb = ps", MPA, "Pressure at the bearing")
            .gives("cross_flow_factor", "γ = k·a·(L − a)/(π·D·b)", NUMBER, "Circumferential flow factor")
            .reads("k1", NUMBER, "Stiffness constant")
            .by(
                    "by the pockets",
                    sheet -> PiecewiseLinear.of(4, 3.82, 5, 4.12, 6, 4.3).at(sheet.get("k")))
            .reads("k2", NUMBER, "Cross-flow constant")
            .by(
                    "by the pockets",
                    sheet -> PiecewiseLinear.of(4, 1, 5, 0.69, 6, 0.5).at(sheet.get("k")))
            .let("λ = k1·β·(1 − β)/(1 + k2·γ·(1 − β))", NUMBER, "Stiffness number")
            .gives("stiffness", "c = pb·D·(L − a)·λ/C", STIFFNESS, "Radial stiffness")
            .gives("capacity", "W = c·C/2", NEWTONS, "Load at half the clearance")
            .check("hydrostatic_load", "W ≥ F", NEWTONS, "the load capacity")
            .remedyBy("ps", "L", "dl")
            .lacking("the load capacity is held against no load; give 'load'")
            .check("capillary_match", "abs(β − βd) ≤ 0.1", NUMBER, "the pressure ratio's miss")
            .when(keys -> keys.has("capillary_length"))
            .advising(sheet -> "make the capillaries " + sheet.text("lm") + " long")
            .range(
                    "Rec ≤ 2000",
                    NUMBER,
                    "the Reynolds number in a capillary",
                    "its flow is then not laminar, so use a thicker oil or less clearance")
            .range("lc ≥ 20·dc", MM, "the capillary's length", "entry losses then count, so use a wider and longer one")
            .range("a ≤ L/2", MM, "the end land", "no pocket is left")
            .mutuallyExclusive("viscosity", "kinematic_viscosity")
            .requires("η")
            .conflicts(RatedBushes::hydrostaticConflicts)
            .note("The journal is taken as concentric and slow, and the flow as that at the pump's full pressure.")
            .build("Hydrostatic journal bearing with capillaries", "Rowe, Hydrostatic and Hybrid Bearing Design");

    public static final CalcKind BUSH = CalcKind.of(
            "plain_bush",
            "A plain bush by pressure, speed and pV",
            BUSH_METHOD,
            "load: 413, diameter: 8, length: auto, speed: 125");
    public static final CalcKind HYDROSTATIC = CalcKind.of(
            "hydrostatic_bearing",
            "A pocketed journal bearing: load, matched capillaries, line loss and pump power",
            HYDROSTATIC_METHOD,
            "diameter: 131.15, length: 131, radial_clearance: 0.075, supply_pressure: 12, kinematic_viscosity: 100 cSt, load: 37 kN");

    private PlainBearings() {}

    /** The table's plastics all run about as acetal does. */
    private static Lining lining(Worksheet sheet) {
        Fields keys = sheet.keys();
        if (keys.has(LINING)) {
            return keys.get(LINING);
        }
        return RatedBushes.lining(keys).filter(Material::isPlastic).isPresent() ? Lining.ACETAL : Lining.BRONZE;
    }

    private static List<Verdict> bushConflicts(Worksheet sheet) {
        Fields keys = sheet.keys();
        ConflictList conflict = RatedBushes.compared(sheet);
        RatedBushes.liningPlace(keys).ifPresent(place -> {
            Material material = RatedBushes.lining(keys).orElseThrow();
            if (material.isPlastic() && sheet.get("pVmax") > Lining.FILLED_PTFE.product) {
                String typed = "a limit of " + sheet.text("pVmax") + ", which is that of a metal";
                conflict.fail(keys.has("pv_limit") ? "pv_limit" : LINING.name(), typed, place, material.description());
            } else if (!material.isPlastic() && !material.isBronze() && !keys.has(LINING) && !keys.has("pv_limit")) {
                String remedy = "fit a bush, or give the limits of that material";
                conflict.warn(LINING.name(), "bronze", place, material.description(), remedy);
            }
        });
        return conflict.verdicts();
    }
}
