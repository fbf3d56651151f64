package dev.millwright.base.standards;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reads a file that the jar holds: a table, a template, the font or a script. A relative name starts beside the owner. */
public final class BundledFile {
    private BundledFile() {}

    public static byte[] bytes(Class<?> owner, String name) {
        try (InputStream stream = owner.getResourceAsStream(name)) {
            return Objects.requireNonNull(stream, name + " is missing from the jar")
                    .readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static String text(Class<?> owner, String name) {
        return new String(bytes(owner, name), StandardCharsets.UTF_8);
    }
}
