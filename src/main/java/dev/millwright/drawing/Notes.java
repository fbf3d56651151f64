package dev.millwright.drawing;

import dev.millwright.callout.Callout;
import dev.millwright.callout.Definition;
import dev.millwright.callout.Legend;
import dev.millwright.ink.Grid;
import dev.millwright.ink.Label;
import dev.millwright.ink.Typeface;
import dev.millwright.layout.Block;
import dev.millwright.layout.Notation;
import dev.millwright.layout.Symbols;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sheet's numbered notes, its general surface texture and its table of limits. */
final class Notes {
    private static final double TEXT = Notation.SMALL;
    private static final double INDENT = 7;

    /** More lines than this go to a block of their own, so that any one block fits a sheet. */
    private static final int MOST_LINES = 30;

    private final Definition definition;
    private final SheetStyle style;
    private final List<Callout> callouts;

    Notes(Definition definition, SheetStyle style) {
        this.definition = definition;
        this.style = style;
        callouts = definition.figures().stream()
                .flatMap(figure -> Stream.concat(
                        figure.callouts().stream(),
                        figure.closeups().stream().flatMap(each -> each.callouts().stream())))
                .toList();
    }

    /** The blocks of notes; the first is for the place above the title block. */
    List<Block> blocks(List<String> own) {
        Notation notation = style.notation();
        Set<String> notes = new LinkedHashSet<>(own);
        definition.remarks().forEach(remark -> notes.add(notation.words(remark.words())));
        sizes().filter(size -> !size.isToleranced())
                .flatMap(size -> style.tolerance().supplement(size.nominal()).stream())
                .forEach(note -> notes.add(notation.marked(note)));
        Label texture = Symbols.texture(style.roughness(), notation);
        if (callouts.stream().anyMatch(Callout.Texture.class::isInstance)) {
            texture = texture.beside(Symbols.otherTextures(), 2);
        }
        double width = TitleBlock.WIDTH - 8;
        List<Label> lines = lines(List.copyOf(notes), width - texture.width() - 4);
        List<Block> blocks = new ArrayList<>();
        for (int from = 0; from == 0 || from < lines.size(); from += MOST_LINES) {
            Label block = lines.subList(from, Math.min(lines.size(), from + MOST_LINES)).stream()
                    .reduce(Label.EMPTY, (upper, lower) -> upper.over(lower, 0.7 * TEXT));
            blocks.add(Block.of((from == 0 ? block.with(texture, new Vec2(width - texture.width(), 0)) : block).ink()));
        }
        List<Block.Statement> settled = definition.remarks().stream()
                .flatMap(remark ->
                        remark.fixes().stream().map(fix -> new Block.Statement(notation.words(remark.words()), fix)))
                .toList();
        blocks.set(0, blocks.get(0).with(new Block(List.of(), List.of(), List.of(), settled, List.of(), 0)));
        return blocks;
    }

    static List<Label> lines(List<String> notes, double width) {
        List<Label> lines = new ArrayList<>();
        for (int i = 0; i < notes.size(); i++) {
            Label number = Label.text((i + 1) + ".", TEXT);
            for (String line : Typeface.wrap(notes.get(i), TEXT, width - INDENT)) {
                lines.add(number.with(Label.text(line, TEXT), new Vec2(INDENT, 0)));
                number = Label.EMPTY;
            }
        }
        return lines;
    }

    private Stream<Legend> legends() {
        return callouts.stream().flatMap(callout -> {
            if (callout instanceof Callout.Leader leader) {
                return leader.lines().stream()
                        .flatMap(line -> line.dimensions().stream()
                                .map(size -> size.isToleranced() && line.isDiameter(size)
                                        ? Legend.diameter(size)
                                        : Legend.length(size)));
            }
            return callout instanceof Callout.Linear linear ? Stream.of(linear.legend()) : Stream.empty();
        });
    }

    private Stream<Size> sizes() {
        return legends().filter(legend -> legend.style() == Legend.Style.PLAIN).map(Legend::size);
    }

    /** The limits of size of every ISO class on the sheet. */
    Optional<Block> limits() {
        Notation notation = style.notation();
        List<List<String>> rows = legends()
                .filter(legend -> legend.size().isoClass().isPresent())
                .sorted(Comparator.comparing(Legend::prefix)
                        .reversed()
                        .thenComparingDouble(legend -> legend.size().nominal()))
                .map(legend -> List.of(
                        notation.brief(legend),
                        notation.limits(legend.size()).get(1),
                        notation.limits(legend.size()).get(0)))
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        rows.add(0, List.of("Size", "Max", "Min"));
        List<Double> widths = IntStream.range(0, 3)
                .mapToObj(column -> 4
                        + rows.stream()
                                .mapToDouble(row -> Typeface.width(row.get(column), TEXT))
                                .max()
                                .orElseThrow())
                .toList();
        return Optional.of(Block.of(new Grid(widths, TEXT).table(rows).ink()));
    }
}
