package dev.millwright.input.yaml;

import dev.millwright.base.check.DesignLimit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.YamlUnicodeReader;

/** Turns the bytes of a design file or a table into text. */
public final class FileText {
    /**
     * What Windows-1252 makes of Cyrillic, Greek or stray UTF-8. Punctuation and the signs of sizes do stand side by
     * side, as in “Ø20, so they count for nothing here.
     */
    private static final Pattern GARBLED =
            Pattern.compile("[^\\x00-\\x7F\\u00A0“”„‘’–—Ø±°×µ]{3}|\\uFFFD|[ÃÂ][^\\x00-\\x7F]|â[€ˆŒ]");

    private FileText() {}

    /** The text with plain spaces, line ends and YAML punctuation; {@code file} is what messages call it. */
    public static String decode(String file, byte[] bytes) {
        new SourceLocation(file, 1, 1).require(DesignLimit.FILE_BYTES, bytes.length);
        return YamlPunctuation.restored(file, TypographicSigns.plainSpaces(characters(file, bytes)));
    }

    /** Unicode as YAML defines it: UTF-8, or what a byte order mark names. Any other file is Windows-1252. */
    private static String characters(String file, byte[] bytes) {
        StringWriter text = new StringWriter();
        try (Reader unicode = new YamlUnicodeReader(new ByteArrayInputStream(bytes))) {
            unicode.transferTo(text);
            return text.toString();
        } catch (IOException notUnicode) {
            return legible(file, new String(bytes, Charset.forName("windows-1252")));
        }
    }

    /** Refuses garbled text, which would reach the sheets and which the live page would save over the file. */
    private static String legible(String file, String text) {
        Matcher garbled = GARBLED.matcher(text);
        if (garbled.find()) {
            int line = text.substring(0, garbled.start()).split("\n", -1).length;
            throw new SourceLocation(file, line, 1).fault("the file's encoding is not UTF-8", "save it as UTF-8");
        }
        return text;
    }
}
