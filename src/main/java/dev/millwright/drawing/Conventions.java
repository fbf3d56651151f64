package dev.millwright.drawing;

import dev.millwright.bought.Ware;
import dev.millwright.callout.Mark;
import dev.millwright.callout.Pen;
import dev.millwright.joint.Arrangement;
import dev.millwright.measure.Box;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Region;
import dev.millwright.measure.Vec2;
import dev.millwright.shape.Shape;
import dev.millwright.shape.Stretch;
import dev.millwright.shape.ToothZone;
import dev.millwright.turned.Contour;
import dev.millwright.turned.Seat;
import dev.millwright.turned.Seated;
import dev.millwright.turned.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The conventional lines of one part whose axis lies in an assembly's section: teeth, threads, rolling elements and seals.
 *
 * @param cut whether the part is sectioned
 */
record Conventions(Arrangement.Instance instance, Placement eye, boolean cut) {
    private List<Vec2> seen(List<Vec2> meridian, double side) {
        Placement own = eye.inverse().place(instance.placement());
        Vec2 along = new Vec2(own.z().x(), own.z().y());
        Vec2 origin = new Vec2(own.origin().x(), own.origin().y());
        return meridian.stream()
                .map(point -> origin.along(along, point.x()).along(along.left(), side * point.y()))
                .toList();
    }

    /** Runs of z and radius, on both sides of the axis. */
    private Stream<List<Vec2>> bothSides(List<Vec2> meridian) {
        return Machine.liesIn(instance.placement(), eye)
                ? Stream.of(seen(meridian, 1), seen(meridian, -1))
                : Stream.empty();
    }

    private Stream<Mark> line(Pen pen, List<Vec2> meridian) {
        return bothSides(meridian)
                .map(points -> new Mark(
                        points.size() == 2 ? new Curve.Line(points.get(0), points.get(1)) : new Curve.Spline(points),
                        pen));
    }

    private List<ToothZone> teeth() {
        return instance.part().body().workpiece().body() instanceof Shape.Toothed toothed
                ? ToothZone.of(toothed.profile(), toothed.gashings()).stream()
                        .filter(zone -> zone.gashing().isPresent())
                        .toList()
                : List.of();
    }

    private static List<Vec2> points(Stream<Curve> curves) {
        return curves.flatMap(curve -> curve.points().stream()).toList();
    }

    private Optional<Box> ring() {
        return instance.part()
                .bought()
                .filter(bought -> bought.ware() instanceof Ware.Bearing || bought.ware() instanceof Ware.Seal)
                .map(bought -> new Box(
                        bought.seats().get(0).step().span(),
                        new Interval(
                                bought.seats().get(0).step().low().y(),
                                bought.seats().get(1).step().low().y())));
    }

    /** What is left unhatched. */
    List<Region> plain() {
        Stream<List<Vec2>> teeth = teeth().stream().map(zone -> {
            List<Vec2> loop = new ArrayList<>(points(zone.root().stream()));
            Collections.reverse(loop);
            loop.addAll(points(zone.sides().stream().map(Stretch::curve)));
            return loop;
        });
        return Stream.concat(teeth, ring().stream().map(box -> box.grown(0.01).corners()))
                .flatMap(this::bothSides)
                .map(Region::of)
                .toList();
    }

    /** The part's edges, and then its conventional lines. */
    Stream<Mark> with(List<Curve> edges) {
        return Stream.concat(edges.stream().map(edge -> new Mark(edge, Pen.WIDE)), marks().stream());
    }

    private List<Mark> marks() {
        List<Mark> marks = new ArrayList<>();
        teeth().stream()
                .filter(unused -> cut)
                .flatMap(zone -> zone.root().stream())
                .forEach(root -> line(Pen.WIDE, root.points()).forEach(marks::add));
        if (instance.part().body() instanceof Seated seated) {
            for (Step step : seated.seats().stream()
                    .filter(seat -> seat.frames().equals(List.of(Placement.IDENTITY)))
                    .map(Seat::step)
                    .toList()) {
                if (step.contour() instanceof Contour.Toothed toothed
                        && toothed.outline().isEmpty()
                        && step.spline().isEmpty()) {
                    level(Pen.CHAIN, step.span(), toothed.teeth().pitchDiameter() / 2)
                            .forEach(marks::add);
                } else if (step.contour() instanceof Contour.Threaded threaded && (cut || !step.internal())) {
                    level(
                                    Pen.NARROW,
                                    threaded.stretch(),
                                    (step.internal()
                                                    ? threaded.thread().major()
                                                    : threaded.thread().rootDiameter(false))
                                            / 2)
                            .forEach(marks::add);
                }
            }
        }
        ring().filter(unused -> cut).ifPresent(box -> symbol(box).forEach(marks::add));
        return marks;
    }

    private Stream<Mark> level(Pen pen, Interval z, double radius) {
        return line(pen, List.of(new Vec2(z.low(), radius), new Vec2(z.high(), radius)));
    }

    /** The general signs of ISO 8826-1 and ISO 9222-1: an upright cross for a bearing, and a slanting one for a seal. */
    private Stream<Mark> symbol(Box box) {
        Vec2 centre = box.centre();
        double reach = 0.3 * Math.min(box.width(), box.height());
        Vec2 arm = instance.part().ware(Ware.Seal.class).isPresent() ? new Vec2(reach, reach) : new Vec2(reach, 0);
        return Stream.of(arm, arm.left())
                .flatMap(each -> line(Pen.WIDE, List.of(centre.minus(each), centre.plus(each))));
    }
}
