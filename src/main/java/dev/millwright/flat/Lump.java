package dev.millwright.flat;

import dev.millwright.callout.Phrase;
import dev.millwright.measure.Box;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import dev.millwright.shape.Shape;
import dev.millwright.shape.Stretch;
import java.util.List;
import java.util.Optional;

/**
 * An outline drawn out along one axis, which is added to a part or cut from it.
 *
 * @param height the length of its levels, with any tolerance
 * @param words what a leader says of it, where its levels are not dimensioned
 */
record Lump(
        String name, Axis axis, Outline outline, Interval levels, Lump.Role role, Size height, Optional<Phrase> words) {
    /** What it does, and how the sheet defines it. */
    enum Role {
        ADDED,
        CUT,
        /** Added, and defined by a cut list. */
        MEMBER,
        /** Cut, and defined by a note alone. */
        NOTED
    }

    static Lump of(String name, Axis axis, Outline outline, Interval levels, Role role) {
        return new Lump(name, axis, outline, levels, role, Size.of(levels.length()), Optional.empty());
    }

    /** A box between these bounds. */
    static Lump box(String name, Interval x, Interval y, Interval z, Role role) {
        return of(name, Axis.Z, Outline.rectangle(x, y), z, role);
    }

    Lump tall(Size other) {
        return new Lump(name, axis, outline, levels, role, other, words);
    }

    Lump saying(Phrase other) {
        return new Lump(name, axis, outline, levels, role, height, Optional.of(other));
    }

    boolean isAdded() {
        return role == Role.ADDED || role == Role.MEMBER;
    }

    Optional<Outline.Circle> circle() {
        return outline.form() instanceof Outline.Circle circle ? Optional.of(circle) : Optional.empty();
    }

    /** Its reach along any axis. */
    Interval extent(Axis along) {
        return along == axis
                ? levels
                : along == axis.first()
                        ? outline.bounds().x()
                        : outline.bounds().y();
    }

    /** The stretches that it takes of the line through a point. */
    List<Interval> chords(Axis along, Vec3 point) {
        if (along == axis) {
            return outline.contains(axis.across(point)) ? List.of(levels) : List.of();
        }
        boolean within = axis.of(point) > levels.low() && axis.of(point) < levels.high();
        return within
                ? outline.chords(axis.across(along.with(point, 0)), along == axis.first() ? Vec2.X : Vec2.Y)
                : List.of();
    }

    Shape shape() {
        Shape shape = circle().map(this::cylinder).orElseGet(this::prism);
        return isAdded() ? new Shape.Added(shape) : shape;
    }

    private Shape cylinder(Outline.Circle circle) {
        Box section = new Box(levels, new Interval(0, circle.diameter().nominal() / 2));
        return new Shape.Revolved(axis.frame(circle.centre()), Stretch.polygon(name, section.corners()));
    }

    private Shape prism() {
        Vec3 normal = axis.first().unit().cross(axis.second().unit());
        double start = axis.of(normal) > 0 ? levels.low() : levels.high();
        Placement frame = Placement.of(axis.unit().times(start), axis.first().unit(), normal);
        return new Shape.Extruded(
                frame,
                outline.curves().stream().map(curve -> new Stretch(curve, name)).toList(),
                levels.length());
    }
}
