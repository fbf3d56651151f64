package dev.millwright.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.engine.Templates;
import dev.millwright.support.Designs;
import dev.millwright.support.Outside;
import dev.millwright.support.Run;
import dev.millwright.support.StlFile;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked outside the checkout into a folder with a space and an accent, and started through links. */
class ZipIT {
    @TempDir
    Path folder;

    private Terminal terminal;

    @BeforeEach
    void unpack() throws Exception {
        Outside.read("unzip", "-v");
        terminal = new Terminal(folder, Path.of(System.getProperty("java.home")));
        terminal.quietly("""
                mkdir 'mes pièces' links
                unzip -q "$ZIP" -d 'mes pièces'
                ln -s 'mes pièces'/millwright-* home
                ln -s ../home/bin/millwright links/first
                ln -s "$PWD/links/first" millwright
                """);
    }

    /** Java cannot name the accented folder in every locale. */
    @AfterEach
    void remove() throws Exception {
        if (terminal != null) {
            terminal.quietly("rm -r home 'mes pièces'");
        }
    }

    @Test
    void runsOnJava17AndKeepsItsArchiveInTheCacheFolder() throws Exception {
        Terminal old = new Terminal(folder, Jdk.home(17));
        old.assertBuilds("./millwright", "spur-pair");
        old.assertArchived("./millwright");
        assertEquals("1\n", old.quietly("ls cache/millwright | wc -l | tr -d ' '"));
        Designs.assertHolds(old.quietly("./millwright fit 'Ø25 H7'"), "25.021");
        assertEquals("Millwright " + Terminal.VERSION + "\n", old.quietly("""
                PATH=$JAVA_HOME/bin:$PWD:$PATH
                unset JAVA_HOME
                millwright --version
                """));
    }

    @Test
    void runsOnJava25FromAFolderThatCannotBeWritten() throws Exception {
        Terminal recent = new Terminal(folder, Jdk.home(25));
        // Permissions would not stop root, and a file in the folder's place stops everyone.
        recent.quietly("touch home/lib/archives");
        recent.assertBuilds("./millwright", "worm-set");
        recent.assertArchived("./millwright");
        assertEquals("1\n", recent.quietly("ls cache/millwright | wc -l | tr -d ' '"));
    }

    @Test
    void runsWithoutAnArchiveWhereNothingCanBeWrittenAndPassesOnTheExitCode() throws Exception {
        terminal.quietly("touch home/lib/archives cache");
        Designs.assertHolds(terminal.quietly("./millwright fit 25 H7"), "25.021");
        assertEquals(2, terminal.run("./millwright fit 25 Q7").exit());
    }

    @Test
    void saysThatJavaIsMissingOrTooOld() throws Exception {
        assertRefused("Java was not found", "unset JAVA_HOME; PATH=$PWD/links home/bin/millwright fit 25 H7");
        assertRefused("which has no bin/java", "JAVA_HOME=$PWD ./millwright fit 25 H7");
        for (String version : List.of("1.8.0_392", "11.0.21", "16")) {
            assertRefused("is Java " + version + ";", """
                    mkdir -p old/bin
                    echo '#!/bin/sh' >old/bin/java
                    echo 'echo openjdk version \\"%s\\" >&2' >>old/bin/java
                    chmod +x old/bin/java
                    JAVA_HOME=$PWD/old ./millwright fit 25 H7
                    """.formatted(version));
        }
    }

    private void assertRefused(String cause, String script) throws Exception {
        Run run = terminal.run(script);
        assertEquals(3, run.exit(), run.err());
        Designs.assertHolds(run.err(), cause, "Java 17 or later");
        assertEquals(1, run.err().lines().count(), run.err());
    }

    @Test
    void theExampleMakesAGearAndItsSheetInTenLines() throws Exception {
        String printed = terminal.quietly("""
                export LC_ALL=C.UTF-8
                "$JAVA_HOME/bin/javac" -J-XX:TieredStopAtLevel=1 -Xlint:all -Werror -cp home/lib/millwright.jar -d classes home/examples/Gear.java
                "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -cp home/lib/millwright.jar:classes Gear
                """);
        // As a ring of steel on the pitch circle, ⌀48 by ⌀16 by 20, it would weigh 253 g; the keyway and roots take a
        // little.
        assertTrue(printed.matches("pass: 24\\d g\n"), printed);
        StlFile.read(Files.readAllBytes(folder.resolve("output/gear/parts/gear.stl")))
                .assertClosed();
        Designs.assertHolds(Outside.read("pdftotext", folder.resolve("output/gear/parts/gear.pdf"), "-"), "H7", "C45");
        List<String> body = Files.readAllLines(Path.of("examples/Gear.java")).stream()
                .dropWhile(line -> !line.contains("void main"))
                .toList();
        assertTrue(body.size() - 1 <= 10, "main has " + (body.size() - 1) + " lines");
    }

    @Test
    void holdsTheTemplatesTheManualThePublicJavadocAndAWindowsLauncher() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Terminal.ZIP)) {
            Path home = zip.getPath("millwright-" + Terminal.VERSION);
            for (String name : Templates.names()) {
                for (String file : Templates.copy(name, name + ".yaml").keySet()) {
                    assertEquals(
                            Files.readString(Path.of("templates", file)),
                            Files.readString(home.resolve("templates/" + file)));
                }
            }
            assertEquals(Run.of("schema").out(), Files.readString(home.resolve("templates/millwright.schema.json")));
            assertEquals(
                    Run.contents(Path.of("docs")).keySet(),
                    Run.contents(home.resolve("docs")).keySet());
            try (Stream<Path> packages = Files.list(home.resolve("javadoc/dev/millwright"))) {
                assertEquals(
                        List.of("design"),
                        packages.map(each -> each.getFileName().toString()).toList());
            }
            Designs.assertHolds(Files.readString(home.resolve("javadoc/dev/millwright/design/Design.html")), "variant");
            String windows = Files.readString(home.resolve("bin/millwright.cmd"));
            assertTrue(windows.startsWith("@echo off\r\n"));
            assertFalse(windows.replace("\r\n", "").matches("(?s).*[\r\n].*"), "every line ends in CR LF");
        }
    }
}
