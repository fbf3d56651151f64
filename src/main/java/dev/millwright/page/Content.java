package dev.millwright.page;

import dev.millwright.export.Json;
import java.util.List;

/** Data for the page, with the blobs that it names by their ids. {@code types.js} describes it. */
public record Content(Json json, List<Blob> blobs) {}
