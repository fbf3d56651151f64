package dev.millwright.app.server;

import dev.millwright.base.check.Refusal;
import dev.millwright.output.text.Json;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/** The design that is open, if one is, with its builds and what pages are told of them. */
final class LiveSession implements AutoCloseable {
    private final NoticeBoard board = new NoticeBoard();
    private final DesignFolder folder;
    private final boolean gallery;
    private Optional<OpenDesign> open = Optional.empty();
    private int opened;

    /** By which a page knows that the server has been restarted, and holds none of its edits. */
    private final String run = UUID.randomUUID().toString();

    /** A design's files, their publisher and their builder. */
    record OpenDesign(Workspace workspace, RevisionPublisher publisher, Rebuilder rebuilder) {}

    /** Without a design, it offers the gallery. */
    LiveSession(DesignFolder folder, Optional<Workspace> design) {
        this.folder = folder;
        gallery = design.isEmpty();
        design.ifPresentOrElse(this::open, () -> announce(""));
    }

    NoticeBoard board() {
        return board;
    }

    synchronized OpenDesign current() {
        return open.orElseThrow(() -> new Refusal("no design is open", "choose one in the gallery"));
    }

    /** Opens a copy of a template or a kind's example, in place of what is open. */
    synchronized void start(String name) {
        if (!gallery) {
            throw new Refusal("this server is for one design", "run 'millwright serve' without a file for the gallery");
        }
        open(Gallery.copy(folder, name));
    }

    private void open(Workspace workspace) {
        close();
        RevisionPublisher publisher = new RevisionPublisher(workspace, board);
        Rebuilder rebuilder = new Rebuilder(workspace, publisher, board);
        open = Optional.of(new OpenDesign(workspace, publisher, rebuilder));
        announce(workspace.file());
        rebuilder.start();
    }

    private void announce(String file) {
        opened++;
        Json design = Json.object()
                .with("name", file)
                .with("number", opened)
                .with("run", run)
                .with("folder", folder.folder().toString())
                .with("gallery", gallery);
        board.replace(Json.object().with("design", design));
    }

    /** Changes the files, requests a build if their text has changed, and returns the revision that shows the change. */
    synchronized long change(Consumer<Workspace> step) {
        OpenDesign design = current();
        Workspace workspace = design.workspace();
        Map<String, String> before = workspace.texts();
        try {
            step.accept(workspace);
        } catch (Refusal refused) {
            // A save that is refused has read the disk again.
            publish(design, before);
            throw refused;
        }
        return publish(design, before);
    }

    private static long publish(OpenDesign design, Map<String, String> before) {
        if (!design.workspace().texts().equals(before)) {
            design.rebuilder().request();
        }
        return design.publisher().publish();
    }

    /** Takes up what has changed on the disk. */
    synchronized void poll() {
        open.filter(design -> design.workspace().poll()).ifPresent(design -> {
            design.rebuilder().request();
            design.publisher().publish();
        });
    }

    @Override
    public synchronized void close() {
        open.ifPresent(design -> {
            design.rebuilder().close();
            design.publisher().close();
        });
    }
}
