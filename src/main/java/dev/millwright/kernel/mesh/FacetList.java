package dev.millwright.kernel.mesh;

import dev.millwright.base.geometry.Box3;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A body's facets in their order, in short runs that each have a bounding box, so that a cut looks only at those near
 * it. A {@code BoxTree} cannot serve here: every cut replaces some facets, and their order decides the next cut's result.
 */
final class FacetList {
    private static final int RUN = 32;

    private List<FacetRun> runs = new ArrayList<>();

    private record FacetRun(List<Facet> facets, Vec3 middle, Vec3 half) {
        static FacetRun of(List<Facet> facets) {
            List<Vec3> corners = new ArrayList<>();
            facets.forEach(facet -> corners.addAll(facet.corners()));
            Box3 bounds = Box3.around(corners);
            return new FacetRun(facets, bounds.centre(), bounds.size().times(0.5));
        }

        boolean isBeyond(List<Surface.Plane> box) {
            for (int i = 0; i < box.size(); i++) {
                Vec3 normal = box.get(i).normal();
                double reach = Math.abs(normal.x()) * half.x()
                        + Math.abs(normal.y()) * half.y()
                        + Math.abs(normal.z()) * half.z();
                if (box.get(i).distance(middle) > reach + Precision.NOISE) {
                    return true;
                }
            }
            return false;
        }
    }

    FacetList(List<Facet> facets) {
        addAll(facets);
    }

    void addAll(List<Facet> facets) {
        for (int first = 0; first < facets.size(); first += RUN) {
            runs.add(FacetRun.of(facets.subList(first, Math.min(facets.size(), first + RUN))));
        }
    }

    /** Replaces each facet that may reach into the box by those that {@code keeping} adds to the list for it. */
    void revise(List<Surface.Plane> box, BiConsumer<Facet, List<Facet>> keeping) {
        List<FacetRun> before = runs;
        runs = new ArrayList<>(before.size());
        for (FacetRun run : before) {
            if (run.isBeyond(box)) {
                runs.add(run);
                continue;
            }
            List<Facet> kept = new ArrayList<>(RUN);
            for (Facet facet : run.facets()) {
                keeping.accept(facet, kept);
            }
            // Offcuts lie within the facet that they came from, so the old box holds them.
            if (kept.size() >= run.facets().size() && kept.size() <= 2 * RUN) {
                runs.add(new FacetRun(kept, run.middle(), run.half()));
            } else {
                addAll(kept);
            }
        }
    }

    List<Facet> all() {
        List<Facet> all = new ArrayList<>();
        runs.forEach(run -> all.addAll(run.facets()));
        return all;
    }
}
