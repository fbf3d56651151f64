package dev.millwright.engine;

import dev.millwright.measure.Quantity;
import dev.millwright.page.Content;
import dev.millwright.reader.Faults;
import java.util.Map;

/** The first half of a build, which is enough for a picture: the design's values, and its solids in their places. */
public final class Preview {
    private final Source source;
    private final Memory memory;
    private final Evaluation evaluation;
    private final Content model;

    /** Whether its sizes were searched for from those of the last build. */
    private final boolean resumed;

    private Preview(Source source, Memory memory, Map<String, Integer> starts) {
        this.source = source;
        this.memory = memory;
        resumed = !starts.isEmpty();
        evaluation = new Evaluation(source, memory, starts);
        memory.keep(evaluation.choices());
        model = PageOrder.of(source, evaluation).scene(evaluation.parts()).content();
    }

    /** Meshes only what the memory lacks, and searches for each {@code auto} from where it last was. */
    public static Preview of(Source source, Memory memory) {
        Map<String, Integer> starts = memory.choices();
        try {
            return new Preview(source, memory, starts);
        } catch (Faults faults) {
            if (starts.isEmpty()) {
                throw faults;
            }
            // The old sizes may be to blame.
            return new Preview(source, memory, Map.of());
        }
    }

    /** With the sizes that a build finds. Where several sets pass, a resumed search may have ended at another. */
    public Preview confirmed() {
        return resumed ? new Preview(source, memory, Map.of()) : this;
    }

    public Content model() {
        return model;
    }

    /** Every number that an expression could name. */
    public Map<String, Quantity> values() {
        return evaluation.values();
    }

    /** The second half: every check and sheet, at the confirmed sizes. What is no longer needed leaves the memory. */
    public Outcome finish() {
        Outcome outcome = new Outcome(source, confirmed().evaluation, false, Progress.silent());
        memory.prune();
        return outcome;
    }
}
