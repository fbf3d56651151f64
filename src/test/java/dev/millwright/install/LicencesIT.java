package dev.millwright.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.support.Run;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** THIRD-PARTY.md against what the jar really holds. */
class LicencesIT {
    private static final Path JAR = Path.of("target/millwright.jar");
    private static final Pattern ARTIFACT = Pattern.compile("`([\\w.-]+)`");

    /** Of the fonts' jar only one font is taken, which has its own licence. */
    private static final Map<String, String> NOT_TAKEN = Map.of("jasperreports-fonts", "META-INF/LICENSE");

    /** The licence file of each artifact that the notice names. */
    private static Map<String, Path> noticed() throws IOException {
        Map<String, Path> texts = new HashMap<>();
        for (String row : Files.readAllLines(Path.of("THIRD-PARTY.md"))) {
            if (row.startsWith("|") && row.contains("](licenses/")) {
                Path text = Path.of(row.replaceFirst(".*\\]\\((licenses/[^)]+)\\).*", "$1"));
                ARTIFACT.matcher(row).results().forEach(artifact -> texts.put(artifact.group(1), text));
            }
        }
        return texts;
    }

    private static Set<String> files(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .collect(Collectors.toSet());
        }
    }

    private static boolean isContent(String name) {
        return !name.startsWith("META-INF/") || name.startsWith("META-INF/resources/");
    }

    private static String words(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }

    @Test
    void everyLibraryInTheJarIsNamedWithTheLicencesAndNoticesThatItBrings() throws IOException {
        Map<String, Path> noticed = noticed();
        Set<String> shaded = files(JAR);
        Set<String> unclaimed = new TreeSet<>(shaded);
        unclaimed.removeIf(name -> !isContent(name) || name.startsWith("dev/millwright/"));
        Set<String> bundled = new TreeSet<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path library = Path.of(entry);
            if (entry.endsWith(".jar") && unclaimed.removeAll(files(library))) {
                // Maven keeps a jar in ARTIFACT/VERSION.
                String artifact = library.getName(library.getNameCount() - 3).toString();
                bundled.add(artifact);
                assertTrue(noticed.containsKey(artifact), artifact + " is missing from THIRD-PARTY.md");
                assertShipsItsTexts(artifact, library, shaded, noticed.get(artifact));
            }
        }
        assertEquals(Set.of(), unclaimed, "files from no known library");
        assertEquals(bundled, new TreeSet<>(noticed.keySet()));
    }

    private static void assertShipsItsTexts(String artifact, Path library, Set<String> shaded, Path text)
            throws IOException {
        String shipped = words(Files.readString(text));
        assertTrue(shipped.contains("Copyright"), text + " is no licence");
        try (ZipFile zip = new ZipFile(library.toFile())) {
            for (String name : files(library)) {
                boolean applies = name.matches("META-INF/[^/]+") || shaded.contains(name);
                if (applies && name.matches(".*(LICENSE|NOTICE)[^/]*") && !name.equals(NOT_TAKEN.get(artifact))) {
                    String own =
                            new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
                    assertTrue(shipped.contains(words(own)), text + " lacks " + name + " of " + library);
                }
            }
        }
    }

    @Test
    void jcsgsCopiesOfOtherLibrariesAreLeftOut() throws IOException {
        assertFalse(files(JAR).stream().anyMatch(name -> name.startsWith("eu/mihosoft/jcsg/ext/")));
    }

    @Test
    void theJarAndTheZipBothHoldTheNoticeAndTheTexts() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(JAR);
                FileSystem zip = FileSystems.newFileSystem(Terminal.ZIP)) {
            for (Path home : List.of(jar.getPath("META-INF"), zip.getPath("millwright-" + Terminal.VERSION))) {
                assertTrue(
                        Run.contents(Path.of("licenses")).equals(Run.contents(home.resolve("licenses"))),
                        home.toString());
                assertEquals(
                        Files.readString(Path.of("THIRD-PARTY.md")), Files.readString(home.resolve("THIRD-PARTY.md")));
                assertTrue(Files.readString(home.resolve("LICENSE")).startsWith(Files.readString(Path.of("LICENSE"))));
            }
        }
    }
}
