package dev.millwright.cli;

import dev.millwright.engine.Source;
import dev.millwright.engine.Templates;
import dev.millwright.measure.Refusal;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;

/** The {@code new} command. */
final class NewCommand {
    private NewCommand() {}

    static int run(Invocation call) {
        PrintWriter out = call.out();
        String template = call.operand(0).orElse("");
        if (template.isEmpty()) {
            Templates.names()
                    .forEach(
                            name -> out.println(String.format(Locale.ROOT, "%-15s %s", name, Templates.summary(name))));
            return Main.PASSED;
        }
        byte[] bytes = Templates.bytes(template);
        Path path = Source.path(call.operand(1).orElse(template + ".yaml"));
        try {
            Files.write(path, bytes, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException exists) {
            throw new Refusal(path + " already exists", "give another name for the copy");
        } catch (IOException failure) {
            throw new Refusal(path + " cannot be written", "check that its folder exists and is yours");
        }
        out.println("Wrote " + path + ". Edit it, then run: millwright build " + path);
        return Main.PASSED;
    }
}
