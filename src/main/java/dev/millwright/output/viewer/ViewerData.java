package dev.millwright.output.viewer;

import dev.millwright.output.text.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Data for the page, with the blobs that it names by their ids. {@code types.js} describes it. */
public record ViewerData(Json json, List<ViewerBlob> blobs) {
    /** Their blobs as text, under their ids. */
    public static Json embedded(List<ViewerData> contents) {
        Map<String, Json> all = new LinkedHashMap<>();
        contents.forEach(content -> content.blobs().forEach(blob -> all.put(blob.id(), Json.of(blob.base64()))));
        return new Json.JsonObject(all);
    }
}
