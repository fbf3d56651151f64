package dev.millwright.strength;

import static dev.millwright.formula.Scale.AREA;
import static dev.millwright.formula.Scale.MM;
import static dev.millwright.formula.Scale.MM3;
import static dev.millwright.formula.Scale.MM4;

import dev.millwright.formula.Draft;
import dev.millwright.formula.Method;
import dev.millwright.schema.Fields;
import dev.millwright.standards.Series;
import java.util.function.Predicate;

/** The formulae that give a prismatic bar's area A, second moments I and Imin, and section modulus Z. */
final class CrossSection {
    private static final Predicate<Fields> HOLLOW = keys -> keys.has("wall");

    static final Method METHOD = new Draft()
            .optional("diameter", "d", MM, "Diameter of a round section")
            .sized(keys -> Series.sizes())
            .optional("width", "b", MM, "Width of a rectangular section")
            .sized(keys -> Series.sizes())
            .optional("height", "h", MM, "Its depth in the plane of bending")
            .sized(keys -> Series.sizes())
            .optional("wall", "t", MM, "Wall of a tube")
            .let("di = max(d − 2·t, [0 mm])", MM, "Inside diameter")
            .let("bi = max(b − 2·t, [0 mm])", MM, "Inside width")
            .let("hi = max(h − 2·t, [0 mm])", MM, "Inside depth")
            .let("A = π·(d² − di²)/4", AREA, "Area")
            .let("A = b·h − bi·hi", AREA, "Area")
            .let("A = π·d²/4", AREA, "Area")
            .gives("area", "A = b·h", AREA, "Area")
            .when(HOLLOW.negate())
            .orGiven()
            .let("I = π·(d⁴ − di⁴)/64", MM4, "Second moment of area")
            .let("I = (b·h³ − bi·hi³)/12", MM4, "Second moment of area")
            .let("I = π·d⁴/64", MM4, "Second moment of area")
            .gives("second_moment", "I = b·h³/12", MM4, "Second moment of area")
            .orGiven()
            .let("Imin = min(I, (h·b³ − hi·bi³)/12)", MM4, "Least second moment")
            .let("Imin = min(I, h·b³/12)", MM4, "Least second moment")
            .let("Imin = I", MM4, "Least second moment")
            .let("Z = 2·I/d", MM3, "Section modulus")
            .gives("section_modulus", "Z = 2·I/h", MM3, "Section modulus")
            .orGiven()
            .rivals("diameter", "width")
            .rivals("diameter", "height")
            .fragment();

    private CrossSection() {}
}
