package dev.millwright.app.cli;

import dev.millwright.assembly.joint.Fit;
import dev.millwright.base.check.DesignLimit;
import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.units.Size;
import dev.millwright.input.evaluation.NameScope;
import dev.millwright.input.yaml.TypographicSigns;
import dev.millwright.input.yaml.YamlPunctuation;
import dev.millwright.output.report.ReportJson;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The {@code fit} command. */
final class FitCommand {
    private static final String CLASS = "([A-Za-z]{1,2}\\d{1,2})";
    private static final Pattern FORM = Pattern.compile("(.*?[\\d\" ])" + CLASS + "(?: *[/ ] *" + CLASS + ")?");

    private FitCommand() {}

    static int run(Invocation call) {
        PrintWriter out = call.out();
        String typed = YamlPunctuation.unquoted(String.join(" ", call.operands()));
        DesignLimit.EXPRESSION.require(typed.length());
        Matcher form = FORM.matcher(TypographicSigns.plain(typed));
        if (!form.matches()) {
            throw new Refusal("'" + typed + "' is not a size with a class", "write it as 25 H7/g6 or 170 n6");
        }
        List<Size> sizes = Stream.of(form.group(2), form.group(3))
                .filter(Objects::nonNull)
                .map(name -> NameScope.literalSize(form.group(1).strip() + " " + name))
                .toList();
        Optional<Size> hole = sizes.stream().filter(FitCommand::isHole).findFirst();
        Optional<Size> shaft = sizes.stream().filter(size -> !isHole(size)).findFirst();
        if (sizes.size() == 2 && (hole.isEmpty() || shaft.isEmpty())) {
            throw new Refusal(
                    "a fit needs one hole class and one shaft class", "write the hole's in capitals, as in H7/g6");
        }
        if (call.has(CliOption.JSON)) {
            out.print(ReportJson.fit(sizes.get(0).nominal(), hole, shaft));
            return Main.PASSED;
        }
        sizes.forEach(size -> print(size, out));
        if (hole.isPresent() && shaft.isPresent()) {
            Interval clearance = Fit.clearance(
                    hole.get().limits().orElseThrow(), shaft.get().limits().orElseThrow());
            out.println(
                    ValueType.word(Fit.FitKind.of(clearance)) + " fit: clearance " + Fit.between(clearance) + " mm");
        }
        return Main.PASSED;
    }

    private static boolean isHole(Size size) {
        return size.isoClass()
                .orElseThrow(() -> new Refusal("no class is given", "write it as 25 H7"))
                .isHole();
    }

    private static void print(Size size, PrintWriter out) {
        Interval deviations = size.deviations().orElseThrow();
        out.println((isHole(size) ? "hole  " : "shaft ") + size + ": " + Numbers.signed(deviations.high()) + "/"
                + Numbers.signed(deviations.low()) + ", "
                + Fit.between(size.limits().orElseThrow()) + " mm");
    }
}
