package dev.millwright.drawing.sheet;

import dev.millwright.base.standards.GeneralTolerance;
import dev.millwright.drawing.layout.Notation;
import java.util.List;
import java.util.Optional;

/**
 * What a design asks of its sheets.
 *
 * @param formats the sizes to choose from, the smallest first
 * @param roughness Ra of the surfaces that have none of their own, in µm
 */
public record SheetStyle(
        List<SheetFormat> formats,
        Optional<Double> scale,
        boolean thirdAngle,
        Notation notation,
        GeneralTolerance tolerance,
        double roughness) {}
