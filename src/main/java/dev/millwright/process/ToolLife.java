package dev.millwright.process;

import static dev.millwright.formula.Scale.FEED;
import static dev.millwright.formula.Scale.METRES_A_MINUTE;
import static dev.millwright.formula.Scale.MINUTES;
import static dev.millwright.formula.Scale.MM;
import static dev.millwright.formula.Scale.NUMBER;
import static dev.millwright.formula.Scale.SHARE;

import dev.millwright.calc.CalcKind;
import dev.millwright.formula.Draft;
import dev.millwright.formula.Method;

/** The {@code tool_life} calculation: Taylor's law, and the speeds of least cost and of least time. */
public final class ToolLife {
    private static final Method METHOD = new Draft()
            .needed("reference_speed", "vr", METRES_A_MINUTE, "A cutting speed whose tool life is known")
            .needed("reference_life", "tr", MINUTES, "The tool life at that speed")
            .needed("exponent", "n", SHARE.within(0.05, 0.9), "Taylor's exponent")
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
            .usual("handling_time", "th", 0, MINUTES.orZero(), "Handling time of a piece")
            .gives("cutting_time", "tm = π·D·L/(f·v)", MINUTES, "Cutting time")
            .gives("piece_time", "tpc = th + tm + tt·tm/t", MINUTES, "Time for a piece")
            .gives("piece_cost", "C = Cm·tpc/[h] + Ct·tm/t", NUMBER, "Cost of a piece")
            .rivals("life", "cutting_speed")
            .method("Tool life and the economy of a cut", "Taylor's law; Boothroyd's least-cost and least-time speeds");

    public static final CalcKind KIND = CalcKind.of(
            "tool_life",
            "Taylor's tool life, with the speeds of least cost and least time",
            METHOD,
            "reference_speed: 90 m/min, reference_life: 1 min, exponent: 0.275, change_time: 8 min, edge_cost: 6, hourly_rate: 30");

    private ToolLife() {}
}
