package dev.millwright.serve;

import dev.millwright.export.Json;
import dev.millwright.measure.Refusal;
import dev.millwright.reader.Faults;
import dev.millwright.reader.YamlText;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/** One file of the design: what is on the disk, and the page's edit of it that is not saved yet. */
final class Document {
    private final Enclosure folder;
    private final String name;
    private String mark = "";
    private byte[] stored;
    private boolean present;

    /** Counts the versions on the disk, from the clock, so that a page left open from another run matches none. */
    private long version = System.currentTimeMillis();

    private Optional<Edit> edit = Optional.empty();

    /** Text that started from a version on the disk. */
    private record Edit(String text, long base) {}

    /** One that has these bytes until the disk has others. */
    Document(Enclosure folder, String name, byte[] bytes) {
        this.folder = folder;
        this.name = name;
        stored = bytes.clone();
    }

    /** Looks at the disk, and says whether anything has changed there. */
    boolean poll() {
        try {
            return !folder.mark(name).equals(mark) && reread();
        } catch (Refusal unreadable) {
            // Its last text stays, and an attempt to save gives the reason.
            return false;
        }
    }

    /** A file that has gone keeps its text, since editors save by removing and renaming. */
    boolean reread() {
        mark = folder.mark(name);
        Optional<byte[]> bytes = mark.isEmpty() ? Optional.empty() : folder.read(name);
        boolean altered = bytes.filter(now -> !Arrays.equals(now, stored)).isPresent();
        boolean moved = present != bytes.isPresent();
        present = bytes.isPresent();
        if (altered) {
            stored = bytes.orElseThrow();
            version++;
            edit = edit.filter(own -> !storedText().equals(Optional.of(own.text())));
        }
        return altered || moved;
    }

    private Optional<String> storedText() {
        try {
            return Optional.of(YamlText.decode(name, stored));
        } catch (Faults unknownEncoding) {
            return Optional.empty();
        }
    }

    String text() {
        return edit.map(Edit::text).or(this::storedText).orElseGet(() -> new String(stored, StandardCharsets.UTF_8));
    }

    /** The version on the disk that its text started from. */
    long base() {
        return edit.map(Edit::base).orElse(version);
    }

    /** An edit is in UTF-8, with the line ends and the byte order mark that the file has. */
    byte[] bytes() {
        String before = new String(stored, StandardCharsets.UTF_8);
        return edit.map(own -> (before.startsWith("\uFEFF") ? "\uFEFF" : "")
                        + (before.contains("\r") ? own.text().replace("\n", "\r\n") : own.text()))
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .orElseGet(stored::clone);
    }

    void edit(String text, long base) {
        String before = storedText()
                .orElseThrow(() -> new Refusal(
                        "the encoding of " + name + " is not known, so an edit would spoil its letters",
                        "save it as UTF-8 in an editor"));
        edit = Optional.of(new Edit(text.replace("\r\n", "\n"), base))
                .filter(own -> !own.text().equals(before));
    }

    void revert() {
        edit = Optional.empty();
    }

    boolean isEdited() {
        return edit.isPresent();
    }

    boolean isUnsaved() {
        return edit.isPresent() || !present;
    }

    /** Whether the disk has an edit that is newer than the one that its text started from. */
    boolean isInConflict() {
        return base() != version;
    }

    void save() {
        byte[] bytes = bytes();
        folder.write(name, bytes);
        // The version stays, so that what is being typed meanwhile still starts from it.
        stored = bytes;
        present = true;
        edit = Optional.empty();
    }

    Json json() {
        return Json.object()
                .with("name", name)
                .with("text", text())
                .with("stamp", Long.toString(base()))
                .with("dirty", isUnsaved())
                .with("edited", isEdited())
                .with("conflict", isInConflict());
    }
}
