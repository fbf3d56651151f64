package dev.millwright.flat;

import dev.millwright.body.Sizing;
import dev.millwright.measure.Box;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Planes;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A block's lumps and holes at other sizes than the nominal. */
final class SizedBlock {
    private final Prismatic block;
    private final Sizing sizing;
    private final List<Planes> planes;

    SizedBlock(Prismatic block, Sizing sizing) {
        this.block = block;
        this.sizing = sizing;
        planes = Stream.of(Axis.values())
                .map(axis -> sizing.middle() ? middles(block, axis) : Planes.FIXED)
                .toList();
    }

    private static Planes middles(Prismatic block, Axis axis) {
        double origin = block.mass.lumps().get(0).extent(axis).low();
        List<Planes.Length> lengths = new ArrayList<>();
        for (Lump lump : block.mass.lumps()) {
            size(lump, axis)
                    .filter(Size::isToleranced)
                    .ifPresent(size -> lengths.add(Planes.Length.middle(lump.extent(axis), size)));
        }
        List<Prismatic.Distance> distances = Stream.concat(block.distances.stream(), block.depths.stream())
                .filter(distance -> distance.axis() == axis)
                .toList();
        distances.forEach(distance -> lengths.add(Planes.Length.middle(distance.between(), distance.size())));
        // Whatever is still free stays where it is: a depth's face before its floor.
        lengths.add(Planes.Length.kept(block.mass.lumps().get(0).extent(axis)));
        lengths.add(
                Planes.Length.kept(Interval.between(origin, block.extent(axis).low())));
        distances.forEach(distance -> lengths.add(
                Planes.Length.kept(Interval.between(origin, distance.between().low()))));
        return new Planes(origin, lengths);
    }

    /** The size that the file gives a lump along an axis. */
    static Optional<Size> size(Lump lump, Axis axis) {
        if (axis == lump.axis()) {
            return Optional.of(lump.height());
        }
        return lump.outline().form() instanceof Outline.Rectangle rectangle
                ? Optional.of(axis == lump.axis().first() ? rectangle.width() : rectangle.height())
                : Optional.empty();
    }

    private Planes along(Axis axis) {
        return planes.get(List.of(Axis.values()).indexOf(axis));
    }

    private Vec2 moved(Axis axis, Vec2 place) {
        return new Vec2(
                along(axis.first()).moved(place.x()), along(axis.second()).moved(place.y()));
    }

    Mass mass() {
        return new Mass(block.mass.lumps().stream()
                .map(lump -> Lump.of(
                        lump.name(),
                        lump.axis(),
                        outline(lump),
                        along(lump.axis()).moved(lump.levels()),
                        lump.role()))
                .toList());
    }

    private Outline outline(Lump lump) {
        Axis axis = lump.axis();
        Outline.Form form = lump.outline().form();
        double wider = isSocket(lump) ? sizing.slot() : 0;
        if (form instanceof Outline.Circle circle) {
            return Outline.circle(moved(axis, circle.centre()), Size.of(sizing.of(circle.diameter())));
        }
        if (form instanceof Outline.Slot slot) {
            double width = sizing.of(slot.width());
            Vec2 middle = slot.first().toward(slot.second(), 0.5);
            Vec2 reach = slot.second().minus(middle).unit().times((sizing.of(slot.length()) - width) / 2);
            return Outline.slot(middle.minus(reach), middle.plus(reach), Size.of(width + wider), slot.length());
        }
        if (form instanceof Outline.Rectangle rectangle) {
            Box box = new Box(
                            along(axis.first()).moved(rectangle.box().x()),
                            along(axis.second()).moved(rectangle.box().y()))
                    .grown(wider / 2);
            double radius = lump.outline().curves().stream()
                    .mapToDouble(curve -> curve instanceof Curve.Arc arc ? arc.radius() : 0)
                    .max()
                    .orElseThrow();
            double room = Math.min(box.width(), box.height()) / 2;
            return Outline.rectangle(
                    box.lowerLeft(), Size.of(box.width()), Size.of(box.height()), Math.min(radius, room));
        }
        return Outline.through(((Outline.Free) form)
                .vertices().stream()
                        .map(vertex -> new Outline.Vertex(moved(axis, vertex.point()), vertex.radius(), vertex.arc()))
                        .toList());
    }

    /** Whether something can lie between the sides of a cut. One that passes both ends of the block only faces it off. */
    private boolean isSocket(Lump lump) {
        return lump.role() == Lump.Role.CUT
                && Stream.of(lump.axis().first(), lump.axis().second())
                        .noneMatch(axis -> lump.extent(axis)
                                .contains(block.mass.extent(axis).grown(2 * Numbers.EPSILON)));
    }

    List<HoleSet> holes() {
        return block.holes.stream().map(this::sized).toList();
    }

    private HoleSet sized(HoleSet set) {
        Axis axis = set.side().axis();
        // Holes on a pitch circle go with its centre.
        List<Vec2> places = set.pattern().places().stream()
                .map(place -> set.pattern()
                        .ring()
                        .map(ring -> place.plus(moved(axis, ring.centre()).minus(ring.centre())))
                        .orElseGet(() -> moved(axis, place)))
                .toList();
        return new HoleSet(
                set.name(),
                set.side(),
                Places.of(places),
                set.drilling().sized(sizing),
                set.screw(),
                set.tolerance(),
                set.walls().stream().map(wall -> along(axis).moved(wall)).toList());
    }
}
