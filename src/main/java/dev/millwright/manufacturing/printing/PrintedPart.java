package dev.millwright.manufacturing.printing;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.Mesh;

/**
 * One part of the kit, scaled and lying on z = 0.
 *
 * @param orientation the motion that took it there from the part's own frame, after scaling
 */
public record PrintedPart(String name, int quantity, Mesh mesh, Placement orientation) {
    Box footprint() {
        return Box.around(mesh.points().stream().map(Vec3::xy).toList());
    }
}
