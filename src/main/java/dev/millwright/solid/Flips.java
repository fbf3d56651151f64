package dev.millwright.solid;

import dev.millwright.measure.Curve;
import dev.millwright.measure.Vec2;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Improves a polygon's triangles by flipping diagonals that stray too far to ones that stray less. */
final class Flips {
    private static final int MOST_ROUNDS = 12;

    private Flips() {}

    /** How far the diagonal between the first two corners strays, where the other two lie to either side of it. */
    interface Straying {
        double of(int from, int to, int left, int right);
    }

    /** Changes the triangles in place; {@code plan} is where the polygon's corners lie, anticlockwise. */
    static void improve(List<int[]> triangles, List<Vec2> plan, Straying straying, double enough) {
        Map<Link, int[]> owners = new HashMap<>();
        Deque<Link> doubtful = new ArrayDeque<>();
        for (int[] triangle : triangles) {
            own(triangle, owners, doubtful);
        }
        for (int turn = 0; turn < MOST_ROUNDS * 3 * triangles.size() && !doubtful.isEmpty(); turn++) {
            Link side = doubtful.remove();
            int[] first = owners.get(side);
            int[] second = owners.get(side.reversed());
            if (first == null || second == null) {
                continue;
            }
            int left = first[0] + first[1] + first[2] - side.from() - side.to();
            int right = second[0] + second[1] + second[2] - side.from() - side.to();
            double now = straying.of(side.from(), side.to(), left, right);
            Curve.Line other = new Curve.Line(plan.get(left), plan.get(right));
            if (now > enough
                    && other.crosses(new Curve.Line(plan.get(side.from()), plan.get(side.to())))
                    && straying.of(right, left, side.from(), side.to()) < 0.95 * now) {
                owners.remove(side);
                owners.remove(side.reversed());
                System.arraycopy(new int[] {side.from(), right, left}, 0, first, 0, 3);
                System.arraycopy(new int[] {side.to(), left, right}, 0, second, 0, 3);
                own(first, owners, doubtful);
                own(second, owners, doubtful);
            }
        }
    }

    /** Notes a triangle's sides; each diagonal is in doubt once the triangle beyond it is known too. */
    private static void own(int[] triangle, Map<Link, int[]> owners, Deque<Link> doubtful) {
        for (int i = 0; i < 3; i++) {
            Link side = new Link(triangle[i], triangle[(i + 1) % 3]);
            owners.put(side, triangle);
            if (owners.containsKey(side.reversed())) {
                doubtful.add(side);
            }
        }
    }
}
