package dev.millwright.turned;

import dev.millwright.callout.Aim;
import dev.millwright.callout.Callout;
import dev.millwright.callout.Equation;
import dev.millwright.callout.Phrase;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Degrees;
import dev.millwright.measure.Vec2;
import java.util.List;
import java.util.stream.Stream;

/**
 * A radius on a corner.
 *
 * @param general whether it is the part's radius for every shoulder, which a note states
 */
record Blend(Corner corner, Curve.Arc arc, boolean general) implements EdgeWork {
    static Blend of(Corner corner, double radius, boolean general) {
        double halfAngle = Degrees.acos(corner.along().dot(corner.away())) / 2;
        double tangent = radius / Degrees.tan(halfAngle);
        Vec2 centre = corner.point().along(corner.along().plus(corner.away()).unit(), radius / Degrees.sin(halfAngle));
        Curve.Arc drawn = Curve.Arc.between(centre, corner.at(tangent, 0), corner.at(0, tangent));
        return new Blend(corner, new Curve.Arc(centre, radius, drawn.startAngle(), drawn.sweep()), general);
    }

    @Override
    public String kind() {
        return corner.convex() ? "round" : "fillet";
    }

    @Override
    public List<Curve> outline() {
        return List.of(arc);
    }

    @Override
    public void describe(Sketch sketch) {
        List<Equation> fixes = sketch.own(name());
        if (general) {
            sketch.remark(Phrase.of("Unmarked outside shoulders: fillet R{}", arc.radius()), fixes);
            return;
        }
        List<Aim> aims = Stream.of(0.5, 0.3, 0.7)
                .map(arc::at)
                .map(point -> Aim.at(point, point.minus(arc.centre()).unit().times(corner.convex() ? 1 : -1)))
                .flatMap(aim -> aim.bothSides().stream())
                .toList();
        sketch.state(sketch.principal(), Callout.Leader.radius(name(), arc.radius(), aims));
    }
}
