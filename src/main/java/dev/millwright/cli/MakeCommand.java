package dev.millwright.cli;

import dev.millwright.engine.Source;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code make} command. */
@Command(name = "make", description = "Builds one part without a design file.")
final class MakeCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "KIND", description = "A kind of part; 'kinds' lists them.")
    String kind = "";

    @Parameters(index = "1..*", paramLabel = "KEY=VALUE", description = "The part's keys; dots nest them.")
    List<String> settings = new ArrayList<>();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        return conclude(output.build(Source.ofPart(kind, settings), false, out()));
    }
}
