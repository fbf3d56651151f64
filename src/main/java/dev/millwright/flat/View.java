package dev.millwright.flat;

import dev.millwright.callout.Callout;
import dev.millwright.callout.Equation;
import dev.millwright.callout.Figure;
import dev.millwright.callout.Legend;
import dev.millwright.callout.Mark;
import dev.millwright.callout.Stand;
import dev.millwright.callout.Witness;
import dev.millwright.measure.Box;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Region;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/** One view of a block while its sheet is being defined: from a side, or a section that is seen from the left or the front. */
final class View {
    final Aspect side;
    final OptionalDouble cut;
    final List<Mark> marks = new ArrayList<>();
    final List<Callout> callouts = new ArrayList<>();

    /** The box of the whole block, as seen. */
    final Region bounds;

    private final Placement eye;
    private final double left;

    /** Views that stand under each other share their x, and those beside each other their y. */
    View(Aspect side, OptionalDouble cut, Function<Axis, Interval> extent) {
        this.side = side;
        this.cut = cut;
        left = extent.apply(Axis.X).low();
        Vec3 right = side.axis() == Axis.Y ? Vec3.X : Vec3.Y.cross(side.outward());
        double x = side.equals(Aspect.FRONT) || side.axis() == Axis.Y
                ? left
                : extent.apply(Axis.X).middle();
        Vec3 origin =
                new Vec3(x, extent.apply(Axis.Y).middle(), extent.apply(Axis.Z).middle());
        eye = Placement.of(onPlane(origin), right, side.outward());
        bounds = Region.of(Box.holding(Stream.of(Aspect.ALL.get(0), Aspect.ALL.get(5))
                        .map(corner -> at(new Vec3(
                                corner.end(extent.apply(Axis.X)),
                                corner.end(extent.apply(Axis.Y)),
                                corner.end(extent.apply(Axis.Z)))))
                        .toList())
                .corners());
    }

    /** A section shows each point where its line of sight meets the plane. */
    Vec3 onPlane(Vec3 point) {
        return cut.isPresent() ? side.axis().with(point, cut.getAsDouble()) : point;
    }

    /** The axis that runs across this one on paper. */
    Axis across(Axis axis) {
        return Stream.of(Axis.values())
                .filter(other -> other != axis && other != side.axis())
                .findFirst()
                .orElseThrow();
    }

    Vec2 at(Vec3 point) {
        Vec3 seen = eye.local(point);
        return new Vec2(seen.x(), seen.y());
    }

    Vec2 way(Vec3 direction) {
        return new Vec2(direction.dot(eye.x()), direction.dot(eye.y()));
    }

    boolean isUsed() {
        // Centre lines alone do not earn the view from behind.
        return side.equals(Aspect.FRONT) || !callouts.isEmpty() || (!marks.isEmpty() && side.axis() != Axis.Z);
    }

    /** A length along an axis, with its extension lines from whichever of each end's points lie nearest its line. */
    Callout.Linear length(String name, Equation fix, Size size, Axis axis, List<Witness> first, List<Witness> second) {
        Vec2 way = way(axis.unit());
        boolean level = Math.abs(way.x()) > 0.5;
        List<Stand> stands = new ArrayList<>();
        for (double sense : List.of(-1.0, 1.0)) {
            Vec2 out = (level ? Vec2.Y : Vec2.X).times(sense);
            Comparator<Witness> outermost =
                    Comparator.comparingDouble(witness -> witness.from().dot(out));
            stands.add(new Stand(
                    Collections.max(first, outermost), Collections.max(second, outermost), out, stands.size()));
        }
        return Callout.Linear.of(name, fix, Legend.length(size), level ? Vec2.X : Vec2.Y, stands);
    }

    /** One view of each pair stands in projection. The other would cost a larger sheet, so it is named and stands free. */
    private Figure.Role role(List<Interval> uniform, List<View> drawn) {
        if (cut.isPresent() && side.equals(Aspect.FRONT)) {
            Optional<View> edgeOn =
                    drawn.stream().filter(view -> view.side.axis() != Axis.Z).findFirst();
            return edgeOn.<Figure.Role>map(on -> new Figure.LongSection(
                            on.role(uniform, drawn), on.at(eye.origin()), on.way(Vec3.Z.times(-1))))
                    .orElseGet(() -> new Figure.Named("Section"));
        }
        if (cut.isPresent()) {
            boolean first = drawn.stream()
                    .filter(view -> view.side.equals(side))
                    .findFirst()
                    .orElseThrow()
                    .equals(this);
            return new Figure.CrossSection(cut.getAsDouble() - left, first);
        }
        boolean second =
                drawn.subList(0, drawn.indexOf(this)).stream().anyMatch(view -> view.side.axis() == side.axis());
        return switch (side.axis()) {
            case X -> second ? new Figure.Named("From the right") : new Figure.EndView(side.sign() < 0);
            case Y -> second ? new Figure.Named("From below") : new Figure.PlanView(side.sign() > 0);
            case Z -> second ? new Figure.Named("From behind") : new Figure.Principal(uniform);
        };
    }

    /** Its figure, among the views that are drawn. */
    Figure figure(List<Interval> uniform, List<View> drawn) {
        return new Figure(
                role(uniform, drawn),
                eye,
                cut.isPresent() ? OptionalDouble.of(1) : OptionalDouble.empty(),
                List.of(),
                marks,
                callouts,
                List.of(),
                List.of());
    }

    /** What a table calls it. */
    String words() {
        return switch (side.axis()) {
            case X -> side.sign() < 0 ? "left" : "right";
            case Y -> side.sign() > 0 ? "top" : "bottom";
            case Z -> side.sign() > 0 ? "front" : "back";
        };
    }
}
