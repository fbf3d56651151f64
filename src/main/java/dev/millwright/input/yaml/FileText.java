package dev.millwright.input.yaml;

import com.fasterxml.jackson.core.ErrorReportConfiguration;
import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.json.ByteSourceJsonBootstrapper;
import com.fasterxml.jackson.core.util.BufferRecycler;
import dev.millwright.base.check.DesignLimit;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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

    /** Jackson tells UTF-8 from UTF-16 by the first bytes, as YAML 1.2 does in 5.2. A file that is not Unicode is Windows-1252. */
    private static String characters(String file, byte[] bytes) {
        IOContext context = new IOContext(
                StreamReadConstraints.defaults(),
                StreamWriteConstraints.defaults(),
                ErrorReportConfiguration.defaults(),
                new BufferRecycler(),
                ContentReference.unknown(),
                false);
        try {
            JsonEncoding unicode = new ByteSourceJsonBootstrapper(context, bytes, 0, bytes.length).detectEncoding();
            return Charset.forName(unicode.getJavaName())
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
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
