package dev.millwright.manufacturing.machining;

import dev.millwright.base.geometry.Curve;
import java.util.List;

/**
 * One line of a process sheet.
 *
 * @param words what is done, and the size that it reaches
 * @param roughness the Ra that it leaves, in µm, or zero if it cuts nothing
 * @param trace what it cuts, in the plane of its set-up's sketch
 */
public record Operation(
        ShopProcess process, String words, String tool, double roughness, CuttingData cuttingData, List<Curve> trace) {

    Operation tracing(List<Curve> other) {
        return new Operation(process, words, tool, roughness, cuttingData, other);
    }

    static Operation sawing(String what, CuttingData data, List<Curve> trace) {
        return new Operation(
                ShopProcess.SAWING, "Saw " + what, "Bimetal band", ShopProcess.SAWING.roughness(), data, trace);
    }

    static Operation facing(String words, double roughness, CuttingData data, List<Curve> trace) {
        return new Operation(ShopProcess.TURNING, words, "Facing tool", roughness, data, trace);
    }

    static Operation roughing(String words, String tool, CuttingData data, List<Curve> trace) {
        return new Operation(ShopProcess.ROUGHING, words, tool, ShopProcess.ROUGHING.roughness(), data, trace);
    }

    /** Work that cuts no surface. */
    static Operation plain(ShopProcess process, String words, String tool, double minutes) {
        return new Operation(process, words, tool, 0, CuttingData.taking(minutes), List.of());
    }
}
