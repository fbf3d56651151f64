package dev.millwright.app.server;

import dev.millwright.app.pipeline.OutputSelection;
import dev.millwright.base.check.Refusal;
import dev.millwright.input.evaluation.UnitCompletion;
import dev.millwright.output.text.Compression;
import dev.millwright.output.text.Json;
import dev.millwright.output.viewer.ViewerHtmlWriter;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/** What each address does. No address is ever taken for a path: output files are made in memory, and looked up by name. */
final class HttpRoutes {
    private static final String FILES = "/files/";
    private static final Duration LONG_POLL = Duration.ofSeconds(25);
    private static final HttpReply MISSING = HttpReply.refusal(404, "There is nothing at this address.");

    private final LiveSession session;
    private final Gallery gallery = new Gallery();

    HttpRoutes(LiveSession session) {
        this.session = session;
    }

    HttpReply get(URI address) throws InterruptedException {
        String path = String.valueOf(address.getPath());
        if (path.startsWith(FILES)) {
            String name = path.substring(FILES.length());
            return Optional.ofNullable(built().files().get(name))
                    .map(writer -> HttpReply.file(name, writer.get()))
                    .orElse(MISSING);
        }
        return switch (path) {
            case "/" -> HttpReply.file(ViewerHtmlWriter.NAME, ViewerHtmlWriter.live());
            case "/news" -> HttpReply.json(session.board().since(number(address, "after"), LONG_POLL));
            case "/blob" ->
                session.current()
                        .rebuilder()
                        .blob(value(address, "id"))
                        .map(blob -> HttpReply.file("blob", blob.deflated()))
                        .orElse(MISSING);
            case "/folder.zip" ->
                HttpReply.file(path, zip(session.current().workspace().name(), built()));
            case "/gallery" -> HttpReply.json(Gallery.json());
            case "/picture" -> HttpReply.json(gallery.picture(value(address, "name")));
            default -> MISSING;
        };
    }

    HttpReply post(URI address, String body) {
        return switch (String.valueOf(address.getPath())) {
            case "/text" -> change(files -> files.edit(value(address, "file"), body, value(address, "stamp")));
            case "/value" -> {
                String typed = UnitCompletion.completed(body, values(address, "over"));
                yield change(files -> files.set(value(address, "file"), values(address, "key"), typed));
            }
            case "/revert" -> change(files -> files.revert(value(address, "file")));
            case "/save" -> change(Workspace::save);
            case "/open" -> {
                session.start(value(address, "name"));
                yield HttpReply.json(Json.of(0));
            }
            default -> MISSING;
        };
    }

    private HttpReply change(Consumer<Workspace> step) {
        return HttpReply.json(Json.of((double) session.change(step)));
    }

    private Rebuilder.FinishedBuild built() throws InterruptedException {
        return session.current()
                .rebuilder()
                .settled()
                .orElseThrow(() -> new Refusal("the design cannot be built as it stands", "mend its faults first"));
    }

    private static List<String> values(URI address, String name) {
        return Stream.of(Objects.requireNonNullElse(address.getRawQuery(), "").split("&", -1))
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), StandardCharsets.UTF_8))
                .toList();
    }

    private static String value(URI address, String name) {
        return values(address, name).stream()
                .findFirst()
                .orElseThrow(() -> new Refusal("the request has no '" + name + "'", "reload the page"));
    }

    private static long number(URI address, String name) {
        String digits = value(address, name);
        if (!digits.matches("\\d{1,18}")) {
            throw new Refusal("the request's '" + name + "' is not a number", "reload the page");
        }
        return Long.parseLong(digits);
    }

    /** What the build command would write, in a folder of the design's name. */
    private static byte[] zip(String folder, Rebuilder.FinishedBuild built) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        // The design's cells are for one thread at a time.
        synchronized (built.outcome()) {
            built.outcome().files(OutputSelection.ALL).forEach((name, bytes) -> files.put(folder + "/" + name, bytes));
        }
        return Compression.zip(files, Deflater.BEST_SPEED);
    }
}
