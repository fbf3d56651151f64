package dev.millwright.app.server;

import com.sun.net.httpserver.Headers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Keeps other sites out. Any page that the user has open can send requests to the loopback address. */
final class CrossSiteGuard {
    private CrossSiteGuard() {}

    /** The refusal of a request, if it is to be refused. */
    static Optional<HttpReply> refusal(String method, Headers headers) {
        List<String> hosts = headers.getOrDefault("Host", List.of());
        // A site can point its own name at 127.0.0.1, but its requests then carry that name.
        // The port is free, so that a forwarded one works.
        if (hosts.size() != 1
                || !hosts.get(0).toLowerCase(Locale.ROOT).matches("(localhost|127\\.0\\.0\\.1)(:\\d{1,5})?")) {
            return Optional.of(HttpReply.refusal(403, "This server answers only as localhost or 127.0.0.1."));
        }
        List<String> own = List.of("http://" + hosts.get(0));
        boolean reads = method.equals("GET");
        // Browsers name the origin of every POST, so one without it is not from our page either.
        boolean ours = own.equals(headers.getOrDefault("Origin", reads ? own : List.of()));
        boolean embedded =
                List.of("cross-site", "same-site").contains(String.valueOf(headers.getFirst("Sec-Fetch-Site")))
                        && !"document".equals(headers.getFirst("Sec-Fetch-Dest"));
        return ours && !embedded
                ? Optional.empty()
                : Optional.of(HttpReply.refusal(403, "This server answers only its own page."));
    }
}
