package dev.millwright.model.bought;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.schema.Key;
import dev.millwright.base.schema.RawScalar;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.units.Dimension;
import dev.millwright.base.util.Lists;
import java.util.List;
import java.util.regex.Pattern;

/** What a part is ordered by. An expression in brackets stands for its value, as in M(d)x(3 * d). */
final class Designation {
    static final ValueType<String> TYPE = new ValueType.Parsed<>("designation", Designation::spelled);

    private static final Pattern FIGURE = Pattern.compile("\\d+(\\.\\d+)?");

    private Designation() {}

    static Key<String> key(String help) {
        return Key.required("designation", TYPE, help);
    }

    private static String spelled(RawScalar scalar) {
        String typed = scalar.word();
        StringBuilder spelled = new StringBuilder();
        int depth = 0;
        int opened = 0;
        for (int i = 0; i < typed.length(); i++) {
            char sign = typed.charAt(i);
            if (sign == '(') {
                opened = depth == 0 ? i : opened;
                depth++;
            } else if (depth == 0) {
                spelled.append(sign);
            } else if (sign == ')' && --depth == 0) {
                spelled.append(Numbers.upTo(
                        scalar.evaluate(typed.substring(opened + 1, i)).amountAs(Dimension.LENGTH), 3));
            }
        }
        if (depth > 0) {
            throw new Refusal("a bracket is not closed", "write it as M(d)x25");
        }
        return spelled.toString().replaceAll("(?<=\\d) *[xX×] *(?=\\d)", "x");
    }

    /** The sizes of a designation such as 8x7x40. */
    static List<Double> sizes(String designation, String example) {
        List<String> figures = List.of(designation.split("x", -1));
        if (figures.size() != example.split("x", -1).length
                || !figures.stream().allMatch(figure -> FIGURE.matcher(figure).matches())) {
            throw new Refusal("'" + designation + "' cannot be read", "write it as " + example);
        }
        return Lists.map(figures, figure -> ValueType.LENGTH.checked(Double.parseDouble(figure)));
    }

    /** As a parts list prints it. */
    static String printed(String designation) {
        return designation.replace('x', '×');
    }
}
