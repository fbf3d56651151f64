package dev.millwright.output.folder;

import dev.millwright.base.check.Refusal;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Writes a build's files in place of the last build's, and touches no others. */
public final class OutputFolder {
    private static final String ELSEWHERE = "move it, or choose another folder with -o";

    private final Path folder;
    private final FileOperations disk;

    public OutputFolder(Path folder) {
        this(folder, new FileOperations());
    }

    OutputFolder(Path folder, FileOperations disk) {
        this.folder = folder;
        this.disk = disk;
    }

    /**
     * Replaces the last build's files by these, whose names are relative and use forward slashes.
     *
     * @return those of the last build's that someone has edited, which are all kept
     */
    public List<EditedFile> write(Map<String, byte[]> files) {
        FolderLock lock = lock();
        try (lock) {
            return replace(files, List.of(), List.of());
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
     * @param toCome the files that a later step will write
     */
    List<EditedFile> replace(Map<String, byte[]> files, List<String> members, List<String> toCome) throws IOException {
        OutputManifest earlier = OutputManifest.in(folder);
        requireOurs(files, earlier);
        List<String> old = new ArrayList<>(files.keySet());
        List<String> left = new ArrayList<>();
        for (String name : earlier.files()) {
            if (!files.containsKey(name) && isFile(name)) {
                // A stale file that someone has changed since is theirs, and stays.
                boolean goes = toCome.contains(name) || earlier.holds(name, read(name));
                (goes ? old : left).add(name);
            }
        }
        List<EditedFile> edited = new ArrayList<>();
        List<String> dropped = earlier.members().stream()
                .filter(name -> !members.contains(name))
                .toList();
        if (!dropped.isEmpty()) {
            // The family's summary goes first, so that it never names a member that is gone.
            List<String> summary =
                    old.stream().filter(earlier.files()::contains).toList();
            edited.addAll(new OutputSwap(disk, folder).run(summary, earlier, Map.of(), earlier, false));
            for (String member : dropped) {
                edited.addAll(new OutputFolder(folder.resolve(member), disk).remove());
            }
        }
        // What stays is still listed, so that a build that needs its name again knows it for an edit.
        OutputManifest next = OutputManifest.of(files, members).and(earlier.only(left));
        edited.addAll(new OutputSwap(disk, folder).run(old, earlier, files, next, toCome.isEmpty()));
        left.forEach(name -> edited.add(new EditedFile(folder.resolve(name), Optional.empty())));
        return List.copyOf(edited);
    }

    private List<EditedFile> remove() throws IOException {
        if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            return List.of();
        }
        List<EditedFile> edited = write(Map.of());
        if (OutputManifest.in(folder).entries().isEmpty()) {
            disk.delete(folder.resolve(OutputManifest.NAME));
            // Only an empty folder can be deleted.
            folder.toFile().delete();
        }
        return edited;
    }

    /** Refuses if any of these would replace a file that no build wrote. */
    void requireOurs(Map<String, byte[]> files, OutputManifest earlier) throws IOException {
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

    static void requireFolder(Path path) {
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
