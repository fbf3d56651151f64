package dev.millwright.fuzz;

import static dev.millwright.fuzz.Mutant.pick;

import dev.millwright.app.engine.DesignKeys;
import dev.millwright.app.engine.KeyHelp;
import dev.millwright.base.schema.Key;
import dev.millwright.base.schema.ValueType;
import dev.millwright.input.yaml.YamlText;
import dev.millwright.input.yaml.YamlText.ChildSpan;
import dev.millwright.input.yaml.YamlText.TextSpan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives any declared key, whether or not the file has it, a value at or within the ends of what it accepts. */
final class Extremes {
    private static final List<String> SECTIONS = List.of("drawing", "print", "cost", "title_block");
    private static final List<Double> USUAL =
            List.of(0.05, 0.5, 1.0, 2.0, 3.0, 5.0, 10.0, 20.0, 30.0, 45.0, 90.0, 300.0);
    private static final List<String> TOLERANCES = List.of("", "", "", " H7", " h6", " ±0.1", " +3/0", " measured");
    private static final List<String> WORDS = List.of(
            "auto",
            "0",
            "1",
            "-1",
            "5",
            "M3",
            "M12",
            "M100x1",
            "Tr24x5",
            "MT2",
            "start",
            "end",
            "+x",
            "-y",
            "z",
            "p",
            "6x21x25",
            "08B",
            "1:1000",
            "100:1",
            "🔩",
            "W".repeat(400),
            "many words ".repeat(200));

    private Extremes() {}

    /** What to give {@code --set}, if the text has an entry of a known kind. */
    static Optional<String> setting(String text, Random random) {
        List<String> settings = new ArrayList<>();
        for (ChildSpan section :
                YamlText.of(text).map(file -> file.root().children()).orElse(List.of())) {
            for (ChildSpan entry : section.value().children()) {
                KeyHelp.entry(
                                section.key(),
                                key -> entry.value()
                                        .child(key)
                                        .map(child -> child.value().word()))
                        .ifPresent(group -> settings.add(entry.key() + within(group, entry.value(), random)));
            }
        }
        if (settings.isEmpty() || random.nextInt(10) == 0) {
            Key<?> section = DesignKeys.GROUP.key(pick(random, SECTIONS)).orElseThrow();
            return Optional.of(section.name() + "=" + value(section.type(), random));
        }
        return Optional.of(pick(random, settings));
    }

    /** The rest of a setting: it goes down into the groups that the file has, and adds one key there. */
    private static String within(ValueType.KeyGroup group, TextSpan given, Random random) {
        List<Key<?>> present = group.keys().stream()
                .filter(key ->
                        given.child(key.name()).isPresent() && !key.name().equals("kind"))
                .toList();
        Key<?> key = pick(random, random.nextBoolean() && !present.isEmpty() ? present : group.keys());
        Optional<TextSpan> own = given.child(key.name()).map(ChildSpan::value);
        ValueType<?> item = key.type() instanceof ValueType.ListOf<?> list ? list.item() : key.type();
        if (own.isEmpty() || !(item instanceof ValueType.KeyGroup inner)) {
            return "." + key.name() + "=" + value(key.type(), random);
        }
        if (own.get().form() != YamlText.SpanKind.LIST || own.get().children().isEmpty()) {
            return "." + key.name() + within(inner, own.get(), random);
        }
        ChildSpan member = pick(random, own.get().children());
        return "." + key.name() + "." + member.key() + within(inner, member.value(), random);
    }

    private static String value(ValueType<?> type, Random random) {
        if (type instanceof ValueType.Amount amount) {
            return figure(amount.least(), amount.most(), random);
        }
        if (type instanceof ValueType.Toleranced size) {
            return figure(size.least(), ValueType.LONGEST, random) + pick(random, TOLERANCES);
        }
        if (type instanceof ValueType.ListOf<?> list) {
            return Stream.generate(() -> value(list.item(), random))
                    .limit(list.item() instanceof ValueType.KeyGroup ? 1 : pick(random, List.of(0, 1, 2, 2, 2, 3)))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        if (type instanceof ValueType.KeyGroup group) {
            Key<?> chosen = pick(random, group.keys());
            return group.keys().stream()
                    .filter(key -> key.required()
                            || key.equals(chosen)
                            || group.shorthand().equals(Optional.of(key)))
                    .map(key -> key.name() + ": " + value(key.type(), random))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (type instanceof ValueType.Count count) {
            return pick(random, List.of("1", "2", "3", "4", "7", Integer.toString(count.most())));
        }
        return pick(random, ValueType.choicesOf(type).isEmpty() ? WORDS : ValueType.choicesOf(type));
    }

    private static String figure(double least, double most, Random random) {
        double usual = Math.max(least, Math.min(most, pick(random, USUAL)));
        double figure = pick(random, List.of(least, most, usual, usual));
        return Double.isFinite(figure) ? BigDecimal.valueOf(figure).toPlainString() : "1e300";
    }
}
