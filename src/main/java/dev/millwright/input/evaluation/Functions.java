package dev.millwright.input.evaluation;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.check.Spelling;
import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.units.Dimension;
import dev.millwright.base.units.Quantity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The functions that an expression may call. Angles are in degrees. */
final class Functions {
    private static final Map<String, FunctionRule> KNOWN = new LinkedHashMap<>();

    private record FunctionRule(int fewest, int most, Function<List<Quantity>, Quantity> rule) {}

    static {
        single("sqrt", value -> value.power(0.5));
        single("cbrt", value -> value.power(1.0 / 3));
        single("abs", value -> new Quantity(Math.abs(value.base()), value.dimension()));
        KNOWN.put("min", new FunctionRule(2, Integer.MAX_VALUE, values -> fold(values, Math::min)));
        KNOWN.put("max", new FunctionRule(2, Integer.MAX_VALUE, values -> fold(values, Math::max)));
        KNOWN.put("hypot", new FunctionRule(2, 2, values -> fold(values, StrictMath::hypot)));
        // The slack keeps a value that is a whole number of steps, but for rounding error, where it is.
        rounding("floor", steps -> Math.floor(steps + 1e-9));
        rounding("ceil", steps -> Math.ceil(steps - 1e-9));
        rounding("round", steps -> Math.floor(steps + 0.5 + 1e-9));
        ofAngle("sin", Degrees::sin);
        ofAngle("cos", Degrees::cos);
        ofAngle("tan", angle -> Degrees.sin(angle) / Degrees.cos(angle));
        toAngle("asin", StrictMath::asin);
        toAngle("acos", StrictMath::acos);
        toAngle("atan", StrictMath::atan);
        KNOWN.put(
                "atan2",
                new FunctionRule(
                        2, 2, values -> Quantity.of(fold(values, Degrees::atan2).amount(), Dimension.ANGLE)));
        single("ln", value -> Quantity.number(StrictMath.log(value.amountAs(Dimension.NUMBER))));
        single("log10", value -> Quantity.number(StrictMath.log10(value.amountAs(Dimension.NUMBER))));
        single("exp", value -> Quantity.number(StrictMath.exp(value.amountAs(Dimension.NUMBER))));
        KNOWN.put("surface_speed", new FunctionRule(2, 2, Functions::surfaceSpeed));
    }

    private Functions() {}

    static Quantity apply(String name, List<Quantity> arguments) {
        if (name.equals("auto")) {
            throw new Refusal("'auto' cannot stand within an expression", "give it a param of its own, and name that");
        }
        FunctionRule formula = KNOWN.get(name);
        if (formula == null) {
            throw new Refusal("'" + name + "' is not a function", Spelling.remedy(name, KNOWN.keySet()));
        }
        if (arguments.size() < formula.fewest() || arguments.size() > formula.most()) {
            throw new Refusal(
                    name + " cannot take " + arguments.size() + " values",
                    "give it " + formula.fewest() + (formula.most() > formula.fewest() ? " or more" : "")
                            + ", with a point in decimals");
        }
        return formula.rule().apply(arguments);
    }

    private static Quantity surfaceSpeed(List<Quantity> values) {
        double circumference = Math.PI * values.get(0).amountAs(Dimension.LENGTH);
        double turnsPerSecond = values.get(1).amountAs(Dimension.ANGULAR_SPEED) / 60;
        return new Quantity(circumference * turnsPerSecond, Dimension.SPEED);
    }

    private static Quantity fold(List<Quantity> values, DoubleBinaryOperator operation) {
        return values.stream()
                .reduce((first, second) -> first.combine(second, "compare", operation))
                .orElseThrow();
    }

    private static void single(String name, UnaryOperator<Quantity> rule) {
        KNOWN.put(name, new FunctionRule(1, 1, values -> rule.apply(values.get(0))));
    }

    private static void rounding(String name, DoubleUnaryOperator whole) {
        KNOWN.put(
                name,
                new FunctionRule(
                        1,
                        2,
                        values -> values.get(0)
                                .combine(
                                        values.size() == 2 ? values.get(1) : Quantity.number(1),
                                        "round",
                                        (value, step) -> whole.applyAsDouble(value / step) * step)));
    }

    private static void ofAngle(String name, DoubleUnaryOperator rule) {
        single(name, value -> Quantity.number(rule.applyAsDouble(value.amountAs(Dimension.ANGLE))));
    }

    private static void toAngle(String name, DoubleUnaryOperator radians) {
        single(
                name,
                value -> Quantity.of(
                        Math.toDegrees(radians.applyAsDouble(value.amountAs(Dimension.NUMBER))), Dimension.ANGLE));
    }
}
