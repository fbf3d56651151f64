package dev.millwright.solid;

import dev.millwright.measure.Refusal;
import dev.millwright.shape.Shape;
import dev.millwright.shape.Workpiece;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Makes a workpiece's solid, and gives none that is not closed. */
public final class Solids {
    /** The greatest distance between a facet and its exact surface unless the user asks for another, in mm. */
    public static final double USUAL_CHORD = 0.01;

    private static final int MOST_TRIES = 6;

    /** JCSG recurses once for each facet of a convex tool. */
    private static final long STACK_BYTES = 32L << 20;

    private Solids() {}

    /** The solid, with no facet further than {@code chord} from its surface. */
    public static Solid of(Workpiece workpiece, double chord) {
        for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
            // A cut that grazes a corner of the mesh can fail to close; with other corners it does not graze.
            Optional<Solid> solid = attempt(workpiece, chord, 4 * attempt);
            if (solid.isPresent()) {
                if (solid.get().shells() > 1) {
                    throw new Refusal(
                            "its holes, keyways and flats cut the part into pieces",
                            "make them smaller or move them apart");
                }
                return solid.get();
            }
        }
        throw new IllegalStateException("the mesh would not close");
    }

    private static Optional<Solid> attempt(Workpiece workpiece, double chord, int extraSegments) {
        FutureTask<Optional<Mesh>> task = new FutureTask<>(() -> mesh(workpiece, new Mesher(chord, extraSegments)));
        Muffler.install();
        new Thread(null, task, "mesh", STACK_BYTES).start();
        try {
            return task.get().flatMap(mesh -> mesh.sides().map(sides -> new Solid(mesh, sides, chord)));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("meshing was interrupted", interrupted);
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof OutOfMemoryError exhausted) {
                throw exhausted;
            }
            // JCSG and JTS both give up on a degenerate polygon by throwing.
            return Optional.empty();
        }
    }

    private static Optional<Mesh> mesh(Workpiece workpiece, Mesher mesher) {
        List<Facet> facets = mesher.mesh(workpiece.body());
        Set<Facet> whole = Collections.newSetFromMap(new IdentityHashMap<>());
        whole.addAll(facets);
        for (Shape cut : workpiece.cuts()) {
            facets = Cutter.subtract(facets, mesher.mesh(cut), cut.frame());
        }
        return Slivers.shed(Stitcher.stitch(facets, whole));
    }
}
