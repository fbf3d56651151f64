package dev.millwright.app.server;

import dev.millwright.base.check.Refusal;
import dev.millwright.input.yaml.FileText;
import dev.millwright.input.yaml.InputFaults;
import dev.millwright.output.text.Json;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** One file of the design: what is on the disk, and the page's edit of it that is not saved yet. */
final class EditableFile {
    private final DesignFolder folder;
    private final String name;
    private String mark = "";
    private byte[] stored;
    private boolean present;

    /**
     * The stamps that an edit may have started from and still be saved: that of the disk's bytes, and those that our
     * own saves have replaced, since typing goes on during a save.
     */
    private final Set<String> current = new HashSet<>();

    private Optional<UnsavedEdit> edit = Optional.empty();

    /** Text that started from the bytes with this stamp. */
    private record UnsavedEdit(String text, String base) {}

    /** One that has these bytes until the disk has others. */
    EditableFile(DesignFolder folder, String name, byte[] bytes) {
        this.folder = folder;
        this.name = name;
        stored = bytes.clone();
        current.add(stamp());
    }

    /** It follows from the disk's bytes alone, so that a page's edit still fits when the server has been restarted. */
    private String stamp() {
        return UUID.nameUUIDFromBytes(stored).toString();
    }

    /** Looks at the disk, and says whether anything has changed there. */
    boolean poll() {
        try {
            return !folder.changeStamp(name).equals(mark) && reread();
        } catch (Refusal unreadable) {
            // Its last text stays, and an attempt to save gives the reason.
            return false;
        }
    }

    /** A file that has gone keeps its text, since editors save by removing and renaming. */
    boolean reread() {
        mark = folder.changeStamp(name);
        Optional<byte[]> bytes = mark.isEmpty() ? Optional.empty() : folder.read(name);
        boolean altered = bytes.filter(now -> !Arrays.equals(now, stored)).isPresent();
        boolean moved = present != bytes.isPresent();
        present = bytes.isPresent();
        if (altered) {
            stored = bytes.orElseThrow();
            current.clear();
            current.add(stamp());
            edit = edit.filter(own -> !storedText().equals(Optional.of(own.text())));
        }
        return altered || moved;
    }

    private Optional<String> storedText() {
        try {
            return Optional.of(FileText.decode(name, stored));
        } catch (InputFaults unknownEncoding) {
            return Optional.empty();
        }
    }

    String text() {
        return edit.map(UnsavedEdit::text)
                .or(this::storedText)
                .orElseGet(() -> new String(stored, StandardCharsets.UTF_8));
    }

    /** The stamp of what its text started from. */
    String base() {
        return edit.map(UnsavedEdit::base)
                .filter(base -> !current.contains(base))
                .orElseGet(this::stamp);
    }

    /** An edit is in UTF-8, with the line ends and the byte order mark that the file has. */
    byte[] bytes() {
        String before = new String(stored, StandardCharsets.UTF_8);
        return edit.map(own -> (before.startsWith("\uFEFF") ? "\uFEFF" : "")
                        + (before.contains("\r") ? own.text().replace("\n", "\r\n") : own.text()))
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .orElseGet(stored::clone);
    }

    void edit(String text, String base) {
        String before = storedText()
                .orElseThrow(() -> new Refusal(
                        "the encoding of " + name + " is not known, so an edit would spoil its letters",
                        "save it as UTF-8 in an editor"));
        edit = Optional.of(new UnsavedEdit(text.replace("\r\n", "\n"), base))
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
        return !current.contains(base());
    }

    void save() {
        byte[] bytes = bytes();
        folder.write(name, bytes);
        stored = bytes;
        current.add(stamp());
        present = true;
        edit = Optional.empty();
    }

    Json json() {
        return Json.object()
                .with("name", name)
                .with("text", text())
                .with("stamp", base())
                .with("dirty", isUnsaved())
                .with("edited", isEdited())
                .with("conflict", isInConflict());
    }
}
