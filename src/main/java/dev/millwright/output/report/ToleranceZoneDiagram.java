package dev.millwright.output.report;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.standards.LineType;
import dev.millwright.drawing.graphics.Ink;
import dev.millwright.drawing.graphics.Label;
import java.util.ArrayList;
import java.util.List;

/** A fit's two tolerance zones about the zero line, as ISO 286-1 draws them. Deviations are in µm. */
final class ToleranceZoneDiagram {
    private static final double HEIGHT = 30;
    private static final double ZONE_WIDTH = 14;
    private static final double TEXT = 2.5;
    private static final double HOLE_LEFT = 22;
    private static final double SHAFT_LEFT = 40;

    private final double zero;
    private final Interval range;
    private final List<Ink> ink = new ArrayList<>();

    private ToleranceZoneDiagram(double zero, Interval range) {
        this.zero = zero;
        this.range = range;
    }

    /** The zones of these limits of size, about the nominal size {@code zero}. */
    static Label of(double zero, Interval hole, Interval shaft) {
        ToleranceZoneDiagram diagram =
                new ToleranceZoneDiagram(zero, hole.union(shaft).union(Interval.around(zero, Precision.LAST_DECIMAL)));
        diagram.zone(hole, HOLE_LEFT, true);
        diagram.zone(shaft, SHAFT_LEFT, false);
        double level = diagram.y(zero);
        diagram.ink.add(
                Ink.line(new Vec2(HOLE_LEFT - 1, level), new Vec2(SHAFT_LEFT + ZONE_WIDTH + 1, level), LineType.WIDE));
        diagram.ink.add(Ink.line(
                new Vec2(SHAFT_LEFT + ZONE_WIDTH + 16, level),
                new Vec2(SHAFT_LEFT + ZONE_WIDTH + 20, level),
                LineType.WIDE));
        diagram.ink.addAll(Label.text("⌀" + Numbers.plain(zero), TEXT)
                .at(new Vec2(SHAFT_LEFT + ZONE_WIDTH + 21, level - TEXT / 2)));
        return Label.around(diagram.ink);
    }

    private double y(double size) {
        return (size - range.low()) / range.length() * HEIGHT;
    }

    private void zone(Interval limits, double left, boolean hole) {
        Box box = new Box(new Interval(left, left + ZONE_WIDTH), new Interval(y(limits.low()), y(limits.high())));
        ink.add(new Ink.Fill(box.corners(), hole ? 0.88 : 0.65));
        ink.addAll(Ink.rectangle(box, LineType.NARROW));
        // The two figures move apart where the zone is too thin for them.
        double reach = Math.max(box.height() / 2, 0.7 * TEXT);
        for (int end : limits.length() > 0 ? List.of(-1, 1) : List.of(0)) {
            double micrometres = Numbers.tidy(((end < 0 ? limits.low() : limits.high()) - zero) * 1000);
            Label figure = Label.text(
                    (micrometres > 0 ? "+" : "") + Numbers.upTo(micrometres, 2).replace('-', '−'), TEXT);
            double x = hole ? left - 2 - figure.width() : left + ZONE_WIDTH + 2;
            ink.addAll(figure.at(new Vec2(x, box.y().middle() + end * reach - TEXT / 2)));
        }
        ink.addAll(Label.text(hole ? "hole, µm" : "shaft, µm", TEXT)
                .centredOn(new Vec2(box.x().middle() + (hole ? -1 : 1), -6.5)));
    }
}
