package dev.millwright.manufacturing.machining;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.check.Spelling;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.Key;
import dev.millwright.base.schema.RawEntry;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.units.Dimension;
import dev.millwright.model.part.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The keys of the {@code cost} section. */
public final class CostKeys {
    private static final double MOST = 1e12;
    private static final ValueType.Amount MONEY = new ValueType.Amount(Dimension.NUMBER, 0, MOST);

    /** Taylor's speed of least cost has no value on a machine that is free. */
    private static final ValueType.Amount HOURLY = new ValueType.Amount(Dimension.NUMBER, 0.01, MOST);

    private static final Key<Integer> BATCH = Key.of(
                    "batch", ValueType.count(1_000_000), "How many of the design are made together")
            .orElse("1");
    private static final Key<String> CURRENCY = Key.of(
                    "currency", ValueType.TEXT, "Of every rate; any other than EUR needs default_factor")
            .orElse(CostRates.EURO);
    private static final Key<Double> FACTOR = Key.amount(
            CostRates.FACTOR,
            Dimension.NUMBER,
            0.001,
            1e6,
            "Multiplies our estimates, which are in EUR, and none of the rates given here");
    private static final Key<TaylorLaw.ToolMaterial> TOOLS =
            Key.choice("tools", TaylorLaw.ToolMaterial.CARBIDE, "What turning tools and milling cutters are made of");
    private static final List<Key<Double>> HOURS = Stream.of(WorkCentre.values())
            .filter(place -> !place.isOutside())
            .map(place -> Key.of(place.key(), HOURLY, estimated("For an hour", place.rate())))
            .distinct()
            .toList();
    private static final List<Key<Double>> KILOGRAMS = Stream.of(WorkMaterial.MachiningGroup.values())
            .map(group -> Key.of(ValueType.word(group), MONEY, estimated("For a kg", group.price())))
            .toList();
    private static final List<Key<Double>> OTHERS = Stream.of(CostRates.Charge.values())
            .map(charge -> Key.of(ValueType.word(charge), MONEY, estimated(charge.help(), charge.usual())))
            .toList();
    private static final Key<Fields> MACHINES = group("machines", "machine rates", HOURS, "Each with its operator");
    private static final Key<Fields> MATERIALS = group("materials", "material prices", KILOGRAMS, "Of stock");
    private static final Key<Fields> CHARGES = group("charges", "charges", OTHERS, "Tools, and work that is sent out");
    private static final Key<Map<String, RawEntry>> PRICES = Key.of(
            "prices",
            new ValueType.NamedEntries("by part"),
            "Of one piece, as {bearing: 12.5}; a made part with a price is bought in");

    public static final ValueType.KeyGroup GROUP =
            ValueType.KeyGroup.of("cost section", BATCH, CURRENCY, FACTOR, TOOLS, MACHINES, MATERIALS, CHARGES, PRICES);

    private CostKeys() {}

    private static String estimated(String words, double usual) {
        return words + "; our estimate is " + Numbers.plain(usual);
    }

    private static Key<Fields> group(String name, String what, List<Key<Double>> keys, String help) {
        return Key.of(name, ValueType.KeyGroup.of("set of " + what).with(List.<Key<?>>copyOf(keys)), help);
    }

    public static CostRates read(Fields keys) {
        Map<String, Double> given = new HashMap<>();
        keys.find(FACTOR).ifPresent(factor -> given.put(CostRates.FACTOR, factor));
        List<Runnable> steps = new ArrayList<>(List.of(
                () -> requireFactor(keys),
                () -> read(keys, MACHINES, HOURS, given),
                () -> read(keys, MATERIALS, KILOGRAMS, given),
                () -> read(keys, CHARGES, OTHERS, given)));
        List<String> parts = keys.names(Part.class);
        keys.find(PRICES)
                .orElse(Map.of())
                .forEach((part, entry) ->
                        steps.add(() -> given.put("prices." + part, entry.located(() -> price(part, entry, parts)))));
        keys.all(steps);
        return new CostRates(keys.get(BATCH), keys.get(CURRENCY), keys.get(TOOLS), Map.copyOf(given));
    }

    /** Our estimates would otherwise be printed as so many pesos or yen. */
    private static void requireFactor(Fields keys) {
        String currency = keys.get(CURRENCY);
        if (!keys.has(FACTOR) && !currency.equalsIgnoreCase(CostRates.EURO) && !currency.equals("€")) {
            throw keys.refusal(
                    CURRENCY,
                    "the default rates are in " + CostRates.EURO,
                    "add '" + CostRates.FACTOR + "', with how many " + currency + " stand for one " + CostRates.EURO);
        }
    }

    private static void read(Fields keys, Key<Fields> group, List<Key<Double>> rates, Map<String, Double> given) {
        keys.find(group)
                .ifPresent(fields -> rates.forEach(rate ->
                        fields.find(rate).ifPresent(amount -> given.put(group.name() + "." + rate.name(), amount))));
    }

    private static double price(String part, RawEntry entry, List<String> parts) {
        if (!parts.contains(part)) {
            throw new Refusal("'" + part + "' is not a part", Spelling.remedy(part, parts));
        }
        return MONEY.read(entry);
    }
}
