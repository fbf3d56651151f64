package dev.millwright.calc;

import dev.millwright.gearing.Pair;
import dev.millwright.schema.Derivation;
import dev.millwright.schema.Key;
import dev.millwright.schema.ValueType;
import java.util.List;
import java.util.Optional;

/**
 * A kind of calculation, declared once.
 *
 * @param example its keys as a design file gives them
 * @param members the names of the toothings that it makes, if it makes a pair
 */
public record CalcKind(
        String name,
        String help,
        ValueType.Group keys,
        String example,
        List<String> members,
        Optional<Derivation<Pair>> pair) {
    public static final Key<String> KIND =
            Key.of("kind", ValueType.WORD, "What kind of calculation it is").needed();
}
