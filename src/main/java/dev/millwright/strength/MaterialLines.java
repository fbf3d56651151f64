package dev.millwright.strength;

import static dev.millwright.formula.Scale.MPA;

import dev.millwright.formula.Draft;
import dev.millwright.formula.Method;
import dev.millwright.formula.Worksheet;
import dev.millwright.machine.MachineModel;
import dev.millwright.part.Part;
import dev.millwright.part.PartKeys;
import dev.millwright.schema.Derivation;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Key;
import dev.millwright.standards.Material;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** A calculation's material, and the look-ups of its properties. */
public final class MaterialLines {
    public static final Key<Fields> MATERIAL = Key.of(
            "material",
            PartKeys.STOCK,
            "Gives the properties that are left out, in its weakest condition unless one is named");

    private static final Derivation<Optional<Material>> OF_PART =
            new Derivation<>(keys -> RatedParts.named(keys).flatMap(Part::treatedMaterial));

    private static final Predicate<Fields> NAMED =
            keys -> keys.has(MATERIAL) || ofPart(keys).isPresent();

    /** Sy. */
    public static final Method YIELD = strength("yield_strength", "Sy", "Yield strength", Material::yieldStrength);

    /** Su. */
    public static final Method ULTIMATE =
            strength("ultimate_strength", "Su", "Ultimate strength", Material::ultimateStrength);

    /** E, which is that of steel if nothing gives it. */
    public static final Method MODULUS = new Draft()
            .keys(MATERIAL)
            .reads(
                    "modulus",
                    "E",
                    MPA,
                    "Young's modulus",
                    "table",
                    sheet -> of(sheet.keys()).modulus())
            .orGiven()
            .fragment();

    private MaterialLines() {}

    /** The named material in the weakest of its conditions, since the size is often still to be found; or the named part's; or steel. */
    public static Material of(Fields keys) {
        return of(keys, 0);
    }

    /** The same at a diameter. */
    static Material of(Fields keys, double diameter) {
        return keys.find(MATERIAL)
                .map(stock -> PartKeys.weakest(stock, diameter))
                .or(() -> ofPart(keys))
                .orElseGet(Material::steel);
    }

    /** The part may take its size from this calculation, so its material is first taken at its weakest. */
    private static Optional<Material> ofPart(Fields keys) {
        return keys.find(RatedParts.PART)
                .flatMap(name -> keys.settled(
                        OF_PART,
                        keys.at(RatedParts.PART, () -> MachineModel.of(keys).weakestMaterial(name))));
    }

    /** At the thickness that the keys give, if they give one. */
    private static Material atSize(Worksheet sheet) {
        Fields keys = sheet.keys();
        boolean round = keys.has("diameter") && sheet.has("d") && !keys.has("wall");
        return of(keys, round ? sheet.get("d") - (keys.has("bore") ? sheet.get("di") : 0) : 0);
    }

    private static Method strength(
            String name, String symbol, String help, Function<Material, Optional<Double>> property) {
        return new Draft()
                .keys(MATERIAL)
                .reads(
                        name,
                        symbol,
                        MPA,
                        help,
                        "table",
                        sheet -> property.apply(atSize(sheet)).orElseThrow())
                .when(NAMED.and(keys -> property.apply(of(keys)).isPresent()))
                .doubtfulIf(sheet -> doubt(of(sheet.keys())))
                .orGiven()
                .noting(sheet -> symbol.equals("Sy") && NAMED.test(sheet.keys())
                        ? "The material is " + of(sheet.keys()).description() + "."
                        : "")
                .fragment();
    }

    public static Optional<String> doubt(Material material) {
        return Optional.of("the strengths of " + material.description()).filter(unused -> !material.confirmed());
    }
}
