package dev.millwright.export;

import dev.millwright.measure.Refusal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** Writes a build's files. A list in the folder says which files the last build wrote, and no others are touched. */
public final class OutputFolder {
    private static final String LIST = ".millwright-files";
    private static final String STAGING = ".millwright-part";

    /** A file's length and checksum, and its name, at most one folder down; any other line of the list is ignored. */
    private static final Pattern LISTED = Pattern.compile("([0-9a-f]{16})  ((?:[a-z]+/)?[\\p{L}\\d_-]+\\.[a-z0-9]+)");

    private final Path folder;

    public OutputFolder(Path folder) {
        this.folder = folder;
    }

    /** Replaces the last build's files by these, whose names are relative and use forward slashes. */
    public void write(Map<String, byte[]> files) {
        try {
            Map<String, String> earlier = listed();
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                requireOurs(file.getKey(), file.getValue(), earlier);
            }
            Map<String, String> written = new TreeMap<>();
            files.forEach((name, bytes) -> written.put(name, digest(bytes)));
            stage(files);
            // Until all are in place the list holds both builds, so that an interruption disowns no file.
            Map<String, String> both = new TreeMap<>(earlier);
            both.putAll(written);
            list(both);
            earlier.keySet().removeAll(files.keySet());
            removeStale(earlier);
            for (String name : files.keySet()) {
                Files.move(
                        staged(name),
                        folder.resolve(name),
                        StandardCopyOption.REPLACE_EXISTING,
                        StandardCopyOption.ATOMIC_MOVE);
            }
            list(written);
        } catch (IOException failure) {
            throw new Refusal(
                    "the output cannot be written (" + failure.getClass().getSimpleName() + ": " + failure.getMessage()
                            + ")",
                    "choose another folder with -o, or check its rights and free space");
        }
    }

    private Map<String, String> listed() throws IOException {
        Map<String, String> digests = new TreeMap<>();
        if (Files.isRegularFile(folder.resolve(LIST))) {
            new String(Files.readAllBytes(folder.resolve(LIST)), StandardCharsets.UTF_8)
                    .lines()
                    .map(LISTED::matcher)
                    .filter(Matcher::matches)
                    .forEach(line -> digests.put(line.group(2), line.group(1)));
        }
        return digests;
    }

    private void requireOurs(String name, byte[] bytes, Map<String, String> earlier) throws IOException {
        Path path = folder.resolve(name);
        for (Path parent = path.getParent(); parent != null; parent = parent.getParent()) {
            if (Files.exists(parent) && !Files.isDirectory(parent)) {
                throw new Refusal(
                        parent + " is a file where a folder is needed", "move it, or choose another folder with -o");
            }
        }
        boolean ours = Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)
                && (earlier.keySet().stream().anyMatch(name::equalsIgnoreCase)
                        || Arrays.equals(Files.readAllBytes(path), bytes));
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !ours) {
            throw new Refusal(
                    path + " is in the way, and no earlier build wrote it",
                    "move it, or choose another folder with -o");
        }
    }

    private Path staged(String name) {
        return folder.resolve(name + STAGING);
    }

    /** Writes every file beside its place first, so that a full disk leaves the last build whole. */
    private void stage(Map<String, byte[]> files) throws IOException {
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path path = staged(file.getKey());
                Path parent = Objects.requireNonNull(path.toAbsolutePath().getParent());
                if (!Files.isDirectory(parent)) {
                    Files.createDirectories(parent);
                }
                Files.deleteIfExists(path);
                Files.write(path, file.getValue());
            }
        } catch (IOException failure) {
            files.keySet().forEach(name -> staged(name).toFile().delete());
            throw failure;
        }
    }

    /** A stale file that someone has changed since is theirs, and stays. */
    private void removeStale(Map<String, String> stale) throws IOException {
        for (Map.Entry<String, String> file : stale.entrySet()) {
            Path path = folder.resolve(file.getKey());
            if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)
                    && digest(Files.readAllBytes(path)).equals(file.getValue())) {
                Files.delete(path);
            }
        }
    }

    private void list(Map<String, String> digests) throws IOException {
        StringBuilder lines = new StringBuilder();
        digests.forEach(
                (name, digest) -> lines.append(digest).append("  ").append(name).append('\n'));
        Files.deleteIfExists(staged(LIST));
        Files.writeString(staged(LIST), lines);
        Files.move(
                staged(LIST),
                folder.resolve(LIST),
                StandardCopyOption.REPLACE_EXISTING,
                StandardCopyOption.ATOMIC_MOVE);
    }

    private static String digest(byte[] bytes) {
        CRC32 sum = new CRC32();
        sum.update(bytes);
        return HexFormat.of().toHexDigits(((long) bytes.length << Integer.SIZE) | sum.getValue());
    }
}
