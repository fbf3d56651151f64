package dev.millwright.base.standards;

import dev.millwright.base.geometry.Numbers;
import java.util.List;
import java.util.Optional;

/**
 * A DIN 509 relief at a shoulder, in mm.
 *
 * @param depth t1, below the cylinder
 * @param width f, from the shoulder
 * @param faceDepth t2, into the shoulder; form F only
 */
public record Undercut(double radius, double depth, double width, double faceDepth) {
    /** The relief for normal duty at this diameter, or the one with the given radius. */
    public static Optional<Undercut> find(double diameter, Optional<Double> radius) {
        List<StandardTable.TableRow> rows = StandardTable.named("undercuts-din509").rows().stream()
                .filter(row -> radius.map(wanted -> Numbers.same(row.number("radius_mm"), wanted))
                        .orElse(true))
                .toList();
        return rows.stream()
                .filter(row -> row.covers(diameter, "shaft_over_mm", "shaft_up_to_mm"))
                .findFirst()
                .or(() -> rows.stream().filter(row -> radius.isPresent()).findFirst())
                .map(row -> new Undercut(
                        row.number("radius_mm"),
                        row.number("depth_t1_mm"),
                        row.number("width_f_mm"),
                        row.number("F_face_depth_t2_mm")));
    }
}
