package dev.millwright.reader;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a file's bytes into text, however an editor saved it. */
final class FileText {
    private FileText() {}

    static String decode(String file, byte[] bytes) {
        String text = Normalizer.normalize(characters(file, bytes), Normalizer.Form.NFC);
        // Spaces and line ends that word processors and web pages put in look like plain ones, and count as such.
        return text.replaceAll("[\\uFEFF\\u200B\\u001A]", "")
                .replaceAll("[\\u00A0\\u2007\\u2009\\u202F]", " ")
                .replaceAll("\\r\\n?", "\n");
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
        Matcher foreign =
                Pattern.compile("[^\\x00-\\x7F]{3}|\\uFFFD|[ÃÂ][^\\x00-\\x7F]").matcher(text);
        if (foreign.find()) {
            int line = 1
                    + (int) text.substring(0, foreign.start())
                            .chars()
                            .filter(character -> character == '\n')
                            .count();
            throw new Place(file, line, 1).fault("the file's encoding is not UTF-8", "save it as UTF-8");
        }
        return text;
    }
}
