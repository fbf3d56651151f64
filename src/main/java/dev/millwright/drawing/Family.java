package dev.millwright.drawing;

import dev.millwright.callout.Callout;
import dev.millwright.callout.Closeup;
import dev.millwright.callout.Control;
import dev.millwright.callout.Definition;
import dev.millwright.callout.Figure;
import dev.millwright.callout.Legend;
import dev.millwright.callout.Phrase;
import dev.millwright.callout.Remark;
import dev.millwright.layout.Notation;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Refusal;
import dev.millwright.measure.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Replaces each size that differs within a family of parts by a letter, and tabulates those sizes. */
final class Family {
    /** Without those that read as figures or as the times sign. */
    private static final String LETTERS = "abcdefghkmnpqrstuvwyz";

    private final Notation notation;
    private final List<String> names;
    private final List<Column> columns = new ArrayList<>();

    /** A letter, with what it stands for in each member. */
    record Column(String letter, List<String> cells) {}

    Family(List<String> names, Notation notation) {
        this.names = names;
        this.notation = notation;
    }

    List<Column> columns() {
        return List.copyOf(columns);
    }

    /** The first member's definition with its letters. */
    Definition lettered(List<Definition> members) {
        if (members.stream().anyMatch(member -> !member.tables().isEmpty())) {
            throw new Refusal("a family's sheet has no room for tables of teeth or holes", "leave 'family' out");
        }
        List<Figure> figures = each(members, Definition::figures, "views", this::figure);
        List<Remark> remarks = each(
                members,
                Definition::remarks,
                "notes",
                alike -> new Remark(
                        phrase(alike.stream().map(Remark::words).toList()),
                        alike.get(0).fixes()));
        return new Definition(members.get(0).sizes(), figures, remarks, List.of());
    }

    /** Takes the members' lists side by side. */
    private <M, T> List<T> each(List<M> members, Function<M, List<T>> list, String what, Function<List<T>, T> merged) {
        int count = same(members, member -> list.apply(member).size(), what);
        return IntStream.range(0, count)
                .mapToObj(index -> merged.apply(members.stream()
                        .map(member -> list.apply(member).get(index))
                        .toList()))
                .toList();
    }

    /** What all members must have alike, since no letter could stand for it. */
    private <M, T> T same(List<M> members, Function<M, T> property, String what) {
        T first = property.apply(members.get(0));
        for (int index = 1; index < members.size(); index++) {
            if (!first.equals(property.apply(members.get(index)))) {
                throw new Refusal(
                        "'" + names.get(0) + "' and '" + names.get(index) + "' differ in their " + what
                                + ", and not in size alone",
                        "give them the same features, or different families");
            }
        }
        return first;
    }

    /** The letter for a size that differs. Sizes that are equal in every member share one. */
    private Optional<String> letter(List<String> cells) {
        if (cells.stream().distinct().count() == 1) {
            return Optional.empty();
        }
        if (columns.stream().noneMatch(column -> column.cells().equals(cells))) {
            int round = columns.size() / LETTERS.length();
            columns.add(new Column(
                    LETTERS.charAt(columns.size() % LETTERS.length()) + (round == 0 ? "" : Integer.toString(round)),
                    cells));
        }
        return columns.stream()
                .filter(column -> column.cells().equals(cells))
                .map(Column::letter)
                .findFirst();
    }

    private Optional<String> letterOf(Stream<Size> sizes) {
        return letter(sizes.map(size -> notation.words(Phrase.of("{}", size))).toList());
    }

    private Figure figure(List<Figure> alike) {
        same(alike, figure -> figure.role().getClass(), "views");
        Figure first = alike.get(0);
        return new Figure(
                first.role(),
                first.eye(),
                first.sectionDepth(),
                first.openings(),
                first.marks(),
                each(alike, Figure::callouts, "features", this::callout),
                each(alike, Figure::closeups, "features", this::closeup),
                first.unhatched());
    }

    private Closeup closeup(List<Closeup> alike) {
        Closeup first = alike.get(0);
        List<Callout> callouts = each(alike, Closeup::callouts, "features", this::callout);
        // Two places share a detail only if they are alike in every member.
        String likeness = alike.stream().map(Closeup::likeness).collect(Collectors.joining(" "));
        return new Closeup(likeness, first.centre(), first.radius(), callouts);
    }

    private Callout callout(List<Callout> alike) {
        same(alike, Object::getClass, "features");
        Callout first = alike.get(0);
        if (first instanceof Callout.Linear) {
            return linear(alike.stream().map(Callout.Linear.class::cast).toList());
        }
        if (first instanceof Callout.Leader leader) {
            List<Callout.Leader> all =
                    alike.stream().map(Callout.Leader.class::cast).toList();
            List<Phrase> lines = each(all, Callout.Leader::lines, "features", this::phrase);
            return new Callout.Leader(
                    leader.name(),
                    leader.fixes(),
                    lines,
                    leader.aims(),
                    leader.radial(),
                    control(all, Callout.Leader::control));
        }
        if (first instanceof Callout.Controlled controlled) {
            Control control = control(alike, each -> Optional.of(((Callout.Controlled) each).control()))
                    .orElseThrow();
            return new Callout.Controlled(controlled.name(), control, controlled.aims());
        }
        if (first instanceof Callout.Texture) {
            same(alike, each -> ((Callout.Texture) each).roughness(), "roughness");
        } else if (first instanceof Callout.Angular) {
            same(alike, each -> Numbers.round(((Callout.Angular) each).degrees(), 4), "angles");
        }
        return first;
    }

    private Callout linear(List<Callout.Linear> alike) {
        Callout.Linear first = alike.get(0);
        same(alike, each -> List.of(each.direction().x() == 0, each.legend().style(), each.datum()), "features");
        same(alike, each -> each.name().replaceAll("[\\d.]+", ""), "features");
        Legend legend = first.legend();
        boolean named = legend.style() == Legend.Style.DESIGNATION;
        String sign = named ? "" : same(alike, each -> each.legend().prefix(), "features");
        Optional<String> letter = named
                ? letter(alike.stream()
                        .map(each -> notation.marked(each.legend().prefix()))
                        .toList())
                : letterOf(alike.stream().map(each -> each.legend().size()));
        return new Callout.Linear(
                first.name(),
                first.fixes(),
                letter.map(own -> legend.lettered(sign + own)).orElse(legend),
                first.direction(),
                first.stands(),
                first.datum(),
                control(alike, Callout.Linear::control));
    }

    private <C> Optional<Control> control(List<C> alike, Function<C, Optional<Control>> own) {
        same(
                alike,
                each -> own.apply(each).map(control -> List.of(control.characteristic(), control.datum())),
                "tolerances");
        return own.apply(alike.get(0))
                .map(first -> new Control(
                        first.characteristic(),
                        first.zone(),
                        first.datum(),
                        letterOf(alike.stream()
                                .map(each ->
                                        Size.of(own.apply(each).orElseThrow().zone())))));
    }

    /** With the same words, each size that differs gets a letter. Otherwise one stands for the whole line. */
    private Phrase phrase(List<Phrase> alike) {
        Phrase first = alike.get(0);
        if (alike.stream().anyMatch(each -> !each.pattern().equals(first.pattern()))) {
            return letter(alike.stream().map(notation::words).toList())
                    .map(Phrase::of)
                    .orElse(first);
        }
        List<String> pieces = List.of(first.pattern().split("\\{}", -1));
        Phrase lettered = Phrase.of(pieces.get(0));
        for (int index = 0; index < first.sizes().size(); index++) {
            int own = index;
            Phrase size = letterOf(alike.stream().map(each -> each.sizes().get(own)))
                    .map(Phrase::of)
                    .orElse(Phrase.of("{}", first.sizes().get(own)));
            lettered = lettered.then(size).then(Phrase.of(pieces.get(index + 1)));
        }
        return lettered;
    }
}
