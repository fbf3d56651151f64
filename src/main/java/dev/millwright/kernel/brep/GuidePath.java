package dev.millwright.kernel.brep;

import dev.millwright.base.geometry.Vec3;
import java.util.Arrays;
import java.util.List;

/** The mesh's points along an edge, as a polyline within the chord tolerance of the exact curve. */
final class GuidePath {
    private final List<Vec3> points;
    private final double[] distances;

    GuidePath(List<Vec3> points) {
        this.points = points;
        distances = new double[points.size()];
        for (int i = 1; i < distances.length; i++) {
            distances[i] = distances[i - 1] + points.get(i).distance(points.get(i - 1));
        }
    }

    List<Vec3> points() {
        return points;
    }

    double length() {
        return distances[distances.length - 1];
    }

    /** How far along the path one of its points lies. */
    double distance(int point) {
        return distances[point];
    }

    /** The point that starts the side at this distance along the path. */
    int side(double distance) {
        int found = Arrays.binarySearch(distances, distance);
        return Math.max(0, Math.min(distances.length - 2, found >= 0 ? found : -found - 2));
    }

    /** How much of a side lies before this distance along the path. */
    double fraction(int side, double distance) {
        return (distance - distances[side]) / (distances[side + 1] - distances[side]);
    }

    Vec3 at(double distance) {
        int side = side(distance);
        return points.get(side).toward(points.get(side + 1), fraction(side, distance));
    }
}
