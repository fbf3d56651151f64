package dev.millwright.drawing.layout;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.drawing.graphics.Ink;
import dev.millwright.drawing.graphics.Label;
import dev.millwright.model.callout.LeaderTarget;
import dev.millwright.model.callout.LineType;
import java.util.ArrayList;
import java.util.List;

/** The ways to draw the letters that point to other views (ISO 128-3). */
final class ViewMarkerOptions {
    private static final double STROKE = 6;
    private static final double ARROW = 4;

    private ViewMarkerOptions() {}

    static List<LayoutOption> of(PaperView plate, ViewMarker pointer) {
        Label letter = Label.text(pointer.letter(), Notation.LETTER);
        List<LayoutOption> options = new ArrayList<>();
        for (double gap = 2; gap < 200; gap += gap < 30 ? 2 : 6) {
            double distance = gap;
            if (pointer instanceof ViewMarker.SectionMarker cut) {
                for (boolean ahead : List.of(false, true)) {
                    options.add(new LayoutOption.SingleOption(
                            gap + (ahead ? 1 : 0), () -> cut(plate, cut, letter, distance, ahead)));
                }
            } else if (pointer instanceof ViewMarker.ViewArrow look) {
                options.add(new LayoutOption.SingleOption(gap, () -> look(plate, look.aim(), letter, distance)));
            } else if (pointer instanceof ViewMarker.DetailCircle ring) {
                for (double angle : List.of(60.0, 120.0, 80.0, 100.0, 35.0, 145.0, 240.0, 300.0)) {
                    double cost = gap + Math.abs(angle - 90) / 15;
                    options.add(new LayoutOption.SingleOption(
                            cost, () -> ring(plate, ring, letter, Vec2.direction(angle), distance)));
                }
            }
        }
        return options;
    }

    private static Annotation cut(
            PaperView plate, ViewMarker.SectionMarker cut, Label letter, double gap, boolean ahead) {
        Vec2 out = cut.out();
        Vec2 look = cut.look();
        Vec2 foot = look.times(plate.paper().point(cut.point()).dot(look));
        double edge = plate.reach(out, Interval.around(foot.dot(out.left()), 0.5));
        // Where the plane passes beside the view, its ends stand level with the view's.
        Vec2 near = foot.along(out, (edge > -plate.reach(out.times(-1)) ? edge : plate.reach(out)) + gap);
        Vec2 tip = near.along(out, STROKE - 2);
        Vec2 tail = tip.along(look, -ARROW - 3);
        Vec2 half = new Vec2(letter.width() / 2, letter.height() / 2);
        double reach = Math.abs(half.dot(look));
        Vec2 place = (ahead ? tip.along(look, 1.5 + reach) : tail.along(look, -1 - reach)).minus(half);
        return new Annotation()
                .curve(new Curve.Line(near, near.along(out, STROKE)), LineType.FRAME, ObstacleLine.LineRole.OUTLINE)
                .curve(new Curve.Line(tail, tip.along(look, -1)), LineType.WIDE, ObstacleLine.LineRole.LEADER)
                .add(Ink.arrow(tip, look, ARROW))
                .text(letter, place, 0);
    }

    private static Annotation look(PaperView plate, LeaderTarget aim, Label letter, double gap) {
        Vec2 tip = plate.paper().point(aim.point()).along(aim.outward(), gap);
        Vec2 tail = tip.along(aim.outward(), ARROW + 4);
        return new Annotation()
                .curve(new Curve.Line(tip.along(aim.outward(), 1), tail), LineType.WIDE, ObstacleLine.LineRole.OUTLINE)
                .add(Ink.arrow(tip, aim.outward().times(-1), ARROW))
                .attach(letter, tail.along(aim.outward(), 2), aim.outward());
    }

    private static Annotation ring(PaperView plate, ViewMarker.DetailCircle ring, Label letter, Vec2 way, double gap) {
        Vec2 centre = plate.paper().point(ring.centre());
        double radius = Math.max(3, ring.radius() * plate.paper().scale());
        Vec2 end = centre.along(way, radius + gap);
        return new Annotation()
                .curve(Curve.Arc.circle(centre, radius), LineType.NARROW, ObstacleLine.LineRole.CENTRE)
                .line(centre.along(way, radius), end, ObstacleLine.LineRole.LEADER)
                .attach(letter, end.along(way, 1), way);
    }
}
