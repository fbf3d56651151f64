package dev.millwright.analysis.strength;

import static dev.millwright.base.formula.DisplayUnit.MPA;

import dev.millwright.assembly.machine.MachineModel;
import dev.millwright.base.formula.CalcMethod;
import dev.millwright.base.formula.MethodBuilder;
import dev.millwright.base.formula.Worksheet;
import dev.millwright.base.schema.DerivedValue;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.Key;
import dev.millwright.base.standards.Material;
import dev.millwright.model.part.Part;
import dev.millwright.model.part.PartKeys;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** A calculation's material, and the look-ups of its properties. */
public final class MaterialLines {
    public static final Key<Fields> MATERIAL = Key.of(
            "material",
            PartKeys.STOCK,
            "Gives the properties that are left out, in its weakest condition unless one is named");

    private static final DerivedValue<Optional<Material>> OF_PART =
            new DerivedValue<>(keys -> RatedParts.named(keys).flatMap(Part::treatedMaterial));

    private static final Predicate<Fields> NAMED =
            keys -> keys.has(MATERIAL) || ofPart(keys).isPresent();

    /** Sy. */
    public static final CalcMethod YIELD = strength("yield_strength", "Sy", "Yield strength", Material::yieldStrength)
            .noting(sheet -> NAMED.test(sheet.keys())
                    ? "The material is " + of(sheet.keys()).description() + "."
                    : "")
            .fragment();

    /** Su. */
    public static final CalcMethod ULTIMATE = strength(
                    "ultimate_strength", "Su", "Ultimate strength", Material::ultimateStrength)
            .fragment();

    /** E, which is that of steel if nothing gives it. */
    public static final CalcMethod MODULUS = new MethodBuilder()
            .keys(MATERIAL)
            .reads("modulus", "E", MPA, "Young's modulus")
            .by("table", sheet -> of(sheet.keys()).modulus())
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

    private static MethodBuilder strength(
            String name, String symbol, String help, Function<Material, Optional<Double>> property) {
        return new MethodBuilder()
                .keys(MATERIAL)
                .reads(name, symbol, MPA, help)
                .by("table", sheet -> property.apply(atSize(sheet)).orElseThrow())
                .when(NAMED.and(keys -> property.apply(of(keys)).isPresent()))
                .doubtfulIf(sheet -> doubt(of(sheet.keys())))
                .orGiven();
    }

    public static Optional<String> doubt(Material material) {
        return Optional.of("the strengths of " + material.description()).filter(unused -> !material.confirmed());
    }
}
