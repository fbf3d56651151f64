package dev.millwright.design;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.app.pipeline.OutputSelection;
import dev.millwright.base.units.Quantity;
import dev.millwright.input.yaml.SourceLocation;
import dev.millwright.output.folder.OutputFolder;
import dev.millwright.output.report.ReportJson;
import java.nio.file.Path;
import java.util.OptionalDouble;

/** A design that has been built and checked. */
public final class Build {
    private final BuildResult result;

    Build(BuildResult result) {
        this.result = result;
    }

    /**
     * The worst result of any check.
     *
     * @return {@code pass}, {@code warn} or {@code fail}
     */
    public String status() {
        return result.findings().status().word();
    }

    /**
     * The number that an expression would get for a name.
     *
     * @param name such as {@code shaft.mass} or {@code stage.centre_distance}
     * @return it, unrounded and in its default unit (mm, degrees, N, N·m, W, rpm, MPa, kg, hours); empty if there is none
     */
    public OptionalDouble value(String name) {
        Quantity value = result.findings().values().get(name);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value.amount());
    }

    /**
     * Every value, check and placed instance.
     *
     * @return the text of {@code report.json}
     */
    public String report() {
        return ReportJson.report(result.findings());
    }

    /**
     * Writes the output folder, as {@code millwright build} does: solids, sheets, reports and the page.
     *
     * @param folder made if it is missing; the files of an earlier build in it are replaced, and any of them that
     *     has been edited is moved to a numbered folder under {@code edited}
     * @throws DesignException if it cannot be written, or a file that no build wrote is in the way
     */
    public void write(Path folder) {
        DesignException.guard(() -> new SourceLocation(folder.toString(), 1, 1).locating(() -> {
            new OutputFolder(folder).write(result.files(OutputSelection.ALL));
            return folder;
        }));
    }
}
