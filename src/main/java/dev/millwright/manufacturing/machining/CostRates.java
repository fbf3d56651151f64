package dev.millwright.manufacturing.machining;

import dev.millwright.base.schema.ValueType;
import java.util.Map;
import java.util.Optional;

/**
 * What things cost, and how many are made.
 *
 * @param given the rates that the design states, under their keys
 */
public record CostRates(int batch, String currency, TaylorLaw.ToolMaterial edge, Map<String, Double> given) {
    /** The defaults are in this currency. */
    static final String EURO = "EUR";

    /** The key that turns the defaults into the design's currency. */
    static final String FACTOR = "default_factor";

    /** Rates that are neither a machine's nor a material's. */
    enum Charge {
        EDGE(3, "cutting edge", "One cutting edge, for Taylor's speeds"),
        HEAT_TREATMENT(3, "kg", "Heat treatment, for a kg"),
        HEAT_TREATMENT_LOT(40, "lot", "The least charge for a lot of one part"),
        COATING(2, "kg", "Plating or painting, for a kg"),
        COATING_LOT(30, "lot", "The least charge for a lot of one part"),
        CASTING(3, "kg", "Moulding and pouring, for a kg, on top of the metal"),
        PATTERN(400, "pattern of 10 kg", "A pattern for a casting of 10 kg; it grows with the root of the mass");

        private final double usual;
        private final String per;
        private final String help;

        Charge(double usual, String per, String help) {
            this.usual = usual;
            this.per = per;
            this.help = help;
        }

        double usual() {
            return usual;
        }

        String help() {
            return help;
        }
    }

    public static CostRates usual() {
        return new CostRates(1, EURO, TaylorLaw.ToolMaterial.CARBIDE, Map.of());
    }

    CostEstimate.Rate hourly(WorkCentre place) {
        return rate("machines." + place.key(), place.rate(), "hour");
    }

    CostEstimate.Rate material(WorkMaterial.MachiningGroup group) {
        return rate("materials." + ValueType.word(group), group.price(), "kg");
    }

    CostEstimate.Rate charge(Charge charge) {
        return rate("charges." + ValueType.word(charge), charge.usual, charge.per);
    }

    CostEstimate.Rate edgeCost() {
        return charge(Charge.EDGE);
    }

    /** What the design says that one of a part costs. */
    public Optional<Double> price(String part) {
        return Optional.ofNullable(given.get("prices." + part));
    }

    /** One of our own figures in the design's currency. */
    double converted(double usual) {
        return usual * given.getOrDefault(FACTOR, 1.0);
    }

    private CostEstimate.Rate rate(String key, double usual, String per) {
        return new CostEstimate.Rate(key, given.getOrDefault(key, converted(usual)), per, !given.containsKey(key));
    }
}
