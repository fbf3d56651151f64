package dev.millwright.app.server;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import dev.millwright.output.text.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** One answer of the server. */
final class HttpReply {
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "json", "application/json",
            "txt", "text/plain; charset=utf-8",
            "pdf", "application/pdf",
            "zip", "application/zip");

    private final int status;
    private final String ending;
    private final byte[] body;

    private HttpReply(int status, String ending, byte[] body) {
        this.status = status;
        this.ending = ending;
        this.body = body;
    }

    /** Its type follows from the name's ending. */
    static HttpReply file(String name, byte[] bytes) {
        return new HttpReply(200, name.substring(name.lastIndexOf('.') + 1), bytes);
    }

    static HttpReply json(String text) {
        return new HttpReply(200, "json", text.getBytes(StandardCharsets.UTF_8));
    }

    static HttpReply json(Json value) {
        return json(value.compact());
    }

    static HttpReply refusal(int status, String words) {
        return new HttpReply(status, "txt", words.getBytes(StandardCharsets.UTF_8));
    }

    void send(HttpExchange exchange) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", TYPES.getOrDefault(ending, "application/octet-stream"));
        headers.set("Cache-Control", "no-store");
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("X-Frame-Options", "DENY");
        headers.set("Cross-Origin-Resource-Policy", "same-origin");
        boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, empty ? -1 : body.length);
        if (!empty) {
            exchange.getResponseBody().write(body);
        }
    }
}
