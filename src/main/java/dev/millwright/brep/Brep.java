package dev.millwright.brep;

import dev.millwright.measure.Refusal;
import dev.millwright.measure.Vec3;
import dev.millwright.shape.Workpiece;
import dev.millwright.solid.Solid;
import dev.millwright.solid.Solids;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A solid as its exact boundary.
 *
 * @param shells the outside, and then each cavity
 * @param accuracy how far a vertex or an edge may lie from its faces, in mm
 */
public record Brep(List<Vec3> vertices, List<Edge> edges, List<List<Face>> shells, double accuracy) {
    private static final List<Double> CLOSER_CHORDS = List.of(Solids.USUAL_CHORD, 0.002, 0.0004);

    /** The piece of a curve from one vertex to another, or once round it. */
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

    /**
     * Takes the faces and their borders from a mesh, and every position from the exact surfaces. Where faces all but touch,
     * the mesh may join them otherwise than the surfaces do; the workpiece is then meshed again, more closely.
     *
     * @param solid the workpiece's usual one
     */
    public static Brep of(Workpiece workpiece, Solid solid) {
        Boundary usual = new Boundary(solid);
        if (usual.isClean()) {
            return usual.brep();
        }
        List<RuntimeException> failures = new ArrayList<>();
        for (double chord : CLOSER_CHORDS) {
            try {
                Boundary closer = new Boundary(Solids.aligned(workpiece, chord));
                if (closer.isClean()) {
                    return closer.brep();
                }
            } catch (Refusal | IllegalStateException unmeshed) {
                failures.add(unmeshed);
            }
        }
        Optional<Vec3> flaw = usual.flaw();
        if (flaw.isPresent()) {
            throw new Refusal(
                    "two faces just touch at " + Solids.words(flaw.get())
                            + ", so a CAD program would call its STEP solid faulty",
                    "move or resize one, to leave some metal or to break through; or leave STEP out with --only",
                    failures.isEmpty() ? null : failures.get(0));
        }
        return usual.brep();
    }
}
