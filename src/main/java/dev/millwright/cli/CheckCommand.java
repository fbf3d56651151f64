package dev.millwright.cli;

import dev.millwright.engine.Outcome;
import dev.millwright.export.JsonWriter;
import dev.millwright.report.Findings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code check} command. */
@Command(name = "check", description = "Runs the checks of a build, and writes no files.")
final class CheckCommand extends Subcommand {
    @Mixin
    DesignOptions design = new DesignOptions();

    @Option(names = "--json", description = "Prints report.json.")
    boolean json;

    @Override
    public Integer call() {
        Findings findings = new Outcome(design.source(), design.strict).findings();
        if (json) {
            out().print(JsonWriter.report(findings));
            return exitCode(findings);
        }
        return conclude(findings);
    }
}
