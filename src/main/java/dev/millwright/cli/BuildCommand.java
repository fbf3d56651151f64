package dev.millwright.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code build} command. */
@Command(name = "build", description = "Checks a design and writes its solids, sheets and reports.")
final class BuildCommand extends Subcommand {
    @Mixin
    DesignOptions design = new DesignOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        return conclude(output.build(design.source(), design.strict, out()));
    }
}
