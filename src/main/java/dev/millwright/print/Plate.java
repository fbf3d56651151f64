package dev.millwright.print;

import dev.millwright.measure.Box;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import java.util.List;

/**
 * One build plate: what is printed in one go. The bed runs from the origin along +X and +Y.
 *
 * @param copies each in its place on the bed
 */
public record Plate(List<Plate.Copy> copies) {
    /** One copy of a part. */
    public record Copy(Printed part, Placement place) {}

    /** Every part in its quantity, on as many plates as it takes. One that is larger than the bed has its own. */
    public static List<Plate> pack(List<Printed> kit, Vec3 bed) {
        return new Packing(new Vec2(bed.x(), bed.y())).plates(kit);
    }

    /** The copy whose footprint, after any quarter turn, has its middle at a place. */
    static Copy copy(Printed part, Box footprint, boolean turned, Vec2 middle) {
        Placement turn = Placement.turn(turned ? 90 : 0);
        Vec3 own =
                turn.point(new Vec3(footprint.centre().x(), footprint.centre().y(), 0));
        return new Copy(
                part,
                Placement.translation(new Vec3(middle.x(), middle.y(), 0).minus(own))
                        .place(turn));
    }
}
