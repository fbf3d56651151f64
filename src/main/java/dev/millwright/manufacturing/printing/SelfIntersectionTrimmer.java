package dev.millwright.manufacturing.printing;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Polygons;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.kernel.shape.ProfileSegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where allowances use up a point or a sharp rim, the sides of a profile cross. This cuts such loops off. */
final class SelfIntersectionTrimmer {
    private static final double COARSEST_DEGREES = 15;

    private SelfIntersectionTrimmer() {}

    /** The two loops into which a crossing splits an outline. */
    private record LoopPair(List<ProfileSegment> one, List<ProfileSegment> other) {}

    /** The side as lines that stray from it by no more than the sag. */
    static List<ProfileSegment> chords(ProfileSegment side, double sag) {
        if (!(side.curve() instanceof Curve.Arc arc)) {
            return List.of(side);
        }
        int count = (int) Math.ceil(arc.chords(sag, COARSEST_DEGREES));
        return IntStream.range(0, count)
                .mapToObj(i -> new Curve.Line(arc.at((double) i / count), arc.at((i + 1.0) / count)))
                .map(line -> new ProfileSegment(line, side.feature()))
                .toList();
    }

    /** The offset profile without the loops that run the opposite way to the original. */
    static List<ProfileSegment> trimmed(List<ProfileSegment> eased, List<ProfileSegment> original, double sag) {
        double sense = Math.signum(enclosed(lines(original, sag)));
        List<ProfileSegment> lines = lines(eased, sag);
        Optional<LoopPair> parting = parting(lines);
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
    private static boolean isEatenThrough(List<ProfileSegment> kept, List<ProfileSegment> eased, double netArea) {
        return netArea <= 0 || length(kept) < 0.8 * length(eased);
    }

    private static double length(List<ProfileSegment> sides) {
        return Interval.over(sides, side -> side.curve().start().x()).length();
    }

    private static Refusal usedUp() {
        return new Refusal("the allowances use up a wall", "thicken it");
    }

    private static List<ProfileSegment> lines(List<ProfileSegment> sides, double sag) {
        return sides.stream().flatMap(side -> chords(side, sag).stream()).toList();
    }

    private static double enclosed(List<ProfileSegment> lines) {
        return Polygons.signedArea(
                lines.stream().map(side -> side.curve().start()).toList());
    }

    private static Optional<LoopPair> parting(List<ProfileSegment> lines) {
        for (int i = 0; i < lines.size(); i++) {
            for (int j = i + 2; j < lines.size() - (i == 0 ? 1 : 0); j++) {
                Optional<Vec2> crossing =
                        crossing(lines.get(i).curve(), lines.get(j).curve());
                if (crossing.isPresent()) {
                    List<ProfileSegment> around = new ArrayList<>(lines.subList(j, lines.size()));
                    around.addAll(lines.subList(0, i + 1));
                    return Optional.of(new LoopPair(
                            closed(lines.subList(i, j + 1), crossing.get()), closed(around, crossing.get())));
                }
            }
        }
        return Optional.empty();
    }

    /** Sides that run along each other cross only by rounding error. */
    private static Optional<Vec2> crossing(Curve one, Curve other) {
        Vec2 way = one.end().minus(one.start()).unit();
        double sine = way.cross(other.end().minus(other.start()).unit());
        return Numbers.same(sine, 0) ? Optional.empty() : Polygons.crossing(one, other);
    }

    /** The run from the crossing on its first line round to the same point on its last. */
    private static List<ProfileSegment> closed(List<ProfileSegment> run, Vec2 crossing) {
        List<ProfileSegment> loop = new ArrayList<>(run);
        ProfileSegment first = run.get(0);
        ProfileSegment last = run.get(run.size() - 1);
        loop.set(0, new ProfileSegment(new Curve.Line(crossing, first.curve().end()), first.feature()));
        loop.set(run.size() - 1, new ProfileSegment(new Curve.Line(last.curve().start(), crossing), last.feature()));
        loop.removeIf(side -> side.curve().start().distance(side.curve().end()) < Precision.ROUNDING);
        return loop;
    }
}
