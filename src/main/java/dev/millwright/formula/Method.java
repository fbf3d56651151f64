package dev.millwright.formula;

import dev.millwright.measure.Dimension;
import dev.millwright.schema.Derivation;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Key;
import dev.millwright.schema.Output;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** A method of calculation: its keys, its formulae and its criteria. A {@link Draft} makes one. */
public final class Method {
    private final Function<Fields, String> title;
    private final String source;
    private final Contents contents;
    private final Map<String, List<Line>> ways = new LinkedHashMap<>();
    private final Map<String, Derivation<Double>> cells = new HashMap<>();
    private final Derivation<Plan> plan = new Derivation<>(keys -> new Plan(this, keys, Set.of()).checked());

    /**
     * Everything that the builder has collected.
     *
     * @param keys those that no line reads
     * @param rivals sets of keys of which one at most may be given
     * @param required the symbols that the keys must lead to
     * @param incidental symbols that have a name, but are worked out only if something else needs them
     */
    record Contents(
            List<Line> lines,
            List<Criterion> criteria,
            List<Key<?>> keys,
            List<List<String>> rivals,
            List<String> required,
            List<String> incidental,
            List<Annex> annexes) {}

    Method(Function<Fields, String> title, String source, Contents contents) {
        this.title = title;
        this.source = source;
        this.contents = contents;
        for (Line line : contents.lines()) {
            ways.computeIfAbsent(line.symbol(), unused -> new ArrayList<>()).add(line);
            cells.put(line.symbol(), new Derivation<>(keys -> sheet(keys).work(line.symbol())));
        }
    }

    /** The method applied to a calculation's keys. */
    public Worksheet sheet(Fields keys) {
        return new Worksheet(this, keys, plan.of(keys), Map.of());
    }

    /** The same with some symbols supplied by the caller, each in the unit of its line. */
    public Worksheet sheet(Fields keys, Map<String, Double> supplied) {
        return new Worksheet(this, keys, new Plan(this, keys, supplied.keySet()), inBase(supplied));
    }

    public List<Key<?>> keys() {
        Map<String, Key<?>> keys = new LinkedHashMap<>();
        contents.keys().forEach(key -> keys.put(key.name(), key));
        lines().forEach(line -> line.key().ifPresent(key -> keys.putIfAbsent(key.name(), key)));
        return List.copyOf(keys.values());
    }

    /** Some of its keys, for a method that applies this one to each of its items. */
    public List<Key<?>> keys(String... names) {
        return keys().stream()
                .filter(key -> List.of(names).contains(key.name()))
                .toList();
    }

    /** The results that expressions may name, each where the keys lead to it. */
    public List<Output> outputs() {
        Map<String, Output> outputs = new LinkedHashMap<>();
        for (Line line : lines()) {
            if (!line.name().isEmpty()) {
                Scale scale = line.scale();
                outputs.putIfAbsent(
                        line.name(),
                        Output.of(
                                        line.name(),
                                        line.help(),
                                        scale.unit().dimension(),
                                        keys -> cell(line.symbol()).of(keys) / scale.usualOne())
                                .when(keys -> plan.of(keys).uses(line.symbol())));
            }
        }
        return List.copyOf(outputs.values());
    }

    /** The outputs whose names follow from these keys. */
    public List<Output> furtherOutputs(Fields keys) {
        return annexes().stream().flatMap(annex -> annex.outputs(keys).stream()).toList();
    }

    /** Throws unless both sides of each formula and criterion have one dimension. */
    public void proveDimensions() {
        Function<String, Dimension> symbols =
                symbol -> ways(symbol).get(0).scale().unit().dimension().withoutAngle();
        BiConsumer<Arithmetic, Scale> prove = (side, scale) -> {
            try {
                Term.alike(
                        side.term().dimension(symbols), scale.unit().dimension().withoutAngle());
            } catch (IllegalStateException | NoSuchElementException unlike) {
                throw new IllegalStateException(String.join("", side.tokens()) + ": " + unlike.getMessage(), unlike);
            }
        };
        for (Line line : lines()) {
            if (!line.scale().unit().equals(ways(line.symbol()).get(0).scale().unit())) {
                throw new IllegalStateException(line.symbol() + " stands for two quantities");
            }
            if (line.origin() instanceof Origin.Computed formula) {
                formula.cases().forEach(each -> prove.accept(each, line.scale()));
                formula.conditions()
                        .forEach(each -> Term.alike(
                                each.left().term().dimension(symbols),
                                each.right().term().dimension(symbols)));
            }
        }
        for (Criterion criterion : criteria()) {
            prove.accept(criterion.condition().left(), criterion.scale());
            prove.accept(criterion.condition().right(), criterion.scale());
            criterion.levers().forEach(this::ways);
        }
    }

    Map<String, Double> inBase(Map<String, Double> amounts) {
        Map<String, Double> base = new HashMap<>();
        amounts.forEach((symbol, amount) ->
                base.put(symbol, amount * ways(symbol).get(0).scale().one()));
        return base;
    }

    String title(Fields keys) {
        return title.apply(keys);
    }

    String source() {
        return source;
    }

    Contents contents() {
        return contents;
    }

    List<Line> lines() {
        return contents.lines();
    }

    Set<String> symbols() {
        return ways.keySet();
    }

    /** The symbols that are results, and not only steps toward one. */
    List<String> results() {
        return lines().stream()
                .filter(line -> !line.name().isEmpty() && !contents.incidental().contains(line.symbol()))
                .map(Line::symbol)
                .toList();
    }

    List<Line> ways(String symbol) {
        return Objects.requireNonNull(ways.get(symbol), symbol);
    }

    Derivation<Double> cell(String symbol) {
        return Objects.requireNonNull(cells.get(symbol), symbol);
    }

    List<Criterion> criteria() {
        return contents.criteria();
    }

    List<List<String>> rivals() {
        return contents.rivals();
    }

    List<String> required() {
        return contents.required();
    }

    List<Annex> annexes() {
        return contents.annexes();
    }
}
