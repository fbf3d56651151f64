package dev.millwright.turned;

import dev.millwright.callout.Phrase;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Degrees;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Vec2;
import dev.millwright.shape.Stretch;

/** The cone that a drill leaves at the floor of a blind bore. */
record DrillPoint(Step bore, double angle) implements Feature {
    /** Its outline, running toward +Z. */
    Stretch outline() {
        Vec2 rim = bore.reversed() ? bore.low() : bore.high();
        double height = rim.y() / Degrees.tan(angle / 2);
        Vec2 tip = new Vec2(rim.x() + (bore.reversed() ? -height : height), 0);
        return new Stretch(
                bore.reversed() ? new Curve.Line(tip, rim) : new Curve.Line(rim, tip), "point of " + bore.name());
    }

    @Override
    public void describe(Sketch sketch) {
        sketch.remark(
                Phrase.of("Drill point " + Numbers.plain(angle) + "°; depths are to the full diameter"),
                sketch.own(outline().feature()));
    }
}
