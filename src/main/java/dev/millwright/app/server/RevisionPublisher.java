package dev.millwright.app.server;

import dev.millwright.output.text.Json;
import java.util.Map;
import java.util.Optional;

/** Publishes a design's files and its form in one revision; apart, a field would briefly show its old value. */
final class RevisionPublisher {
    private final Workspace workspace;
    private final NoticeBoard board;
    private Map<String, String> texts = Map.of();
    private boolean closed;

    RevisionPublisher(Workspace workspace, NoticeBoard board) {
        this.workspace = workspace;
        this.board = board;
    }

    /** Gives the revision that shows the files as they stand. */
    synchronized long publish() {
        Json files;
        Map<String, String> latest;
        synchronized (workspace) {
            files = workspace.json();
            latest = workspace.texts();
        }
        Optional<Json> form = latest.equals(texts) ? Optional.empty() : DesignForm.of(latest);
        texts = latest;
        return board.post(
                closed ? Json.object() : Json.object().with("files", files).with("form", form));
    }

    /** Stops publishing, since another design has taken over the board. */
    synchronized void close() {
        closed = true;
    }
}
