package dev.millwright.engine;

import dev.millwright.measure.Limit;
import dev.millwright.measure.Refusal;
import dev.millwright.reader.Shelf;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds included files on the disk, each from the folder of the file that names it. */
public final class Folder implements Shelf {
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
            Limit.FILE_BYTES.require(Files.size(path));
            return Files.readAllBytes(path);
        } catch (IOException unreadable) {
            throw new Refusal("the file cannot be read", "check its rights");
        }
    }
}
