package dev.millwright.assembly.joint;

import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.shape.ToothSpace;
import dev.millwright.model.gear.CylindricalTeeth;
import dev.millwright.model.gear.RackTeeth;
import dev.millwright.model.gear.Toothing;
import dev.millwright.model.gear.WheelTeeth;
import dev.millwright.model.gear.WormWheel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Finds where a mesh puts a part, given where its mate lies. */
final class MeshPlacing {
    /** The directions that a mate is tried in, so that those round one gear keep apart. */
    private static final List<Double> DIRECTIONS = List.of(0.0, 180.0, 90.0, 270.0, 45.0, 225.0, 135.0, 315.0);

    private static final double APART = 30;

    /** Places that differ by less than this, in mm, agree. */
    static final double AGREED = 0.002;

    /** For each toothing of each instance, the directions in its own frame at which it meshes already. */
    private final Map<String, List<Double>> taken = new HashMap<>();

    /** One side of a mesh at its present place; the key tells it from the part's other toothings and instances. */
    record PlacedGear(String key, GearMesh.MeshSide side, Placement part) {
        Placement frame() {
            return part.place(side.frame());
        }
    }

    /** The place of the part that moves to the one that stays. */
    Placement place(GearMesh mesh, boolean firstStays, PlacedGear stays, PlacedGear moves) {
        Placement frame = stays.frame();
        boolean sideways = Math.abs(frame.z().x()) > 0.9;
        Vec3 reference = frame.inverse().direction(sideways ? Vec3.Y : Vec3.X);
        double zero = Degrees.atan2(reference.y(), reference.x());
        double sense = frame.z().z() < -0.5 ? -1 : 1;
        List<Double> used = taken.computeIfAbsent(stays.key(), unused -> new ArrayList<>());
        // The file's angle runs from the part that it names first; an internal pair touches on one side of both.
        double reversal = firstStays == mesh.swapped() && !mesh.isInternal() ? 180 : 0;
        double bearing = mesh.angle()
                .map(angle -> zero + sense * (angle + reversal))
                .orElseGet(() -> DIRECTIONS.stream()
                        .map(direction -> zero + direction)
                        .filter(direction ->
                                used.stream().allMatch(other -> Math.abs(Degrees.signed(direction - other)) > APART))
                        .findFirst()
                        .orElse(zero));
        used.add(bearing);
        Placement mate = frame.place(mesh.mateOf(firstStays, Degrees.signed(bearing)));
        taken.computeIfAbsent(moves.key(), unused -> new ArrayList<>())
                .add(bearingOf(mate, frame, !firstStays && mesh.isInternal()));
        return mate.place(moves.side().frame().inverse());
    }

    /** The direction in one frame toward the teeth in mesh; only a pinion in a ring has them away from its mate's axis. */
    private static double bearingOf(Placement own, Placement mate, boolean inRing) {
        Vec3 toward = own.local(mate.origin().along(mate.z(), own.origin().distance(mate.origin()) < AGREED ? -1 : 0));
        return Degrees.atan2(toward.y(), toward.x()) + (inRing ? 180 : 0);
    }

    /** The second's frame as it is, and as the mesh would have it, both in the first's frame. */
    private record MeshMisclosure(Placement actual, Placement wanted) {
        static MeshMisclosure of(GearMesh mesh, PlacedGear first, PlacedGear second) {
            Placement actual = first.frame().inverse().place(second.frame());
            double bearing = mesh.meshing().second() instanceof WheelTeeth
                    ? bearingOf(Placement.IDENTITY, actual, mesh.isInternal())
                    : Degrees.atan2(-actual.x().y(), -actual.x().x());
            return new MeshMisclosure(actual, mesh.mateOf(true, bearing));
        }
    }

    /** What is wrong with the axes of a mesh whose parts other joints have placed, if anything is. */
    static Optional<String> misplaced(GearMesh mesh, PlacedGear first, PlacedGear second) {
        MeshMisclosure closing = MeshMisclosure.of(mesh, first, second);
        Toothing teeth = mesh.meshing().second();
        Vec3 offset = closing.wanted().local(closing.actual().origin());
        // Gears on parallel axes may sit to one side of each other, and a rack anywhere along its length.
        boolean slides = mesh.meshing().shaftAngle() == 0;
        double surplus =
                mesh.meshing().first().faceWidth().nominal() - teeth.faceWidth().nominal();
        double beyond = Math.max(0, Math.abs(offset.z()) - (slides ? Math.abs(surplus) / 2 : 0));
        double gap = new Vec3(offset.x(), teeth instanceof WheelTeeth ? offset.y() : 0, beyond).length();
        if (gap <= AGREED && closing.wanted().z().cross(closing.actual().z()).length() <= Precision.ALIGNED) {
            return Optional.empty();
        }
        if (teeth instanceof WormWheel) {
            // The worm's axis lies in the wheel's middle plane.
            double aside = second.frame().local(first.frame().origin()).z();
            if (Math.abs(aside) > AGREED
                    && Math.abs(first.frame().z().dot(second.frame().z())) < Precision.ALIGNED) {
                return Optional.of("other joints put '" + second.side().name() + "' " + Numbers.upTo(Math.abs(aside), 3)
                        + " to one side of its worm; move it by that along its shaft, toward its "
                        + (aside > 0 ? "end" : "start"));
            }
        }
        String where = gap > AGREED ? Numbers.upTo(gap, 3) + " from where" : "at another angle than";
        return Optional.of("other joints put '" + second.side().name() + "' " + where
                + " this mesh needs it; check their centre distances and angles");
    }

    /** By what share of a pitch the second's teeth lead where the mesh wants them. */
    static double lead(GearMesh mesh, PlacedGear first, PlacedGear second) {
        MeshMisclosure closing = MeshMisclosure.of(mesh, first, second);
        Toothing teeth = mesh.meshing().second();
        if (teeth instanceof RackTeeth rack) {
            return Math.IEEEremainder(
                    closing.wanted().local(closing.actual().origin()).y() / rack.pitch(), 1);
        }
        Vec3 tooth = closing.wanted().inverse().direction(closing.actual().x());
        double angle = Degrees.atan2(tooth.y(), tooth.x());
        if (teeth instanceof CylindricalTeeth gear) {
            // A helical gear that sits to one side meets its mate's middle further along its helix.
            ToothSpace space = gear.space(0);
            DoubleUnaryOperator flank = z -> space.flank(1, space.chart(new Vec2(z, gear.pitchDiameter() / 2)));
            double aside = closing.actual().local(closing.wanted().origin()).z();
            double wound = flank.applyAsDouble(aside) - flank.applyAsDouble(0);
            angle += closing.wanted().z().dot(closing.actual().z()) * Math.toDegrees(wound);
        }
        return Math.IEEEremainder(angle * teeth.count() / 360, 1);
    }
}
