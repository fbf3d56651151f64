package dev.millwright.family;

import dev.millwright.reader.Faults;
import dev.millwright.reader.Node;
import dev.millwright.reader.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The line of a table that names its columns.
 *
 * @param below the lines after it
 */
record Header(Line line, char separator, List<Line> below) {
    /** With one column nothing tells them apart, and a comma is then a decimal one. */
    private static final List<Character> SEPARATORS = List.of(';', '\t', ',');

    /** How far down a title may push the header. */
    private static final int DEEPEST = 30;

    /** The line that names most of the design's keys, with whichever separator gives that. */
    static Header find(Node.Mapping design, String file, String text) {
        Optional<Header> best = Optional.empty();
        long bestScore = 0;
        for (char separator : SEPARATORS) {
            List<Line> lines = Line.split(text, separator);
            for (int i = 0; i < Math.min(DEEPEST, lines.size()); i++) {
                Header candidate = new Header(lines.get(i), separator, lines.subList(i + 1, lines.size()));
                long score = candidate.score(design);
                if (score > bestScore) {
                    best = Optional.of(candidate);
                    bestScore = score;
                }
            }
        }
        return best.orElseThrow(() ->
                new Place(file, 1, 1).fault("the table is empty", "write a line of headings, and a row for each size"));
    }

    /** Known headings count most. With none, the fullest line is the likeliest, and its headings are reported. */
    private long score(Node.Mapping design) {
        List<String> headings =
                line.cells().stream().filter(cell -> !cell.matches("[,;\\s]*")).toList();
        long known =
                headings.stream().filter(heading -> isKnown(design, heading)).count();
        return (known << Integer.SIZE) + (known == 0 ? headings.size() : 0);
    }

    private static boolean isKnown(Node.Mapping design, String heading) {
        try {
            Column.of(design, heading, new Place("", 1, 1));
            return true;
        } catch (Faults unknown) {
            return false;
        }
    }

    /** Those that set something; every heading that is wrong is reported. */
    List<Column> columns(Node.Mapping design, String file) {
        List<Column> columns = new ArrayList<>();
        Faults.gather(IntStream.range(0, line.cells().size())
                .filter(index -> !line.cell(index).isEmpty() && !Column.isRemark(design, line.cell(index)))
                .<Runnable>mapToObj(index -> () -> {
                    Place place = new Place(file, line.number(), index + 1);
                    Column column = Column.of(design, line.cell(index), place);
                    if (columns.stream().anyMatch(earlier -> earlier.key().equals(column.key()))) {
                        throw place.fault("two columns set '" + column.key() + "'", "keep one");
                    }
                    columns.add(column);
                })
                .toList());
        return columns;
    }

    /** Up to the last heading. */
    int width() {
        int width = line.cells().size();
        while (line.cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
