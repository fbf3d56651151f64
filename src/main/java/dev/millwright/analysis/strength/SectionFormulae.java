package dev.millwright.analysis.strength;

import static dev.millwright.base.formula.DisplayUnit.AREA;
import static dev.millwright.base.formula.DisplayUnit.MM;
import static dev.millwright.base.formula.DisplayUnit.MM3;
import static dev.millwright.base.formula.DisplayUnit.MM4;

import dev.millwright.base.formula.CalcMethod;
import dev.millwright.base.formula.MethodBuilder;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.standards.PreferredSeries;
import java.util.function.Predicate;

/** The formulae that give a prismatic bar's area A, second moments I and Imin, and section modulus Z. */
final class SectionFormulae {
    private static final Predicate<Fields> HOLLOW = keys -> keys.has("wall");

    static final CalcMethod METHOD = new MethodBuilder()
            .optional("diameter", "d", MM, "Diameter of a round section")
            .withAutoSeries(keys -> PreferredSeries.sizes())
            .optional("width", "b", MM, "Width of a rectangular section")
            .withAutoSeries(keys -> PreferredSeries.sizes())
            .optional("height", "h", MM, "Its depth in the plane of bending")
            .withAutoSeries(keys -> PreferredSeries.sizes())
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
            .mutuallyExclusive("diameter", "width")
            .mutuallyExclusive("diameter", "height")
            .fragment();

    private SectionFormulae() {}
}
