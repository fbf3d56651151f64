package dev.millwright.kernel.brep;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Vec3;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The B-spline basis whose curves pass through given points at given parameters. */
public final class BSplineBasis {
    private final int degree;
    private final double[] stations;
    private final double[] knots;

    /** The collocation matrix, factored; a row holds the band round its diagonal. */
    private final double[][] band;

    /**
     * A cubic basis, or a straight one for two stations.
     *
     * @param stations the parameters of the points, rising
     * @param corners the stations at which the curve may turn sharply; at least two others lie between any two
     */
    BSplineBasis(double[] stations, BitSet corners) {
        this.stations = stations.clone();
        int count = stations.length;
        degree = Math.min(3, count - 1);
        knots = new double[count + degree + 1];
        Arrays.fill(knots, 0, degree + 1, stations[0]);
        Arrays.fill(knots, count, knots.length, stations[count - 1]);
        for (int i = 1; i < count - degree; i++) {
            // Knots at the means of three stations keep the system well conditioned, however uneven they are.
            int corner = corners.nextSetBit(i);
            boolean sharp = corner >= 0 && corner < i + degree;
            knots[i + degree] = sharp ? stations[corner] : (stations[i] + stations[i + 1] + stations[i + 2]) / 3;
        }
        band = new double[count][2 * degree + 1];
        factor();
    }

    /** The matrix is totally positive, so elimination needs no pivoting. */
    private void factor() {
        for (int row = 0; row < band.length; row++) {
            int first = first(stations[row]);
            System.arraycopy(weights(first, stations[row]), 0, band[row], first - row + degree, degree + 1);
        }
        for (int pivot = 0; pivot < band.length; pivot++) {
            for (int below = 1; below <= degree && pivot + below < band.length; below++) {
                double[] row = band[pivot + below];
                row[degree - below] /= band[pivot][degree];
                for (int right = 1; right <= degree; right++) {
                    row[degree - below + right] -= row[degree - below] * band[pivot][degree + right];
                }
            }
        }
    }

    /** The control points of the curve through these points. */
    List<Vec3> poles(List<Vec3> points) {
        Vec3[] poles = points.toArray(Vec3[]::new);
        for (int row = 0; row < poles.length; row++) {
            for (int left = 1; left <= Math.min(degree, row); left++) {
                poles[row] = poles[row].along(poles[row - left], -band[row][degree - left]);
            }
        }
        for (int row = poles.length - 1; row >= 0; row--) {
            for (int right = 1; right <= degree && row + right < poles.length; right++) {
                poles[row] = poles[row].along(poles[row + right], -band[row][degree + right]);
            }
            poles[row] = poles[row].times(1 / band[row][degree]);
        }
        return List.of(poles);
    }

    /** The first control point that counts at a parameter. */
    int first(double parameter) {
        int low = degree;
        int high = stations.length;
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (parameter < knots[middle]) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low - degree;
    }

    /** The weights of the control points from the first on, by the Cox-de Boor recurrence. */
    double[] weights(int first, double parameter) {
        double[] weights = new double[degree + 1];
        weights[0] = 1;
        int span = first + degree;
        for (int order = 1; order <= degree; order++) {
            double carried = 0;
            for (int i = 0; i < order; i++) {
                double ahead = knots[span + i + 1] - parameter;
                double behind = parameter - knots[span + i + 1 - order];
                double share = weights[i] / (ahead + behind);
                weights[i] = carried + ahead * share;
                carried = behind * share;
            }
            weights[order] = carried;
        }
        return weights;
    }

    Vec3 at(List<Vec3> poles, double parameter) {
        int first = first(parameter);
        double[] weights = weights(first, parameter);
        Vec3 point = Vec3.ZERO;
        for (int i = 0; i <= degree; i++) {
            point = point.along(poles.get(first + i), weights[i]);
        }
        return point;
    }

    /** The parameter at which the curve passes through one of its points; a half index gives the middle of a span. */
    double station(double index) {
        return (stations[(int) Math.floor(index)] + stations[(int) Math.ceil(index)]) / 2;
    }

    /** The parameters from one point to the next. */
    Interval span(int index) {
        return new Interval(stations[index], stations[index + 1]);
    }

    Interval range() {
        return new Interval(stations[0], stations[stations.length - 1]);
    }

    /** The parameters at which a curve may turn sharply. */
    NavigableSet<Double> corners() {
        NavigableSet<Double> corners = new TreeSet<>();
        for (int i = degree + 1; i + degree <= stations.length; i++) {
            if (knots[i] == knots[i + degree - 1]) {
                corners.add(knots[i]);
            }
        }
        return corners;
    }

    public int degree() {
        return degree;
    }

    /** Each knot, rising, with the number of times that it counts. */
    public Map<Double, Integer> knots() {
        Map<Double, Integer> counts = new LinkedHashMap<>();
        for (double knot : knots) {
            counts.merge(knot, 1, Integer::sum);
        }
        return counts;
    }
}
