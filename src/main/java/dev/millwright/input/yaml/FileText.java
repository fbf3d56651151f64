package dev.millwright.input.yaml;

import dev.millwright.base.check.DesignLimit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import org.snakeyaml.engine.v2.api.YamlUnicodeReader;

/** Turns the bytes of a design file or a table into text. */
public final class FileText {
    private FileText() {}

    /** The text with plain spaces, line ends and YAML punctuation; {@code file} is what messages call it. */
    public static String decode(String file, byte[] bytes) {
        new SourceLocation(file, 1, 1).require(DesignLimit.FILE_BYTES, bytes.length);
        return YamlPunctuation.restored(file, TypographicSigns.plainSpaces(characters(bytes)));
    }

    /** Unicode as YAML defines it: UTF-8, or what a byte order mark names. Any other file is Windows-1252. */
    private static String characters(byte[] bytes) {
        StringWriter text = new StringWriter();
        try (Reader unicode = new YamlUnicodeReader(new ByteArrayInputStream(bytes))) {
            unicode.transferTo(text);
            return text.toString();
        } catch (IOException notUnicode) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
