package dev.millwright.turned;

import dev.millwright.measure.Numbers;
import dev.millwright.measure.Refusal;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Key;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Reads the chamfers, radii and reliefs of a part, and cuts them. */
final class EdgeReader {
    private final Lathe lathe;
    private final List<Feature> features;

    EdgeReader(Lathe lathe, List<Feature> features) {
        this.lathe = lathe;
        this.features = features;
    }

    /** What one step asks for. */
    void read(StepSource source) {
        each(source, EdgeKeys.CHAMFER, true, (keys, corner) -> Chamfer.read(source.step(), keys, corner));
        each(source, EdgeKeys.ROUND, true, (keys, corner) -> Blend.of(corner, keys.get(EdgeKeys.RADIUS), false));
        each(source, EdgeKeys.FILLET, false, (keys, corner) -> Blend.of(corner, keys.get(EdgeKeys.RADIUS), false));
        each(source, EdgeKeys.UNDERCUT, false, (keys, corner) -> Recess.undercut(source.step(), keys, corner));
        each(source, EdgeKeys.RELIEF, false, (keys, corner) -> Recess.relief(source.step(), keys, corner));
    }

    /** What the part asks for at every end and shoulder that its steps leave alone. */
    void readDefaults(Fields part, List<Step> outside) {
        for (Fields keys : part.list(EdgeKeys.END_CHAMFER)) {
            for (End end : End.oneOrBoth(keys.find(EdgeKeys.AT))) {
                Step step = outside.get(end == End.START ? 0 : outside.size() - 1);
                lathe.corner(step, end == End.END)
                        .filter(corner -> corner.straight() && !lathe.isWorked(corner))
                        .ifPresent(corner -> cut(part, EdgeKeys.END_CHAMFER, () -> Chamfer.read(step, keys, corner)));
            }
        }
        part.find(EdgeKeys.EVERY_FILLET).ifPresent(radius -> {
            for (Step step : outside) {
                for (boolean atHigh : List.of(false, true)) {
                    lathe.corner(step, atHigh)
                            .filter(corner -> corner.straight() && !corner.convex() && !lathe.isWorked(corner))
                            .filter(corner -> Numbers.same(corner.away().x(), 0))
                            .ifPresent(
                                    corner -> cut(part, EdgeKeys.EVERY_FILLET, () -> Blend.of(corner, radius, true)));
                }
            }
        });
    }

    private void each(
            StepSource source, Key<List<Fields>> key, boolean convex, BiFunction<Fields, Corner, EdgeWork> reading) {
        Step step = source.step();
        for (Fields keys : source.fields().list(key)) {
            List<Corner> corners = End.oneOrBoth(keys.find(EdgeKeys.AT)).stream()
                    .flatMap(end -> lathe.corner(step, (end == End.END) != step.reversed()).stream())
                    .filter(corner -> corner.convex() == convex && corner.straight())
                    .toList();
            // A wheel's own chamfer is for whatever corners its teeth leave.
            if (WheelBlank.isPart(source.fields())) {
                corners = corners.stream()
                        .filter(corner -> !lathe.isWorked(corner))
                        .toList();
            } else if (corners.isEmpty()) {
                throw keys.refusal(
                        "'" + step.name() + "' has no " + (convex ? "outside" : "inside")
                                + " corner between straight sides there",
                        "'chamfer' and 'round' go on the step that stands proud; 'fillet', 'undercut' and 'relief'"
                                + " on the one that runs into the shoulder");
            }
            corners.forEach(corner -> cut(source.fields(), key, () -> reading.apply(keys, corner)));
        }
    }

    private void cut(Fields owner, Key<?> key, Supplier<EdgeWork> reading) {
        features.add(owner.at(key, () -> {
            EdgeWork work = reading.get();
            lathe.work(work.corner(), work.name(), work.outline());
            if (lathe.breach().isPresent()) {
                throw new Refusal(
                        "the " + work.name() + " cuts through the wall", "make it smaller or the wall thicker");
            }
            return work;
        }));
    }
}
