package dev.millwright.app.server;

import dev.millwright.app.engine.BuildCache;
import dev.millwright.app.engine.DesignSource;
import dev.millwright.app.engine.HeapLimit;
import dev.millwright.app.pipeline.BuildPreview;
import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.app.pipeline.OutputSelection;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.input.yaml.InputFaults;
import dev.millwright.input.yaml.SourceLocation;
import dev.millwright.output.text.Json;
import dev.millwright.output.viewer.ViewerBlob;
import dev.millwright.output.viewer.ViewerData;
import dev.millwright.output.viewer.ViewerHtmlWriter;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Builds one design again whenever it changes, on a thread of its own: the picture first, then the checks and sheets. */
final class Rebuilder implements AutoCloseable {
    /** Checks would slow the drawing of the picture, and the next one. They wait as long as they take, up to this, in ms. */
    private static final long PAUSE = 400;

    /** A page may still be fetching the blobs of a build that has just been replaced. */
    private static final int CONTENTS_KEPT = 9;

    private final Workspace workspace;
    private final RevisionPublisher publisher;
    private final NoticeBoard board;
    private List<String> included = List.of();
    private final Thread thread = new Thread(this::run, "rebuild");
    private final Deque<ViewerData> recent = new ArrayDeque<>();
    private BuildCache cache = new BuildCache();
    private Optional<FinishedBuild> built = Optional.empty();
    private boolean wanted = true;
    private boolean busy;
    private boolean checking;
    private boolean closed;
    private boolean failed;
    private long checkingMillis;

    /** A design that has been built to the end. */
    record FinishedBuild(
            BuildResult outcome,
            Map<String, Supplier<byte[]>> files,
            ViewerData model,
            Json values,
            ViewerData report) {}

    Rebuilder(Workspace workspace, RevisionPublisher publisher, NoticeBoard board) {
        this.publisher = publisher;
        this.workspace = workspace;
        this.board = board;
        thread.setDaemon(true);
    }

    void start() {
        request();
        thread.start();
    }

    /** Has it built again, and drops the checks of the last change if they are under way. */
    synchronized void request() {
        wanted = true;
        post(Json.object().with(NoticeBoard.BUSY, NoticeBoard.BUILDING));
        if (checking) {
            thread.interrupt();
        }
        notifyAll();
    }

    @Override
    public synchronized void close() {
        closed = true;
        request();
    }

    /** The build of the latest change, once it has ended. Nothing if it failed: an earlier one has other sizes. */
    synchronized Optional<FinishedBuild> settled() throws InterruptedException {
        while ((wanted || busy) && !closed) {
            wait();
        }
        return built.filter(unused -> !failed);
    }

    synchronized Optional<ViewerBlob> blob(String id) {
        return Stream.concat(recent.stream(), built.stream().flatMap(good -> Stream.of(good.model(), good.report())))
                .flatMap(content -> content.blobs().stream())
                .filter(blob -> blob.id().equals(id))
                .findFirst();
    }

    private void run() {
        try {
            while (next()) {
                attempt();
            }
        } catch (InterruptedException ending) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean next() throws InterruptedException {
        busy = false;
        checking = false;
        Thread.interrupted();
        notifyAll();
        while (!wanted) {
            wait();
        }
        wanted = false;
        busy = true;
        return !closed;
    }

    private void attempt() throws InterruptedException {
        try {
            build();
        } catch (InputFaults faults) {
            fail(json(faults));
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError failure) {
            if (failure instanceof OutOfMemoryError) {
                cache = new BuildCache();
            }
            fail(HeapLimit.exhausted(failure, new SourceLocation("serve", 1, 1))
                    .map(Rebuilder::json)
                    .orElse(Json.array(json(
                            new SourceLocation("", 0, 0),
                            "a fault in Millwright, not in your input: " + failure
                                    + "; 'millwright check --debug' shows where"))));
        }
    }

    private void build() throws InterruptedException {
        DesignSource source;
        try {
            source = workspace.source();
        } finally {
            announceIncludes();
        }
        BuildPreview first = BuildPreview.of(source, cache);
        show(first);
        if (beginChecking()) {
            long start = System.nanoTime();
            BuildPreview preview = first.confirmed();
            Json values = show(preview);
            BuildResult result = preview.finish();
            Map<String, Supplier<byte[]>> files = result.writers(OutputSelection.ALL);
            List<String> names = files.keySet().stream()
                    .filter(name -> !name.equals(ViewerHtmlWriter.NAME))
                    .toList();
            ViewerData report =
                    result.viewerDocuments(OutputSelection.ALL, names).content();
            checkingMillis = Duration.ofNanos(System.nanoTime() - start).toMillis();
            succeed(new FinishedBuild(result, files, preview.model(), values, report));
        }
    }

    /** Which files a design includes is known only once it has been read. */
    private void announceIncludes() {
        List<String> read = List.copyOf(workspace.texts().keySet());
        if (!read.equals(included)) {
            included = read;
            publisher.publish();
        }
    }

    /** Posts its picture, and gives its values. Pages hear only of what differs from the last. */
    private synchronized Json show(BuildPreview preview) {
        Json values = values(preview);
        post(Json.object()
                .with("meshes", fresh(preview.model()))
                .with("model", keep(preview.model()))
                .with("values", values)
                .with("faults", Json.array())
                .with(NoticeBoard.BUSY, wanted ? NoticeBoard.BUILDING : "Checking"));
        return values;
    }

    private static Json values(BuildPreview preview) {
        return Json.object(
                preview.values(),
                value -> Json.of((Numbers.significant(value.amount(), 5) + " "
                                + value.unit().symbol())
                        .strip()));
    }

    @SuppressWarnings("WaitNotInLoop") // To wake early is only to start early.
    private synchronized boolean beginChecking() throws InterruptedException {
        if (!wanted && checkingMillis > 0) {
            wait(Math.min(PAUSE, checkingMillis));
        }
        checking = !wanted;
        return checking;
    }

    /** The blobs that no page has yet go with their model, which saves a request for each. */
    private Optional<Json> fresh(ViewerData model) {
        List<ViewerBlob> blobs =
                model.blobs().stream().filter(each -> blob(each.id()).isEmpty()).toList();
        return blobs.isEmpty()
                ? Optional.empty()
                : Optional.of(ViewerData.embedded(List.of(new ViewerData(model.json(), blobs))));
    }

    private synchronized Json keep(ViewerData content) {
        recent.addFirst(content);
        if (recent.size() > CONTENTS_KEPT) {
            recent.removeLast();
        }
        return content.json();
    }

    private synchronized void succeed(FinishedBuild good) {
        built = Optional.of(good);
        failed = false;
        post(Json.object()
                .with("report", keep(good.report()))
                .with(NoticeBoard.BUSY, wanted ? NoticeBoard.BUILDING : ""));
    }

    /** The last good model stays up, or comes back if only a sheet has found the fault. */
    private synchronized void fail(Json faults) {
        failed = true;
        if (!wanted) {
            Optional<FinishedBuild> restored = built.filter(unused -> checking);
            post(Json.object()
                    .with("faults", faults)
                    .with("model", restored.map(good -> good.model().json()))
                    .with("values", restored.map(FinishedBuild::values))
                    .with(NoticeBoard.BUSY, ""));
        }
    }

    private static Json json(InputFaults faults) {
        return Json.array(faults.listed(), fault -> json(fault.place(), fault.message()));
    }

    private static Json json(SourceLocation place, String message) {
        return Json.object()
                .with("file", place.file())
                .with("line", place.line())
                .with("column", place.column())
                .with("message", message);
    }

    private synchronized void post(Json.JsonObject news) {
        if (!closed) {
            board.post(news);
        }
    }
}
