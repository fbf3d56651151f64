package dev.millwright.cli;

import dev.millwright.engine.DesignSchema;
import dev.millwright.engine.Source;
import dev.millwright.engine.Templates;
import dev.millwright.measure.Refusal;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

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
        Path path = Source.path(call.operand(1).orElse(template + ".yaml"));
        Map<Path, byte[]> files = new LinkedHashMap<>();
        Templates.copy(template, String.valueOf(path.getFileName()))
                .forEach((name, bytes) -> files.put(path.resolveSibling(name), bytes));
        files.keySet().stream().filter(Files::exists).findFirst().ifPresent(taken -> {
            throw new Refusal(taken + " already exists", "give another name for the copy");
        });
        files.forEach((file, bytes) -> write(file, bytes, !file.equals(path)));
        DesignSchema.writeBeside(path);
        String more = files.size() == 1 ? "" : " and the " + (files.size() - 1) + " files that it includes";
        out.println("Wrote " + path + more + ". Edit it, then run: millwright build " + path);
        return Main.PASSED;
    }

    private static void write(Path file, byte[] bytes, boolean included) {
        try {
            if (included) {
                Files.createDirectories(file.resolveSibling(""));
            }
            Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
        } catch (IOException failure) {
            throw new Refusal(file + " cannot be written", "check that its folder exists and is yours");
        }
    }
}
