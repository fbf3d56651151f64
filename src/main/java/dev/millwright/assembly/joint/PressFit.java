package dev.millwright.assembly.joint;

import static dev.millwright.base.formula.DisplayUnit.CELSIUS;
import static dev.millwright.base.formula.DisplayUnit.EXPANSION;
import static dev.millwright.base.formula.DisplayUnit.FACTOR;
import static dev.millwright.base.formula.DisplayUnit.MM;
import static dev.millwright.base.formula.DisplayUnit.MPA;
import static dev.millwright.base.formula.DisplayUnit.NEWTONS;
import static dev.millwright.base.formula.DisplayUnit.NUMBER;
import static dev.millwright.base.formula.DisplayUnit.SHARE;
import static dev.millwright.base.formula.DisplayUnit.TORQUE;

import dev.millwright.base.check.CalculationCheck;
import dev.millwright.base.check.Refusal;
import dev.millwright.base.check.Verdict;
import dev.millwright.base.formula.CalcMethod;
import dev.millwright.base.formula.DisplayUnit;
import dev.millwright.base.formula.MethodBuilder;
import dev.millwright.base.formula.MethodExtras;
import dev.millwright.base.formula.Worksheet;
import dev.millwright.base.schema.Fields;
import dev.millwright.model.calculation.CalcKind;
import java.util.List;
import java.util.function.Predicate;

/** A press or shrink fit at both of its limits, by Lamé's equations. A joint supplies the sizes from its parts. */
public final class PressFit implements MethodExtras {
    private static final DisplayUnit RA = NUMBER.within(0.012, 100);

    /** The yield strength of a good structural steel, in MPa. A part of no stated material can hardly be counted on for more. */
    private static final double ORDINARY_STEEL = 355;

    private static final List<StressedMember> RINGS = List.of(
            new StressedMember("hub", "the hub", "σo", "So"),
            new StressedMember("shaft", "the inner part", "σi", "Si"));

    /** One of the two parts, with the symbols of its stress and its strength. */
    private record StressedMember(String key, String words, String stress, String strength) {
        String remedy(Worksheet sheet) {
            String own = key + "_strength";
            return sheet.keys().has("diameter") ? "give '" + own + "'" : "give " + words + " a material";
        }
    }

    private static final DisplayUnit POISSON = NUMBER.within(0, 0.5);
    private static final Predicate<Fields> LOADED = keys -> keys.has("torque") || keys.has("axial_force");

    public static final CalcMethod METHOD = new MethodBuilder()
            .required("diameter", "d", MM, "Diameter of the joint")
            .required("length", "l", MM, "Engaged length")
            .required("hub_diameter", "Do", MM, "Outside diameter of the hub")
            .withDefault("shaft_bore", "di", 0, MM.orZero(), "Bore of the inner part")
            .required("min_interference", "Umin", MM.signed(), "Least interference")
            .required("max_interference", "Umax", MM, "Greatest interference")
            .withDefault("hub_modulus", "Eo", 210_000, MPA, "Young's modulus of the hub")
            .withDefault("shaft_modulus", "Ei", 210_000, MPA, "Young's modulus of the inner part")
            .withDefault("hub_poisson", "νo", 0.3, POISSON, "Poisson's ratio of the hub")
            .withDefault("shaft_poisson", "νi", 0.3, POISSON, "Poisson's ratio of the inner part")
            .optional("hub_strength", "So", MPA, "Stress that the hub may take")
            .optional("shaft_strength", "Si", MPA, "Stress that the inner part may take")
            .withDefault("hub_expansion", "α", 11.5, EXPANSION, "Thermal expansion of the hub")
            .withDefault("friction", "μ", 0.12, SHARE, "Friction in the joint")
            .optional("torque", "T", TORQUE.signed(), "Torque to be held")
            .optional("axial_force", "Fa", NEWTONS.signed(), "Axial force to be held")
            .withDefault("safety", "N", 1.5, FACTOR, "Safety factor wanted against slip")
            .withDefault("hub_roughness", "Rao", 1.6, RA, "Ra of the bore, in µm")
            .withDefault("shaft_roughness", "Rai", 0.8, RA, "Ra of the inner part, in µm")
            .gives(
                    "smoothing",
                    "G = 0.4·5·(Rao + Rai)·[µm]",
                    MM.orZero(),
                    "Interference lost as the peaks flatten: 0.4 of each Rz, at 5 Ra")
            .orGiven()
            .let("Gmin = G", MM.orZero(), "Least that is lost")
            .when(keys -> keys.has("smoothing"))
            .let("Gmin = [0 mm]", MM.orZero(), "Least that is lost, since a surface may be finer than its sheet asks")
            .reads("Qo", NUMBER, "Diameter ratio of the hub")
            .by("d/Do", sheet -> ratio(sheet.get("d"), sheet.get("Do")))
            .from("d", "Do")
            .reads("Qi", NUMBER, "Diameter ratio of the inner part")
            .by("di/d", sheet -> ratio(sheet.get("di"), sheet.get("d")))
            .from("di", "d")
            .let(
                    "k = 1/(((1 + Qo²)/(1 − Qo²) + νo)/Eo + ((1 + Qi²)/(1 − Qi²) − νi)/Ei)",
                    MPA,
                    "Pressure for a unit of strain")
            .section("At the least interference")
            .gives("min_pressure", "pmin = k·max(Umin − G, [0 mm])/d", MPA, "Least pressure")
            .gives("axial_capacity", "Fs = π·d·l·μ·pmin", NEWTONS, "Axial force at which it slips")
            .gives("torque_capacity", "Ts = Fs·d/2", TORQUE, "Torque at which it slips")
            .let("F = √(Fa² + (2·T/d)²)", NEWTONS, "Force along the joint")
            .let("F = 2·abs(T)/d", NEWTONS, "Force along the joint")
            .let("F = abs(Fa)", NEWTONS, "Force along the joint")
            .section("At the greatest interference")
            .gives("max_pressure", "pmax = k·max(Umax − Gmin, [0 mm])/d", MPA, "Greatest pressure")
            .gives("hoop_stress", "σt = pmax·(1 + Qo²)/(1 − Qo²)", MPA, "Hoop stress in the hub's bore")
            .gives("hub_stress", "σo = √(σt² + σt·pmax + pmax²)", MPA, "Von Mises stress there")
            .gives("shaft_stress", "σi = pmax if di ≤ [0 mm] else 2·pmax/(1 − Qi²)", MPA, "Stress in the inner part")
            .gives("press_force", "Fp = π·d·l·μ·pmax", NEWTONS, "Force to press it home")
            .gives("fitting_clearance", "Us = 0.001·d", MM.orZero(), "Clearance wanted for shrinking on")
            .orGiven()
            .gives("fitting_temperature", "θ = [20 °C] + (Umax + Us)/(α·d)", CELSIUS, "Temperature of the hub for that")
            .gives("max_closing", "δmax = 2·pmax·di/(Ei·(1 − Qi²))", MM, "Closing of the inner part's bore")
            .gives("min_closing", "δmin = 2·pmin·di/(Ei·(1 − Qi²))", MM, "The same at the least interference")
            .gives("max_growth", "gmax = 2·pmax·Do·Qo²/(Eo·(1 − Qo²))", MM, "Growth of the hub's outside")
            .gives("min_growth", "gmin = 2·pmin·Do·Qo²/(Eo·(1 − Qo²))", MM, "The same at the least interference")
            .check("slip", "Fs ≥ N·F", NEWTONS, "at the least interference, the force that it holds")
            .remedyBy("Umin", "l")
            .advice("add a key")
            .ifAsked()
            .check("hub_stress", "σo ≤ So", MPA, "at the greatest interference, the stress in the hub")
            .remedyBy("Umax", "So")
            .when(LOADED)
            .ifAsked()
            .check("shaft_stress", "σi ≤ Si", MPA, "at the greatest interference, the stress in the inner part")
            .remedyBy("Umax", "Si")
            .when(LOADED)
            .ifAsked()
            .check("hub_stress", "σo ≤ So", MPA, "at the greatest interference, the stress in the hub")
            .remedyBy("Umax", "So")
            .warning()
            .when(LOADED.negate())
            .check("shaft_stress", "σi ≤ Si", MPA, "at the greatest interference, the stress in the inner part")
            .remedyBy("Umax", "Si")
            .warning()
            .when(LOADED.negate())
            .extras(new PressFit())
            .noting(sheet -> sheet.get("θ") > 350
                    ? "A hub so hot may lose its temper; press it on, or cool the inner part too."
                    : "")
            .note("Both parts are taken as elastic and of one length, and the hub as no thicker than at its thinnest.")
            .build("Press fit at both limits", "Lamé's equations; the elastic case of DIN 7190");

    public static final CalcKind KIND = CalcKind.of(
            "press_fit",
            "A press fit from typed sizes; a joint between two parts gives the same",
            METHOD,
            "diameter: 30, length: 40, hub_diameter: 60, min_interference: 0.014, max_interference: 0.048, torque: 100");

    private PressFit() {}

    @Override
    public List<Verdict> verdicts(Worksheet sheet, boolean advised) {
        return RINGS.stream()
                .filter(ring -> !sheet.has(ring.strength()) && sheet.get(ring.stress()) > ORDINARY_STEEL)
                .map(ring -> new CalculationCheck(ring.key() + "_stress")
                        .warn("the stress in " + ring.words() + " is " + sheet.text(ring.stress())
                                + ", more than an ordinary steel bears; lessen the interference, or "
                                + ring.remedy(sheet)))
                .toList();
    }

    @Override
    public List<String> unchecked(Worksheet sheet) {
        return RINGS.stream()
                .filter(ring -> !sheet.has(ring.strength()))
                .map(ring -> "the stress in " + ring.words() + ", " + sheet.text(ring.stress())
                        + ", is held against no strength; " + ring.remedy(sheet))
                .toList();
    }

    private static double ratio(double inner, double outer) {
        if (inner >= outer) {
            throw new Refusal(
                    "a part of this fit has no wall",
                    "check that shaft_bore, diameter and hub_diameter rise in that order");
        }
        return inner / outer;
    }
}
