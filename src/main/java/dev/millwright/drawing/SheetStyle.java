package dev.millwright.drawing;

import dev.millwright.layout.Notation;
import dev.millwright.standards.GeneralTolerance;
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
