package dev.millwright.app.server;

import dev.millwright.output.text.Json;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The state that open pages poll for. Each notice has the revision at which it last changed, so a page is sent only what is new to it. */
final class NoticeBoard {
    /** The notice of what the server is doing, and its word while a picture is on its way. */
    static final String BUSY = "busy";

    static final String BUILDING = "Building";

    /** News waits this long for the picture, since a small design's comes sooner than a page could ask again. */
    private static final Duration LINGER = Duration.ofMillis(120);

    private final Map<String, Notice> notices = new LinkedHashMap<>();

    /** From the clock, so that a page left open from another run is behind. */
    private long revision = System.currentTimeMillis();

    private record Notice(long revision, Json content) {}

    /** Posts each member as a notice, all in one revision, which it gives. */
    synchronized long post(Json.JsonObject news) {
        long next = revision + 1;
        news.members().forEach((name, content) -> {
            if (!holds(name, content)) {
                notices.put(name, new Notice(next, content));
                revision = next;
            }
        });
        notifyAll();
        return revision;
    }

    private synchronized boolean holds(String name, Json content) {
        return Optional.ofNullable(notices.get(name)).map(Notice::content).equals(Optional.of(content));
    }

    private synchronized void await(BooleanSupplier met, Duration patience) throws InterruptedException {
        long end = System.nanoTime() + patience.toNanos();
        while (!met.getAsBoolean() && System.nanoTime() < end) {
            wait(1 + Duration.ofNanos(Math.max(0, end - System.nanoTime())).toMillis());
        }
    }

    /** The same in place of all others. */
    synchronized void replace(Json.JsonObject news) {
        notices.clear();
        post(news);
    }

    /** What has changed since a revision, as soon as anything has, or nothing once the time is up. */
    synchronized Json since(long known, Duration patience) throws InterruptedException {
        await(() -> revision != known, patience);
        await(() -> !holds(BUSY, Json.of(BUILDING)), LINGER);
        Map<String, Json> news = new LinkedHashMap<>();
        notices.forEach((name, notice) -> {
            if (notice.revision() > known || known > revision) {
                news.put(name, notice.content());
            }
        });
        return new Json.JsonObject(news).with("revision", (double) revision);
    }
}
