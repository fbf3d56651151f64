package dev.millwright.turned;

import dev.millwright.measure.Degrees;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Vec3;

/**
 * How a turned part is held for its principal view.
 *
 * @param up the angle about the axis that points up on paper; a quarter turn more faces the viewer
 * @param sectioned whether the view is a full section
 */
record Viewpoint(double up, boolean sectioned) {
    /** A part is shown in full section once this share of its length is bored. */
    private static final double HOLLOW_SHARE = 0.3;

    /** Hollow parts are cut through their first feature; solid ones turn it toward the viewer. */
    static Viewpoint of(TurnedBody body) {
        double bored =
                body.bores().stream().mapToDouble(bore -> bore.span().length()).sum();
        boolean stubby = body.length() < 1.5 * body.largestDiameter();
        boolean drilled = body.features().stream().anyMatch(BoltCircle.class::isInstance);
        boolean sectioned = bored > HOLLOW_SHARE * body.length() || (stubby && (drilled || bored > 0));
        double first = body.features().stream()
                .flatMapToDouble(feature -> feature.bearing().stream())
                .findFirst()
                .orElse(0);
        return new Viewpoint(sectioned ? first : first - 90, sectioned);
    }

    /** From the side, with the axis running to the right and this angle pointing up. */
    static Placement fromSide(double upward) {
        return Placement.of(Vec3.ZERO, Vec3.Z, Vec3.polar(1, upward + 90, 0));
    }

    /** Along the axis, at this z. */
    Placement endOn(double z, boolean fromLeft) {
        return Placement.of(
                new Vec3(0, 0, z), Vec3.polar(1, up + (fromLeft ? 90 : -90), 0), Vec3.Z.times(fromLeft ? -1 : 1));
    }

    /** Whether the angle lies in the plane of the paper. */
    boolean inPlane(double angle) {
        return Degrees.isMultiple(angle - up, 180);
    }

    boolean faces(double angle) {
        return !sectioned && Degrees.isMultiple(angle - up - 90, 360);
    }
}
