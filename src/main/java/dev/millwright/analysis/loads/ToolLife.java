package dev.millwright.analysis.loads;

import static dev.millwright.base.formula.DisplayUnit.FEED;
import static dev.millwright.base.formula.DisplayUnit.METRES_A_MINUTE;
import static dev.millwright.base.formula.DisplayUnit.MINUTES;
import static dev.millwright.base.formula.DisplayUnit.MM;
import static dev.millwright.base.formula.DisplayUnit.NUMBER;
import static dev.millwright.base.formula.DisplayUnit.SHARE;

import dev.millwright.base.formula.CalcMethod;
import dev.millwright.base.formula.MethodBuilder;
import dev.millwright.model.calculation.CalcKind;

/** The {@code tool_life} calculation: Taylor's law, and the speeds of least cost and of least time. */
public final class ToolLife {
    private static final CalcMethod METHOD = new MethodBuilder()
            .required("reference_speed", "vr", METRES_A_MINUTE, "A cutting speed whose tool life is known")
            .required("reference_life", "tr", MINUTES, "The tool life at that speed")
            .required("exponent", "n", SHARE.within(0.05, 0.9), "Taylor's exponent")
            .optional("change_time", "tt", MINUTES, "Time to change an edge")
            .optional("edge_cost", "Ct", NUMBER, "Cost of one edge")
            .optional("hourly_rate", "Cm", NUMBER, "Cost of machine and operator for an hour")
            .gives("least_time_life", "tp = (1/n − 1)·tt", MINUTES, "Tool life for the least time")
            .gives("least_time_speed", "vp = vr·(tr/tp)^n", METRES_A_MINUTE, "Speed for the least time")
            .gives("least_cost_life", "te = (1/n − 1)·(tt + Ct/Cm·[h])", MINUTES, "Tool life for the least cost")
            .gives("least_cost_speed", "ve = vr·(tr/te)^n", METRES_A_MINUTE, "Speed for the least cost")
            .gives("life", "t = tr·(vr/v)^(1/n)", MINUTES, "Tool life")
            .orGiven()
            .gives("cutting_speed", "v = vr·(tr/t)^n", METRES_A_MINUTE, "Cutting speed")
            .orGiven()
            .optional("diameter", "D", MM, "Diameter of the cut")
            .optional("length", "L", MM, "Length of the cut")
            .optional("feed", "f", FEED, "Feed")
            .withDefault("handling_time", "th", 0, MINUTES.orZero(), "Handling time of a piece")
            .gives("cutting_time", "tm = π·D·L/(f·v)", MINUTES, "Cutting time")
            .gives("piece_time", "tpc = th + tm + tt·tm/t", MINUTES, "Time for a piece")
            .gives("piece_cost", "C = Cm·tpc/[h] + Ct·tm/t", NUMBER, "Cost of a piece")
            .mutuallyExclusive("life", "cutting_speed")
            .build("Tool life and the economy of a cut", "Taylor's law; Boothroyd's least-cost and least-time speeds");

    public static final CalcKind KIND = CalcKind.of(
            "tool_life",
            "Taylor's tool life, with the speeds of least cost and least time",
            METHOD,
            "reference_speed: 90 m/min, reference_life: 1 min, exponent: 0.275, change_time: 8 min, edge_cost: 6, hourly_rate: 30");

    private ToolLife() {}
}
