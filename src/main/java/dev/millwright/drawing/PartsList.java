package dev.millwright.drawing;

import dev.millwright.bought.Bought;
import dev.millwright.ink.Grid;
import dev.millwright.ink.Label;
import dev.millwright.layout.Block;
import dev.millwright.layout.Notation;
import dev.millwright.part.Part;
import dev.millwright.standards.Material;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The parts list of ISO 7573, which stands on the title block and reads upward, with the notes over it. */
final class PartsList {
    private static final List<Double> WIDTHS = List.of(11.0, 10.0, 83.0, 42.0, 34.0);

    /** A longer list goes on in further blocks. */
    private static final int MOST_ROWS = 48;

    private PartsList() {}

    static List<Block> blocks(Machine machine, List<String> notes) {
        Map<Integer, List<Integer>> copies = machine.group().stream()
                .collect(Collectors.groupingBy(
                        index -> machine.item(index).number(), TreeMap::new, Collectors.toList()));
        List<List<String>> rows =
                copies.values().stream().map(each -> row(machine, each)).toList();
        Grid grid = new Grid(WIDTHS, Notation.SMALL);
        List<Block> blocks = new ArrayList<>();
        for (int from = 0; from < rows.size(); from += MOST_ROWS) {
            Label list = grid.row(List.of("Item", "Qty", "Title", "Material", "Number"), true);
            for (List<String> cells : rows.subList(from, Math.min(rows.size(), from + MOST_ROWS))) {
                list = grid.row(cells, false).over(list, 0);
            }
            blocks.add(Block.of(list.ink()));
        }
        List<Label> lines = Notes.lines(notes, TitleBlock.WIDTH - 8);
        for (int from = 0; from < lines.size(); from += MOST_ROWS) {
            blocks.add(Block.of(lines.subList(from, Math.min(lines.size(), from + MOST_ROWS)).stream()
                    .reduce(Label.EMPTY, (upper, lower) -> upper.over(lower, 0.7 * Notation.SMALL))
                    .ink()));
        }
        if (blocks.size() == 2 && rows.size() + lines.size() <= MOST_ROWS + 12 && rows.size() <= MOST_ROWS) {
            blocks.set(
                    0,
                    blocks.get(0)
                            .with(blocks.remove(1)
                                    .moved(Composer.NOTES_INSET.plus(
                                            0, blocks.get(0).bounds().y().high()))));
        }
        // The first block is set in from the title block's corner as notes are, and a list stands flush with it.
        blocks.set(0, blocks.get(0).moved(Composer.NOTES_INSET.times(-1).plus(0, 0.01)));
        return blocks;
    }

    private static List<String> row(Machine machine, List<Integer> copies) {
        Part part = machine.instance(copies.get(0)).part();
        Machine.Item item = machine.item(copies.get(0));
        String title = part.bought().map(Bought::description).orElse(part.title());
        String source = part.bought().isPresent()
                ? "Bought"
                : part.existing() ? "Existing" : item.reference().isEmpty() ? part.name() : item.reference();
        return List.of(
                Integer.toString(item.number()),
                Integer.toString(copies.size()),
                title,
                part.material().map(Material::grade).orElse(""),
                source);
    }
}
