package dev.millwright.rating;

import static dev.millwright.formula.Scale.MPA;
import static dev.millwright.formula.Scale.NUMBER;

import dev.millwright.calc.Calculation;
import dev.millwright.formula.Annex;
import dev.millwright.formula.Draft;
import dev.millwright.formula.Method;
import dev.millwright.formula.Worksheet;
import dev.millwright.gearing.Pair;
import dev.millwright.part.Part;
import dev.millwright.part.PartKeys;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Key;
import dev.millwright.schema.ValueType;
import dev.millwright.standards.Material;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The materials of a pair's two gears: as a rating gives them, or else those of the parts that have the teeth. */
final class GearMaterials implements Annex {
    static final Key<List<Fields>> KEY = Key.of(
            "material",
            new ValueType.ListOf<>(PartKeys.STOCK),
            "Of both, or [pinion, wheel]; by default that of the parts");

    /** E#, ν# and Su#. */
    static final Method ELASTIC = new Draft()
            .keys(KEY)
            .reads(
                    "",
                    "E#",
                    MPA,
                    "Young's modulus",
                    "table",
                    sheet -> find(sheet).orElseGet(Material::steel).modulus())
            .reads(
                    "",
                    "ν#",
                    NUMBER,
                    "Poisson's ratio",
                    "table",
                    sheet -> find(sheet).orElseGet(Material::steel).poisson())
            .annex(new GearMaterials())
            .fragment();

    private static final List<String> MEMBERS = List.of("pinion", "wheel");

    private GearMaterials() {}

    static Optional<Material> find(Worksheet sheet) {
        Fields keys = sheet.keys();
        if (!keys.has(KEY)) {
            return keys.declares(Calculation.PAIR) ? ofPart(keys, sheet.member()) : Optional.empty();
        }
        List<Fields> given = keys.get(KEY);
        if (given.isEmpty() || given.size() > 2) {
            throw keys.refusal(KEY, "this takes one value or two", "write it as [pinion, wheel]");
        }
        return Optional.of(PartKeys.material(given.get(Math.min(sheet.member(), given.size() - 1)), ValueType.LONGEST));
    }

    /** One of its properties, or a refusal that names the key which could stand for it. */
    static <T> T property(Worksheet sheet, Function<Material, Optional<T>> property, String key) {
        String whose = MEMBERS.get(sheet.member());
        Material material = find(sheet)
                .orElseThrow(() -> sheet.keys()
                        .missing("nothing gives the " + whose + "'s material", "add 'material' or '" + key + "'"));
        return property.apply(material)
                .orElseThrow(() -> sheet.keys()
                        .refusal(
                                KEY,
                                "the table has no gear strength for the " + whose + "'s " + material.description(),
                                "give '" + key + "', or a steel such as C45, 42CrMo4 or 16MnCr5"));
    }

    private static Optional<Material> ofPart(Fields keys, int member) {
        Pair pair = Gears.pair(keys);
        return keys.names(Part.class).stream()
                .map(name -> keys.named(name, Part.class))
                .filter(part -> part.body().toothings().stream()
                        .anyMatch(mounted -> mounted.isMember(pair.name(), member == 0)))
                .flatMap(part -> part.material().stream())
                .min(Comparator.comparingDouble(
                        material -> material.ultimateStrength().orElse(0.0)));
    }

    @Override
    public List<String> notes(Worksheet sheet) {
        return IntStream.range(0, 2)
                .boxed()
                .flatMap(member -> find(sheet.of(member))
                        .map(material -> "The " + MEMBERS.get(member) + " is of " + material.description() + ".")
                        .stream())
                .toList();
    }
}
