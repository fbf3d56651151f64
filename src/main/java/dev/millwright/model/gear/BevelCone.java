package dev.millwright.model.gear;

import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Vec2;
import java.util.Optional;

/**
 * A bevel gear at its heel, whatever its face width. Angles are in degrees.
 *
 * @param module the outer transverse module
 * @param angle between the axis and the pitch cone
 * @param mateDedendum the mate's dedendum, where the face cone runs parallel to the mate's root cone
 * @param shift how far the teeth are moved outward and so thickened, in modules
 */
public record BevelCone(
        int teeth,
        double module,
        double angle,
        double addendum,
        double dedendum,
        Optional<Double> mateDedendum,
        double shift) {
    /** The pitch cone angle of a gear with so many teeth, against a mate at a shaft angle. */
    public static double angleOf(int teeth, int mateTeeth, double shaftAngle) {
        return Degrees.atan2(Degrees.sin(shaftAngle), (double) mateTeeth / teeth + Degrees.cos(shaftAngle));
    }

    public double pitchDiameter() {
        return teeth * module;
    }

    public double coneDistance() {
        return pitchDiameter() / (2 * Degrees.sin(angle));
    }

    public double dedendumAngle() {
        return Degrees.atan2(dedendum, coneDistance());
    }

    public double addendumAngle() {
        return Degrees.atan2(mateDedendum.orElse(addendum), coneDistance());
    }

    public double faceAngle() {
        return angle + addendumAngle();
    }

    public double rootAngle() {
        return angle - dedendumAngle();
    }

    /** The outer corner of the teeth. */
    public Vec2 crown() {
        return point(coneDistance(), addendum);
    }

    /** The height of the face cone at a distance from the apex. */
    public double addendumAt(double distance) {
        return addendum - (coneDistance() - distance) * Degrees.tan(addendumAngle());
    }

    public double dedendumAt(double distance) {
        return dedendum * distance / coneDistance();
    }

    /** The z from the apex (x) and the radius (y) at a distance along the pitch cone and a height above it. */
    public Vec2 point(double distance, double height) {
        Vec2 along = new Vec2(-Degrees.cos(angle), Degrees.sin(angle));
        return along.times(distance).along(along.left(), -height);
    }
}
