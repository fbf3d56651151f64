package dev.millwright.engine;

import dev.millwright.export.StlWriter;
import dev.millwright.joint.Arrangement;
import dev.millwright.measure.Check;
import dev.millwright.measure.Placement;
import dev.millwright.print.Printed;
import dev.millwright.solid.Meshes;
import dev.millwright.solid.Solid;
import dev.millwright.solid.Solids;
import dev.millwright.support.StlFile;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A design's print kit and its mid-tolerance solids, without the time that its sheets take. */
public final class Kit {
    private final Evaluation evaluation;
    private final PrintOrder order;
    private final Models middles;

    public Kit(Source source) {
        evaluation = new Evaluation(source);
        order = new PrintOrder(evaluation, source.name());
        middles = new Models(evaluation, true);
    }

    /** From a design's sections, without the first line. */
    public static Kit of(String sections) {
        return new Kit(source("millwright: 1\n" + sections));
    }

    public static Source source(String text) {
        return Source.parse("test", "test.yaml", text.getBytes(StandardCharsets.UTF_8));
    }

    public Arrangement arrangement() {
        return evaluation.arrangement();
    }

    public List<Printed> parts() {
        return order.kit(Selection.ALL);
    }

    public Printed part(String name) {
        return parts().stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public List<Check> warnings() {
        return order.jobs().stream().flatMap(job -> job.get().stream()).toList();
    }

    /** As it lies on the bed. */
    public StlFile lying(String name) {
        return StlFile.read(StlWriter.bytes(part(name).mesh()));
    }

    /** Turned back into the part's own frame. */
    public StlFile upright(String name) {
        Placement back = part(name).lie().inverse();
        return StlFile.read(StlWriter.bytes(Meshes.placed(part(name).mesh(), back)));
    }

    /** The part at the middle of its tolerances. */
    public Solid middle(String name) {
        PartCell cell = evaluation.parts().stream()
                .filter(each -> each.part().name().equals(name))
                .findFirst()
                .orElseThrow();
        return middles.solid(cell, Solids.USUAL_CHORD);
    }
}
