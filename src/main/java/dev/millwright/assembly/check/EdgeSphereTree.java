package dev.millwright.assembly.check;

import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tree of bounding spheres over a part's edges. Where another part's distance from a sphere's centre exceeds the
 * radius, no edge in it needs testing; otherwise the sphere is split in two.
 */
final class EdgeSphereTree {
    private static final int MOST_EDGES = 12;

    private final List<ProbeEdge> edges;
    private final Vec3 middle;
    private final Vec3 size;
    private final double radius;

    /** The two halves, made on demand; none if it cannot be split. Threads that race to make them get equal results. */
    private volatile @Nullable List<EdgeSphereTree> halves;

    record ProbeEdge(Vec3 from, Vec3 to) {}

    EdgeSphereTree(List<ProbeEdge> edges) {
        this.edges = edges;
        double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (int i = 0; i < edges.size(); i++) {
            edges.get(i).from.expandBounds(low, high);
            edges.get(i).to.expandBounds(low, high);
        }
        Vec3 corner = new Vec3(low[0], low[1], low[2]);
        Vec3 opposite = new Vec3(high[0], high[1], high[2]);
        size = opposite.minus(corner);
        middle = corner.toward(opposite, 0.5);
        radius = middle.distance(corner);
    }

    private List<EdgeSphereTree> halves() {
        List<EdgeSphereTree> known = halves;
        if (known == null) {
            known = edges.size() > MOST_EDGES ? split() : List.of();
            halves = known;
        }
        return known;
    }

    /** Long edges may all have their middles on one side of the longest way, so the others are tried too. */
    private List<EdgeSphereTree> split() {
        List<Vec3> ways = new ArrayList<>(List.of(Vec3.X, Vec3.Y, Vec3.Z));
        ways.sort(Comparator.comparingDouble(way -> -way.dot(size)));
        for (Vec3 way : ways) {
            List<ProbeEdge> near = new ArrayList<>();
            List<ProbeEdge> far = new ArrayList<>();
            double parting = 2 * way.dot(middle);
            for (ProbeEdge edge : edges) {
                (way.dot(edge.from) + way.dot(edge.to) < parting ? near : far).add(edge);
            }
            if (!near.isEmpty() && !far.isEmpty()) {
                return List.of(new EdgeSphereTree(near), new EdgeSphereTree(far));
            }
        }
        return List.of();
    }

    /** Runs each edge that could reach the probe's part; {@code place} takes them into that part's frame. */
    void run(PenetrationProbe probe, Placement place) {
        if (!probe.couldMeet(place.point(middle), radius)) {
            return;
        }
        List<EdgeSphereTree> parts = halves();
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).run(probe, place);
        }
        for (int i = 0; parts.isEmpty() && i < edges.size(); i++) {
            probe.run(place.point(edges.get(i).from), place.point(edges.get(i).to));
        }
    }
}
