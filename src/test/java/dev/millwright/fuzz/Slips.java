package dev.millwright.fuzz;

import static dev.millwright.fuzz.Mutant.pick;

import dev.millwright.base.units.Unit;
import dev.millwright.input.yaml.YamlText;
import dev.millwright.input.yaml.YamlText.ChildSpan;
import dev.millwright.input.yaml.YamlText.TextSpan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The mistakes that people make as they edit a design file. */
final class Slips {
    private static final Pattern FIGURE = Pattern.compile("(?<![\\p{L}_\\d.])\\d+(\\.\\d+)?|(?<=[Mx])\\d+");
    private static final List<String> FACTORS =
            List.of("0.001", "0.01", "0.1", "0.25", "0.5", "0.9", "1.0001", "1.1", "2", "3", "10", "25.4", "100", "-1");
    private static final List<String> FIGURES = List.of(
            "0",
            "0.0000001",
            "0.001",
            "0.01",
            "0.02",
            "1",
            "2",
            "45",
            "89.999",
            "90",
            "180",
            "360",
            "1000",
            "20000",
            "3000000000",
            "1e300",
            "1e-300");
    private static final List<String> VALUES = List.of(
            "",
            "[]",
            "{}",
            "[[]]",
            "[{}]",
            "[1]",
            "[1, 2, 3]",
            "auto",
            "auto(1, 2)",
            "auto h6",
            "true",
            "false",
            "NaN",
            "1/0",
            "start",
            "end",
            ".",
            "a.",
            "a.0",
            "*a",
            "'\"'",
            "\"\\t\"",
            "\"a\\nb\"",
            "🔩",
            "5 ±5",
            "5 measured",
            "500 a18",
            "1 ZC11",
            "9 +90/0",
            "M1",
            "M9999x0.001");
    private static final String SIGNS = "{}[]:,#&*!|>'\"%@`-?\t\n .()/\\0é“”‘’−\u0000\u2028";

    private Slips() {}

    /** Lines and characters are lost, doubled or moved. */
    static String inText(String text, Random random) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int line = random.nextInt(lines.size());
        String words = lines.get(line);
        int at = random.nextInt(words.length() + 1);
        String before = words.substring(0, at);
        switch (random.nextInt(9)) {
            case 0, 1 -> lines.remove(line);
            case 2 -> lines.add(line, words);
            case 3 -> lines.add(line, words.replaceFirst("(name: |^ +)(\\w+)", "$1$2_copy"));
            case 4 -> Collections.swap(lines, line, Math.min(line + 1, lines.size() - 1));
            case 5 -> lines.set(line, random.nextBoolean() ? "  " + words : words.replaceFirst("^ {2}", ""));
            case 6 -> lines.set(line, before + words.substring(Math.min(at + 1, words.length())));
            case 7 -> lines.set(line, before + SIGNS.charAt(random.nextInt(SIGNS.length())) + words.substring(at));
            default -> lines.subList(line, lines.size()).clear();
        }
        return String.join("\n", lines);
    }

    /** One value is wrong, and the text is still YAML more often than not. */
    static String inValue(String text, Random random) {
        List<ChildSpan> all = YamlText.of(text).stream()
                .flatMap(file -> file.root().children().stream())
                .filter(section -> !List.of("millwright", "variants").contains(section.key()))
                .flatMap(Slips::within)
                .toList();
        List<ChildSpan> figures = all.stream()
                .filter(child -> FIGURE.matcher(child.value().word()).find())
                .toList();
        if (figures.isEmpty()) {
            return inText(text, random);
        }
        if (random.nextInt(5) < 3) {
            return withFigure(
                    text, pick(random, figures).value(), pick(random, figures).value(), random);
        }
        ChildSpan child = pick(random, all);
        TextSpan span = child.value();
        List<ChildSpan> namesakes =
                all.stream().filter(other -> other.key().equals(child.key())).toList();
        return switch (random.nextInt(7)) {
            case 0, 1 -> replaced(text, span, pick(random, VALUES));
            case 2 -> replaced(text, span, written(text, pick(random, all).value()));
            case 3, 4 ->
                replaced(text, span, written(text, pick(random, namesakes).value()));
            case 5 -> replaced(text, span, written(text, span) + " " + pick(random, Unit.symbols()));
            default ->
                text.substring(0, child.start()) + text.substring(span.end()).replaceFirst("^, *", "");
        };
    }

    /** A figure is scaled, or is an extreme, or is another's: equal sizes are where faces touch. */
    private static String withFigure(String text, TextSpan span, TextSpan other, Random random) {
        MatchResult old = pick(random, FIGURE.matcher(span.word()).results().toList());
        BigDecimal borrowed = new BigDecimal(
                pick(random, FIGURE.matcher(other.word()).results().toList()).group());
        String figure =
                switch (random.nextInt(6)) {
                    case 0, 1 -> pick(random, FIGURES);
                    case 2 -> borrowed.toPlainString();
                    case 3 ->
                        borrowed.multiply(new BigDecimal(pick(random, List.of("0.5", "2", "1.00001"))))
                                .toPlainString();
                    default ->
                        new BigDecimal(old.group())
                                .multiply(new BigDecimal(pick(random, FACTORS)))
                                .toPlainString();
                };
        String word =
                span.word().substring(0, old.start()) + figure + span.word().substring(old.end());
        return replaced(text, span, written(text, span).replace(span.word(), word));
    }

    private static Stream<ChildSpan> within(ChildSpan child) {
        return Stream.concat(Stream.of(child), child.value().children().stream().flatMap(Slips::within));
    }

    private static String written(String text, TextSpan span) {
        return text.substring(span.start(), span.end());
    }

    private static String replaced(String text, TextSpan span, String value) {
        return text.substring(0, span.start()) + value + text.substring(span.end());
    }
}
