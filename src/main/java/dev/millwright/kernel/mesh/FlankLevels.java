package dev.millwright.kernel.mesh;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.ScalarSearch;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.shape.ToothSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;

/** Chooses the heights at which a flank is cut into bands: close together where its profile bends. */
final class FlankLevels {
    private static final int SAMPLES = 48;
    private static final double PROBE = 1e-3;

    /** Two heights closer than this, in mm, are one level. */
    static final double SAME = 1e-5;

    private final double top;

    /** At each sample, the number of bands needed below it for a sag of 1 mm. */
    private final double[] need = new double[SAMPLES + 1];

    /** Surveys both flanks at the middle and toward the ends of a stretch along the teeth. */
    FlankLevels(ToothSpace space, Interval along, double top) {
        this.top = top;
        for (int side : List.of(-1, 1)) {
            for (double fraction : List.of(0.1, 0.5, 0.9)) {
                survey(profile(space, side, along.at(fraction)));
            }
        }
        for (int i = 1; i <= SAMPLES; i++) {
            need[i] += need[i - 1] + Precision.NOISE;
        }
    }

    /** A fillet leaves the root as a parabola does, so even steps of the height's square root are even steps on it. */
    private double height(double sample) {
        return top * sample * sample / (SAMPLES * SAMPLES);
    }

    /** The path up the flank that crosses the bands squarely, as their shortest diagonals do. */
    private List<Vec3> profile(ToothSpace space, int side, double start) {
        List<Vec3> points = new ArrayList<>(List.of(space.point(side, new Vec2(start, 0))));
        double along = start;
        for (int i = 1; i <= SAMPLES; i++) {
            Vec3 above = space.point(side, new Vec2(along, height(i)));
            Vec3 way = space.point(side, new Vec2(along + PROBE, height(i)))
                    .minus(above)
                    .times(1 / PROBE);
            double back = above.minus(points.get(i - 1)).dot(way) / way.dot(way);
            along -= back;
            points.add(above.along(way, -back));
        }
        return points;
    }

    /** A chord of length s over which a curve turns by the angle t sags by s·t/8. */
    private void survey(List<Vec3> points) {
        for (int i = 1; i <= SAMPLES; i++) {
            int corner = Math.min(i, SAMPLES - 1);
            Vec3 first = points.get(corner).minus(points.get(corner - 1));
            Vec3 second = points.get(corner + 1).minus(points.get(corner));
            double turn = first.unit().distance(second.unit());
            need[i] = Math.max(need[i], Math.sqrt(points.get(i).distance(points.get(i - 1)) * turn / 8));
        }
    }

    /** The given heights in order, with as many between them as this sag asks for. */
    List<Double> between(SortedSet<Double> fixed, double sag) {
        List<Double> levels = new ArrayList<>(List.of(0.0));
        for (double next : fixed) {
            double last = levels.get(levels.size() - 1);
            if (next < last + SAME) {
                continue;
            }
            Interval range = new Interval(needAt(last), needAt(next));
            int bands = (int) Math.ceil(range.length() / Math.sqrt(sag));
            for (int i = 1; i < bands; i++) {
                double wanted = range.at((double) i / bands);
                levels.add(ScalarSearch.root(height -> needAt(height) - wanted, last, next));
            }
            levels.add(next);
        }
        return levels;
    }

    private double needAt(double height) {
        double sample = SAMPLES * Math.sqrt(height / top);
        int below = Math.min((int) sample, SAMPLES - 1);
        return need[below] + (sample - below) * (need[below + 1] - need[below]);
    }
}
