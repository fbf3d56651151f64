package dev.millwright.engine;

import dev.millwright.measure.Quantity;
import dev.millwright.page.Content;
import java.util.Map;

/** The first half of a build, which is enough for a picture: the design's values, and its solids in their places. */
public final class Preview {
    private final Source source;
    private final Memory memory;
    private final Evaluation evaluation;
    private final Content model;

    /** Meshes only what the memory lacks. */
    public Preview(Source source, Memory memory) {
        this.source = source;
        this.memory = memory;
        evaluation = new Evaluation(source, memory);
        model = PageOrder.of(source, evaluation).scene(evaluation.parts()).content();
    }

    public Content model() {
        return model;
    }

    /** Every number that an expression could name. */
    public Map<String, Quantity> values() {
        return evaluation.values();
    }

    /** The second half: every check and sheet. What the design no longer needs leaves the memory. */
    public Outcome finish() {
        Outcome outcome = new Outcome(source, evaluation, false, Progress.silent());
        memory.prune();
        return outcome;
    }
}
