package dev.millwright.output.viewer;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.FaceTag;
import dev.millwright.kernel.mesh.Surface;
import dev.millwright.kernel.shape.FeatureId;
import dev.millwright.model.face.BoltHole;
import dev.millwright.model.face.PlacedThread;
import dev.millwright.model.face.Seat;
import dev.millwright.model.part.Part;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One part as the page shows it, which can tell the faces that a name in the design file stands for. */
public record ViewerPart(Part part, List<FaceTag> faces, PackedMesh mesh) {
    /** A face this near a seat's or a hole's surface, in mm, is that surface. */
    private static final double NEAR = 0.03;

    List<Seat> seats() {
        return part.body().seats();
    }

    /** The faces of a step, a bore, a set of teeth or a pattern of holes. */
    List<Integer> named(String feature) {
        List<Seat> seats = part.body().faces().named(Seat.class, feature);
        List<BoltHole> holes = part.body().faces().named(BoltHole.class, feature);
        return where(face -> faces.get(face).feature().equals(FeatureId.named(feature))
                || isTeeth(face, feature)
                || seats.stream().anyMatch(seat -> isOn(face, seat))
                || holes.stream().anyMatch(hole -> isIn(face, hole)));
    }

    List<Integer> where(IntPredicate wanted) {
        return IntStream.range(0, faces.size()).filter(wanted).boxed().toList();
    }

    boolean isTeeth(int face, String toothing) {
        return faces.get(face).feature().equals(FeatureId.teethOf(toothing));
    }

    boolean isOn(int face, Seat seat) {
        Surface surface = faces.get(face).surface();
        if (!(surface instanceof Surface.Cylinder cylinder)) {
            return surface instanceof Surface.Cone
                    && faces.get(face).feature().equals(seat.step().id());
        }
        if (Math.abs(cylinder.radius() - seat.step().low().y()) > NEAR) {
            return false;
        }
        for (Placement frame : seat.frames()) {
            double z = frame.local(mesh.samples().get(face)).z();
            if (isAbout(cylinder, frame.origin(), frame.z())
                    && seat.step().span().contains(z)) {
                return true;
            }
        }
        return false;
    }

    boolean isIn(int face, BoltHole hole) {
        return faces.get(face).surface() instanceof Surface.Cylinder cylinder
                && Math.abs(cylinder.radius() - hole.diameter() / 2) < NEAR
                && isAbout(cylinder, hole.mouth(), hole.inward());
    }

    boolean isIn(int face, PlacedThread tapped) {
        Placement frame = tapped.frame();
        return faces.get(face).surface() instanceof Surface.Cylinder cylinder
                && tapped.internal()
                // A centre hole's thread is drawn at its tapping drill, which is a little over the minor diameter.
                && new Interval(
                                tapped.thread().crestDiameter(true),
                                tapped.thread().pitchDiameter())
                        .grown(NEAR)
                        .contains(2 * cylinder.radius())
                && isAbout(cylinder, frame.origin(), frame.z());
    }

    private static boolean isAbout(Surface.Cylinder cylinder, Vec3 origin, Vec3 axis) {
        return cylinder.axis().isParallelTo(axis)
                && cylinder.origin().minus(origin).cross(axis).length() < NEAR;
    }
}
