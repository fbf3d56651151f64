package dev.millwright.base.standards;

import dev.millwright.base.check.Refusal;
import java.util.List;

/** The proof stress and the yield strength of a bolt's property class, in MPa. */
public record BoltClass(double proof, double yieldStrength) {
    /** The table's name for a class. */
    public static String parse(String typed) {
        List<String> names = StandardTable.named("bolt-classes").column("class");
        return names.stream()
                .filter(typed::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "'" + typed + "' is not a property class", "use one of: " + String.join(", ", names)));
    }

    /** The class at a diameter, or at the nearest that the table has. */
    public static BoltClass of(String name, double diameter) {
        StandardTable.TableRow row =
                StandardTable.named("bolt-classes").only("class", name).reaching("diameter_up_to_mm", diameter);
        return new BoltClass(row.number("proof_stress_MPa"), row.number("yield_min_MPa"));
    }
}
