package dev.millwright.engine;

import dev.millwright.body.Sizing;
import dev.millwright.solid.Solid;
import dev.millwright.solid.Solids;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The solids that a build's files hold: at nominal sizes, or at the middle of each tolerance. */
final class Models {
    private final Map<PartCell, Sizing> middles = new HashMap<>();
    private final Map<Meshing, Once<Solid>> solids = new ConcurrentHashMap<>();

    private record Meshing(PartCell cell, double chord) {}

    Models(Evaluation evaluation, boolean mid) {
        for (PartCell cell : evaluation.parts()) {
            if (mid && !cell.part().existing()) {
                middles.put(cell, Sizing.middle(evaluation.stacked(cell.part())));
            }
        }
    }

    /** Any thread may ask. */
    Solid solid(PartCell cell, double chord) {
        return solids.computeIfAbsent(new Meshing(cell, chord), unused -> new Once<>(() -> mesh(cell, chord)))
                .get();
    }

    private Solid mesh(PartCell cell, double chord) {
        Sizing sizing = middles.get(cell);
        return sizing == null
                ? cell.solid(chord)
                : cell.place().run(() -> Solids.of(cell.part().body().workpiece(sizing), chord));
    }
}
