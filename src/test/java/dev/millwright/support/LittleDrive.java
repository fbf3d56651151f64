package dev.millwright.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The design that the page's tests use: a shaft, a pinion of 20 teeth, and in an included file a wheel of 50. */
public final class LittleDrive {
    public static final String MAIN = "drive.yaml";
    public static final String INCLUDED = "drive/wheel.yaml";

    private LittleDrive() {}

    /** Copies its files into a folder, and gives the main one. */
    public static Path copyTo(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("drive"));
        for (String name : List.of(MAIN, INCLUDED)) {
            Files.copy(Path.of("src/test/resources/page", name), folder.resolve(name));
        }
        return folder.resolve(MAIN);
    }

    /** Changes a file as an editor would. */
    public static void edit(Path file, String old, String fresh) throws IOException {
        String text = Files.readString(file);
        Designs.assertHolds(text, old);
        Files.writeString(file, text.replace(old, fresh));
    }
}
