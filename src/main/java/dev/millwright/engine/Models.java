package dev.millwright.engine;

import dev.millwright.body.Body;
import dev.millwright.body.SizedBody;
import dev.millwright.body.Sizing;
import dev.millwright.solid.Solid;
import dev.millwright.solid.Solids;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The solids that a build's files hold: at nominal sizes, or at the middle of each tolerance. */
final class Models {
    private final Map<PartCell, Once<Body>> middles = new HashMap<>();
    private final Map<Meshing, Once<Solid>> solids = new ConcurrentHashMap<>();

    private record Meshing(PartCell cell, double chord) {}

    Models(Source source, Evaluation evaluation, boolean mid) {
        for (PartCell cell : evaluation.parts()) {
            if (mid && cell.part().bought().isEmpty()) {
                Body nominal = cell.part().body();
                Sizing sizing = Sizing.middle(evaluation.stacked(cell.part()));
                middles.put(
                        cell,
                        new Once<>(() -> cell.place().run(() -> new SizedBody(nominal, nominal.workpiece(sizing)))));
            }
        }
    }

    /** Any thread may ask. */
    Body body(PartCell cell) {
        Once<Body> middle = middles.get(cell);
        return middle == null ? cell.part().body() : middle.get();
    }

    /** Any thread may ask. */
    Solid solid(PartCell cell, double chord) {
        return solids.computeIfAbsent(new Meshing(cell, chord), unused -> new Once<>(() -> mesh(cell, chord)))
                .get();
    }

    private Solid mesh(PartCell cell, double chord) {
        return middles.containsKey(cell)
                ? cell.place().run(() -> Solids.of(body(cell).workpiece(), chord))
                : cell.solid(chord);
    }
}
