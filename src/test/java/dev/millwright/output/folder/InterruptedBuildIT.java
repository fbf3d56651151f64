package dev.millwright.output.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.support.Designs;
import dev.millwright.support.Outside;
import dev.millwright.support.Run;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes that run out of room, are stopped, or share a folder. */
class InterruptedBuildIT {
    private static final List<String> PIN = List.of("make", "pin", "diameter=5", "length=20");
    private static final List<String> BUSH = List.of("make", "bushing", "bore=20", "outside=26", "length=30");

    @TempDir
    Path root;

    private Path folder;
    private Map<String, String> pin;
    private Map<String, String> bush;

    @BeforeEach
    void buildThePin() throws IOException {
        folder = root.resolve("out");
        pin = built(PIN, folder);
        bush = built(BUSH, root.resolve("bush"));
    }

    private static Map<String, String> built(List<String> part, Path into) throws IOException {
        List<Object> arguments = new ArrayList<>(part);
        arguments.addAll(List.of("-o", into));
        assertEquals(0, Run.of(arguments.toArray()).exit());
        return Run.contents(into);
    }

    private ProcessBuilder launcher(List<String> part, String... before) {
        List<String> command = new ArrayList<>(List.of(before));
        command.add(Path.of("millwright").toAbsolutePath().toString());
        command.addAll(part);
        command.addAll(List.of("-o", folder.toString()));
        return new ProcessBuilder(command);
    }

    @Test
    void aFileThatCannotBeWrittenWholeLeavesTheLastBuild() throws Exception {
        // The first run may make the class archive, which is larger than the limit.
        assertEquals(0, Outside.run(launcher(PIN)).exit());
        Run run = Outside.run(launcher(BUSH, "sh", "-c", "ulimit -f 64 && exec \"$@\"", "sh"));
        assertEquals(2, run.exit(), run.out());
        Designs.assertHolds(run.out(), "the output cannot be written");
        assertEquals(pin, Run.contents(folder));
    }

    @Test
    void aBuildThatIsToldToStopFinishesWhatItHasBegun() throws Exception {
        Process process = launcher(BUSH).start();
        while (process.isAlive() && !Files.exists(folder.resolve("BUILD-INCOMPLETE.txt.millwright-part"))) {
            Thread.onSpinWait();
        }
        process.destroy();
        process.waitFor();
        Map<String, String> left = Run.contents(folder);
        left.remove(FolderLock.NAME);
        assertEquals(bush, left);
    }

    @Test
    void buildsWaitForTheFolderAndThenTakeTurns() throws Exception {
        List<Process> builds = new ArrayList<>();
        Path lock = folder.resolve(FolderLock.NAME);
        try (FileChannel held = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            held.lock();
            for (List<String> part : List.of(BUSH, PIN, BUSH)) {
                builds.add(launcher(part).start());
            }
            builds.get(0).waitFor(4, TimeUnit.SECONDS);
            assertTrue(builds.stream().allMatch(Process::isAlive));
            Files.delete(lock);
        }
        for (Process build : builds) {
            assertEquals(0, build.waitFor());
        }
        assertTrue(Set.of(pin, bush).contains(Run.contents(folder)));
    }
}
