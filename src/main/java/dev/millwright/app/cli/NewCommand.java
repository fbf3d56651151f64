package dev.millwright.app.cli;

import dev.millwright.app.engine.DesignSchema;
import dev.millwright.app.engine.DesignSource;
import dev.millwright.app.engine.Templates;
import dev.millwright.base.check.Refusal;
import dev.millwright.output.folder.AtomicFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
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
        Path path = DesignSource.path(call.operand(1).orElse(template + ".yaml"));
        Map<Path, byte[]> files = new LinkedHashMap<>();
        Templates.copy(template, String.valueOf(path.getFileName()))
                .forEach((name, bytes) -> files.put(path.resolveSibling(name), bytes));
        files.keySet().stream().filter(Files::exists).findFirst().ifPresent(taken -> {
            throw new Refusal(taken + " already exists", "give another name for the copy");
        });
        write(files, path);
        DesignSchema.writeBeside(path);
        String more = files.size() == 1 ? "" : " and the " + (files.size() - 1) + " files that it includes";
        out.println("Wrote " + path + more + ". Edit it, then run: millwright build " + path);
        return Main.PASSED;
    }

    /** All of them or none, so that the same command can be given again. */
    private static void write(Map<Path, byte[]> files, Path design) {
        List<Path> written = new ArrayList<>();
        files.forEach((file, bytes) -> {
            try {
                if (!file.equals(design)) {
                    Files.createDirectories(file.resolveSibling(""));
                }
                AtomicFile.write(file, bytes);
                written.add(file);
            } catch (IOException failure) {
                written.forEach(each -> each.toFile().delete());
                throw new Refusal(file + " cannot be written", "check that its folder exists, is yours and has room");
            }
        });
    }
}
