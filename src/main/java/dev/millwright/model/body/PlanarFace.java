package dev.millwright.model.body;

import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;

/** A flat face that a joint can name, by a point on it and the way out of the material. */
public record PlanarFace(Vec3 point, Vec3 normal) {
    public PlanarFace placed(Placement frame) {
        return new PlanarFace(frame.point(point), frame.direction(normal));
    }
}
