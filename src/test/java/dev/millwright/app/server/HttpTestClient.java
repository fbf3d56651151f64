package dev.millwright.app.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Starts a server, and talks to it and to nothing else. It writes requests by hand, since clients choose the Host. */
final class HttpTestClient implements AutoCloseable {
    final LiveServer server;
    final String host;

    /** The status, the headers in small letters, and the body. */
    record Answer(int status, String head, byte[] body) {
        String text() {
            return new String(body, StandardCharsets.UTF_8);
        }

        JsonNode json() {
            assertEquals(200, status, this::text);
            return JsonMapper.shared().readTree(body);
        }
    }

    HttpTestClient(Path folder, Optional<String> file) {
        server = LiveServer.start(folder, file, Optional.of(0));
        host = server.address().getAuthority();
    }

    Answer send(String request, List<String> headers, String content) throws IOException {
        byte[] body = content.getBytes(StandardCharsets.UTF_8);
        String head = request + " HTTP/1.1\r\nConnection: close\r\nContent-Length: " + body.length + "\r\n"
                + String.join("", headers.stream().map(line -> line + "\r\n").toList()) + "\r\n";
        try (Socket socket =
                new Socket(server.address().getHost(), server.address().getPort())) {
            socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
            socket.getOutputStream().write(body);
            byte[] bytes = socket.getInputStream().readAllBytes();
            String all = new String(bytes, StandardCharsets.ISO_8859_1);
            int end = all.indexOf("\r\n\r\n");
            return new Answer(
                    Integer.parseInt(all.substring(9, 12)),
                    all.substring(0, end).toLowerCase(Locale.ROOT),
                    Arrays.copyOfRange(bytes, end + 4, bytes.length));
        }
    }

    Answer get(String address) throws IOException {
        return send("GET " + address, List.of("Host: " + host), "");
    }

    Answer post(String address, String body) throws IOException {
        return send("POST " + address, List.of("Host: " + host, "Origin: http://" + host), body);
    }

    /** All that the server has to tell, once it has finished a build of which this is true. */
    JsonNode await(Predicate<JsonNode> wanted) throws IOException {
        while (true) {
            JsonNode news = get("/news?after=0").json();
            if (news.path("busy").asString("unknown").isEmpty() && wanted.test(news)) {
                return news;
            }
            long revision = news.path("revision").asLong();
            assertTrue(
                    get("/news?after=" + revision).json().path("revision").asLong() > revision,
                    () -> "nothing more happens; the faults are " + news.path("faults"));
        }
    }

    @Override
    public void close() {
        server.close();
    }
}
