package dev.millwright.output.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** The compression of PDF pages and of the page's data. */
public final class Zlib {
    /** Higher levels take up to three times as long to save a tenth. */
    private static final int LEVEL = 2;

    private Zlib() {}

    public static byte[] deflated(byte[] bytes) {
        Deflater deflater = new Deflater(LEVEL);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream stream = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
            stream.write(bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }
}
