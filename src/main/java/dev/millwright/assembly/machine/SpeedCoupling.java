package dev.millwright.assembly.machine;

import dev.millwright.assembly.joint.Arrangement;
import dev.millwright.assembly.joint.Connection;
import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.model.gear.Meshing;
import dev.millwright.model.gear.RackTeeth;
import java.util.ArrayList;
import java.util.List;

/** A mesh, a chain or a belt: its two ends pass the same number of pitches. */
record SpeedCoupling(String joint, CoupledWheel first, CoupledWheel second) {
    /**
     * One wheel or rack in its place.
     *
     * @param axis whose z it turns about or slides along
     * @param pitches how many pass in one turn, or in one mm of sliding; negative if it runs backward
     * @param stroke how far a rack can slide from its middle, in mm; zero for a wheel
     */
    record CoupledWheel(int instance, Placement axis, double pitches, double stroke) {
        boolean slides() {
            return stroke > 0;
        }
    }

    List<CoupledWheel> ends() {
        return List.of(first, second);
    }

    static List<SpeedCoupling> all(Arrangement arrangement) {
        List<SpeedCoupling> all = new ArrayList<>();
        arrangement.placedMeshes().forEach(meshed -> all.add(of(arrangement, meshed)));
        for (Connection connection : arrangement.connections()) {
            Arrangement.Instance one = arrangement.instances().get(connection.one());
            Arrangement.Instance other = arrangement.instances().get(connection.other());
            boolean wrapped = connection.freedom() == Connection.Freedom.DRIVEN
                    && one.part().sheave().isPresent()
                    && other.part().sheave().isPresent()
                    && arrangement.placedMeshes().stream()
                            .noneMatch(meshed -> meshed.mesh().name().equals(connection.joint()));
            if (wrapped) {
                double sense =
                        Math.signum(one.placement().z().dot(other.placement().z()));
                CoupledWheel first =
                        new CoupledWheel(connection.one(), one.placement(), DriveWheel.size(one.part()), 0);
                double pitches = sense * DriveWheel.size(other.part());
                CoupledWheel second = new CoupledWheel(connection.other(), other.placement(), pitches, 0);
                all.add(new SpeedCoupling(connection.joint(), first, second));
            }
        }
        return all;
    }

    /** As {@link Meshing#rolled} has it, unless other joints have put the second one the other way round. */
    private static SpeedCoupling of(Arrangement arrangement, Arrangement.PlacedMesh meshed) {
        String joint = meshed.mesh().name();
        Meshing meshing = meshed.mesh().meshing();
        Placement first = meshed.frame(arrangement.instances(), true);
        Placement second = meshed.frame(arrangement.instances(), false);
        Placement actual = first.inverse().place(second);
        Placement seating = meshing.seating();
        CoupledWheel driver =
                new CoupledWheel(meshed.first(), first, meshing.first().count(), 0);
        if (meshing.second() instanceof RackTeeth rack) {
            Vec3 run = turn(seating.x(), actual.x()).direction(seating.y());
            double stroke = rack.pitch() * Math.max(1, rack.count() - 3) / 2;
            Placement slide = Placement.of(second.origin(), second.x(), second.y());
            double pitches = -Math.signum(run.dot(actual.y())) / rack.pitch();
            return new SpeedCoupling(joint, driver, new CoupledWheel(meshed.second(), slide, pitches, stroke));
        }
        // Bevel gears share their origin, and mesh one way round alone.
        boolean apart = seating.origin().cross(Vec3.Z).length() > Precision.COINCIDENT;
        Vec3 expected = turn(seating.origin(), actual.origin()).direction(seating.z());
        boolean reversed = apart && expected.dot(actual.z()) < 0;
        double pitches = (meshed.mesh().isInternal() == reversed ? -1 : 1)
                * meshing.second().count();
        return new SpeedCoupling(joint, driver, new CoupledWheel(meshed.second(), second, pitches, 0));
    }

    /** The turn about z from one direction to another. */
    private static Placement turn(Vec3 from, Vec3 to) {
        return Placement.turn(Degrees.atan2(to.y(), to.x()) - Degrees.atan2(from.y(), from.x()));
    }
}
