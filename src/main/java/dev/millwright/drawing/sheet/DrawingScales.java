package dev.millwright.drawing.sheet;

import java.util.Comparator;
import java.util.List;

/** The scales of ISO 5455. */
final class DrawingScales {
    /** The largest first. */
    static final List<Double> ALL =
            List.of(200.0, 100.0, 50.0, 20.0, 10.0, 5.0, 2.0, 1.0, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005);

    private DrawingScales() {}

    /** The smallest scale at which a size takes at least this much paper. */
    static double showing(double size, double paper) {
        return ALL.stream()
                .filter(scale -> scale * size >= paper)
                .min(Comparator.naturalOrder())
                .orElse(ALL.get(0));
    }

    /** The next larger one. */
    static double above(double scale) {
        return showing(1, scale * 1.01);
    }
}
