package dev.millwright.install;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds a JDK of a given release on this machine. */
final class Jdk {
    private Jdk() {}

    /** Without one the test is skipped, or fails if {@code CI=true}. */
    static Path home(int major) throws IOException {
        for (Path home : candidates(major)) {
            Path release = home.resolve("release");
            if (Files.isRegularFile(release)
                    && Files.isExecutable(home.resolve("bin/javac"))
                    && Files.readString(release).matches("(?s).*\\bJAVA_VERSION=\"" + major + "[.\"].*")) {
                return home;
            }
        }
        String message = "JDK " + major + " was not found; name its folder in JAVA" + major + "_HOME";
        assertFalse("true".equals(System.getenv("CI")), message);
        assumeTrue(false, message);
        throw new AssertionError(message);
    }

    private static List<Path> candidates(int major) {
        List<Path> homes = new ArrayList<>();
        Stream.of(System.getenv("JAVA" + major + "_HOME"), System.getProperty("java.home"))
                .filter(Objects::nonNull)
                .forEach(home -> homes.add(Path.of(home)));
        String user = System.getProperty("user.home");
        Stream.of(
                        "/usr/lib/jvm",
                        "/Library/Java/JavaVirtualMachines",
                        user + "/.sdkman/candidates/java",
                        user + "/.jdks")
                .map(folder -> new File(folder).listFiles())
                .filter(Objects::nonNull)
                .flatMap(Stream::of)
                .map(File::toPath)
                .sorted()
                .forEach(home -> homes.addAll(List.of(home, home.resolve("Contents/Home"))));
        return homes;
    }
}
