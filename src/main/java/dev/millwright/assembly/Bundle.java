package dev.millwright.assembly;

import dev.millwright.measure.Placement;
import dev.millwright.measure.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Some of a part's edges within a ball, split again and again. Where another part is further from the middle than the
 * radius, none of them need be tried.
 *
 * @param edges those of a bundle that is not split
 */
record Bundle(Vec3 middle, double radius, List<Bundle> halves, List<Bundle.Edge> edges) {
    private static final int MOST_EDGES = 12;

    record Edge(Vec3 from, Vec3 to) {}

    static Bundle of(List<Edge> edges) {
        double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (Edge edge : edges) {
            for (int axis = 0; axis < 3; axis++) {
                low[axis] = Math.min(low[axis], Math.min(along(edge.from, axis), along(edge.to, axis)));
                high[axis] = Math.max(high[axis], Math.max(along(edge.from, axis), along(edge.to, axis)));
            }
        }
        Vec3 corner = new Vec3(low[0], low[1], low[2]);
        Vec3 middle = corner.toward(new Vec3(high[0], high[1], high[2]), 0.5);
        // Long edges may all have their middles on one side of the longest way, so the others are tried too.
        List<Integer> ways = Stream.of(0, 1, 2)
                .sorted(Comparator.comparingDouble(axis -> low[axis] - high[axis]))
                .toList();
        for (int axis : edges.size() > MOST_EDGES ? ways : List.<Integer>of()) {
            List<Edge> near = new ArrayList<>();
            List<Edge> far = new ArrayList<>();
            edges.forEach(edge ->
                    (along(edge.from, axis) + along(edge.to, axis) < low[axis] + high[axis] ? near : far).add(edge));
            if (!near.isEmpty() && !far.isEmpty()) {
                return new Bundle(middle, middle.distance(corner), List.of(of(near), of(far)), List.of());
            }
        }
        return new Bundle(middle, middle.distance(corner), List.of(), edges);
    }

    private static double along(Vec3 point, int axis) {
        return axis == 0 ? point.x() : axis == 1 ? point.y() : point.z();
    }

    /** Runs each edge that could reach the probe's part; {@code place} takes them into that part's frame. */
    void run(Probe probe, Placement place) {
        if (probe.couldMeet(place.point(middle), radius)) {
            for (Bundle half : halves) {
                half.run(probe, place);
            }
            for (Edge edge : edges) {
                probe.run(place.point(edge.from), place.point(edge.to));
            }
        }
    }
}
