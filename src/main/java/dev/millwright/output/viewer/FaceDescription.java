package dev.millwright.output.viewer;

import dev.millwright.assembly.joint.Fit;
import dev.millwright.assembly.joint.FitSide;
import dev.millwright.assembly.joint.GearMesh;
import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.standards.ScrewThread;
import dev.millwright.kernel.mesh.Surface;
import dev.millwright.model.face.BoltHole;
import dev.millwright.model.face.PlacedTeeth;
import dev.millwright.model.face.PlacedThread;
import dev.millwright.model.face.Seat;
import dev.millwright.model.face.Step;
import dev.millwright.model.face.StepForm;
import dev.millwright.model.gear.WheelTeeth;
import dev.millwright.output.text.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the page says of a face that is picked: its feature, its size, and the joints that it makes. */
record FaceDescription(String feature, String size, List<String> joints) {
    private static final Map<String, Vec3> AXES = Map.of("x", Vec3.X, "y", Vec3.Y, "z", Vec3.Z);

    /** For each of the part's faces. */
    static List<FaceDescription> of(ViewerPart shown, List<Fit> fits, List<GearMesh> meshes) {
        List<Seat> seats = shown.seats();
        List<PlacedTeeth> toothings = shown.part().body().toothings();
        List<BoltHole> holes = shown.part().body().holes();
        List<PlacedThread> threads = shown.part().body().otherThreads();
        List<FaceDescription> words = new ArrayList<>();
        for (int face : shown.where(any -> true)) {
            String feature = shown.faces().get(face).feature().title();
            Optional<FaceDescription> teeth = toothings.stream()
                    .filter(mounted -> shown.isTeeth(face, mounted.name()))
                    .findFirst()
                    .map(mounted -> new FaceDescription(feature, size(mounted), meshes(shown, mounted, meshes)));
            words.add(teeth.or(() -> seats.stream()
                            .filter(seat -> shown.isOn(face, seat))
                            .findFirst()
                            .flatMap(seat -> size(seat.step())
                                    .map(size ->
                                            new FaceDescription(seat.step().name(), size, fits(shown, seat, fits)))))
                    .or(() -> thread(shown, face, holes, threads)
                            .map(thread -> new FaceDescription(feature, thread.designation(true), List.of())))
                    .orElseGet(() -> new FaceDescription(
                            feature, size(shown.faces().get(face).surface()), List.of())));
        }
        return words;
    }

    /** The solid has a tapped hole as a plain one at its minor diameter, which is no size to tell anyone. */
    private static Optional<ScrewThread> thread(
            ViewerPart shown, int face, List<BoltHole> holes, List<PlacedThread> others) {
        return Stream.concat(
                        holes.stream().filter(hole -> shown.isIn(face, hole)).flatMap(hole -> hole.thread().stream()),
                        others.stream().filter(other -> shown.isIn(face, other)).map(PlacedThread::thread))
                .findFirst();
    }

    Json json() {
        return Json.object().with("feature", feature).with("size", size).with("joints", Json.texts(joints));
    }

    private static String figure(double value) {
        return Numbers.upTo(value, 3);
    }

    private static String size(PlacedTeeth mounted) {
        String pitch = mounted.teeth() instanceof WheelTeeth wheel ? ", pitch ⌀" + figure(wheel.pitchDiameter()) : "";
        return mounted.teeth().kindName() + ", z = " + mounted.teeth().count() + pitch + ", face "
                + figure(mounted.teeth().faceWidth().nominal());
    }

    private static Optional<String> size(Step step) {
        String length = ", " + figure(step.span().length()) + " long";
        if (step.form() instanceof StepForm.ThreadedForm threaded) {
            return Optional.of(threaded.thread().designation(step.internal()) + length);
        }
        if (step.form() instanceof StepForm.TaperForm tapered) {
            return Optional.of(tapered.taper().name() + length);
        }
        return step.diameter()
                .map(size -> "⌀" + size
                        + size.limits()
                                .filter(limits -> limits.length() > 0)
                                .map(limits -> " (" + Numbers.limit(limits.low()) + " to "
                                        + Numbers.limit(limits.high()) + ")")
                                .orElse("")
                        + length);
    }

    /** Nominal, since the face is no seat. */
    private static String size(Surface surface) {
        if (surface instanceof Surface.Plane plane) {
            return Stream.of("x", "y", "z")
                    .flatMap(name -> Stream.of(plane.normal().dot(AXES.getOrDefault(name, Vec3.ZERO)))
                            .filter(share -> Math.abs(share) > 1 - Precision.NOISE)
                            .map(share -> "flat, at " + name + " = " + figure(share * plane.offset())))
                    .findFirst()
                    .orElse("flat");
        }
        if (surface instanceof Surface.Cylinder cylinder) {
            return "⌀" + figure(2 * cylinder.radius());
        }
        if (surface instanceof Surface.Cone cone) {
            return "cone, "
                    + Numbers.upTo(Degrees.atan2(cone.slope().y(), cone.slope().x()), 2) + "° to its axis";
        }
        return surface instanceof Surface.Torus torus ? "R" + figure(torus.minor()) : "tooth flank";
    }

    private static List<String> fits(ViewerPart shown, Seat seat, List<Fit> fits) {
        List<String> lines = new ArrayList<>();
        for (Fit fit : fits) {
            boolean hole = seat.step().internal();
            FitSide own = hole ? fit.hole() : fit.shaft();
            FitSide other = hole ? fit.shaft() : fit.hole();
            if (own.name().equals(shown.part().name() + "." + seat.step().name())) {
                lines.add(fit.name() + ": " + (hole ? "on " : "in ") + other.name() + " " + other.designation()
                        + fit.clearance()
                                .map(play -> ", " + ValueType.word(Fit.FitKind.of(play)) + " fit, "
                                        + Numbers.limit(play.low()) + " to " + Numbers.limit(play.high()))
                                .orElse(""));
            }
        }
        return lines;
    }

    private static List<String> meshes(ViewerPart shown, PlacedTeeth mounted, List<GearMesh> meshes) {
        List<String> lines = new ArrayList<>();
        for (GearMesh mesh : meshes) {
            List<GearMesh.MeshSide> sides = List.of(mesh.first(), mesh.second());
            for (int i = 0; i < 2; i++) {
                GearMesh.MeshSide other = sides.get(1 - i);
                if (sides.get(i).part().name().equals(shown.part().name())
                        && sides.get(i).mounted().name().equals(mounted.name())) {
                    lines.add(mesh.name() + ": with " + other.part().name() + ", z = "
                            + other.mounted().teeth().count()
                            + mesh.meshing()
                                    .backlash()
                                    .map(play -> ", backlash " + figure(play.low()) + " to " + figure(play.high()))
                                    .orElse(""));
                }
            }
        }
        return lines;
    }
}
