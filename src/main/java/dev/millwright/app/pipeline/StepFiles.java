package dev.millwright.app.pipeline;

import dev.millwright.app.engine.Lazy;
import dev.millwright.app.engine.PartCell;
import dev.millwright.base.geometry.PlacedInstance;
import dev.millwright.kernel.brep.Brep;
import dev.millwright.kernel.mesh.Solids;
import dev.millwright.model.part.Part;
import dev.millwright.output.step.StepWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** The STEP files of a build. Each part's boundary is found once, for its own file and the assembly's. */
final class StepFiles {
    private final Map<String, Supplier<StepWriter.StepPart>> models = new LinkedHashMap<>();

    StepFiles(List<PartCell> parts, ExportSolids solids) {
        for (PartCell cell : parts) {
            Part part = cell.part();
            int index = models.size();
            Supplier<Brep> brep = () -> cell.place()
                    .locating(() -> Brep.of(solids.workpiece(cell), solids.solid(cell, Solids.USUAL_CHORD)));
            models.put(
                    part.name(),
                    new Lazy<>(() -> new StepWriter.StepPart(part.name(), part.title(), index, brep.get())));
        }
    }

    byte[] part(String name) {
        return StepWriter.part(model(name));
    }

    byte[] assembly(String name, List<PartCell> placed, List<PlacedInstance> instances) {
        return StepWriter.assembly(
                name, placed.stream().map(cell -> model(cell.part().name())).toList(), instances);
    }

    private StepWriter.StepPart model(String name) {
        return Objects.requireNonNull(models.get(name)).get();
    }
}
