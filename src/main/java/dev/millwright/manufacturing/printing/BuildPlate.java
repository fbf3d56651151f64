package dev.millwright.manufacturing.printing;

import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import java.util.List;

/**
 * One build plate: what is printed in one go. The bed runs from the origin along +X and +Y.
 *
 * @param copies each in its place on the bed
 */
public record BuildPlate(List<BuildPlate.PlacedCopy> copies) {
    /** One copy of a part. */
    public record PlacedCopy(PrintedPart part, Placement place) {}

    /** Every part in its quantity, on as many plates as it takes. One that is larger than the bed has its own. */
    public static List<BuildPlate> pack(List<PrintedPart> kit, Vec3 bed) {
        return new BedPacker(bed.xy()).plates(kit);
    }
}
