package dev.millwright.kernel.projection;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.BoxTree;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The width of a laser or water-jet cut. The cutting path is offset from the part by half of it.
 *
 * @param mostLeft how much material, in mm, may stay in a fillet that is tighter than the beam
 */
public record Kerf(double width, double mostLeft) {
    /** What a round beam leaves in a square corner, as a share of its radius: the root of two, less one. */
    private static final double SQUARE_CORNER = 0.415;

    /** Sides whose offsets end closer than this, in mm, meet in one point. */
    private static final double MITRE = 4e-3;

    /** The kerf for a part that may keep as much in any fillet as the beam leaves in a square corner. */
    public static Kerf of(double width) {
        return new Kerf(width, SQUARE_CORNER * width / 2);
    }

    public Kerf leavingAtMost(double material) {
        return new Kerf(width, Math.min(mostLeft, material));
    }

    /** The path that cuts the outline, or a refusal if some of it is too narrow. */
    public CutOutline path(CutOutline outline) {
        if (width == 0) {
            return outline;
        }
        return new CutOutline(
                path(outline.outside(), false),
                outline.holes().stream().map(hole -> path(hole, true)).toList());
    }

    private List<BulgeArc> path(List<BulgeArc> loop, boolean hole) {
        List<BulgeArc> sides = ArcLoops.joined(loop, ArcLoops.QUARTER_TURN);
        // A hole runs clockwise, so the material round it is what it does not wind round at all.
        List<List<BulgeArc>> paths = new ArrayList<>(WindingOverlay.of(offset(sides), hole ? 0 : 1));
        if (paths.isEmpty()) {
            throw tooWide("the hole", ArcLoops.centre(loop));
        }
        paths.sort(Comparator.comparingDouble(path -> -Math.abs(ArcLoops.area(path))));
        if (paths.size() > 1) {
            throw tooWide("the way into the opening", ArcLoops.centre(paths.get(1)));
        }
        requireReach(sides, paths.get(0));
        return ArcLoops.joined(paths.get(0), ArcLoops.HALF_TURN);
    }

    /** Each side moved to its right, and joined up so that the loop winds once more round all that the sides sweep. */
    private List<BulgeArc> offset(List<BulgeArc> sides) {
        double half = width / 2;
        List<Vec2> starts = new ArrayList<>();
        List<Vec2> ends = new ArrayList<>();
        for (BulgeArc side : sides) {
            starts.add(side.from().along(side.leaving().left(), -half));
            ends.add(side.to().along(side.arriving().left(), -half));
        }
        List<BulgeArc> offset = new ArrayList<>();
        for (int i = 0; i < sides.size(); i++) {
            int next = (i + 1) % sides.size();
            double gap = ends.get(i).distance(starts.get(next));
            double room = Math.min(
                    starts.get(i).distance(ends.get(i)), starts.get(next).distance(ends.get(next)));
            if (gap < Math.min(Math.min(MITRE, room / 2), half / 10)) {
                ends.set(i, ends.get(i).toward(starts.get(next), 0.5));
                starts.set(next, ends.get(i));
            } else {
                offset.addAll(join(sides.get(i), sides.get(next), ends.get(i), starts.get(next)));
            }
        }
        for (int i = 0; i < sides.size(); i++) {
            BulgeArc side = sides.get(i);
            if (side.curvature() * half < -1 + Precision.ROUNDING) {
                // A hollow that is tighter than the beam is swept as far as its centre.
                offset.add(BulgeArc.line(starts.get(i), side.centre()));
                offset.add(BulgeArc.line(side.centre(), ends.get(i)));
            } else {
                offset.add(
                        side.isStraight()
                                ? BulgeArc.line(starts.get(i), ends.get(i))
                                : BulgeArc.about(side.centre(), starts.get(i), ends.get(i)));
            }
        }
        return offset;
    }

    /** The beam swings round an outside corner. At an inside one, the way by the corner itself drops out later. */
    private static List<BulgeArc> join(BulgeArc before, BulgeArc after, Vec2 from, Vec2 to) {
        Vec2 corner = before.to();
        double turn = BulgeArc.turn(before.arriving(), after.leaving());
        boolean cusp = Math.PI - Math.abs(turn) < Precision.PARALLEL;
        if (cusp ? before.curvature() + after.curvature() > 0 : turn < 0) {
            return List.of(BulgeArc.line(from, corner), BulgeArc.line(corner, to));
        }
        Vec2 middle = ArcLoops.turned(from, corner, Math.abs(turn) / 2);
        return List.of(BulgeArc.about(corner, from, middle), BulgeArc.about(corner, middle, to));
    }

    /** No beam reaches into a sharp corner, but it must reach the middle of every side. */
    private void requireReach(List<BulgeArc> sides, List<BulgeArc> path) {
        BoxTree<BulgeArc> index = BoxTree.planar(path, BulgeArc::bounds);
        double reach = width / 2 + mostLeft + MITRE / 4;
        for (BulgeArc side : sides) {
            Vec2 middle = side.middle();
            Box around = Box.around(List.of(middle)).grown(reach);
            if (index.near(around).stream().noneMatch(near -> near.distance(middle) <= reach)) {
                throw tooWide("the gap", middle);
            }
        }
    }

    private Refusal tooWide(String what, Vec2 place) {
        return new Refusal(
                "a kerf of " + Numbers.plain(width) + " is too wide for " + what + " at " + ArcLoops.place(place),
                "give a smaller --kerf, or name the other parts with --part");
    }
}
