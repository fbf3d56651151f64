package dev.millwright.standards;

import dev.millwright.measure.Refusal;
import java.util.List;
import java.util.Locale;

/**
 * A roller chain of ISO 606, in mm.
 *
 * @param strandPitch from one strand's middle to the next
 */
public record RollerChain(
        String name,
        double pitch,
        double roller,
        double innerWidth,
        double plateDepth,
        double strandPitch,
        boolean confirmed) {
    /** The chain of an ISO number such as 08B, or of an ANSI one such as 40. */
    public static RollerChain parse(String typed) {
        String number = typed.toUpperCase(Locale.ROOT).replaceFirst("^(ISO( 606)?|ANSI|NO\\.?|#) *", "");
        if (number.matches(".*-[123]")) {
            throw new Refusal("'" + typed + "' holds the number of strands", "give that under 'strands'");
        }
        Table table = Table.named("roller-chains");
        Table.Row row = table.first(each -> !number.isEmpty()
                        && List.of(each.text("iso_number"), each.text("ansi_number"))
                                .contains(number))
                .orElseThrow(() -> new Refusal(
                        "'" + typed + "' is not a roller chain",
                        "use one of " + String.join(", ", table.column("iso_number"))
                                + ", or an ANSI number from 25 to 240"));
        String ansi = row.text("ansi_number");
        return new RollerChain(
                row.text("iso_number") + (ansi.isEmpty() ? "" : " (ANSI " + ansi + ")"),
                row.number("pitch_mm"),
                row.number("roller_diameter_max_mm"),
                row.number("inner_width_min_mm"),
                row.number("plate_depth_mm"),
                row.number("transverse_pitch_mm"),
                row.isConfirmed());
    }
}
