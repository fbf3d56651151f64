package dev.millwright.output.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A folder with one build in each of its sub-folders, and a summary of them. From the first member that is written until
 * the summary is, the folder is locked and marked as incomplete.
 */
public final class BatchFolder implements AutoCloseable {
    public static final String SUMMARY = "summary.csv";

    private final Path path;
    private final OutputFolder folder;
    private final List<String> members;
    private final Set<EditedFile> edited = new LinkedHashSet<>();
    private @Nullable FolderLock lock;

    public BatchFolder(Path path, List<String> members) {
        this.path = path;
        this.members = members;
        folder = new OutputFolder(path);
    }

    /** Claims the folder, if that has not been done. */
    public void begin() {
        if (lock == null) {
            lock = folder.lock();
            try {
                folder.requireOurs(Map.of(SUMMARY, new byte[0]), OutputManifest.in(path));
            } catch (IOException failure) {
                throw OutputFolder.unwritable(failure);
            }
            replace(Map.of(), List.of(SUMMARY));
        }
    }

    /** Writes one member's build into its folder. */
    public void write(String member, Map<String, byte[]> files) {
        edited.addAll(new OutputFolder(path.resolve(member)).write(files));
    }

    /** The files of earlier builds that someone has edited, of the summary and of the members so far. */
    public List<EditedFile> edited() {
        return List.copyOf(edited);
    }

    /** Whether a member's folder holds a build. */
    public boolean holds(String member) {
        return Files.exists(path.resolve(member).resolve(OutputManifest.NAME));
    }

    /** Whether anything has been written. */
    public boolean begun() {
        return lock != null;
    }

    public void finish(byte[] summary) {
        replace(Map.of(SUMMARY, summary), List.of());
    }

    private void replace(Map<String, byte[]> files, List<String> toCome) {
        try {
            edited.addAll(folder.replace(files, members, toCome));
        } catch (IOException failure) {
            throw OutputFolder.unwritable(failure);
        }
    }

    @Override
    public void close() {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException failure) {
            throw OutputFolder.unwritable(failure);
        }
    }
}
