package dev.millwright.engine;

import dev.millwright.measure.Refusal;
import dev.millwright.reader.Shelf;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds included files on the disk, each from the folder of the file that names it. */
public final class Folder implements Shelf {
    private static final long LARGEST_FILE = 3_000_000;

    @Override
    public Item find(String including, String named) {
        Path path = Source.path(including).resolveSibling(Source.path(named)).normalize();
        if (!Files.isRegularFile(path)) {
            throw new Refusal("there is no file " + path, "give its path from the folder of this file");
        }
        return new Item(path.toString(), () -> read(path));
    }

    public static byte[] read(Path path) {
        try {
            if (Files.size(path) > LARGEST_FILE) {
                throw new Refusal("this is too large for a design file", "check that it is the right file");
            }
            return Files.readAllBytes(path);
        } catch (IOException unreadable) {
            throw new Refusal("the file cannot be read", "check its rights");
        }
    }
}
