package dev.millwright.output.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;

/** Writes a single file so that it is there whole or not at all. */
public final class AtomicFile {
    private AtomicFile() {}

    /** A file that it replaces passes on its rights. */
    public static void write(Path path, byte[] bytes) throws IOException {
        FileOperations disk = new FileOperations();
        Path staged = path.resolveSibling("." + path.getFileName() + OutputSwap.NEW);
        try {
            disk.delete(staged);
            disk.write(staged, bytes);
            if (Files.exists(path) && Files.getFileAttributeView(path, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(staged, Files.getPosixFilePermissions(path));
            }
            disk.move(staged, path);
        } catch (IOException failure) {
            staged.toFile().delete();
            throw failure;
        }
    }
}
