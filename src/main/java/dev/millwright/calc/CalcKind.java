package dev.millwright.calc;

import dev.millwright.formula.Method;
import dev.millwright.formula.Worksheet;
import dev.millwright.gearing.Pair;
import dev.millwright.schema.Derivation;
import dev.millwright.schema.Key;
import dev.millwright.schema.Output;
import dev.millwright.schema.ValueType;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A kind of calculation, declared once.
 *
 * @param example its keys as a design file gives them
 * @param members the names of the two wheels that it makes or loads
 * @param pair the toothings, if it makes them
 * @param load what one of its members puts on its shaft
 */
public record CalcKind(
        String name,
        String help,
        ValueType.Group keys,
        String example,
        List<String> members,
        Optional<Derivation<Pair>> pair,
        Optional<Method> method,
        Optional<Function<Worksheet, WheelLoad>> load) {
    public static final Key<String> KIND =
            Key.of("kind", ValueType.WORD, "What kind of calculation it is").needed();

    /** A kind that makes two toothings and rates nothing. */
    static CalcKind ofPair(
            String name,
            String help,
            ValueType.Group keys,
            String example,
            List<String> members,
            Derivation<Pair> pair) {
        return new CalcKind(name, help, keys, example, members, Optional.of(pair), Optional.empty(), Optional.empty());
    }

    /** A kind that follows a method; the example has its keys without the kind. */
    public static CalcKind of(String name, String help, Method method, String example) {
        ValueType.Group keys = ValueType.Group.of(name + " calculation", KIND)
                .with(method.keys())
                .giving(method.outputs())
                .defaultingWhen(fields -> false);
        return new CalcKind(
                name,
                help,
                keys,
                "{kind: " + name + ", " + example + "}",
                List.of(),
                Optional.empty(),
                Optional.of(method),
                Optional.empty());
    }

    /** The same, with two members that {@code shaft_check} can take loads from. */
    public CalcKind loading(String first, String second, Function<Worksheet, WheelLoad> loads) {
        return new CalcKind(name, help, keys, example, List.of(first, second), pair, method, Optional.of(loads));
    }

    public CalcKind making(Derivation<Pair> toothings) {
        return new CalcKind(name, help, keys, example, members, Optional.of(toothings), method, load);
    }

    public CalcKind giving(List<Output> outputs) {
        return new CalcKind(name, help, keys.giving(outputs), example, members, pair, method, load);
    }
}
