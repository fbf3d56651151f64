package dev.millwright.app.pipeline;

import dev.millwright.app.engine.BuildCache;
import dev.millwright.app.engine.DesignSource;
import dev.millwright.app.engine.EvaluatedDesign;
import dev.millwright.app.engine.ProgressListener;
import dev.millwright.base.units.Quantity;
import dev.millwright.input.yaml.InputFaults;
import dev.millwright.output.viewer.ViewerData;
import java.util.Map;

/** The first half of a build, which is enough for a picture: the design's values, and its solids in their places. */
public final class BuildPreview {
    private final DesignSource source;
    private final BuildCache cache;
    private final EvaluatedDesign design;
    private final ViewerData model;

    /** Whether its sizes were searched for from those of the last build. */
    private final boolean resumed;

    private BuildPreview(DesignSource source, BuildCache cache, Map<String, Integer> starts) {
        this.source = source;
        this.cache = cache;
        resumed = !starts.isEmpty();
        design = new EvaluatedDesign(source, cache, starts);
        cache.keep(design.choices());
        model = ViewerInputs.of(source, design).scene(design.parts()).content();
    }

    /** Meshes only what the cache lacks, and searches for each {@code auto} from where it last was. */
    public static BuildPreview of(DesignSource source, BuildCache cache) {
        Map<String, Integer> starts = cache.choices();
        try {
            return new BuildPreview(source, cache, starts);
        } catch (InputFaults faults) {
            if (starts.isEmpty()) {
                throw faults;
            }
            // The old sizes may be to blame.
            return new BuildPreview(source, cache, Map.of());
        }
    }

    /** With the sizes that a build finds. Where several sets pass, a resumed search may have ended at another. */
    public BuildPreview confirmed() {
        return resumed ? new BuildPreview(source, cache, Map.of()) : this;
    }

    public ViewerData model() {
        return model;
    }

    /** Every number that an expression could name. */
    public Map<String, Quantity> values() {
        return design.values();
    }

    /** The second half: every check and sheet, at the confirmed sizes. What is no longer needed leaves the cache. */
    public BuildResult finish() {
        BuildResult result = new BuildResult(source, confirmed().design, false, ProgressListener.silent());
        cache.prune();
        return result;
    }
}
