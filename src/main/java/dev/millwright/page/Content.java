package dev.millwright.page;

import dev.millwright.export.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Data for the page, with the blobs that it names by their ids. {@code types.js} describes it. */
public record Content(Json json, List<Blob> blobs) {
    /** Their blobs as text, under their ids. */
    public static Json embedded(List<Content> contents) {
        Map<String, Json> all = new LinkedHashMap<>();
        contents.forEach(content -> content.blobs().forEach(blob -> all.put(blob.id(), Json.of(blob.base64()))));
        return new Json.Members(all);
    }
}
