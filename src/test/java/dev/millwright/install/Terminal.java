package dev.millwright.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.support.Run;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * A user's shell in a folder outside the checkout, with a cache folder of its own and the barest locale. Commands go in as
 * UTF-8, so that accents do not depend on the locale of the tests.
 */
record Terminal(Path folder, Path jdk) {
    static final String VERSION = System.getProperty("millwright.version");
    static final Path ZIP = Path.of("target", "millwright-" + VERSION + ".zip").toAbsolutePath();

    Run run(String script) throws IOException, InterruptedException {
        Path errors = Files.createTempFile(folder, "errors", ".txt");
        ProcessBuilder builder =
                new ProcessBuilder("sh", "-e").directory(folder.toFile()).redirectError(errors.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.matches("GIT_.*|MILLWRIGHT_OPTS"));
        environment.put("JAVA_HOME", jdk.toString());
        environment.put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        environment.put("LC_ALL", "C");
        environment.put("CHECKOUT", Path.of("").toAbsolutePath().toString());
        environment.put("ZIP", ZIP.toString());
        Process process = builder.start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(("{\n" + script + "\n} </dev/null\n").getBytes(StandardCharsets.UTF_8));
        }
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, Files.readString(errors));
    }

    /** What a script prints, which must pass with nothing on the error stream. */
    String quietly(String script) throws IOException, InterruptedException {
        Run run = run(script);
        assertEquals("", run.err(), script);
        assertEquals(0, run.exit(), run.out());
        return run.out();
    }

    /** The launcher runs on this JDK, with Millwright's classes from an archive. */
    void assertArchived(String launcher) throws IOException, InterruptedException {
        String log =
                quietly("MILLWRIGHT_OPTS='-Xlog:class+load -XshowSettings:properties' " + launcher + " fit 25 H7 2>&1");
        assertTrue(log.contains("java.home = " + jdk.toRealPath() + "\n"), "runs on " + jdk);
        assertTrue(log.contains("dev.millwright.app.cli.Main source: shared objects file"), "has an archive on " + jdk);
    }

    /** The launcher builds a template to the same bytes as the classes of this process do. */
    void assertBuilds(String launcher, String template) throws IOException, InterruptedException {
        Path built = Files.createTempDirectory(folder, "built");
        Path expected = Files.createTempDirectory(folder, "expected");
        quietly(launcher + " build " + template + " --set print=fdm -o " + built.getFileName());
        assertEquals(
                0,
                Run.of("build", template, "--set", "print=fdm", "-o", expected).exit());
        Map<String, String> wanted = Run.contents(expected);
        Map<String, String> found = Run.contents(built);
        assertEquals(wanted.keySet(), found.keySet());
        wanted.forEach((name, bytes) -> assertTrue(bytes.equals(found.get(name)), name + " differs on " + jdk));
    }
}
