package dev.millwright.model.prismatic;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what stands over a cut's mouth, such as a flange or a rib, which the tool passes on its way in. */
final class Overhang {
    /** Where each stretch between two lumps' bounds is probed. */
    private static final List<Double> SHARES = List.of(0.002, 0.5, 0.998);

    private Overhang() {}

    /** The level from which a cut of this outline must start, if the face round its rim is at {@code face}. */
    static double clearing(ExtrusionStack stack, Side side, Outline outline, double face) {
        Axis axis = side.axis();
        Box bounds = outline.bounds();
        List<Extrusion> over = stack.extrusions().stream()
                .filter(piece -> side.sign() * (side.end(piece.extent(axis)) - face) > Precision.ROUNDING
                        && piece.extent(axis.first()).overlaps(bounds.x())
                        && piece.extent(axis.second()).overlaps(bounds.y()))
                .toList();
        double level = face;
        for (Vec2 place : over.isEmpty() ? List.<Vec2>of() : places(over, axis, outline)) {
            double top = stack.entered(side, place).map(side::end).orElse(face);
            if (side.sign() * (top - face) > Precision.ROUNDING) {
                level = side.end(Interval.between(level, crest(over, side, place, top)));
            }
        }
        return Numbers.tidy(level);
    }

    /** A piece that lies across may be round or slanting, and rise further between the places that are probed. */
    private static double crest(List<Extrusion> over, Side side, Vec2 place, double top) {
        Axis axis = side.axis();
        return over.stream()
                .filter(piece -> piece.isAdded()
                        && !(piece.outline().form() instanceof Outline.Rectangle)
                        && piece.axis() != axis
                        && piece.chords(axis, axis.point(place, 0)).stream()
                                .anyMatch(chord -> Numbers.same(side.end(chord), top)))
                .map(piece -> side.end(piece.extent(axis)))
                .findFirst()
                .orElse(top);
    }

    /** Places within the outline, in each cell of the grid that the lumps' bounds make, however narrow it is. */
    private static List<Vec2> places(List<Extrusion> over, Axis axis, Outline outline) {
        List<Vec2> places = new ArrayList<>();
        for (double x : probes(over, axis.first(), outline.bounds().x())) {
            for (Interval chord : outline.chords(new Vec2(x, 0), Vec2.Y)) {
                probes(over, axis.second(), chord).forEach(y -> places.add(new Vec2(x, y)));
            }
        }
        for (double y : probes(over, axis.second(), outline.bounds().y())) {
            for (Interval chord : outline.chords(new Vec2(0, y), Vec2.X)) {
                probes(over, axis.first(), chord).forEach(x -> places.add(new Vec2(x, y)));
            }
        }
        return places;
    }

    private static List<Double> probes(List<Extrusion> over, Axis along, Interval whole) {
        // An earlier cut of the same outline has walls just here, and arcs are held as chords.
        Interval within = whole.grown(-ExtrusionStack.BESIDE - whole.length() / 1000);
        NavigableSet<Double> bounds = new TreeSet<>(List.of(within.low(), within.high()));
        over.stream()
                .map(piece -> piece.extent(along))
                .flatMap(extent -> Stream.of(extent.low(), extent.high()))
                .filter(within::contains)
                .forEach(bounds::add);
        List<Double> sorted = within.length() > 0 ? List.copyOf(bounds) : List.of();
        return IntStream.range(1, sorted.size())
                .mapToObj(i -> new Interval(sorted.get(i - 1), sorted.get(i)))
                .flatMap(stretch -> SHARES.stream().map(stretch::at))
                .toList();
    }
}
