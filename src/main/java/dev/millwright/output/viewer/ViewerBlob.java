package dev.millwright.output.viewer;

import dev.millwright.output.text.Compression;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.zip.Adler32;
import java.util.zip.CRC32;

/** Bytes that the page unpacks only when it needs them. Equal bytes have one id, so a live page fetches them once. */
public final class ViewerBlob {
    private final String id;
    private final byte[] deflated;

    ViewerBlob(byte[] bytes) {
        CRC32 one = new CRC32();
        Adler32 other = new Adler32();
        one.update(bytes);
        other.update(bytes);
        id = HexFormat.of().toHexDigits((one.getValue() << Integer.SIZE) | other.getValue());
        deflated = Compression.deflated(bytes);
    }

    ViewerBlob(String text) {
        this(text.getBytes(StandardCharsets.UTF_8));
    }

    public String id() {
        return id;
    }

    /** Its bytes, compressed in the zlib format. */
    public byte[] deflated() {
        return deflated.clone();
    }

    String base64() {
        return Base64.getEncoder().encodeToString(deflated);
    }
}
