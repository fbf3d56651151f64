package dev.millwright.body;

import dev.millwright.measure.Placement;
import dev.millwright.measure.Vec3;

/** A flat face that a joint can name, by a point on it and the way out of the material. */
public record Face(Vec3 point, Vec3 normal) {
    public Face placed(Placement frame) {
        return new Face(frame.point(point), frame.direction(normal));
    }
}
