package dev.millwright.kernel.projection;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Closed loops of lines and arcs. */
final class ArcLoops {
    /** How far a corner may lie off the line or arc that replaces it, in mm. */
    private static final double TOLERANCE = 2e-6;

    /** The bulge of a quarter turn, and a little more. Beyond it an arc's ends fix its centre less and less well. */
    static final double QUARTER_TURN = 0.4143;

    /** The bulge of half a turn. */
    static final double HALF_TURN = 1 + 1e-9;

    private ArcLoops() {}

    /** Positive anticlockwise. */
    static double area(List<BulgeArc> loop) {
        double area = 0;
        for (BulgeArc side : loop) {
            area += side.area();
        }
        return area;
    }

    /** Roughly the loop's middle, for messages. */
    static Vec2 centre(List<BulgeArc> loop) {
        List<Vec2> points = new ArrayList<>();
        loop.forEach(side -> points.addAll(List.of(side.from(), side.middle())));
        return Box.around(points).centre();
    }

    static String place(Vec2 point) {
        return "x " + Numbers.upTo(point.x(), 2) + ", y " + Numbers.upTo(point.y(), 2);
    }

    /** The same loop with consecutive sides of one line or circle joined, up to the given bulge. */
    static List<BulgeArc> joined(List<BulgeArc> loop, double mostBulge) {
        List<BulgeArc> sides = new ArrayList<>(loop);
        Collections.rotate(sides, -firstCorner(loop));
        List<BulgeArc> joined = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= sides.size(); end++) {
            if (end == sides.size() || !carriesOn(sides.get(end - 1), sides.get(end))) {
                addRun(joined, sides.subList(start, end), mostBulge);
                start = end;
            }
        }
        return joined;
    }

    private static int firstCorner(List<BulgeArc> loop) {
        for (int i = 0; i < loop.size(); i++) {
            if (!carriesOn(loop.get(Math.floorMod(i - 1, loop.size())), loop.get(i))) {
                return i;
            }
        }
        return 0;
    }

    private static boolean carriesOn(BulgeArc before, BulgeArc after) {
        BulgeArc longer = before.chord() > after.chord() ? before : after;
        return before.to().distance(after.from()) < TOLERANCE
                && before.isStraight() == after.isStraight()
                && before.arriving().dot(after.leaving()) > 0.99
                && before.liesOn(longer, TOLERANCE)
                && after.liesOn(longer, TOLERANCE);
    }

    /** Adds a run as the fewest equal sides. If it has crept away from one circle, each half is tried alone. */
    private static void addRun(List<BulgeArc> joined, List<BulgeArc> run, double mostBulge) {
        if (run.size() == 1 && Math.abs(run.get(0).bulge()) <= mostBulge) {
            joined.add(run.get(0));
            return;
        }
        double sweep = 0;
        BulgeArc longest = run.get(0);
        for (BulgeArc side : run) {
            sweep += side.sweep();
            longest = side.chord() > longest.chord() ? side : longest;
        }
        int count =
                Math.max(1, (int) Math.ceil(Math.abs(sweep) / (4 * StrictMath.atan(mostBulge)) - Precision.WHOLE_STEP));
        List<BulgeArc> sides = new ArrayList<>();
        Vec2 from = run.get(0).from();
        for (int i = 1; i <= count; i++) {
            Vec2 to = i == count ? run.get(run.size() - 1).to() : turned(from, longest.centre(), sweep / count);
            sides.add(BulgeArc.sweeping(from, to, sweep / count));
            from = to;
        }
        if (run.size() == 1 || run.stream().allMatch(side -> side.liesOn(sides.get(0), TOLERANCE))) {
            joined.addAll(sides);
        } else {
            addRun(joined, run.subList(0, run.size() / 2), mostBulge);
            addRun(joined, run.subList(run.size() / 2, run.size()), mostBulge);
        }
    }

    /** A point turned about a centre by an angle in radians. */
    static Vec2 turned(Vec2 point, Vec2 centre, double angle) {
        Vec2 arm = point.minus(centre);
        return centre.along(arm, StrictMath.cos(angle)).along(arm.left(), StrictMath.sin(angle));
    }
}
