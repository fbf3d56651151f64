package dev.millwright.engine;

import dev.millwright.measure.Limit;
import dev.millwright.reader.Place;
import dev.millwright.solid.Solid;
import dev.millwright.solid.Solids;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Adds up the triangles of a design's solids as they are meshed, on any thread. */
final class TriangleCount {
    /** With fewer, looking ahead would cost every build some time and save none. */
    private static final int MANY_TEETH = 2000;

    /** What a solid holds for each triangle, at the very least: its record, half a point and three sides. */
    private static final int LEAST_BYTES = 80;

    /** One place for all parts, since it is chance which of them is the one too many. */
    private final Place place;

    private final Map<String, Integer> counts = new HashMap<>();
    private long total;

    TriangleCount(Place place) {
        this.place = place;
    }

    /** Refuses teeth that would pass the limit, before minutes are spent and the heap is filled in meshing them. */
    void foresee(List<PartCell> parts) {
        int teeth = parts.stream()
                .flatMap(cell -> cell.part().body().toothings().stream())
                .mapToInt(mounted -> mounted.teeth().count())
                .sum();
        long foreseen = 0;
        for (PartCell cell : teeth > MANY_TEETH ? parts : List.<PartCell>of()) {
            foreseen += cell.place()
                    .run(() -> Solids.toothTriangles(cell.part().body().workpiece()));
            place.require(Limit.TRIANGLES, foreseen);
        }
        Heap.require(foreseen * LEAST_BYTES, place);
    }

    /** A part's solid, which takes the place of any earlier one. Past the limit, no more are meshed. */
    Solid counted(String part, Supplier<Solid> meshing) {
        count(part, 0);
        Solid solid = meshing.get();
        count(part, solid.mesh().triangles().size());
        return solid;
    }

    private synchronized void count(String part, int triangles) {
        place.require(Limit.TRIANGLES, total);
        total += triangles - counts.getOrDefault(part, 0);
        counts.put(part, triangles);
        place.require(Limit.TRIANGLES, total);
    }
}
