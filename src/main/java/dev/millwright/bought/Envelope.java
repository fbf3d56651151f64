package dev.millwright.bought;

import dev.millwright.body.Face;
import dev.millwright.body.Hole;
import dev.millwright.measure.Box;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Degrees;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Region;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import dev.millwright.shape.Shape;
import dev.millwright.shape.Stretch;
import dev.millwright.shape.Workpiece;
import dev.millwright.standards.ScrewThread;
import dev.millwright.turned.Seat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A bought part's envelope while it is being put together. */
final class Envelope {
    private static final String FEATURE = "the envelope";

    private final List<Shape> shapes = new ArrayList<>();
    private final List<Seat> seats = new ArrayList<>();
    private final Map<String, Face> faces = new LinkedHashMap<>();
    private final List<Hole> holes = new ArrayList<>();
    private final List<Vec2> across = new ArrayList<>();
    private final List<Interval> levels = new ArrayList<>();
    private final List<String> unconfirmed = new ArrayList<>();

    private Envelope add(Shape shape, Box box, Interval z) {
        shapes.add(shapes.isEmpty() ? shape : new Shape.Added(shape));
        across.addAll(box.corners());
        levels.add(z);
        return this;
    }

    /** Adds a profile, in z and radius, turned about the Z axis. */
    Envelope turned(Vec2... corners) {
        Box section = Box.holding(List.of(corners));
        Interval round = Interval.around(0, section.y().high());
        return add(
                new Shape.Revolved(Placement.IDENTITY, Stretch.polygon(FEATURE, List.of(corners))),
                new Box(round, round),
                section.x());
    }

    Envelope ring(double bore, double outside, Interval z) {
        return turned(new Box(z, new Interval(bore / 2, outside / 2)).corners().toArray(Vec2[]::new));
    }

    Envelope prism(List<Curve> outline, Interval z) {
        return add(
                extruded(outline, z),
                Box.holding(outline.stream()
                        .flatMap(curve -> curve.points().stream())
                        .toList()),
                z);
    }

    Envelope box(Box box, Interval z) {
        return prism(List.copyOf(Region.of(box.corners()).sides()), z);
    }

    Envelope hexagon(double acrossFlats, Interval z) {
        List<Vec2> corners = IntStream.range(0, 6)
                .mapToObj(i -> Vec2.direction(60.0 * i).times(acrossFlats / 2 / Degrees.cos(30)))
                .toList();
        return prism(List.copyOf(Region.of(corners).sides()), z);
    }

    Envelope without(List<Curve> outline, Interval z) {
        shapes.add(extruded(outline, z));
        return this;
    }

    /** Cuts a cylinder out along a frame's z. */
    Envelope bored(Placement frame, double diameter, Interval z) {
        shapes.add(new Shape.Revolved(
                frame, Stretch.polygon(FEATURE, new Box(z, new Interval(0, diameter / 2)).corners())));
        return this;
    }

    /** A hole for a fixing bolt. */
    Envelope drilled(Vec3 mouth, Vec3 inward, double diameter, double length) {
        holes.add(new Hole(mouth, inward, diameter, Optional.empty(), length, false, 0, 0, 0));
        return bored(Placement.of(mouth, Vec3.X, inward), diameter, new Interval(0, length));
    }

    Envelope seat(String name, boolean internal, Size diameter, Interval z) {
        seats.add(Seat.of(name, internal, diameter, z, List.of(Placement.IDENTITY)));
        return this;
    }

    Envelope thread(String name, boolean internal, ScrewThread thread, Interval z) {
        seats.add(Seat.threaded(name, internal, thread, z, List.of(Placement.IDENTITY)));
        return this;
    }

    Envelope face(String name, Vec3 point, Vec3 normal) {
        faces.put(name, new Face(point, normal));
        return this;
    }

    Envelope doubting(String what) {
        unconfirmed.add(what);
        return this;
    }

    Bought finish(String description, Ware ware) {
        Box box = Box.holding(across);
        Interval z = levels.stream().reduce(Interval::with).orElseThrow();
        face("start", new Vec3(0, 0, z.low()), Vec3.Z.times(-1));
        face("end", new Vec3(0, 0, z.high()), Vec3.Z);
        return new Bought(
                description,
                ware,
                new Workpiece(shapes.get(0), List.copyOf(shapes.subList(1, shapes.size()))),
                List.copyOf(seats),
                faces,
                holes.isEmpty() ? Map.of() : Map.of("holes", List.copyOf(holes)),
                new Vec3(box.x().low(), box.y().low(), z.low()),
                new Vec3(box.x().high(), box.y().high(), z.high()),
                List.copyOf(unconfirmed));
    }

    /** The outline round two circles on the X axis, the first at the origin. */
    static List<Curve> round(double first, double distance, double second) {
        double tangent = Degrees.acos((first - second) / distance);
        Curve.Arc far = new Curve.Arc(new Vec2(distance, 0), second, -tangent, 2 * tangent);
        Curve.Arc near = new Curve.Arc(Vec2.ZERO, first, tangent, 360 - 2 * tangent);
        return List.of(far, new Curve.Line(far.end(), near.start()), near, new Curve.Line(near.end(), far.start()));
    }

    private static Shape extruded(List<Curve> outline, Interval z) {
        return new Shape.Extruded(Placement.translation(new Vec3(0, 0, z.low())), stretches(outline), z.length());
    }

    private static List<Stretch> stretches(List<Curve> curves) {
        return curves.stream().map(curve -> new Stretch(curve, FEATURE)).toList();
    }
}
