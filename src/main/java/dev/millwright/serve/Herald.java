package dev.millwright.serve;

import dev.millwright.export.Json;
import java.util.Map;
import java.util.Optional;

/** Tells pages of a design's files and of its form in one revision, or a field would fall back to its old value. */
final class Herald {
    private final Workspace workspace;
    private final Board board;
    private Map<String, String> texts = Map.of();
    private boolean closed;

    Herald(Workspace workspace, Board board) {
        this.workspace = workspace;
        this.board = board;
    }

    /** Gives the revision that shows the files as they stand. */
    synchronized long announce() {
        Json files;
        Map<String, String> latest;
        synchronized (workspace) {
            files = workspace.json();
            latest = workspace.texts();
        }
        Optional<Json> form = latest.equals(texts) ? Optional.empty() : Form.of(latest);
        texts = latest;
        return board.post(
                closed ? Json.object() : Json.object().with("files", files).with("form", form));
    }

    /** From now on the board is another design's. */
    synchronized void close() {
        closed = true;
    }
}
