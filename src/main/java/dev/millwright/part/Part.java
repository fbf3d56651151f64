package dev.millwright.part;

import dev.millwright.measure.Check;
import dev.millwright.standards.Material;
import dev.millwright.turned.TurnedBody;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One part of a design.
 *
 * @param existing whether it is bought or already made, and so gets no sheet
 * @param cautions what its keys gave cause to warn of
 */
public record Part(
        String name,
        String kind,
        TurnedBody body,
        Optional<Material> material,
        int quantity,
        boolean existing,
        Lettering lettering,
        List<Check> cautions) {
    /** The words that the file gives the part's sheet. */
    public record Lettering(
            Optional<String> title, Optional<String> number, Optional<String> treatment, List<String> notes) {}

    /** The mass in kg at this volume; without a material, as steel. */
    public double mass(double volume) {
        return material.orElseGet(() -> Material.find(Material.grade("S235"), Optional.empty(), 1))
                .mass(volume);
    }

    /** What each copy is called in the assembly. */
    public List<String> instances() {
        return quantity == 1
                ? List.of(name)
                : IntStream.rangeClosed(1, quantity)
                        .mapToObj(i -> name + "." + i)
                        .toList();
    }
}
