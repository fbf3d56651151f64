package dev.millwright.base.schema;

import dev.millwright.base.units.Dimension;
import dev.millwright.base.units.Size;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A value that a group works out from as few of its keys as it can, so that naming it makes no false cycle. Where a key
 * of the same name is given, the key wins. A dot in its name puts it one level down.
 *
 * @param applies whether these keys give it at all
 * @param amount in the dimension's default unit
 * @param size the same with its tolerance, for a length that may have one
 * @param prescribed whether a size that names it and nothing else takes its tolerance too
 */
public record NamedOutput(
        String name,
        String help,
        Dimension dimension,
        Predicate<Fields> applies,
        ToDoubleFunction<Fields> amount,
        Optional<Function<Fields, Size>> size,
        boolean prescribed) {
    public static NamedOutput size(String name, String help, Function<Fields, Size> formula) {
        return new NamedOutput(
                name,
                help,
                Dimension.LENGTH,
                keys -> true,
                keys -> formula.apply(keys).nominal(),
                Optional.of(formula),
                false);
    }

    public static NamedOutput of(String name, String help, Dimension dimension, ToDoubleFunction<Fields> formula) {
        return new NamedOutput(name, help, dimension, keys -> true, formula, Optional.empty(), false);
    }

    public static NamedOutput length(String name, String help, ToDoubleFunction<Fields> formula) {
        return of(name, help, Dimension.LENGTH, formula);
    }

    public static NamedOutput angle(String name, String help, ToDoubleFunction<Fields> formula) {
        return of(name, help, Dimension.ANGLE, formula);
    }

    public static NamedOutput number(String name, String help, ToDoubleFunction<Fields> formula) {
        return of(name, help, Dimension.NUMBER, formula);
    }

    /** The same, given only where the condition holds. */
    public NamedOutput when(Predicate<Fields> condition) {
        return new NamedOutput(name, help, dimension, applies.and(condition), amount, size, prescribed);
    }

    public NamedOutput prescribing() {
        return new NamedOutput(name, help, dimension, applies, amount, size, true);
    }

    /** The same output, named {@code parent.name}. */
    public NamedOutput under(String parent) {
        return new NamedOutput(parent + "." + name, help, dimension, applies, amount, size, prescribed);
    }
}
