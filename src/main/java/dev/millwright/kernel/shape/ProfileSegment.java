package dev.millwright.kernel.shape;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Polygons;
import dev.millwright.base.geometry.Region;
import dev.millwright.base.geometry.Vec2;
import java.util.List;

/** One line or arc of an outline, with the feature that it belongs to. */
public record ProfileSegment(Curve curve, FeatureId feature) {
    /** Lines from each corner to the next, and from the last back to the first. */
    public static List<ProfileSegment> polygon(FeatureId feature, List<Vec2> corners) {
        return of(feature, Region.of(corners).sides());
    }

    /** Whether a closed outline runs anticlockwise. */
    public static boolean isAnticlockwise(List<ProfileSegment> outline) {
        return Polygons.signedArea(outline.stream()
                        .flatMap(side -> side.curve.points().stream())
                        .toList())
                > 0;
    }

    /** The piece between two fractions of the way along. */
    public ProfileSegment part(double from, double to) {
        return new ProfileSegment(curve.part(from, to), feature);
    }

    public static List<ProfileSegment> of(FeatureId feature, List<? extends Curve> curves) {
        return curves.stream().map(curve -> new ProfileSegment(curve, feature)).toList();
    }

    public ProfileSegment reversed() {
        return part(1, 0);
    }
}
