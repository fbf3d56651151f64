package dev.millwright.engine;

import dev.millwright.drawing.PartDrawing;
import java.util.Map;
import java.util.function.Supplier;

/** The DXF files of a build, under their names in the output folder. */
final class DxfFiles {
    private DxfFiles() {}

    static Map<String, Supplier<byte[]>> ofPart(
            PartCell cell, PartDrawing drawing, boolean forManufacture, Models models, double kerf) {
        return Map.of();
    }

    /** The main assembly comes first, with index 0. */
    static Map<String, Supplier<byte[]>> ofAssembly(
            int index, String name, Supplier<PartDrawing> drawing, boolean forManufacture) {
        return Map.of();
    }
}
