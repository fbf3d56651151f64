package dev.millwright.base.standards;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.units.Size;
import dev.millwright.base.units.Tolerance;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** ISO 286 limits and fits: all 28 letters, IT01 to IT18, to 3150 mm. Tables are in µm, results in mm. */
public final class Iso286 {
    private static final List<String> LETTERS = List.of(
            "a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h", "js", "j", "k", "m", "n", "p", "r", "s", "t", "u",
            "v", "x", "y", "z", "za", "zb", "zc");
    private static final Pattern CLASS = Pattern.compile("([a-z]{1,2}|[A-Z]{1,2})(01|0|[1-9]\\d?)");
    private static final double LARGEST = 3150;
    private static final int COARSEST = 18;
    private static final double MICRONS_PER_MM = 1000;

    private final double size;
    private final String name;
    private final String letter;
    private final boolean hole;

    /** IT01 counts as -1, being finer than IT0. */
    private final int grade;

    private Iso286(double size, String name) {
        Matcher parts = CLASS.matcher(name);
        if (!parts.matches() || !LETTERS.contains(parts.group(1).toLowerCase(Locale.ROOT))) {
            throw new Refusal(
                    name + " is not an ISO 286 class",
                    "use a letter from a to zc (not i, l, o, q or w; capitals for a hole) and a grade, as in H7 or g6");
        }
        this.size = Numbers.tidy(size);
        this.name = name;
        this.letter = parts.group(1).toLowerCase(Locale.ROOT);
        this.hole = Character.isUpperCase(name.charAt(0));
        this.grade = parts.group(2).equals("01") ? -1 : Integer.parseInt(parts.group(2));
    }

    /** The size with the deviations of a class such as H7 or g6; refuses what the standard leaves undefined. */
    public static Size size(double nominal, String className) {
        return new Size(nominal, new Iso286(nominal, className).tolerance());
    }

    /** The width of a grade from IT1 to IT18, in mm. Sizes past the table take its last row. */
    public static double gradeWidth(double size, int grade) {
        return row("iso286-grades", Math.min(size, LARGEST)).orElseThrow().number("IT" + grade) / MICRONS_PER_MM;
    }

    /** The finest grade, from IT1, that is at least as wide as the size's own tolerance. */
    public static Optional<Integer> gradeOf(Size size) {
        return size.deviations()
                .map(zone -> IntStream.range(1, COARSEST)
                        .filter(grade -> gradeWidth(size.nominal(), grade) > zone.length() - Precision.ROUNDING)
                        .findFirst()
                        .orElse(COARSEST));
    }

    private Tolerance.IsoClass tolerance() {
        if (size <= 0 || size > LARGEST) {
            throw undefined("sizes run from above 0 to 3150 mm");
        }
        if (grade > COARSEST) {
            throw undefined("grades end at IT18");
        }
        boolean startsOverOne = letter.equals("a") || letter.equals("b") || grade >= 14;
        if (size <= 1 && (startsOverOne || (hole && letter.equals("n") && grade > 8))) {
            throw undefined("it starts above 1 mm");
        }
        double width = cell("iso286-grades", grade < 0 ? "IT01" : "IT" + grade);
        double upper = upperDeviation(width);
        return new Tolerance.IsoClass(name, hole, grade, millimetres(upper), millimetres(upper - width));
    }

    private double upperDeviation(double width) {
        if (letter.equals("js")) {
            return width / 2;
        }
        if (LETTERS.indexOf(letter) <= LETTERS.indexOf("h")) {
            return hole ? width - shaftDeviation(letter) : shaftDeviation(letter);
        }
        return hole ? holeUpper() : shaftLower() + width;
    }

    private double shaftLower() {
        if (letter.equals("j")) {
            return switch (grade) {
                case 5, 6 -> shaftDeviation("j5_j6");
                case 7, 8 -> shaftDeviation(name);
                default -> throw undefined("j has grades 5 to 8 only");
            };
        }
        if (letter.equals("k")) {
            return shaftDeviation(grade >= 4 && grade <= 7 ? "k4_k7" : "k_other");
        }
        return shaftDeviation(letter);
    }

    private double holeUpper() {
        if (letter.equals("j")) {
            if (grade < 6 || grade > 8) {
                throw undefined("J has grades 6 to 8 only");
            }
            return special(name);
        }
        if (size > 500) {
            if (letter.equals("k") && grade > 8) {
                throw undefined("K above IT8 ends at 3 mm");
            }
            return letter.equals("k") ? 0 : -shaftDeviation(letter);
        }
        if (List.of("k", "m", "n").contains(letter)) {
            String capital = letter.toUpperCase(Locale.ROOT);
            Optional<Double> exception = row("iso286-hole-special", size)
                    .flatMap(row -> row.find("M6_override"))
                    .filter(value -> name.equals("M6"));
            return grade > 8 ? special(capital + "_above_IT8") : exception.orElse(special(capital + "_base") + delta());
        }
        return -shaftDeviation(letter) + (grade <= 7 ? delta() : 0);
    }

    /** The shift that makes a shaft-basis fit such as P7/h6 grip as its hole-basis twin H7/p6 does. */
    private double delta() {
        if (size <= 3) {
            return 0;
        }
        if (grade < 3) {
            throw undefined("holes K to ZC are not tabulated finer than IT3");
        }
        return special("delta_IT" + grade);
    }

    private double shaftDeviation(String column) {
        return cell("iso286-shaft-deviations", column);
    }

    private double special(String column) {
        return cell("iso286-hole-special", column);
    }

    private double cell(String table, String column) {
        return row(table, size).flatMap(row -> row.find(column)).orElseThrow(() -> undefined(range(table, column)));
    }

    private static String range(String table, String column) {
        List<StandardTable.TableRow> filled = StandardTable.named(table).rows().stream()
                .filter(row -> row.find(column).isPresent())
                .toList();
        return "it is defined over " + filled.get(0).text("over") + " up to "
                + filled.get(filled.size() - 1).text("up_to") + " mm";
    }

    private static Optional<StandardTable.TableRow> row(String table, double size) {
        return StandardTable.named(table).covering(size, "over", "up_to");
    }

    private static double millimetres(double microns) {
        return Numbers.tidy(microns / MICRONS_PER_MM);
    }

    private Refusal undefined(String why) {
        return new Refusal(
                "ISO 286 does not define " + name + " at " + Numbers.plain(size) + " mm (" + why + ")",
                "choose another class or give the deviations, as in +0.02/0");
    }
}
