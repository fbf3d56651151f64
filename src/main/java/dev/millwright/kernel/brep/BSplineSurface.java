package dev.millwright.kernel.brep;

import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A B-spline surface.
 *
 * @param poles a row across for each control point along
 */
public record BSplineSurface(BSplineBasis along, BSplineBasis across, List<List<Vec3>> poles) implements FaceSurface {
    private static final double PROBE = 1e-5;

    /** The surface through a net of points. */
    static BSplineSurface through(BSplineBasis along, BSplineBasis across, List<List<Vec3>> net) {
        List<List<Vec3>> rows = net.stream().map(across::poles).toList();
        List<List<Vec3>> columns = transposed(rows).stream().map(along::poles).toList();
        return new BSplineSurface(along, across, transposed(columns));
    }

    private static List<List<Vec3>> transposed(List<List<Vec3>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
                .toList();
    }

    Vec3 at(Vec2 parameters) {
        int firstRow = along.first(parameters.x());
        int firstColumn = across.first(parameters.y());
        double[] rowWeights = along.weights(firstRow, parameters.x());
        double[] columnWeights = across.weights(firstColumn, parameters.y());
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < rowWeights.length; i++) {
            List<Vec3> row = poles.get(firstRow + i);
            for (int j = 0; j < columnWeights.length; j++) {
                double weight = rowWeights[i] * columnWeights[j];
                Vec3 pole = row.get(firstColumn + j);
                x += weight * pole.x();
                y += weight * pole.y();
                z += weight * pole.z();
            }
        }
        return new Vec3(x, y, z);
    }

    /** How far a point lies from the surface near these parameters; the search ends once that is under {@code enough}. */
    double gap(Vec3 point, Vec2 near, double enough) {
        Vec2 place = near;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < 4; step++) {
            Vec3 here = at(place);
            Vec3 off = point.minus(here);
            least = Math.min(least, off.length());
            if (least < enough) {
                break;
            }
            Vec3 first = at(place.plus(PROBE, 0)).minus(here);
            Vec3 second = at(place.plus(0, PROBE)).minus(here);
            Vec3 normal = first.cross(second);
            Vec2 move = new Vec2(off.cross(second).dot(normal), first.cross(off).dot(normal));
            place = place.along(move, PROBE / normal.dot(normal));
            place = new Vec2(along.range().clamp(place.x()), across.range().clamp(place.y()));
        }
        return least;
    }

    BSplineSurface moved(Placement motion) {
        UnaryOperator<List<Vec3>> moved = row -> row.stream().map(motion::point).toList();
        return new BSplineSurface(along, across, poles.stream().map(moved).toList());
    }
}
