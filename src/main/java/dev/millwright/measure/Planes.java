package dev.millwright.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** How far each plane square to one axis of a part moves when the lengths between the planes change. */
public final class Planes {
    public static final Planes FIXED = new Planes(0, List.of());

    /** Two levels closer than this, in mm, are one plane. */
    private static final double SAME = 1e-5;

    private final List<Plane> planes = new ArrayList<>();

    /**
     * A length between two planes.
     *
     * @param change how much longer it becomes
     * @param binding whether it must hold; if not, it is ignored where earlier lengths already fix both planes
     */
    public record Length(Interval between, double change, boolean binding) {
        /** A length that changes to the middle of its limits, or stays nominal if it has no limits of its own. */
        public static Length middle(Interval between, Size size) {
            return new Length(between, size.middle() - size.nominal(), size.isToleranced());
        }

        public static Length kept(Interval between) {
            return new Length(between, 0, false);
        }
    }

    /** Planes of one chain move together. */
    private record Plane(double level, double shift, int chain) {}

    /** The plane at the origin stays. A chain of lengths that does not reach it keeps its middle. */
    public Planes(double origin, List<Length> lengths) {
        int fixed = index(origin);
        lengths.stream()
                .sorted(Comparator.comparing(Length::binding).reversed())
                .forEach(this::tie);
        int rooted = planes.get(fixed).chain();
        move(rooted, -planes.get(fixed).shift(), rooted);
        for (int chain : planes.stream().map(Plane::chain).distinct().toList()) {
            double mean = planes.stream()
                    .filter(plane -> plane.chain() == chain)
                    .mapToDouble(Plane::shift)
                    .average()
                    .orElseThrow();
            move(chain, chain == rooted ? 0 : -mean, chain);
        }
    }

    private int index(double level) {
        for (int i = 0; i < planes.size(); i++) {
            if (Math.abs(planes.get(i).level() - level) < SAME) {
                return i;
            }
        }
        planes.add(new Plane(level, 0, planes.size()));
        return planes.size() - 1;
    }

    private void tie(Length length) {
        Plane low = planes.get(index(length.between().low()));
        Plane high = planes.get(index(length.between().high()));
        double lacking = low.shift() + length.change() - high.shift();
        if (low.chain() != high.chain()) {
            move(high.chain(), lacking, low.chain());
        } else if (length.binding() && Math.abs(lacking) > SAME) {
            throw new Refusal(
                    "the tolerances of the lengths between " + Numbers.plain(low.level()) + " and "
                            + Numbers.plain(high.level()) + " have different middles, so no solid can have them all",
                    "leave one of them without a tolerance, or build at nominal sizes");
        }
    }

    private void move(int chain, double by, int joined) {
        planes.replaceAll(
                plane -> plane.chain() == chain ? new Plane(plane.level(), plane.shift() + by, joined) : plane);
    }

    private Plane nearest(double level) {
        return planes.stream()
                .min(Comparator.comparingDouble(plane -> Math.abs(plane.level() - level)))
                .orElseThrow();
    }

    /** How far the plane nearest to a level moves. */
    public double shiftNear(double level) {
        return Numbers.tidy(nearest(level).shift());
    }

    /** A level shifted by as much as the nearest plane. */
    public double carried(double level) {
        return level + shiftNear(level);
    }

    public Interval carried(Interval levels) {
        return new Interval(carried(levels.low()), carried(levels.high()));
    }

    /** A level shifted if it is one of the planes, and otherwise unchanged. */
    public double moved(double level) {
        return Math.abs(nearest(level).level() - level) < SAME ? carried(level) : level;
    }

    public Interval moved(Interval levels) {
        return new Interval(moved(levels.low()), moved(levels.high()));
    }
}
