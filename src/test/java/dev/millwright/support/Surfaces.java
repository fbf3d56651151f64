package dev.millwright.support;

import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An STL as a cloud of points and an index of triangles, for measuring how near another one comes. */
public final class Surfaces {
    /** Nothing further than this, in mm, is measured. */
    public static final double REACH = 0.25;

    private static final double CELL = 0.7;
    private static final double SPACING = 0.35;

    private final List<Vec3> samples = new ArrayList<>();
    private final Map<Long, List<Vec3[]>> cells = new HashMap<>();

    /** Takes the triangles that have a corner which passes the test. */
    public Surfaces(StlFile stl, Predicate<Vec3> wanted) {
        Set<Vec3> distinct = new LinkedHashSet<>();
        for (Vec3[] triangle : stl.faces()) {
            if (Stream.of(triangle).noneMatch(wanted)) {
                continue;
            }
            Set<Long> touched = new HashSet<>();
            for (Vec3 point : lattice(triangle, SPACING)) {
                distinct.add(point);
                double margin = REACH + SPACING / 4;
                for (int corner = 0; corner < 8; corner++) {
                    touched.add(cell(
                            point.plus(new Vec3((corner & 1) - 0.5, (corner >> 1 & 1) - 0.5, (corner >> 2) - 0.5)
                                    .times(2 * margin))));
                }
            }
            touched.forEach(cell ->
                    cells.computeIfAbsent(cell, unused -> new ArrayList<>()).add(triangle));
        }
        samples.addAll(distinct);
    }

    /** Points all over a triangle, in rows that run from its sharpest corner to its shortest side. */
    public static List<Vec3> lattice(Vec3[] triangle, double spacing) {
        int apex = IntStream.range(0, 3)
                .boxed()
                .min(Comparator.comparingDouble(i -> triangle[(i + 1) % 3].distance(triangle[(i + 2) % 3])))
                .orElseThrow();
        Vec3 left = triangle[(apex + 1) % 3];
        Vec3 right = triangle[(apex + 2) % 3];
        int rows = (int) Math.ceil(Math.max(left.distance(triangle[apex]), right.distance(triangle[apex])) / spacing);
        List<Vec3> points = new ArrayList<>(List.of(triangle[apex]));
        for (int row = 1; row <= rows; row++) {
            Vec3 from = row == rows ? left : triangle[apex].toward(left, (double) row / rows);
            Vec3 to = row == rows ? right : triangle[apex].toward(right, (double) row / rows);
            int steps = (int) Math.ceil(from.distance(to) / spacing);
            IntStream.rangeClosed(0, steps)
                    .forEach(step -> points.add(step == steps ? to : from.toward(to, (double) step / steps)));
        }
        return points;
    }

    private static long cell(Vec3 point) {
        return ((long) Math.floor(point.x() / CELL) * 73_856_093 + (long) Math.floor(point.y() / CELL)) * 19_349_663
                + (long) Math.floor(point.z() / CELL);
    }

    /** A point of one solid, in the other's frame, and how far it is outside that one. */
    public record Approach(Vec3 point, double gap) {}

    /** Each of this solid's points that comes within reach of the other, which lies at the given place in this one's frame. */
    public List<Approach> approaches(Surfaces other, Placement place) {
        List<Approach> near = new ArrayList<>();
        for (Vec3 sample : samples) {
            Vec3 point = place.local(sample);
            double gap = other.gap(point);
            if (Math.abs(gap) < REACH) {
                near.add(new Approach(point, gap));
            }
        }
        return near;
    }

    /** The least gap between the two solids; it is negative where they overlap. */
    public double gap(Surfaces other, Placement place) {
        return Stream.concat(approaches(other, place).stream(), other.approaches(this, place.inverse()).stream())
                .mapToDouble(Approach::gap)
                .min()
                .orElse(REACH);
    }

    /** Of the triangles that are nearest, the one that faces the point most squarely says which side it is on. */
    private double gap(Vec3 point) {
        double least = REACH;
        double squarest = 0;
        for (Vec3[] triangle : cells.getOrDefault(cell(point), List.of())) {
            Vec3 normal = triangle[3];
            double height = point.minus(triangle[0]).dot(normal);
            if (Math.abs(height) > least + 1e-5) {
                continue;
            }
            double distance = distance(point, triangle, height);
            if (distance < least - 1e-5 || (distance < least + 1e-5 && Math.abs(height) > Math.abs(squarest))) {
                least = distance;
                squarest = height;
            }
        }
        return squarest < 0 ? -least : least;
    }

    private static double distance(Vec3 point, Vec3[] triangle, double height) {
        double least = Double.MAX_VALUE;
        for (int i = 0; i < 3; i++) {
            Vec3 run = triangle[(i + 1) % 3].minus(triangle[i]);
            Vec3 offset = point.minus(triangle[i]);
            if (run.cross(offset).dot(triangle[3]) < 0) {
                least = Math.min(
                        least,
                        offset.along(run, -Math.max(0, Math.min(1, offset.dot(run) / run.dot(run))))
                                .length());
            }
        }
        return least == Double.MAX_VALUE ? Math.abs(height) : least;
    }
}
