package dev.millwright.kernel.shape;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Region;
import dev.millwright.base.geometry.Vec2;
import java.util.List;

/** One line or arc of an outline, with the feature that it belongs to. */
public record ProfileSegment(Curve curve, FeatureId feature) {
    /** Lines from each corner to the next, and from the last back to the first. */
    public static List<ProfileSegment> polygon(FeatureId feature, List<Vec2> corners) {
        return Region.of(corners).sides().stream()
                .map(side -> new ProfileSegment(side, feature))
                .toList();
    }

    public ProfileSegment reversed() {
        return new ProfileSegment(curve.part(1, 0), feature);
    }
}
