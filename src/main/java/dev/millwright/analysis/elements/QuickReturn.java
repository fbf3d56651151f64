package dev.millwright.analysis.elements;

import static dev.millwright.base.formula.DisplayUnit.DEGREES;
import static dev.millwright.base.formula.DisplayUnit.MM;
import static dev.millwright.base.formula.DisplayUnit.MM_A_MINUTE;
import static dev.millwright.base.formula.DisplayUnit.NEWTONS;
import static dev.millwright.base.formula.DisplayUnit.NUMBER;
import static dev.millwright.base.formula.DisplayUnit.RPM;
import static dev.millwright.base.formula.DisplayUnit.TORQUE;
import static java.lang.StrictMath.asin;
import static java.lang.StrictMath.toDegrees;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.formula.CalcMethod;
import dev.millwright.base.formula.DisplayUnit;
import dev.millwright.base.formula.MethodBuilder;
import dev.millwright.base.formula.MethodExtras;
import dev.millwright.base.formula.ShownWorking;
import dev.millwright.base.formula.Worksheet;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.model.calculation.CalcKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The {@code quick_return} calculation: a crank whose pin slides in a swinging arm, which drives a straight slide. */
public final class QuickReturn implements MethodExtras {
    private static final DisplayUnit RADIANS_A_SECOND = DisplayUnit.of("rad/s", 0, 0);
    private static final DisplayUnit RADIANS_A_SECOND_SQUARED = DisplayUnit.of("rad/s²", 0, 0);
    private static final DisplayUnit ACCELERATION = DisplayUnit.of("m/s²", 0, 0);

    private static final CalcMethod METHOD = new MethodBuilder()
            .required("arm_length", "L", MM, "Length of the arm at the end of the stroke")
            .required("centre_distance", "l1", MM, "From the arm's pivot to the crank's axis")
            .gives("stroke", "s = 2·H·tan(β)", MM, "Stroke")
            .orGiven()
            .gives("crank_radius", "l2 = l1·s/(2·L)", MM, "Radius of the crank")
            .orGiven()
            .reads("half_swing", "β", DEGREES, "Half the arm's swing")
            .by("asin(l2/l1)", QuickReturn::halfSwing)
            .from("l2", "l1")
            .gives("pin_line", "H = L·cos(β)", MM, "From the pivot to the slide's line")
            .orGiven()
            .gives("time_ratio", "k = (π + 2·β)/(π − 2·β)", NUMBER, "Time of the feed over that of the return")
            .gives("slot_travel", "sl = Lp − H", MM, "Travel of the slide's pin along the arm")
            .gives("speed", "n = vf·(l1 + l2)/(2·π·H·l2)", RPM, "Speed of the crank")
            .orGiven()
            .gives(
                    "peak_feed",
                    "vf = 2·π·n·H·l2/(l1 + l2)",
                    MM_A_MINUTE,
                    "Speed of the slide at the middle of the feed")
            .orGiven()
            .gives("peak_return", "vr = 2·π·n·H·l2/(l1 − l2)", MM_A_MINUTE, "The same on the return")
            .optional("feed_limit", "vmax", MM_A_MINUTE, "Feed rate allowed")
            .optional("force", "F", NEWTONS, "Force on the slide")
            .gives("crank_torque", "T = F·H·l2/(l1 + l2)", TORQUE, "Greatest torque of the feed, at its middle")
            .gives("pin_force", "Fp = F·H/(l1·cos(β))", NEWTONS, "Force on the crank pin at the reversal")
            .gives("arm_moment", "M = F·(H − l1·cos(β)²)", TORQUE, "Moment in the arm there")
            .section("At one crank angle")
            .optional(
                    "crank_angle",
                    "θ2",
                    DEGREES.within(-360, 360),
                    "Crank angle from the slide's direction; 90° is the middle of the feed")
            .let("ω2 = 2·π·n", RADIANS_A_SECOND, "Angular speed of the crank")
            .gives("arm_angle", "θ3 = atan2(l1 + l2·sin(θ2), l2·cos(θ2))", DEGREES, "Angle of the arm")
            .gives("block_distance", "l3 = √(l1² + l2² + 2·l1·l2·sin(θ2))", MM, "From the pivot to the block")
            .gives("arm_speed", "ω3 = ω2·l2·cos(θ3 − θ2)/l3", RADIANS_A_SECOND, "Angular speed of the arm")
            .gives(
                    "arm_acceleration",
                    "α3 = ω2·l2·sin(θ3 − θ2)·(ω2 − 2·ω3)/l3",
                    RADIANS_A_SECOND_SQUARED,
                    "Its angular acceleration")
            .gives("travel", "x = s/2 − H/tan(θ3)", MM, "Travel of the slide")
            .gives("slide_speed", "v = H·ω3/sin(θ3)²", MM_A_MINUTE, "Its speed")
            .gives(
                    "slide_acceleration",
                    "a = H·(2·ω3²/tan(θ3) − α3)/sin(θ3)²",
                    ACCELERATION,
                    "Its acceleration, positive toward the start")
            .check("feed", "vf ≤ vmax", MM_A_MINUTE, "the greatest feed rate")
            .remedyBy("n", "s", "l2")
            .ifAsked()
            .let("Lp = H/cos(β)", MM, "From the pivot to the slide's pin at the reversal")
            .range("Lp ≤ 1.001·L", MM, "the reach of the slide's pin", "the arm is then too short for it")
            .mutuallyExclusive("stroke", "crank_radius")
            .mutuallyExclusive("speed", "peak_feed")
            .requires("s")
            .extras(new QuickReturn())
            .build("Slotted-arm quick-return linkage", "the vector loop of the inverted slider-crank");

    public static final CalcKind KIND = CalcKind.of(
            "quick_return",
            "The slotted-arm linkage: sizes from its stroke, motion and forces",
            METHOD,
            "stroke: 120, arm_length: 200, centre_distance: 130, speed: 0.25, force: 1 kN, crank_angle: 30");

    private QuickReturn() {}

    /** The same formulae at every second degree of the crank. */
    @Override
    public List<ShownWorking.WorkingBlock> blocks(Worksheet sheet) {
        double swing = sheet.get("β");
        List<Worksheet> turn = IntStream.rangeClosed(0, 180)
                .mapToObj(step -> METHOD.sheet(sheet.keys(), Map.of("θ2", 2.0 * step)))
                .toList();
        List<ShownWorking.Diagram> diagrams = new ArrayList<>(List.of(diagram("Travel of the slide x, mm", "x", turn)));
        if (sheet.has("n")) {
            diagrams.add(diagram("Its speed v, mm/min", "v", turn));
            diagrams.add(diagram("Its acceleration a, m/s²", "a", turn));
        }
        // The slide reverses where the crank is square to the arm.
        List<Double> marks = List.of(0.0, 90.0, 180 + swing, 270.0, 360 - swing, 360.0);
        return List.of(
                new ShownWorking.WorkingHeading("Through one turn"),
                new ShownWorking.Graphs("θ, deg", marks, diagrams));
    }

    private static ShownWorking.Diagram diagram(String title, String symbol, List<Worksheet> turn) {
        List<Vec2> points =
                turn.stream().map(at -> new Vec2(at.get("θ2"), at.get(symbol))).toList();
        return new ShownWorking.Diagram(title, List.of(new ShownWorking.Plot("", points)));
    }

    private static double halfSwing(Worksheet sheet) {
        if (sheet.get("l2") >= sheet.get("l1")) {
            throw new Refusal(
                    "the crank would reach past the arm's pivot", "shorten the stroke to less than twice the arm");
        }
        return toDegrees(asin(sheet.get("l2") / sheet.get("l1")));
    }
}
