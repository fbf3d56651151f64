package dev.millwright.folder;

import dev.millwright.measure.Refusal;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Writes a build's files in place of the last build's, and touches no others. */
public final class OutputFolder {
    private static final String ELSEWHERE = "move it, or choose another folder with -o";

    private final Path folder;
    private final Disk disk;

    public OutputFolder(Path folder) {
        this(folder, new Disk());
    }

    OutputFolder(Path folder, Disk disk) {
        this.folder = folder;
        this.disk = disk;
    }

    /** Replaces the last build's files by these, whose names are relative and use forward slashes. */
    public void write(Map<String, byte[]> files) {
        FolderLock lock = lock();
        try (lock) {
            replace(files, List.of(), true);
        } catch (IOException failure) {
            throw unwritable(failure);
        }
    }

    FolderLock lock() {
        requireFolder(folder);
        try {
            return FolderLock.on(folder);
        } catch (IOException failure) {
            throw unwritable(failure);
        }
    }

    static Refusal unwritable(IOException failure) {
        String cause = failure instanceof AccessDeniedException
                ? failure.getMessage() + ": Permission denied"
                : String.valueOf(failure.getMessage());
        return new Refusal(
                "the output cannot be written (" + cause + ")",
                "check the folder's rights and free space and that no program holds a file open, or choose another"
                        + " folder with -o");
    }

    /**
     * The folder must be locked.
     *
     * @param members the folders within it that hold a build each; those of an earlier family are emptied
     * @param whole whether nothing more is to come
     */
    void replace(Map<String, byte[]> files, List<String> members, boolean whole) throws IOException {
        Inventory earlier = Inventory.in(folder);
        requireOurs(files, earlier);
        List<String> old = new ArrayList<>(files.keySet());
        for (String name : earlier.files()) {
            // A stale file that someone has changed since is theirs, and stays.
            if (!files.containsKey(name) && isFile(name) && earlier.holds(name, read(name))) {
                old.add(name);
            }
        }
        List<String> dropped = earlier.members().stream()
                .filter(name -> !members.contains(name))
                .toList();
        if (!dropped.isEmpty()) {
            // The family's summary goes first, so that it never names a member that is gone.
            List<String> summary =
                    old.stream().filter(earlier.files()::contains).toList();
            new Exchange(disk, folder).run(summary, earlier, Map.of(), earlier, false);
            for (String member : dropped) {
                new OutputFolder(folder.resolve(member), disk).remove();
            }
        }
        new Exchange(disk, folder).run(old, earlier, files, Inventory.of(files, members), whole);
    }

    private void remove() throws IOException {
        if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            write(Map.of());
            disk.delete(folder.resolve(Inventory.NAME));
            // Only an empty folder can be deleted.
            folder.toFile().delete();
        }
    }

    /** Refuses if any of these would replace a file that no build wrote. */
    void requireOurs(Map<String, byte[]> files, Inventory earlier) throws IOException {
        Set<String> listed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        listed.addAll(earlier.files());
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            String name = file.getKey();
            Path path = folder.resolve(name);
            requireFolder(path.resolveSibling(""));
            boolean ours = isFile(name) && (listed.contains(name) || Arrays.equals(read(name), file.getValue()));
            if (!ours && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
                throw new Refusal(path + " is in the way, and no earlier build wrote it", ELSEWHERE);
            }
        }
    }

    private static void requireFolder(Path path) {
        for (Path each = path; each != null; each = each.getParent()) {
            if (Files.exists(each) && !Files.isDirectory(each)) {
                throw new Refusal(each + " is a file where a folder is needed", ELSEWHERE);
            }
        }
    }

    private boolean isFile(String name) {
        return Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
    }

    private byte[] read(String name) throws IOException {
        return Files.readAllBytes(folder.resolve(name));
    }
}
