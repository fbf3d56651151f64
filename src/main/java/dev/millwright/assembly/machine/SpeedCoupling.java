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
                all.add(new SpeedCoupling(
                        connection.joint(),
                        new CoupledWheel(connection.one(), one.placement(), DriveWheel.size(one.part()), 0),
                        new CoupledWheel(
                                connection.other(), other.placement(), sense * DriveWheel.size(other.part()), 0)));
            }
        }
        return all;
    }

    /** As {@link Meshing#rolled} has it, unless other joints have put the second one the other way round. */
    private static SpeedCoupling of(Arrangement arrangement, Arrangement.PlacedMesh meshed) {
        Meshing meshing = meshed.mesh().meshing();
        Placement first = arrangement
                .instances()
                .get(meshed.first())
                .placement()
                .place(meshed.mesh().first().frame());
        Placement second = arrangement
                .instances()
                .get(meshed.second())
                .placement()
                .place(meshed.mesh().second().frame());
        Placement actual = first.inverse().place(second);
        Placement seating = meshing.seating();
        CoupledWheel driver =
                new CoupledWheel(meshed.first(), first, meshing.first().count(), 0);
        if (meshing.second() instanceof RackTeeth rack) {
            Vec3 run = turn(seating.x(), actual.x()).direction(seating.y());
            double stroke = rack.pitch() * Math.max(1, rack.count() - 3) / 2;
            Placement slide = Placement.of(second.origin(), second.x(), second.y());
            return new SpeedCoupling(
                    meshed.mesh().name(),
                    driver,
                    new CoupledWheel(meshed.second(), slide, -Math.signum(run.dot(actual.y())) / rack.pitch(), stroke));
        }
        // Bevel gears share their origin, and mesh one way round alone.
        boolean apart = seating.origin().cross(Vec3.Z).length() > Precision.COINCIDENT;
        boolean reversed = apart
                && turn(seating.origin(), actual.origin())
                                .direction(seating.z())
                                .dot(actual.z())
                        < 0;
        double sense = meshed.mesh().isInternal() == reversed ? -1 : 1;
        return new SpeedCoupling(
                meshed.mesh().name(),
                driver,
                new CoupledWheel(
                        meshed.second(), second, sense * meshing.second().count(), 0));
    }

    /** The turn about z from one direction to another. */
    private static Placement turn(Vec3 from, Vec3 to) {
        return Placement.turn(Degrees.atan2(to.y(), to.x()) - Degrees.atan2(from.y(), from.x()));
    }
}
