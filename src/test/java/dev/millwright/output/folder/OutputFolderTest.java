package dev.millwright.output.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.base.check.Refusal;
import dev.millwright.support.Designs;
import dev.millwright.support.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rebuild is stopped, or made to fail, at every step that changes the disk. */
class OutputFolderTest {
    private static final Map<String, byte[]> OLD =
            build("old", "index.html", "parts/a.stl", "parts/gone.stl", "print/a.stl", "report.json", "bom.csv");
    private static final Map<String, byte[]> NEW =
            build("new", "index.html", "parts/a.stl", "parts/added.stl", "report.json", "bom.csv");

    @TempDir
    Path root;

    private static Map<String, byte[]> build(String mark, String... names) {
        return Arrays.stream(names)
                .collect(Collectors.toMap(name -> name, name -> (mark + " " + name).getBytes(StandardCharsets.UTF_8)));
    }

    private static Map<String, String> hex(Map<String, byte[]> files) {
        Map<String, String> hex = new TreeMap<>();
        files.forEach((name, bytes) -> hex.put(name, HexFormat.of().formatHex(bytes)));
        return hex;
    }

    /** Calls a watcher before each step, and again when a file is half written. */
    private static final class WatchedDisk extends FileOperations {
        private final Watcher watcher;

        interface Watcher {
            void step() throws IOException;
        }

        WatchedDisk(Watcher watcher) {
            this.watcher = watcher;
        }

        @Override
        void write(Path file, byte[] bytes) throws IOException {
            watcher.step();
            super.write(file, Arrays.copyOf(bytes, bytes.length / 2));
            watcher.step();
            Files.write(file, bytes);
        }

        @Override
        void move(Path from, Path to) throws IOException {
            watcher.step();
            super.move(from, to);
        }

        @Override
        void delete(Path file) throws IOException {
            watcher.step();
            super.delete(file);
        }
    }

    private Path withOldBuild(String name) throws IOException {
        Path folder = root.resolve(name);
        new OutputFolder(folder).write(OLD);
        Files.writeString(folder.resolve("parts/mine.txt"), "a user's own");
        return folder;
    }

    private Map<String, String> cleanRebuild() throws IOException {
        Path folder = root.resolve("clean");
        new OutputFolder(folder).write(NEW);
        Files.writeString(folder.resolve("parts/mine.txt"), "a user's own");
        return Run.contents(folder);
    }

    /** The files that a reader would take for a build's. */
    private static Map<String, String> shown(Map<String, String> contents) {
        Map<String, String> shown = new TreeMap<>(contents);
        shown.keySet().removeIf(name -> name.contains(".millwright-") || name.endsWith("mine.txt"));
        return shown;
    }

    /** What a kill leaves is the folder as it stands at that step. */
    private List<Map<String, String>> states() throws IOException {
        Path folder = withOldBuild("watched");
        List<Map<String, String>> states = new ArrayList<>();
        new OutputFolder(folder, new WatchedDisk(() -> states.add(Run.contents(folder)))).write(NEW);
        return states;
    }

    @Test
    void aKillLeavesWholeFilesOfOneBuildAndAWarningIfSomeAreMissing() throws IOException {
        int incomplete = 0;
        for (Map<String, String> state : states()) {
            Map<String, String> seen = shown(state);
            boolean warned = seen.remove("BUILD-INCOMPLETE.txt") != null;
            boolean whole = seen.equals(hex(OLD)) || seen.equals(hex(NEW));
            assertTrue(
                    hex(OLD).entrySet().containsAll(seen.entrySet())
                            || hex(NEW).entrySet().containsAll(seen.entrySet()),
                    seen.toString());
            assertTrue(whole || (warned && !seen.containsKey("report.json")), seen.toString());
            incomplete += whole ? 0 : 1;
        }
        assertEquals(OLD.size() + NEW.size() - 1, incomplete);
    }

    @Test
    void theNextBuildClearsUpAfterAKill() throws IOException {
        Map<String, String> clean = cleanRebuild();
        List<Map<String, String>> states = states();
        for (int step = 0; step < states.size(); step++) {
            Path folder = root.resolve("killed" + step);
            for (Map.Entry<String, String> file : states.get(step).entrySet()) {
                Files.createDirectories(folder.resolve(file.getKey()).getParent());
                Files.write(folder.resolve(file.getKey()), HexFormat.of().parseHex(file.getValue()));
            }
            new OutputFolder(folder).write(NEW);
            assertEquals(clean, Run.contents(folder), "after step " + step);
        }
    }

    /** A full disk fails a write; a read-only folder, or a file that Windows holds open, fails a move. */
    @Test
    void aStepThatFailsLeavesTheOldBuildAsItWas() throws IOException {
        int refused = 0;
        for (int failing = states().size(); failing > 0; failing--) {
            Path folder = withOldBuild("failing" + failing);
            Map<String, String> before = Run.contents(folder);
            int[] left = {failing};
            FileOperations disk = new WatchedDisk(() -> {
                if (--left[0] == 0) {
                    throw new IOException("No space left on device");
                }
            });
            try {
                new OutputFolder(folder, disk).write(NEW);
                assertEquals(hex(NEW), shown(Run.contents(folder)), "step " + failing);
            } catch (Refusal refusal) {
                refused++;
                Designs.assertHolds(refusal.getMessage(), "No space left on device");
                assertEquals(before, Run.contents(folder), "step " + failing);
            }
        }
        assertTrue(refused > OLD.size() + 3 * NEW.size(), refused + " were refused");
    }

    @Test
    void aFirstBuildThatFailsLeavesNoFile() throws IOException {
        Path folder = root.resolve("first");
        FileOperations disk = new FileOperations() {
            @Override
            void write(Path file, byte[] bytes) throws IOException {
                super.write(file, bytes);
                if (file.toString().contains("added")) {
                    throw new IOException("No space left on device");
                }
            }
        };
        assertThrows(Refusal.class, () -> new OutputFolder(folder, disk).write(NEW));
        assertEquals(Map.of(), Run.contents(folder));
        assertFalse(Files.exists(folder.resolve("parts")));
    }

    @Test
    void buildsOnSeveralThreadsTakeTurns() throws IOException {
        Path folder = root.resolve("shared");
        IntStream.range(0, 40).parallel().forEach(i -> new OutputFolder(folder).write(i % 2 == 0 ? OLD : NEW));
        Map<String, String> left = Run.contents(folder);
        left.remove(".millwright-files");
        assertTrue(Set.of(hex(OLD), hex(NEW)).contains(left), left.toString());
    }

    @Test
    void aListThatPointsOutOfTheFolderIsNotFollowed() throws IOException {
        Path other = withOldBuild("other");
        Map<String, String> before = Run.contents(other);
        Path folder = Files.createDirectories(other.resolve("inner"));
        Files.writeString(folder.resolve(".millwright-files"), "folder  ..\nfolder  ../../other\n");
        new OutputFolder(folder).write(NEW);
        Map<String, String> after = Run.contents(other);
        after.keySet().removeIf(name -> name.startsWith("inner"));
        assertEquals(before, after);
    }

    private Path withEdits(String name) throws IOException {
        Path folder = withOldBuild(name);
        for (String file : List.of("parts/a.stl", "parts/gone.stl", "bom.csv")) {
            Files.writeString(folder.resolve(file), "my " + file);
        }
        return folder;
    }

    @Test
    void anEditIsMovedAsideOrLeftAndIsNeverReplacedByALaterOne() throws IOException {
        Path folder = withEdits("edits");
        assertEquals(
                Set.of(
                        new EditedFile(folder.resolve("bom.csv"), Optional.of(folder.resolve("edited/1/bom.csv"))),
                        new EditedFile(
                                folder.resolve("parts/a.stl"), Optional.of(folder.resolve("edited/1/parts/a.stl"))),
                        new EditedFile(folder.resolve("parts/gone.stl"), Optional.empty())),
                Set.copyOf(new OutputFolder(folder).write(NEW)));
        Files.writeString(folder.resolve("bom.csv"), "my second");
        new OutputFolder(folder).write(OLD);
        assertEquals(List.of(), new OutputFolder(folder).write(OLD));

        Map<String, byte[]> wanted = new TreeMap<>(OLD);
        Map.of(
                        "edited/1/bom.csv", "my bom.csv",
                        "edited/1/parts/a.stl", "my parts/a.stl",
                        "edited/2/bom.csv", "my second",
                        "edited/2/parts/gone.stl", "my parts/gone.stl")
                .forEach((name, text) -> wanted.put(name, text.getBytes(StandardCharsets.UTF_8)));
        assertEquals(hex(wanted), shown(Run.contents(folder)));
    }

    @Test
    void anEditOutlivesAKillOrAFailureAtAnyStep() throws IOException {
        Set<String> edits = Set.copyOf(
                hex(build("my", "parts/a.stl", "parts/gone.stl", "bom.csv")).values());
        Path watched = withEdits("watched");
        List<Map<String, String>> states = new ArrayList<>();
        new OutputFolder(watched, new WatchedDisk(() -> states.add(Run.contents(watched)))).write(NEW);
        for (int step = 0; step < states.size(); step++) {
            // The next build deletes only what is not shown.
            assertTrue(shown(states.get(step)).values().containsAll(edits), "killed at step " + step);
            Path folder = withEdits("failing" + step);
            Map<String, String> before = Run.contents(folder);
            int[] left = {step};
            FileOperations disk = new WatchedDisk(() -> {
                if (left[0]-- == 0) {
                    throw new IOException("No space left on device");
                }
            });
            try {
                new OutputFolder(folder, disk).write(NEW);
                assertTrue(shown(Run.contents(folder)).values().containsAll(edits), "step " + step);
            } catch (Refusal refusal) {
                assertEquals(before, Run.contents(folder), "step " + step);
                assertFalse(Files.exists(folder.resolve("edited")), "step " + step);
            }
        }
    }

    @Test
    void aFileThatIsSavedWhileTheBuildIsBeingWrittenIsKeptToo() throws IOException {
        Path folder = withOldBuild("late");
        FileOperations disk = new FileOperations() {
            @Override
            void write(Path file, byte[] bytes) throws IOException {
                super.write(file, bytes);
                Files.writeString(folder.resolve("bom.csv"), "just now");
            }
        };
        new OutputFolder(folder, disk).write(NEW);
        assertEquals("just now", Files.readString(folder.resolve("edited/1/bom.csv")));
    }
}
