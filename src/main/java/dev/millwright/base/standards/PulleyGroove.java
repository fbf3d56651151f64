package dev.millwright.base.standards;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.units.Size;
import java.util.List;
import java.util.Locale;

/**
 * The ISO 4183 groove of a V-belt on a pulley of one datum diameter, in mm.
 *
 * @param rim from the datum line up to the outside
 * @param edge from the first groove's middle to the face
 * @param angle between the flanks, in degrees
 * @param leastDiameter the smallest datum diameter that the belt's maker advises
 */
public record PulleyGroove(
        String belt,
        double datumWidth,
        double rim,
        double depth,
        Size spacing,
        double edge,
        double angle,
        double leastDiameter,
        boolean confirmed) {
    /** The name of a belt's section, if the table has it. */
    public static String section(String typed) {
        List<String> sections = StandardTable.named("v-belts").column("section");
        String section = typed.toUpperCase(Locale.ROOT);
        if (!sections.contains(section)) {
            throw new Refusal("'" + typed + "' is not a V-belt section", "use one of: " + String.join(", ", sections));
        }
        return section;
    }

    public static PulleyGroove of(String section, double datumDiameter) {
        StandardTable.TableRow belt =
                StandardTable.named("v-belts").where("section", section).orElseThrow();
        StandardTable.TableRow row = StandardTable.named("v-pulley-grooves")
                .where("groove", belt.text("groove"))
                .orElseThrow();
        double tolerance = row.number("spacing_tolerance_mm");
        // A belt bulges on a small pulley, so the groove is narrower there.
        boolean small = datumDiameter <= row.number("small_angle_up_to_datum_diameter_mm");
        return new PulleyGroove(
                section,
                row.number("datum_width_mm"),
                row.number("rim_above_datum_mm"),
                row.number("total_depth_min_mm"),
                Size.of(row.number("spacing_e_mm"), tolerance, -tolerance),
                row.number("edge_f_mm"),
                row.number(small ? "small_angle_deg" : "large_angle_deg"),
                belt.number("pulley_datum_diameter_min_mm"),
                row.isConfirmed());
    }

    /** The width between the flanks at a depth below the outside. */
    public double width(double below) {
        return datumWidth + 2 * (rim - below) * Degrees.tan(angle / 2);
    }
}
