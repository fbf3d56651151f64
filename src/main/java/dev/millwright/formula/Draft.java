package dev.millwright.formula;

import dev.millwright.measure.Numbers;
import dev.millwright.measure.Status;
import dev.millwright.measure.Verdict;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Key;
import dev.millwright.schema.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A method being written, line by line. A line with # in its symbol stands for two, one for each member of a pair; § is
 * then the mate. Words such as {@link #when} change the line or criterion just before them.
 */
public final class Draft {
    private static final List<String> MEMBERS = List.of("pinion", "wheel");

    private final List<Line> lines = new ArrayList<>();
    private final List<Criterion> criteria = new ArrayList<>();
    private final List<Key<?>> keys = new ArrayList<>();
    private final List<List<String>> rivals = new ArrayList<>();
    private final List<String> required = new ArrayList<>();
    private final List<String> incidental = new ArrayList<>();
    private final List<Annex> annexes = new ArrayList<>();
    private String section = "";
    private int lastLines;
    private int lastCriteria;

    /** Keys that are not single amounts. */
    public Draft keys(Key<?>... more) {
        return keys(List.of(more));
    }

    public Draft keys(List<Key<?>> more) {
        keys.addAll(more);
        return this;
    }

    /** Takes in all of another method. */
    public Draft include(Method other) {
        return include(other, fields -> true);
    }

    /** The same, for keys that meet the condition. */
    public Draft include(Method other, Predicate<Fields> condition) {
        Method.Contents contents = other.contents();
        contents.lines().forEach(line -> lines.add(line.onlyWhen(condition)));
        contents.criteria()
                .forEach(each -> criteria.add(each.changed(each.breach(), each.levers(), each.advice(), condition)));
        keys.addAll(contents.keys());
        rivals.addAll(contents.rivals());
        required.addAll(contents.required());
        incidental.addAll(contents.incidental());
        annexes.addAll(contents.annexes());
        return this;
    }

    public Draft section(String heading) {
        section = heading;
        return this;
    }

    public Draft needed(String key, String symbol, Scale scale, String help) {
        return given(key(key, symbol, scale, help).needed(), symbol, scale, Optional.empty());
    }

    public Draft optional(String key, String symbol, Scale scale, String help) {
        return given(key(key, symbol, scale, help), symbol, scale, Optional.empty());
    }

    /** A key with a default value, given in its dimension's default unit. */
    public Draft usual(String key, String symbol, double amount, Scale scale, String help) {
        return given(
                key(key, symbol, scale, help).orElse(Numbers.significant(amount, 6)),
                symbol,
                scale,
                Optional.of(amount));
    }

    private static Key<?> key(String name, String symbol, Scale scale, String help) {
        return symbol.contains("#")
                ? Key.of(name, new ValueType.ListOf<>(scale.type()), help)
                : Key.of(name, scale.type(), help);
    }

    private Draft given(Key<?> key, String symbol, Scale scale, Optional<Double> usual) {
        return add("", symbol, scale, key.help(), member -> new Origin.Given(key, usual));
    }

    /** An intermediate step, as in {@code "L = √(R·Δh)"}. */
    public Draft let(String formula, Scale scale, String help) {
        return gives("", formula, scale, help);
    }

    /** A step whose result has a name. */
    public Draft gives(String name, String formula, Scale scale, String help) {
        int sign = formula.indexOf(" = ");
        return add(
                name,
                formula.substring(0, sign),
                scale,
                help,
                member -> Origin.Computed.of(Line.ofMember(formula.substring(sign + " = ".length()), member)));
    }

    /**
     * A value that no formula gives.
     *
     * @param name what expressions call it, or nothing
     * @param how where it comes from, for the report
     */
    public Draft reads(
            String name, String symbol, Scale scale, String help, String how, ToDoubleFunction<Worksheet> amount) {
        return add(name, symbol, scale, help, member -> new Origin.Found(how, amount, List.of()));
    }

    /** The symbols that such a value is read from. */
    public Draft from(String... symbols) {
        return change(line -> {
            Origin.Found found = (Origin.Found) line.origin();
            return line.from(new Origin.Found(
                    found.how(),
                    found.amount(),
                    Stream.of(symbols)
                            .map(symbol -> Line.ofMember(symbol, line.member()))
                            .toList()));
        });
    }

    private Draft add(String name, String symbol, Scale scale, String help, IntFunction<Origin> origin) {
        boolean paired = symbol.contains("#");
        lastLines = paired ? 2 : 1;
        lastCriteria = 0;
        for (int member = 0; member < lastLines; member++) {
            String whose = MEMBERS.get(member);
            lines.add(new Line(
                    Line.ofMember(symbol, member),
                    paired && !name.isEmpty() ? whose + "." + name : name,
                    paired ? help + ", " + whose : help,
                    scale,
                    origin.apply(member),
                    member,
                    section,
                    fields -> true,
                    sheet -> Optional.empty()));
        }
        return this;
    }

    /** Lets the design give the last result directly, as a key of the same name. */
    public Draft orGiven() {
        List<Line> last = List.copyOf(lines.subList(lines.size() - lastLines, lines.size()));
        Line first = last.get(0);
        String help = lastLines == 2 ? first.help().substring(0, first.help().lastIndexOf(',')) : first.help();
        Key<?> key = key(
                first.name().substring(first.name().indexOf('.') + 1),
                lastLines == 2 ? "#" : "",
                first.scale(),
                help + "; by default worked out");
        for (Line line : last) {
            int place = lines.stream().map(Line::symbol).toList().indexOf(line.symbol());
            lines.add(
                    place,
                    new Line(
                            line.symbol(),
                            "",
                            line.help(),
                            line.scale(),
                            new Origin.Given(key, Optional.empty()),
                            line.member(),
                            section,
                            fields -> true,
                            sheet -> Optional.empty()));
        }
        return this;
    }

    /** Gives the key of the last symbol a series for {@code auto}. */
    public Draft sized(Function<Fields, List<String>> series) {
        String symbol = lines.get(lines.size() - 1).symbol();
        lines.replaceAll(line -> line.symbol().equals(symbol) && line.origin() instanceof Origin.Given given
                ? line.from(new Origin.Given(given.key().sized(series), given.usual()))
                : line);
        return this;
    }

    /** A condition on which keys are given, or on their words, but never on an amount. */
    public Draft when(Predicate<Fields> condition) {
        change(line -> line.onlyWhen(condition));
        return revise(each -> each.changed(each.breach(), each.levers(), each.advice(), condition));
    }

    /** Says that the value rests on a table with one source or none. */
    public Draft doubtful(String what) {
        return doubtfulIf(sheet -> Optional.of(what));
    }

    public Draft doubtfulIf(Function<Worksheet, Optional<String>> what) {
        return change(line -> line.doubting(what));
    }

    /** A criterion, as in {@code "L ≥ Lreq"}. Where a side cannot be worked out, it is listed as unchecked. */
    public Draft check(String id, String condition, Scale scale, String label) {
        boolean paired = condition.contains("#");
        lastLines = 0;
        lastCriteria = paired ? 2 : 1;
        for (int member = 0; member < lastCriteria; member++) {
            criteria.add(new Criterion(
                    id,
                    Comparison.of(Line.ofMember(condition, member)),
                    scale,
                    paired ? "the " + MEMBERS.get(member) + "'s " + label : label,
                    Status.FAIL,
                    List.of(),
                    sheet -> "",
                    member,
                    fields -> true,
                    lacking -> label + " is not checked; give " + lacking));
        }
        return this;
    }

    /** A bound of the method itself, with what follows beyond it. */
    public Draft range(String condition, Scale scale, String label, String beyond) {
        return check(Verdict.RANGE, condition, scale, label).warning().advice(beyond);
    }

    /** The criterion is a limit of the designer's own choosing, so nothing is lost without it. */
    public Draft ifAsked() {
        return lacking("");
    }

    /** What to list if the criterion cannot be worked out. */
    public Draft lacking(String words) {
        return revise(each -> each.omitted(unused -> words));
    }

    public Draft warning() {
        return revise(each -> each.changed(Status.WARN, each.levers(), each.advice(), fields -> true));
    }

    /** The symbols whose change could make the criterion pass. */
    public Draft mendBy(String... symbols) {
        return revise(each -> each.changed(
                each.breach(),
                Stream.of(symbols)
                        .map(symbol -> Line.ofMember(symbol, each.member()))
                        .toList(),
                each.advice(),
                fields -> true));
    }

    public Draft advice(String words) {
        return advising(sheet -> words);
    }

    public Draft advising(Function<Worksheet, String> words) {
        return revise(each -> each.changed(each.breach(), each.levers(), words, fields -> true));
    }

    /** Keys of which one at most may be given. */
    public Draft rivals(String... names) {
        rivals.add(List.of(names));
        return this;
    }

    /** Symbols that must be computable from the given keys. */
    public Draft requires(String... symbols) {
        required.addAll(List.of(symbols));
        return this;
    }

    /** Symbols that only lead to others, and so drop out where a key stands in for those. */
    public Draft incidental(String... symbols) {
        incidental.addAll(List.of(symbols));
        return this;
    }

    public Draft annex(Annex annex) {
        annexes.add(annex);
        return this;
    }

    public Draft conflicts(Function<Worksheet, List<Verdict>> found) {
        return annex(new Annex() {
            @Override
            public List<Verdict> conflicts(Worksheet sheet) {
                return found.apply(sheet);
            }
        });
    }

    /** Something that the method leaves unchecked, or nothing. */
    public Draft unchecked(Function<Worksheet, String> words) {
        return annex(new Annex() {
            @Override
            public List<String> unchecked(Worksheet sheet) {
                return unlessEmpty(words.apply(sheet));
            }
        });
    }

    /** What the calculation asks of the machine, or nothing. */
    public Draft duty(Function<Worksheet, String> words) {
        return annex(new Annex() {
            @Override
            public List<String> duty(Worksheet sheet) {
                return unlessEmpty(words.apply(sheet));
            }
        });
    }

    private static List<String> unlessEmpty(String words) {
        return words.isEmpty() ? List.of() : List.of(words);
    }

    public Draft note(String words) {
        return noting(sheet -> words);
    }

    /** A remark for the report, or nothing. */
    public Draft noting(Function<Worksheet, String> words) {
        return annex(new Annex() {
            @Override
            public List<String> notes(Worksheet sheet) {
                return unlessEmpty(words.apply(sheet));
            }
        });
    }

    private Draft change(UnaryOperator<Line> change) {
        lines.subList(lines.size() - lastLines, lines.size()).replaceAll(change);
        return this;
    }

    private Draft revise(UnaryOperator<Criterion> change) {
        criteria.subList(criteria.size() - lastCriteria, criteria.size()).replaceAll(change);
        return this;
    }

    /** A method without a title, to be included in others. */
    public Method fragment() {
        return method("", "");
    }

    public Method method(String title, String source) {
        return method(fields -> title, source);
    }

    public Method method(Function<Fields, String> title, String source) {
        return new Method(
                title,
                source,
                new Method.Contents(
                        List.copyOf(lines),
                        List.copyOf(criteria),
                        List.copyOf(keys),
                        List.copyOf(rivals),
                        List.copyOf(required),
                        List.copyOf(incidental),
                        List.copyOf(annexes)));
    }
}
