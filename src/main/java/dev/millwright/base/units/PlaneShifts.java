package dev.millwright.base.units;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** How far each plane square to one axis of a part moves when the lengths between the planes change. */
public final class PlaneShifts {
    public static final PlaneShifts FIXED = new PlaneShifts(0, List.of());

    /** Two levels closer than this, in mm, are one plane. */
    private static final double SAME = 1e-5;

    private final List<ShiftedPlane> planes = new ArrayList<>();

    /**
     * A length between two planes.
     *
     * @param change how much longer it becomes
     * @param binding whether it must hold; if not, it is ignored where earlier lengths already fix both planes
     */
    public record LengthChange(Interval between, double change, boolean binding) {
        /** A length that changes to the middle of its limits, or stays nominal if it has no limits of its own. */
        public static LengthChange middle(Interval between, Size size) {
            return new LengthChange(between, size.middle() - size.nominal(), size.isToleranced());
        }

        public static LengthChange kept(Interval between) {
            return new LengthChange(between, 0, false);
        }
    }

    /** Planes of one chain move together. */
    private record ShiftedPlane(double level, double shift, int chain) {}

    /** The plane at the origin stays. A chain of lengths that does not reach it keeps its middle. */
    public PlaneShifts(double origin, List<LengthChange> lengths) {
        int fixed = index(origin);
        lengths.stream()
                .sorted(Comparator.comparing(LengthChange::binding).reversed())
                .forEach(this::tie);
        int rooted = planes.get(fixed).chain();
        move(rooted, -planes.get(fixed).shift(), rooted);
        for (int chain : planes.stream().map(ShiftedPlane::chain).distinct().toList()) {
            double mean = planes.stream()
                    .filter(plane -> plane.chain() == chain)
                    .mapToDouble(ShiftedPlane::shift)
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
        planes.add(new ShiftedPlane(level, 0, planes.size()));
        return planes.size() - 1;
    }

    private void tie(LengthChange length) {
        ShiftedPlane low = planes.get(index(length.between().low()));
        ShiftedPlane high = planes.get(index(length.between().high()));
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
                plane -> plane.chain() == chain ? new ShiftedPlane(plane.level(), plane.shift() + by, joined) : plane);
    }

    private ShiftedPlane nearest(double level) {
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
