package dev.millwright.brep;

import dev.millwright.measure.Vec3;
import dev.millwright.solid.Solid;
import java.util.List;

/**
 * A solid as its exact boundary.
 *
 * @param shells the outside, and then each cavity
 * @param accuracy how far a vertex or an edge may lie from its faces, in mm
 */
public record Brep(List<Vec3> vertices, List<Edge> edges, List<List<Face>> shells, double accuracy) {
    /** The piece of a track from one vertex to another, or once round it. */
    public record Edge(int from, int to, Track track) {}

    /** An edge in a loop, which has its face on the left when seen from outside. */
    public record Use(int edge, boolean forward) {
        Use reversed() {
            return new Use(edge, !forward);
        }
    }

    /**
     * A bounded piece of a surface.
     *
     * @param outward whether the surface's own normal points out of the solid
     * @param loops the outer one first. A whole sphere or torus has none
     * @param point some point of it
     */
    public record Face(Ground ground, boolean outward, List<List<Use>> loops, Vec3 point) {}

    /** Takes the faces and their borders from the mesh, and every position from the exact surfaces. */
    public static Brep of(Solid solid) {
        return new Boundary(solid).brep();
    }
}
