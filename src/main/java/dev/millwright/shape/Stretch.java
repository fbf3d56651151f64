package dev.millwright.shape;

import dev.millwright.measure.Curve;
import dev.millwright.measure.Region;
import dev.millwright.measure.Vec2;
import java.util.List;

/** One line or arc of an outline, with the feature that it belongs to. */
public record Stretch(Curve curve, String feature) {
    /** Lines from each corner to the next, and from the last back to the first. */
    public static List<Stretch> polygon(String feature, List<Vec2> corners) {
        return Region.of(corners).sides().stream()
                .map(side -> new Stretch(side, feature))
                .toList();
    }

    public Stretch reversed() {
        return new Stretch(curve.part(1, 0), feature);
    }
}
