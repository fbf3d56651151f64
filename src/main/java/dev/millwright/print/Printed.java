package dev.millwright.print;

import dev.millwright.measure.Box;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Vec2;
import dev.millwright.solid.Mesh;

/**
 * One part of the kit, scaled and lying on z = 0.
 *
 * @param lie the motion that took it there from the part's own frame, after scaling
 */
public record Printed(String name, int quantity, Mesh mesh, Placement lie) {
    Box footprint() {
        return Box.holding(mesh.points().stream()
                .map(point -> new Vec2(point.x(), point.y()))
                .toList());
    }
}
