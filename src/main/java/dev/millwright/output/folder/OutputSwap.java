package dev.millwright.output.folder;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Puts one build's files in place of another's. The new ones are written whole under other names, then every old one is
 * moved out, and only then are the new ones moved in. A step that fails undoes those before it. An old file is
 * deleted only if it is as a build wrote it; any other goes to a numbered folder under {@code edited}.
 */
final class OutputSwap {
    /** The name of the marker file that is present while the folder holds only some of a build's files. */
    static final String WARNING = "BUILD-INCOMPLETE.txt";

    static final String NEW = ".millwright-part";
    private static final String EDITED = "edited";
    private static final String OLD = ".old" + NEW;
    private static final String NEXT_LIST = OutputManifest.NAME + ".next";
    private static final byte[] WARNING_TEXT =
            "The last build into this folder did not finish. Files are missing: build it again.\n"
                    .getBytes(StandardCharsets.UTF_8);

    /** What people and scripts look for. These go out first and come in last. */
    private static final List<String> FRONT = List.of("index.html", "report.json");

    private final FileOperations disk;
    private final Path folder;
    private final Deque<FileMove> done = new ArrayDeque<>();

    private final List<EditedFile> edited = new ArrayList<>();

    /** Those that it has made for edited files, the innermost first. */
    private final Deque<Path> made = new ArrayDeque<>();

    private record FileMove(Path from, Path to) {}

    OutputSwap(FileOperations disk, Path folder) {
        this.disk = disk;
        this.folder = folder;
    }

    /**
     * Carries it out; Ctrl-C waits for it.
     *
     * @param old the files to take out
     * @param whole whether nothing more is to come, so that the warning can go
     * @return the edited files that it has moved
     */
    List<EditedFile> run(
            Collection<String> old,
            OutputManifest earlier,
            Map<String, byte[]> files,
            OutputManifest next,
            boolean whole)
            throws IOException {
        List<Path> within = Stream.concat(earlier.files().stream(), files.keySet().stream())
                .filter(name -> name.contains("/"))
                .map(name -> folder.resolve(name.substring(0, name.indexOf('/'))))
                .distinct()
                .toList();
        ShutdownGuard guard = ShutdownGuard.begin();
        boolean exchanged = false;
        try {
            sweep(within);
            sweep(List.of(folder));
            // Until all is tidy the list holds both builds, so that no file is left unlisted if the process is killed.
            widenList(earlier, earlier.and(next));
            stage(NEXT_LIST, next.bytes());
            stage(WARNING, WARNING_TEXT);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                stage(file.getKey(), file.getValue());
            }
            swap(old, earlier.and(next), files.keySet(), whole);
            exchanged = true;
            return List.copyOf(edited);
        } finally {
            try {
                if (!exchanged) {
                    undo();
                }
                tidy(within, exchanged);
            } finally {
                guard.end();
            }
        }
    }

    /** In one step, since the folder must never be without its list. */
    private void widenList(OutputManifest earlier, OutputManifest both) throws IOException {
        Path list = folder.resolve(OutputManifest.NAME);
        stage(OutputManifest.NAME, both.bytes());
        if (Files.exists(list)) {
            stage(OutputManifest.NAME + OLD, earlier.bytes());
            disk.move(staged(OutputManifest.NAME), list);
            done.push(new FileMove(list, staged(OutputManifest.NAME + OLD)));
        } else {
            move(staged(OutputManifest.NAME), list);
        }
    }

    private Path staged(String name) {
        return folder.resolve(name + NEW);
    }

    private void stage(String name, byte[] bytes) throws IOException {
        Path parent = staged(name).toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        disk.write(staged(name), bytes);
    }

    private void swap(Collection<String> old, OutputManifest built, Collection<String> fresh, boolean whole)
            throws IOException {
        if (!Files.exists(folder.resolve(WARNING))) {
            move(staged(WARNING), folder.resolve(WARNING));
        }
        Comparator<String> frontLast = Comparator.comparingInt(FRONT::indexOf);
        Path shelf = nextShelf();
        for (String name : old.stream().sorted(frontLast.reversed()).toList()) {
            Path file = folder.resolve(name);
            // Where letter case does not count, a file may have gone under its other spelling.
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                continue;
            }
            // It is read at the last moment, since it may have been saved while the new files were being written.
            if (built.holds(name, Files.readAllBytes(file))) {
                move(file, folder.resolve(name + OLD));
            } else {
                shelve(file, shelf.resolve(name));
            }
        }
        for (String name : fresh.stream().sorted(frontLast).toList()) {
            move(staged(name), folder.resolve(name));
        }
        if (whole) {
            move(folder.resolve(WARNING), staged(WARNING));
        }
    }

    /** Numbered above all that are there, so that no earlier edit is replaced and the highest is the latest. */
    private Path nextShelf() throws IOException {
        Path shelves = folder.resolve(EDITED);
        if (!Files.isDirectory(shelves)) {
            return shelves.resolve("1");
        }
        try (Stream<Path> found = Files.list(shelves)) {
            BigInteger highest = found.map(each -> String.valueOf(each.getFileName()))
                    .filter(name -> name.matches("\\d+"))
                    .map(BigInteger::new)
                    .reduce(BigInteger.ZERO, BigInteger::max);
            return shelves.resolve(highest.add(BigInteger.ONE).toString());
        }
    }

    private void shelve(Path file, Path place) throws IOException {
        Path parent = place.resolveSibling("");
        OutputFolder.requireFolder(parent);
        Path each = folder;
        for (Path name : folder.relativize(parent)) {
            each = each.resolve(name);
            if (!Files.isDirectory(each)) {
                made.push(Files.createDirectory(each));
            }
        }
        move(file, place);
        edited.add(new EditedFile(file, Optional.of(place)));
    }

    private void move(Path from, Path to) throws IOException {
        disk.move(from, to);
        done.push(new FileMove(from, to));
    }

    private void undo() throws IOException {
        while (!done.isEmpty()) {
            FileMove last = done.pop();
            disk.move(last.to(), last.from());
        }
        // Only an empty folder can be deleted.
        made.forEach(each -> each.toFile().delete());
    }

    private void tidy(List<Path> within, boolean exchanged) {
        try {
            sweep(within);
            // Only an empty folder can be deleted.
            within.stream()
                    .filter(each -> Files.isDirectory(each, LinkOption.NOFOLLOW_LINKS))
                    .forEach(each -> each.toFile().delete());
            if (exchanged) {
                disk.move(staged(NEXT_LIST), folder.resolve(OutputManifest.NAME));
            }
            sweep(List.of(folder));
        } catch (IOException held) {
            // The folder holds one whole build by now, and the next one sweeps again.
        }
    }

    /** Deletes the files under other names, of this exchange or of one that was killed. */
    private void sweep(List<Path> folders) throws IOException {
        List<Path> left = new ArrayList<>();
        for (Path each : folders) {
            if (Files.isDirectory(each)) {
                // A hidden file of the same ending is an AtomicFile's, which may be in use.
                try (DirectoryStream<Path> found = Files.newDirectoryStream(each, OutputSwap::isLeftOver)) {
                    found.forEach(left::add);
                }
            }
        }
        for (Path file : left) {
            disk.delete(file);
        }
    }

    private static boolean isLeftOver(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.endsWith(NEW) && (!name.startsWith(".") || name.startsWith(OutputManifest.NAME));
    }
}
