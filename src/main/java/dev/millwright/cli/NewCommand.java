package dev.millwright.cli;

import dev.millwright.engine.Source;
import dev.millwright.engine.Templates;
import dev.millwright.measure.Refusal;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The {@code new} command. */
@Command(name = "new", description = "Copies a template to edit; alone, lists them.")
final class NewCommand extends Subcommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "TEMPLATE", description = "The template's name.")
    String template = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "The copy; by default TEMPLATE.yaml.")
    String file = "";

    @Override
    public Integer call() {
        if (template.isEmpty()) {
            Templates.names().forEach(name -> out().println(String.format(Locale.ROOT, "%-15s %s", name, Templates.summary(name))));
            return Main.PASSED;
        }
        byte[] bytes = Templates.bytes(template);
        Path path = Source.path(file.isEmpty() ? template + ".yaml" : file);
        try {
            Files.write(path, bytes, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException exists) {
            throw new Refusal(path + " already exists", "give another name for the copy");
        } catch (IOException failure) {
            throw new Refusal(path + " cannot be written", "check that its folder exists and is yours");
        }
        out().println("Wrote " + path + ". Edit it, then run: millwright build " + path);
        return Main.PASSED;
    }
}
