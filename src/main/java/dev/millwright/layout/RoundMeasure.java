package dev.millwright.layout;

import dev.millwright.callout.Callout;
import dev.millwright.callout.Legend;
import dev.millwright.callout.Pen;
import dev.millwright.callout.Phrase;
import dev.millwright.ink.Gauge;
import dev.millwright.ink.Ink;
import dev.millwright.ink.Wording;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import java.util.Optional;

/** Recognises a leader that gives the radius or diameter of the arc that it touches, which is a dimension and no note. */
final class RoundMeasure {
    /** How far a view's arc may be from the one that a leader speaks of, in mm of the part. */
    private static final double TOLERANCE = 2e-3;

    private RoundMeasure() {}

    static Optional<Annotation.Measure> of(Plate plate, Notation notation, Callout.Leader leader, Annotation drawn) {
        Phrase first = leader.lines().get(0);
        // Programs that draw a dimension afresh would leave a note of several lines adrift, without its leader.
        if (leader.lines().size() > 1
                || first.sizes().isEmpty()
                || leader.control().isPresent()) {
            return Optional.empty();
        }
        String before =
                notation.marked(first.pattern().substring(0, first.pattern().indexOf("{}")));
        boolean diameter = before.endsWith(Legend.DIAMETER);
        if (!diameter && !before.endsWith("R")) {
            return Optional.empty();
        }
        Size size = first.sizes().get(0);
        String figure = notation.figure(Legend.length(size));
        String words = notation.words(first);
        Wording wording = Wording.of(before, figure, words.substring(before.length() + figure.length()));
        double scale = plate.paper().scale();
        double radius = scale * size.nominal() / (diameter ? 2 : 1);
        Vec2 tip = drawn.traces().get(0).line().from();
        return centre(plate, tip, radius)
                .map(centre -> tip.along(centre.minus(tip).unit(), radius))
                .map(centre -> new Annotation.Measure(
                        new Gauge.Round(centre, tip, diameter),
                        notation.factor(scale),
                        wording,
                        drawn.zones().get(0)));
    }

    private static Optional<Vec2> centre(Plate plate, Vec2 tip, double radius) {
        double tolerance = TOLERANCE * plate.paper().scale();
        for (Ink.Stroke stroke : plate.strokes()) {
            if (stroke.pen() == Pen.WIDE
                    && stroke.curve() instanceof Curve.Arc arc
                    && Math.abs(arc.radius() - radius) < tolerance
                    && Math.abs(arc.centre().distance(tip) - radius) < tolerance
                    && arc.covers(tip.minus(arc.centre()).angle())) {
                return Optional.of(arc.centre());
            }
        }
        return Optional.empty();
    }
}
