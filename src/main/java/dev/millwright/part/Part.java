package dev.millwright.part;

import dev.millwright.body.Body;
import dev.millwright.measure.Check;
import dev.millwright.measure.Refusal;
import dev.millwright.standards.Material;
import dev.millwright.turned.TurnedBody;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One part of a design.
 *
 * @param existing whether it is bought or already made, and so gets no sheet
 * @param cautions the checks and warnings that its own keys give cause for
 */
public record Part(
        String name,
        String kind,
        Body body,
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
        return material.orElseGet(Material::steel).mass(volume);
    }

    /** Its body as a turned one, or a refusal. */
    public TurnedBody turned() {
        if (body instanceof TurnedBody turned) {
            return turned;
        }
        throw new Refusal("'" + name + "' is a " + kind + ", and has no steps or bores", "name a turned part");
    }

    /** Refuses the number of an instance that there is not. */
    public void requireInstance(int copy) {
        if (copy < 1 || copy > quantity) {
            throw new Refusal("there is no such instance of '" + name + "'", "its quantity is " + quantity);
        }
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
