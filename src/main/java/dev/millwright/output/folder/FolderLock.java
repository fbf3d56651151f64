package dev.millwright.output.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;

/** Makes builds into one folder take turns. The system frees the lock of a build that is killed. */
final class FolderLock implements AutoCloseable {
    static final String NAME = ".millwright-lock";

    /** A file lock excludes other processes, but not other threads of this one. */
    private static final ReentrantLock THREADS = new ReentrantLock();

    private final Path file;

    /** Closing any channel to the file would free its lock, so all stay open together. */
    private final List<FileChannel> channels = new ArrayList<>();

    private FolderLock(Path file) {
        this.file = file;
    }

    /** Waits for the folder, and makes it if it is missing. */
    static FolderLock on(Path folder) throws IOException {
        FolderLock lock = new FolderLock(folder.resolve(NAME));
        boolean held = false;
        THREADS.lock();
        try {
            while (!held) {
                lock.closeChannels();
                if (!Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
                held = lock.take();
            }
            return lock;
        } finally {
            if (!held) {
                THREADS.unlock();
                lock.closeChannels();
            }
        }
    }

    /** Each holder deletes the file, so a lock counts only if the name still leads to the file that was locked. */
    private boolean take() throws IOException {
        FileChannel channel = open(StandardOpenOption.CREATE);
        try {
            channel.lock();
        } catch (IOException unsupported) {
            // Some network folders have no locks, and a build on its own needs none.
            return true;
        }
        try {
            open(StandardOpenOption.WRITE).tryLock();
            return false;
        } catch (NoSuchFileException deleted) {
            return false;
        } catch (OverlappingFileLockException same) {
            return true;
        }
    }

    private FileChannel open(StandardOpenOption option) throws IOException {
        FileChannel channel = FileChannel.open(file, option, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
        channels.add(channel);
        return channel;
    }

    private void closeChannels() throws IOException {
        for (FileChannel channel : channels) {
            channel.close();
        }
        channels.clear();
    }

    @Override
    public void close() throws IOException {
        try {
            file.toFile().delete();
            closeChannels();
        } finally {
            THREADS.unlock();
        }
    }
}
