package dev.millwright.base.geometry;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;

/** Finds roots and maxima of functions of one variable. */
public final class ScalarSearch {
    /** As a share of the root's size. */
    private static final double ROOT_PRECISION = 1e-14;

    /** As a share of the range that is searched. */
    private static final double PEAK_PRECISION = 1e-5;

    private static final int MOST_STEPS = 200;
    private static final int MOST_STRIDES = 60;
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    private ScalarSearch() {}

    /** Where the function is zero between two places; if it has one sign at both, the place where it is smaller. */
    public static double root(DoubleUnaryOperator function, double from, double to) {
        double kept = from;
        double last = to;
        double atKept = function.applyAsDouble(kept);
        double atLast = function.applyAsDouble(last);
        if (atKept * atLast >= 0) {
            return Math.abs(atKept) <= Math.abs(atLast) ? kept : last;
        }
        double closeEnough = ROOT_PRECISION * Math.max(Math.abs(from), Math.abs(to));
        for (int step = 0; step < MOST_STEPS && atLast != 0 && Math.abs(last - kept) > closeEnough; step++) {
            // False position, in the Illinois form: an end that stays has its value halved.
            double next = last - atLast * (last - kept) / (atLast - atKept);
            if (next == last) {
                break;
            }
            double atNext = function.applyAsDouble(next);
            if (atNext * atLast < 0) {
                kept = last;
                atKept = atLast;
            } else {
                atKept /= 2;
            }
            last = next;
            atLast = atNext;
        }
        return last;
    }

    /**
     * The first number with the given decimals, going from one value to the other, that passes a test. A message can
     * advise it without further rounding.
     */
    public static Optional<Double> firstRound(DoublePredicate holds, double from, double to, int decimals) {
        double unit = StrictMath.pow(10, -decimals);
        double way = Math.signum(to - from);
        // A longer way is walked in strides, and the last stride then step by step.
        long first = (long) Math.ceil(Numbers.tidy(way * from / unit));
        long last = (long) Math.floor(Numbers.tidy(way * to / unit));
        LongToDoubleFunction figure = count -> Numbers.tidy(way * count * unit);
        long stride = Math.max(1, (last - first) / MOST_STRIDES);
        for (long count = first; way != 0 && count < last + stride; count += stride) {
            long reached = Math.min(count, last);
            if (reached >= first && holds.test(figure.applyAsDouble(reached))) {
                return LongStream.rangeClosed(Math.max(first, count - stride + 1), reached)
                        .mapToDouble(figure)
                        .filter(holds)
                        .boxed()
                        .findFirst();
            }
        }
        return Optional.empty();
    }

    /** The last value at which a test holds, on the way from one where it does to one where it does not. */
    public static double bisect(DoublePredicate holds, double from, double to, int mostHalvings, double closeEnough) {
        double inside = from;
        double outside = to;
        for (int round = 0; round < mostHalvings && Math.abs(outside - inside) > closeEnough; round++) {
            double middle = (inside + outside) / 2;
            if (holds.test(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }

    /** The highest point (place, value) of a function that has at most one peak in any two of the given steps. */
    public static Vec2 peak(DoubleUnaryOperator function, Interval range, int steps) {
        Vec2[] samples = new Vec2[steps + 1];
        for (int i = 0; i <= steps; i++) {
            double place = range.at((double) i / steps);
            samples[i] = new Vec2(place, function.applyAsDouble(place));
        }
        Vec2 best = samples[0];
        for (int i = 0; i <= steps; i++) {
            Vec2 before = samples[Math.max(0, i - 1)];
            Vec2 after = samples[Math.min(steps, i + 1)];
            if (samples[i].y() >= Math.max(before.y(), after.y())) {
                Vec2 top = climb(function, before, samples[i], after, PEAK_PRECISION * range.length());
                best = top.y() > best.y() ? top : best;
            }
        }
        return best;
    }

    /** Narrows three points round a peak, by parabolas while they serve and by golden sections otherwise. */
    private static Vec2 climb(DoubleUnaryOperator function, Vec2 left, Vec2 middle, Vec2 right, double closeEnough) {
        Vec2 low = left;
        Vec2 best = middle;
        Vec2 high = right;
        for (int step = 0; step < MOST_STEPS && high.x() - low.x() > closeEnough; step++) {
            double below = best.x() - low.x();
            double above = high.x() - best.x();
            double lean = below * (best.y() - high.y()) + above * (best.y() - low.y());
            double move = (above * above * (best.y() - low.y()) - below * below * (best.y() - high.y())) / (2 * lean);
            if (step > 1 && Math.abs(move) < closeEnough) {
                break;
            }
            if (step % 3 == 2 || !(Math.abs(move) >= closeEnough)) {
                move = above > below ? GOLDEN * above : -GOLDEN * below;
            }
            Vec2 next = new Vec2(best.x() + move, function.applyAsDouble(best.x() + move));
            Vec2 loser = next.y() > best.y() ? best : next;
            best = next.y() > best.y() ? next : best;
            low = loser.x() < best.x() ? loser : low;
            high = loser.x() > best.x() ? loser : high;
        }
        return best;
    }
}
