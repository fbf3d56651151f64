package dev.millwright.kernel.mesh;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.shape.ProfileSegment;
import dev.millwright.kernel.shape.Shape;
import dev.millwright.kernel.shape.ToothSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The space between two teeth as a closed tool: a cube, bent so that two of its sides are the flanks. */
final class GapTool {
    /** How far it passes the blank, in mm. */
    private static final double OVERRUN = 0.05;

    private static final int SAMPLES = 200;

    private final ToothSpace space;
    private final Interval along;
    private final double height;

    /** Along the teeth, up them, and across the space. */
    private final int[] steps = {1, 1, 1};

    GapTool(List<ProfileSegment> profile, Shape.ToothCut toothCut, double chord) {
        space = toothCut.space();
        Box toothed = Box.around(profile.stream()
                .flatMap(side -> IntStream.rangeClosed(0, SAMPLES)
                        .mapToObj(i -> side.curve().at((double) i / SAMPLES)))
                .filter(point -> toothCut.span().contains(point.x()))
                .map(space::chart)
                .filter(chart -> chart.y() > 0)
                .toList());
        along = toothed.x().grown(OVERRUN);
        height = toothed.y().high() + OVERRUN;
        for (int way = 0; way < steps.length; way++) {
            while (sag(way) > chord && steps[way] < 10 * SAMPLES) {
                steps[way] += 1 + steps[way] / 8;
            }
        }
    }

    /** A flank is smooth in the square root of the height. */
    private Vec3 point(double[] shares, double turn) {
        Vec2 chart = new Vec2(along.at(shares[0]), height * shares[1] * shares[1]);
        double angle = new Interval(space.flank(-1, chart), space.flank(1, chart)).at(shares[2]);
        return Vec3.turned(space.meridian(chart), angle + turn);
    }

    /** Of the steps along one way, through the middle of the others. */
    private double sag(int way) {
        double worst = 0;
        for (int step = 0; step < steps[way]; step++) {
            List<Vec3> three = new ArrayList<>();
            for (int half = 0; half < 3; half++) {
                double[] shares = {0.5, 0.7, 0};
                shares[way] = (step + half / 2.0) / steps[way];
                three.add(point(shares, 0));
            }
            Vec3 run = three.get(2).minus(three.get(0));
            worst = Math.max(worst, three.get(1).minus(three.get(0)).cross(run).length() / run.length());
        }
        return worst;
    }

    /** The triangles of one space, anticlockwise from outside. */
    List<List<Vec3>> triangles(int number) {
        double turn = 2 * Math.PI * number / space.count();
        List<List<Vec3>> triangles = new ArrayList<>();
        for (int way = 0; way < steps.length; way++) {
            side(way, 0, turn).forEach(triangle -> triangles.add(ShapeMesher.backward(triangle)));
            triangles.addAll(side(way, 1, turn));
        }
        double volume = triangles.stream()
                .mapToDouble(triangle -> Facet.areaVector(triangle).dot(triangle.get(0)))
                .sum();
        return triangles.stream()
                .filter(triangle -> Facet.areaVector(triangle).length() > 1e-9)
                .map(triangle -> volume > 0 ? triangle : ShapeMesher.backward(triangle))
                .toList();
    }

    private List<List<Vec3>> side(int way, int end, double turn) {
        int first = (way + 1) % 3;
        int second = (way + 2) % 3;
        Vec3[][] grid = new Vec3[steps[first] + 1][steps[second] + 1];
        List<List<Vec3>> triangles = new ArrayList<>();
        for (int i = 0; i <= steps[first]; i++) {
            for (int j = 0; j <= steps[second]; j++) {
                double[] shares = new double[3];
                shares[way] = end;
                shares[first] = (double) i / steps[first];
                shares[second] = (double) j / steps[second];
                grid[i][j] = point(shares, turn);
                if (i > 0 && j > 0) {
                    triangles.add(List.of(grid[i - 1][j - 1], grid[i][j - 1], grid[i][j]));
                    triangles.add(List.of(grid[i - 1][j - 1], grid[i][j], grid[i - 1][j]));
                }
            }
        }
        return triangles;
    }
}
