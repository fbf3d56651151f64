package dev.millwright.model.calculation;

import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.NamedOutput;
import dev.millwright.base.units.Size;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Names outputs that are all figures of one thing, which a group's keys give.
 *
 * @param <T> that thing
 */
public record OutputSource<T>(Function<Fields, T> reading) {
    public NamedOutput size(String name, String help, Function<T, Size> figure) {
        return NamedOutput.size(name, help, reading.andThen(figure));
    }

    public NamedOutput length(String name, String help, ToDoubleFunction<T> figure) {
        return NamedOutput.length(name, help, ofKeys(figure));
    }

    NamedOutput angle(String name, String help, ToDoubleFunction<T> figure) {
        return NamedOutput.angle(name, help, ofKeys(figure));
    }

    public NamedOutput number(String name, String help, ToDoubleFunction<T> figure) {
        return NamedOutput.number(name, help, ofKeys(figure));
    }

    private ToDoubleFunction<Fields> ofKeys(ToDoubleFunction<T> figure) {
        return keys -> figure.applyAsDouble(reading.apply(keys));
    }
}
