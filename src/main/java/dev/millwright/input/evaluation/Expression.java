package dev.millwright.input.evaluation;

import dev.millwright.base.check.DesignLimit;
import dev.millwright.base.check.Refusal;
import dev.millwright.base.formula.ExpressionParser;
import dev.millwright.base.units.Quantity;
import dev.millwright.input.yaml.TypographicSigns;
import java.util.Objects;
import java.util.function.Function;

/** Evaluates one expression of a design file, and names the usual slips in typing one. */
final class Expression {
    private Expression() {}

    static Quantity evaluate(String text, Function<String, Quantity> names) {
        DesignLimit.EXPRESSION.require(text.length());
        if (text.matches(".*[\\d.] *× *\\d+ *°")) {
            throw new Refusal(
                    "'" + text + "' is a chamfer's callout, not a value",
                    "write its size alone, or {size: 1, angle: 45}");
        }
        ExpressionParser parser = ExpressionParser.ofExpression(plainSigns(text), name -> isDefined(name, names));
        Quantity value = parser.sum().quantity(names);
        String rest = parser.rest();
        if (rest.matches(",\\d.*")) {
            throw new Refusal(
                    "'" + text + "' has a comma in a number", "use a decimal point, and nothing between thousands");
        }
        if (!rest.isEmpty()) {
            throw new Refusal(
                    "'" + rest + "' is not understood in '" + text + "'", "check for a missing operator or bracket");
        }
        return value;
    }

    /** The text with the signs that word processors put in replaced by those of a keyboard. */
    static String plainSigns(String text) {
        return TypographicSigns.plain(text).replace('×', '*');
    }

    private static boolean isDefined(String name, Function<String, Quantity> names) {
        try {
            return Objects.nonNull(names.apply(name));
        } catch (Refusal unknown) {
            return false;
        }
    }
}
