package dev.millwright.page;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Bytes that the page unpacks only when it needs them. Equal bytes have one id, so a live page fetches them once. */
public final class Blob {
    /** Higher levels take three times as long to save a tenth. */
    private static final int LEVEL = 4;

    private final String id;
    private final byte[] deflated;

    Blob(byte[] bytes) {
        CRC32 one = new CRC32();
        Adler32 other = new Adler32();
        one.update(bytes);
        other.update(bytes);
        id = HexFormat.of().toHexDigits((one.getValue() << Integer.SIZE) | other.getValue());
        Deflater deflater = new Deflater(LEVEL);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream stream = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
            stream.write(bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            deflater.end();
        }
        deflated = packed.toByteArray();
    }

    Blob(String text) {
        this(text.getBytes(StandardCharsets.UTF_8));
    }

    public String id() {
        return id;
    }

    /** In the zlib format. */
    public byte[] deflated() {
        return deflated.clone();
    }

    String base64() {
        return Base64.getEncoder().encodeToString(deflated);
    }
}
