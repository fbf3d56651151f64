package dev.millwright.print;

import dev.millwright.measure.Curve;
import dev.millwright.measure.Degrees;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Refusal;
import dev.millwright.measure.Vec2;
import dev.millwright.shape.Stretch;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where allowances use up a point or a sharp rim, the sides of a profile cross. This cuts such loops off. */
final class Tangles {
    private static final double COARSEST_DEGREES = 15;

    private Tangles() {}

    /** The two loops into which a crossing splits an outline. */
    private record Parting(List<Stretch> one, List<Stretch> other) {}

    /** Positive if the corners run anticlockwise. */
    static double area(List<Vec2> corners) {
        return IntStream.range(0, corners.size())
                        .mapToDouble(i -> corners.get(i).cross(corners.get((i + 1) % corners.size())))
                        .sum()
                / 2;
    }

    /** The side as lines that stray from it by no more than the sag. */
    static List<Stretch> chords(Stretch side, double sag) {
        if (!(side.curve() instanceof Curve.Arc arc)) {
            return List.of(side);
        }
        double step = Math.min(COARSEST_DEGREES, 2 * Degrees.acos(Math.max(0, 1 - sag / arc.radius())));
        int count = (int) Math.ceil(Math.abs(arc.sweep()) / step);
        return IntStream.range(0, count)
                .mapToObj(i -> new Curve.Line(arc.at((double) i / count), arc.at((i + 1.0) / count)))
                .map(line -> new Stretch(line, side.feature()))
                .toList();
    }

    /** The offset profile without the loops that run the opposite way to the original. */
    static List<Stretch> undone(List<Stretch> eased, List<Stretch> original, double sag) {
        double sense = Math.signum(enclosed(lines(original, sag)));
        List<Stretch> lines = lines(eased, sag);
        Optional<Parting> parting = parting(lines);
        boolean crossed = parting.isPresent();
        while (parting.isPresent()) {
            double one = sense * enclosed(parting.get().one());
            double other = sense * enclosed(parting.get().other());
            if (Math.min(one, other) > 0.02 * Math.max(one, other)) {
                throw usedUp();
            }
            lines = one > other ? parting.get().one() : parting.get().other();
            parting = parting(lines);
        }
        if (sense * enclosed(lines) < sag * sag || isEatenThrough(lines, eased, sense * enclosed(lines(eased, sag)))) {
            throw usedUp();
        }
        return crossed ? lines : eased;
    }

    /** A wall that is eaten through leaves a long loop, and what is kept is then far shorter than the part. */
    private static boolean isEatenThrough(List<Stretch> kept, List<Stretch> eased, double netArea) {
        return netArea <= 0 || length(kept) < 0.8 * length(eased);
    }

    private static double length(List<Stretch> sides) {
        DoubleSummaryStatistics levels =
                sides.stream().mapToDouble(side -> side.curve().start().x()).summaryStatistics();
        return levels.getMax() - levels.getMin();
    }

    private static Refusal usedUp() {
        return new Refusal("the allowances use up a wall", "thicken it");
    }

    private static List<Stretch> lines(List<Stretch> sides, double sag) {
        return sides.stream().flatMap(side -> chords(side, sag).stream()).toList();
    }

    private static double enclosed(List<Stretch> lines) {
        return area(lines.stream().map(side -> side.curve().start()).toList());
    }

    private static Optional<Parting> parting(List<Stretch> lines) {
        for (int i = 0; i < lines.size(); i++) {
            for (int j = i + 2; j < lines.size() - (i == 0 ? 1 : 0); j++) {
                Optional<Vec2> crossing =
                        crossing(lines.get(i).curve(), lines.get(j).curve());
                if (crossing.isPresent()) {
                    List<Stretch> around = new ArrayList<>(lines.subList(j, lines.size()));
                    around.addAll(lines.subList(0, i + 1));
                    return Optional.of(new Parting(
                            closed(lines.subList(i, j + 1), crossing.get()), closed(around, crossing.get())));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Vec2> crossing(Curve one, Curve other) {
        Vec2 run = one.end().minus(one.start());
        Vec2 rise = other.end().minus(other.start());
        Vec2 offset = other.start().minus(one.start());
        double along = offset.cross(rise) / run.cross(rise);
        double across = offset.cross(run) / run.cross(rise);
        boolean meets = along > 0 && along < 1 && across > 0 && across < 1;
        return meets && !Numbers.same(run.unit().cross(rise.unit()), 0) ? Optional.of(one.at(along)) : Optional.empty();
    }

    /** The run from the crossing on its first line round to the same point on its last. */
    private static List<Stretch> closed(List<Stretch> run, Vec2 crossing) {
        List<Stretch> loop = new ArrayList<>(run);
        Stretch first = run.get(0);
        Stretch last = run.get(run.size() - 1);
        loop.set(0, new Stretch(new Curve.Line(crossing, first.curve().end()), first.feature()));
        loop.set(run.size() - 1, new Stretch(new Curve.Line(last.curve().start(), crossing), last.feature()));
        loop.removeIf(side -> side.curve().start().distance(side.curve().end()) < Numbers.EPSILON);
        return loop;
    }
}
