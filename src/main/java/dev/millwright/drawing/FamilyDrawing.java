package dev.millwright.drawing;

import dev.millwright.callout.Definition;
import dev.millwright.ink.Grid;
import dev.millwright.ink.Typeface;
import dev.millwright.layout.Block;
import dev.millwright.layout.Notation;
import dev.millwright.solid.Solid;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One tabulated sheet for parts that differ only in size. It is drawn at the first one's sizes. */
public final class FamilyDrawing {
    private static final double PADDING = 4;
    private static final double WIDEST = 45;
    private static final String TABULATED = "See the table";

    private FamilyDrawing() {}

    /** A part as its own sheet has it. */
    public record Member(String name, Definition definition, SheetWords words) {
        private String label() {
            return words.number().isEmpty() ? name : words.number();
        }
    }

    /** The sheet, or a refusal if the members differ in more than size. */
    public static PartDrawing of(String title, String design, List<Member> members, Solid first, SheetStyle style) {
        Family family = new Family(members.stream().map(Member::name).toList(), style.notation());
        Definition definition =
                family.lettered(members.stream().map(Member::definition).toList());
        List<Family.Column> columns = new ArrayList<>(List.of(
                column("Number", members, Member::label),
                column("Title", members, member -> member.words().title()),
                column("Qty", members, member -> Integer.toString(member.words().quantity()))));
        columns.addAll(family.columns());
        String material =
                shared(column("Material", members, member -> member.words().material()), columns);
        String treatment =
                shared(column("Treatment", members, member -> member.words().treatment()), columns);
        String mass = shared(
                column(
                        "Mass",
                        members,
                        member -> style.notation().marked(member.words().mass())),
                columns);
        SheetWords words = new SheetWords(
                title,
                design,
                stem(members),
                material,
                treatment,
                mass.equals(TABULATED) ? "" : mass,
                members.stream().mapToInt(member -> member.words().quantity()).sum(),
                members.get(0).words().issuer(),
                notes(members),
                "Tabulated drawing of");
        return PartDrawing.of(first, () -> first, definition, List.of(table(columns)), words, words::mass, style);
    }

    private static Family.Column column(String heading, List<Member> members, Function<Member, String> cell) {
        return new Family.Column(heading, members.stream().map(cell).toList());
    }

    /** What the title block says; a value that differs gets a column. */
    private static String shared(Family.Column column, List<Family.Column> columns) {
        if (column.cells().stream().distinct().count() == 1) {
            return column.cells().get(0);
        }
        columns.add(column);
        return TABULATED;
    }

    /** Members numbered P-7a and P-7b make the family P-7. Otherwise it has no number of its own. */
    private static String stem(List<Member> members) {
        List<String> numbers =
                members.stream().map(member -> member.words().number()).toList();
        List<String> stems = numbers.stream()
                .map(number -> number.replaceFirst("(?<=\\d)\\p{L}$", ""))
                .distinct()
                .toList();
        return stems.size() == 1 ? stems.get(0) : "";
    }

    private static List<String> notes(List<Member> members) {
        List<String> notes = new ArrayList<>(List.of(
                "Drawn at the sizes of " + members.get(0).label() + ". Letters stand for the sizes in the table"));
        members.stream()
                .flatMap(member -> member.words().notes().stream())
                .distinct()
                .forEach(note -> {
                    List<String> whose = members.stream()
                            .filter(member -> member.words().notes().contains(note))
                            .map(Member::label)
                            .toList();
                    notes.add(whose.size() == members.size() ? note : String.join(", ", whose) + ": " + note);
                });
        return notes;
    }

    private static Block table(List<Family.Column> columns) {
        List<List<String>> cells = columns.stream()
                .map(column -> Stream.concat(Stream.of(column.letter()), column.cells().stream())
                        .toList())
                .toList();
        List<Double> widths = cells.stream()
                .map(column -> PADDING
                        + column.stream()
                                .mapToDouble(cell -> Math.min(WIDEST, Typeface.width(cell, Notation.SMALL)))
                                .max()
                                .orElseThrow())
                .toList();
        List<List<String>> rows = IntStream.range(0, cells.get(0).size())
                .mapToObj(row -> cells.stream().map(column -> column.get(row)).toList())
                .toList();
        return Block.of(new Grid(widths, Notation.SMALL).table(rows).ink());
    }
}
