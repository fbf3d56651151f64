package dev.millwright.turned;

import dev.millwright.callout.Aim;
import dev.millwright.callout.Callout;
import dev.millwright.callout.Equation;
import dev.millwright.callout.Legend;
import dev.millwright.callout.Mark;
import dev.millwright.callout.Pen;
import dev.millwright.callout.Phrase;
import dev.millwright.callout.Stand;
import dev.millwright.callout.Witness;
import dev.millwright.gearing.BevelCone;
import dev.millwright.gearing.BevelTeeth;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import java.util.List;
import java.util.stream.DoubleStream;

/** The sizes of a bevel gear's blank (ISO 1341). Its lengths run from the face that locates it. */
record BevelCallouts(Teeth teeth, BevelTeeth bevel, Sketch sketch) {
    /** The usual blank tolerance of the crown, on its diameter and toward the back, in modules. */
    private static final double CROWN_TOLERANCE = 0.025;

    private Vec2 placed(Vec2 fromApex) {
        return fromApex.plus(teeth.cut().origin(), 0);
    }

    private Vec2 crown() {
        return placed(bevel.cone().crown());
    }

    private Vec2 toe() {
        return placed(bevel.toe());
    }

    void describe() {
        BevelCone cone = bevel.cone();
        Pane pane = sketch.principal();
        Step step = teeth.step();
        Vec2 apex = placed(Vec2.ZERO);
        pane.markBothSides(new Curve.Line(placed(cone.point(cone.coneDistance(), 0)), apex), Pen.CHAIN);
        pane.mark(Mark.line(new Vec2(Math.min(apex.x(), step.high().x()), 0), apex.plus(1e-3, 0), Pen.CHAIN));
        sketch.views().occupy(new Interval(step.low().x(), apex.x()));

        double tolerance = Math.max(0.05, Numbers.round(CROWN_TOLERANCE * cone.module(), 2));
        Size outside = Size.of(Numbers.round(bevel.crestDiameter(), 2), 0, -tolerance);
        diameter("outside diameter of " + step.name(), outside, crown(), 1);
        Curve first = teeth.cut().outline().get(0);
        if (Numbers.same(first.start().y(), first.end().y()) && first.end().x() < crown().x() - Numbers.EPSILON) {
            diameter(
                    "back diameter of " + step.name(), Size.of(2 * first.start().y()), first.start(), -1);
        }

        Station back = sketch.stations()
                .at(new Span.Face(Numbers.tidy(apex.x() - teeth.cut().mountingDistance()), false));
        boolean crownIsEnd = Numbers.same(crown().x(), step.high().x());
        Station crown = crownIsEnd
                ? sketch.endOf(step, true)
                : sketch.station("crown of " + step.name(), crown().x(), crown().y());
        sketch.measure(
                pane, "crown to back", back, crown, Size.of(Numbers.round(crown.z() - back.z(), 2), 0, -tolerance));
        Witness point = new Witness(apex, apex, true);
        Station tip = new Station("apex", sketch.own("apex of " + step.name()).get(0), point, point, 0);
        Size mounting = Size.of(teeth.cut().mountingDistance(), bevel.mountingTolerance(), -bevel.mountingTolerance());
        sketch.state(pane, back.to(tip, "mounting distance", mounting, false));

        Vec2 along = cone.point(-1, 0);
        Equation width = crownIsEnd
                ? sketch.own("face width of " + step.name()).get(0)
                : sketch.endOf(step, true).position().plus(crown.position(), -1);
        List<Stand> above = List.of(new Stand(Witness.at(crown()), Witness.at(toe()), along.left(), 0));
        sketch.state(
                pane,
                Callout.Linear.of(
                        "face width of " + step.name(), width, Legend.length(bevel.faceWidth()), along, above));

        Vec2 backward = cone.point(0, -cone.addendum() - cone.dedendum());
        angle("face angle", cone.faceAngle(), new Curve.Line(crown(), toe()), Vec2.X);
        angle("back cone angle", cone.angle(), new Curve.Line(crown(), crown().plus(backward)), Vec2.Y.times(-1));
        sketch.remark(Phrase.of("Face angle +8′/0, back cone angle ±15′; the pitch cones meet at the apex"), List.of());
        sketch.step(BevelBlank.DISH)
                .filter(dish -> dish.high().x() == step.high().x())
                .ifPresent(dish -> {
                    sketch.remark(Phrase.of("The front cone is parallel to the back cone"), List.of());
                    sketch.locate(pane, back, sketch.endOf(dish, false), false);
                });
    }

    private void diameter(String name, Size size, Vec2 edge, int side) {
        List<Stand> stands = Stand.eitherSide(Witness.at(edge.mirrored()), Witness.at(edge), Vec2.X.times(-1));
        sketch.state(
                sketch.principal(),
                Callout.Linear.of(
                        name,
                        sketch.own(name).get(0),
                        Legend.diameter(size),
                        Vec2.Y,
                        side > 0 ? stands : stands.subList(0, 1)));
    }

    /** The angle at the crown between a cone and a line along or across the axis. */
    private void angle(String what, double degrees, Curve.Line side, Vec2 reference) {
        String name = what + " of " + teeth.step().name();
        Curve.Line other = new Curve.Line(crown(), crown().along(reference, 1e-3));
        sketch.state(
                sketch.principal(),
                new Callout.Angular(name, sketch.own(name), Numbers.round(degrees, 2), side, other));
    }

    /** Places on the tips. */
    List<Aim> onFaceCone() {
        Vec2 outward = toe().minus(crown()).unit().left();
        return DoubleStream.of(0.5, 0.3, 0.7)
                .mapToObj(share -> Aim.at(crown().toward(toe(), share), outward))
                .flatMap(aim -> aim.bothSides().stream())
                .toList();
    }
}
