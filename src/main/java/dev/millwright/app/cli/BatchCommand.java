package dev.millwright.app.cli;

import dev.millwright.app.batch.BatchSummary;
import dev.millwright.app.batch.SizeTable;
import dev.millwright.app.engine.DesignSource;
import dev.millwright.app.engine.DiskIncludeResolver;
import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.app.pipeline.OutputSelection;
import dev.millwright.base.check.Refusal;
import dev.millwright.input.yaml.InputFaults;
import dev.millwright.input.yaml.SourceLocation;
import dev.millwright.output.folder.BatchFolder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** {@code build} and {@code check} with {@code --table}: one variant for each row, and a summary of them. */
final class BatchCommand {
    private final Invocation call;
    private final DesignSource design;
    private final List<SizeTable.SizeRow> rows;
    private final BatchSummary summary;

    /** What went wrong in each row that was not built. It is thrown again after the last row. */
    private final List<Runnable> setbacks = new ArrayList<>();

    private BatchCommand(Invocation call) {
        this.call = call;
        design = BuildCommands.source(call);
        String file = call.value(CliOption.TABLE).orElseThrow();
        SourceLocation top = new SourceLocation(file, 1, 1);
        Path path = top.locating(() -> DesignSource.path(file));
        if (!Files.isRegularFile(path)) {
            throw top.fault("there is no such table", "give a CSV file");
        }
        SizeTable table = new SizeTable(design, file, top.locating(() -> DiskIncludeResolver.read(path)));
        rows = table.rows();
        summary = new BatchSummary(table);
    }

    static int check(Invocation call) {
        if (call.has(CliOption.JSON)) {
            throw CliOption.JSON.fault("a table has no single report", "leave out --json, or build it");
        }
        BatchCommand family = new BatchCommand(call);
        family.each((row, result) -> {});
        return family.report();
    }

    static int build(Invocation call) {
        OutputSelection selection = BuildCommands.selection(call);
        BatchCommand family = new BatchCommand(call);
        Path path = BuildCommands.folder(call, family.design);
        List<String> members =
                family.rows.stream().map(SizeTable.SizeRow::folder).toList();
        return CliOption.OUTPUT.place().locating(() -> {
            try (BatchFolder folder = new BatchFolder(path, members)) {
                family.each((row, result) -> {
                    Map<String, byte[]> files = result.files(selection);
                    // A folder that cannot be begun would stop every row, so that refusal is left to end the run.
                    folder.begin();
                    row.place().locating(() -> {
                        folder.write(row.folder(), files);
                        return row;
                    });
                });
                family.summary.noteEarlier(folder::holds);
                if (folder.begun()) {
                    folder.finish(family.summary.csv().getBytes(StandardCharsets.UTF_8));
                    call.out().println("Wrote " + BatchFolder.SUMMARY + " and the rows that were built to " + path);
                }
                folder.edited().forEach(file -> call.out().println(file.message()));
            }
            return family.report();
        });
    }

    private void each(BiConsumer<SizeTable.SizeRow, BuildResult> writing) {
        try (ProgressLine progress = ProgressLine.open()) {
            int done = 0;
            for (SizeTable.SizeRow row : rows) {
                attempt(row, writing);
                progress.at("Rows", ++done, rows.size());
            }
        }
    }

    private void attempt(SizeTable.SizeRow row, BiConsumer<SizeTable.SizeRow, BuildResult> writing) {
        try {
            BuildResult result = new BuildResult(row.source().get(), call.has(CliOption.STRICT));
            writing.accept(row, result);
            summary.built(row, result.findings());
        } catch (InputFaults faults) {
            summary.refused(row, faults.lines());
            // A value may be refused where the design uses it, which would not tell the rows apart.
            boolean inTable = faults.listed().stream()
                    .anyMatch(fault -> fault.place().file().equals(row.place().file()));
            InputFaults ofRow =
                    row.place().fault("with this row, " + faults.listed().get(0).reason(), "mend it or the design");
            for (InputFaults each : inTable ? List.of(faults) : List.of(ofRow, faults)) {
                setbacks.add(() -> {
                    throw each;
                });
            }
        } catch (Refusal unwritable) {
            throw unwritable;
        } catch (RuntimeException | VirtualMachineError ours) {
            summary.refused(row, List.of("Millwright could not finish this row: " + ours));
            setbacks.add(() -> {
                throw ours;
            });
        }
    }

    private int report() {
        summary.lines().forEach(call.out()::println);
        InputFaults.gather(setbacks);
        return summary.hasFailed() ? Main.CHECK_FAILED : Main.PASSED;
    }
}
