package dev.millwright.input.yaml;

import dev.millwright.base.check.DesignLimit;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a file's bytes into text, however an editor saved it. */
final class FileText {
    private static final Pattern INVISIBLE = Pattern.compile("[\\uFEFF\\u200B\\u001A]");
    private static final Pattern SPACE = Pattern.compile("[\\u00A0\\u2000-\\u200A\\u202F]");
    private static final Pattern LINE_END = Pattern.compile("\\r\\n?");

    /** Punctuation and the signs of sizes do stand side by side, as in “Ø20, so they count for nothing here. */
    private static final Pattern FOREIGN =
            Pattern.compile("[^\\x00-\\x7F\\u00A0“”„‘’–—Ø±°×µ]{3}|\\uFFFD|[ÃÂ][^\\x00-\\x7F]|â[€ˆŒ]");

    private FileText() {}

    static String decode(String file, byte[] bytes) {
        new SourceLocation(file, 1, 1).require(DesignLimit.FILE_BYTES, bytes.length);
        return Punctuation.restored(file, plain(characters(file, bytes)));
    }

    /** Spaces and line ends that word processors and web pages put in look like plain ones, and count as such. */
    static String plain(String typed) {
        String composed = Normalizer.normalize(typed, Normalizer.Form.NFC);
        String visible = INVISIBLE.matcher(composed).replaceAll("");
        String spaced = SPACE.matcher(visible).replaceAll(" ");
        return LINE_END.matcher(spaced).replaceAll("\n");
    }

    private static String characters(String file, byte[] bytes) {
        if (bytes.length >= 2) {
            boolean marked = (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)
                    || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF);
            if (marked || bytes[0] == 0) {
                return new String(bytes, StandardCharsets.UTF_16);
            }
            if (bytes[1] == 0) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUnicode) {
            return western(file, bytes);
        }
    }

    /** Windows-1252 is the usual other encoding. Whole words outside ASCII mean some third one, which cannot be guessed. */
    private static String western(String file, byte[] bytes) {
        String text = new String(bytes, Charset.forName("windows-1252"));
        Matcher foreign = FOREIGN.matcher(text);
        if (foreign.find()) {
            int line = 1
                    + (int) text.substring(0, foreign.start())
                            .chars()
                            .filter(character -> character == '\n')
                            .count();
            throw new SourceLocation(file, line, 1).fault("the file's encoding is not UTF-8", "save it as UTF-8");
        }
        return text;
    }
}
