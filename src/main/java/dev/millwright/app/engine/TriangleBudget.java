package dev.millwright.app.engine;

import dev.millwright.base.check.DesignLimit;
import dev.millwright.input.yaml.SourceLocation;
import dev.millwright.kernel.mesh.Solid;
import dev.millwright.kernel.mesh.Solids;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Adds up the triangles of a design's solids as they are meshed, on any thread. */
final class TriangleBudget {
    /** With fewer, looking ahead would cost every build some time and save none. */
    private static final int MANY_TEETH = 2000;

    /** What a solid holds for each triangle, at the very least: its record, half a point and three sides. */
    private static final int LEAST_BYTES = 80;

    /** One place for all parts, since it is chance which of them is the one too many. */
    private final SourceLocation place;

    private final Map<String, Integer> counts = new HashMap<>();
    private long total;

    TriangleBudget(SourceLocation place) {
        this.place = place;
    }

    /** Refuses teeth that would pass the limit, before minutes are spent and the heap is filled in meshing them. */
    void requireRoomForTeeth(List<PartCell> parts) {
        int teeth = parts.stream()
                .flatMap(cell -> cell.part().body().toothings().stream())
                .mapToInt(mounted -> mounted.teeth().count())
                .sum();
        long foreseen = 0;
        for (PartCell cell : teeth > MANY_TEETH ? parts : List.<PartCell>of()) {
            foreseen += cell.place()
                    .locating(() -> Solids.toothTriangles(cell.part().body().workpiece()));
            place.require(DesignLimit.TRIANGLES, foreseen);
        }
        HeapLimit.require(foreseen * LEAST_BYTES, place);
    }

    /** A part's solid, which takes the place of any earlier one. Past the limit, no more are meshed. */
    Solid counted(String part, Supplier<Solid> meshing) {
        count(part, 0);
        Solid solid = meshing.get();
        count(part, solid.mesh().triangles().size());
        return solid;
    }

    private synchronized void count(String part, int triangles) {
        place.require(DesignLimit.TRIANGLES, total);
        total += triangles - counts.getOrDefault(part, 0);
        counts.put(part, triangles);
        place.require(DesignLimit.TRIANGLES, total);
    }
}
