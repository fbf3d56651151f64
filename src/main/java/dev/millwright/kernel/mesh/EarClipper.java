package dev.millwright.kernel.mesh;

import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Triangulates a polygon by clipping its ears, the cheapest first, so that the caller says which diagonals are good. */
final class EarClipper {
    /** An ear lower than this would hardly survive rounding, and waits until there is no other. */
    private static final double THIN = 3e-4;

    private static final double LAST_RESORT = 1e6;

    private final List<Vec2> corners;
    private final DiagonalCost cost;
    private final int[] before;
    private final int[] after;
    private final BitSet gone = new BitSet();
    private final List<Integer> hollow = new ArrayList<>();
    private final PriorityQueue<Ear> ears = new PriorityQueue<>();

    /** What it costs to join two corners. */
    interface DiagonalCost {
        double of(int from, int to);
    }

    private record Ear(double cost, int before, int tip, int after) implements Comparable<Ear> {
        @Override
        public int compareTo(Ear other) {
            return cost == other.cost ? Integer.compare(tip, other.tip) : Double.compare(cost, other.cost);
        }
    }

    private EarClipper(List<Vec2> corners, DiagonalCost cost) {
        this.corners = corners;
        this.cost = cost;
        int count = corners.size();
        before = new int[count];
        after = new int[count];
        for (int i = 0; i < count; i++) {
            before[i] = (i + count - 1) % count;
            after[i] = (i + 1) % count;
            if (height(before[i], i, after[i]) < -Precision.ROUNDING) {
                hollow.add(i);
            }
        }
    }

    /** The triangles of an anticlockwise polygon, as numbers of its corners; one that crosses itself may have none. */
    static Optional<List<int[]>> clip(List<Vec2> corners, DiagonalCost cost) {
        return new EarClipper(corners, cost).triangles();
    }

    private Optional<List<int[]>> triangles() {
        List<int[]> triangles = new ArrayList<>();
        while (triangles.size() < corners.size() - 2) {
            if (!dropStale()) {
                // A corner that was hidden may have become an ear.
                IntStream.range(0, corners.size())
                        .filter(corner -> !gone.get(corner))
                        .forEach(this::offer);
            }
            if (ears.isEmpty()) {
                return Optional.empty();
            }
            Ear ear = ears.remove();
            triangles.add(new int[] {ear.before(), ear.tip(), ear.after()});
            gone.set(ear.tip());
            after[ear.before()] = ear.after();
            before[ear.after()] = ear.before();
            offer(ear.before());
            offer(ear.after());
        }
        return Optional.of(triangles);
    }

    /** Drops the cheapest ears for as long as they are ears no more, and says whether any is left. */
    private boolean dropStale() {
        while (!ears.isEmpty() && !isCurrent(ears.element())) {
            ears.remove();
        }
        return !ears.isEmpty();
    }

    private boolean isCurrent(Ear ear) {
        return !gone.get(ear.tip())
                && before[ear.tip()] == ear.before()
                && after[ear.tip()] == ear.after()
                && isEmpty(ear.tip());
    }

    private void offer(int tip) {
        double height = height(before[tip], tip, after[tip]);
        if (height > Precision.ROUNDING && isEmpty(tip)) {
            double price = cost.of(before[tip], after[tip]) + (height < THIN ? LAST_RESORT : 0);
            ears.add(new Ear(price, before[tip], tip, after[tip]));
        }
    }

    /** Only a concave corner can lie within an ear, and only the next ones along can lie on its diagonal without one. */
    private boolean isEmpty(int tip) {
        boolean empty = !holds(tip, before[before[tip]]) && !holds(tip, after[after[tip]]);
        for (int i = 0; empty && i < hollow.size(); i++) {
            empty = gone.get(hollow.get(i)) || !holds(tip, hollow.get(i));
        }
        return empty;
    }

    private boolean holds(int tip, int other) {
        int from = before[tip];
        int to = after[tip];
        return other != from
                && other != tip
                && other != to
                && height(from, other, to) > -Precision.ROUNDING
                && height(from, other, tip) < Precision.ROUNDING
                && height(tip, other, to) < Precision.ROUNDING;
    }

    /** How far the middle corner stands to the right of the line between the others. */
    private double height(int from, int middle, int to) {
        Vec2 start = corners.get(from);
        double runX = corners.get(to).x() - start.x();
        double runY = corners.get(to).y() - start.y();
        Vec2 point = corners.get(middle);
        return ((point.x() - start.x()) * runY - (point.y() - start.y()) * runX) / Math.sqrt(runX * runX + runY * runY);
    }
}
