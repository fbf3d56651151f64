package dev.millwright.shop;

import dev.millwright.callout.Legend;
import dev.millwright.callout.Phrase;
import dev.millwright.layout.Notation;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Size;
import dev.millwright.part.Part;
import dev.millwright.standards.Material;
import java.util.Set;

/**
 * One part to be planned.
 *
 * @param volume of the finished part, in mm³
 * @param roughness Ra of the surfaces that have none of their own, in µm
 * @param finishedInPlace the bores that are finished after assembly
 */
public record Job(
        Part part, double volume, double roughness, Notation notation, Set<String> finishedInPlace, Rates rates) {

    WorkMaterial material() {
        return WorkMaterial.of(part.material().orElseGet(Material::steel));
    }

    /** In kg. */
    double mass() {
        return part.mass(volume);
    }

    /** How many are made together. */
    int lot() {
        return rates.batch() * part.quantity();
    }

    Taylor taylor() {
        Taylor.Edge edge = rates.edge();
        return new Taylor(
                material().turningSpeed(edge),
                Taylor.REFERENCE_LIFE,
                edge.exponent(),
                Taylor.CHANGE,
                rates.edgeCost().amount(),
                rates.hourly(Workplace.LATHE).amount());
    }

    /** A length that the planner has worked out. */
    String length(double length) {
        double rounded = Numbers.round(length / notation.unit(), 3) * notation.unit();
        return notation.length(rounded);
    }

    /** A length to saw: a whole number of mm, or of eighths of an inch. */
    double sawn(double least) {
        return Billet.up(least, notation.inch() ? notation.unit() / 8 : 1);
    }

    /** A size as the drawing writes it. */
    String length(Size size) {
        return notation.words(Phrase.of("{}", size));
    }

    String diameter(double diameter) {
        return Legend.DIAMETER + length(diameter);
    }

    String diameter(Size size) {
        return Legend.DIAMETER + length(size);
    }

    String number(double value) {
        return notation.number(value, 3);
    }

    /** A feature's name in brackets, unless it is only its place in a list. */
    static String called(String name) {
        return name.isEmpty() || name.matches(".*\\.\\d+|outside|bore|diameter|teeth|holes") ? "" : " (" + name + ")";
    }

    static String times(int count) {
        return count > 1 ? count + "× " : "";
    }
}
