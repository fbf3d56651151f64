package dev.millwright.turned;

import dev.millwright.callout.Aim;
import dev.millwright.callout.Callout;
import dev.millwright.callout.Legend;
import dev.millwright.callout.Mark;
import dev.millwright.callout.Pen;
import dev.millwright.callout.Phrase;
import dev.millwright.callout.Stand;
import dev.millwright.callout.Tabulation;
import dev.millwright.callout.Witness;
import dev.millwright.gearing.BevelTeeth;
import dev.millwright.gearing.GearTeeth;
import dev.millwright.gearing.Hand;
import dev.millwright.gearing.Spline;
import dev.millwright.gearing.Wheel;
import dev.millwright.gearing.WormSet;
import dev.millwright.gearing.WormThread;
import dev.millwright.gearing.WormWheel;
import dev.millwright.measure.Box;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Degrees;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import dev.millwright.schema.ValueType;
import dev.millwright.shape.ToothZone;
import dev.millwright.standards.Iso286;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** What a sheet says of one step's teeth: their conventional lines, the sizes of their blank, and their table. */
record ToothCallouts(Teeth teeth, Sketch sketch) {
    /** A hand is shown by three lines, no further than this from the axis, in degrees. */
    private static final double STEEPEST_HAND = 60;

    void describe() {
        Wheel wheel = teeth.wheel();
        Step step = teeth.step();
        markRoots();
        if (wheel instanceof BevelTeeth bevel) {
            new BevelCallouts(teeth, bevel, sketch).describe();
        } else if (wheel instanceof WormWheel worm) {
            throat(worm);
        } else if (wheel instanceof Spline spline) {
            spline(spline);
        } else {
            markBoth(level(teeth.full(), wheel.pitchDiameter() / 2), Pen.CHAIN);
        }
        boolean splined = wheel instanceof Spline;
        sketch.views()
                .markRound(
                        step,
                        (splined ? wheel.rootDiameter() : wheel.pitchDiameter()) / 2,
                        splined ? Pen.NARROW : Pen.CHAIN);
        wheel.hand()
                .filter(unused -> !sketch.views().isSectioned() && !step.internal())
                .ifPresent(this::markHand);
        if (!splined) {
            runouts();
        }
        table();
    }

    private static Curve level(Interval stretch, double radius) {
        return new Curve.Line(new Vec2(stretch.low(), radius), new Vec2(stretch.high(), radius));
    }

    private void markBoth(Curve curve, Pen pen) {
        sketch.principal().markBothSides(curve, pen);
    }

    /** A section shows a plain tooth on both sides, over a wide root line; from outside the root is narrow. */
    private void markRoots() {
        boolean cut = sketch.views().isSectioned() || teeth.step().internal();
        Interval reach = teeth.full();
        for (ToothZone zone : teeth.zones(sketch.profile())) {
            List<Vec2> border = new ArrayList<>();
            zone.sides().forEach(side -> border.addAll(side.curve().points()));
            zone.root().forEach(root -> markBoth(root, cut ? Pen.WIDE : Pen.NARROW));
            List<Vec2> floor = zone.root().stream()
                    .flatMap(root -> root.points().stream())
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.reverse(floor);
            border.addAll(floor);
            sketch.principal().leavePlain(border);
            sketch.principal().leavePlain(border.stream().map(Vec2::mirrored).toList());
            reach = reach.with(Box.holding(border).x());
        }
        if (reach.length() > teeth.full().length() + ValueType.SHORTEST) {
            Wheel wheel = teeth.wheel();
            sketch.remark(
                    Phrase.of(
                            "The " + wheel.family() + " runs out along a cutter of ⌀{} or less",
                            wheel.shop().cutterDiameter(wheel.depth())),
                    List.of());
        }
        reach.without(List.of(teeth.full())).forEach(sketch.views()::occupy);
    }

    /** Three narrow lines that slant as the nearest teeth do. */
    private void markHand(Hand hand) {
        Interval span = teeth.full();
        boolean worm = teeth.wheel() instanceof WormThread;
        Vec2 way = Vec2.direction(-hand.sign() * (worm ? STEEPEST_HAND : STEEPEST_HAND / 2));
        double reach = Math.min(span.length() / 5, teeth.wheel().rootDiameter() / 6);
        boolean folded = teeth.wheel() instanceof GearTeeth gear && gear.gap().isPresent();
        Vec2 centre = new Vec2(span.at(0.25), 0);
        for (int line = -1; line <= 1; line++) {
            Vec2 middle = centre.along(worm ? Vec2.X : Vec2.Y, line * reach / 2);
            Vec2 from = middle.along(way, -reach);
            Vec2 to = middle.along(way, reach);
            sketch.principal().mark(Mark.line(from, to, Pen.NARROW));
            if (folded) {
                sketch.principal()
                        .mark(Mark.line(
                                new Vec2(2 * span.middle() - from.x(), from.y()),
                                new Vec2(2 * span.middle() - to.x(), to.y()),
                                Pen.NARROW));
            }
        }
    }

    private void throat(WormWheel wheel) {
        WormSet set = wheel.set();
        double middle = teeth.cut().origin();
        double pitch = set.wormDiameter() / 2;
        Vec2 wormAxis = new Vec2(middle, set.centreDistance());
        double sweep = 90 - Degrees.acos(Math.min(0.8, wheel.faceWidth().nominal() / 2 / pitch));
        markBoth(new Curve.Arc(wormAxis, pitch, -90 - sweep, 2 * sweep), Pen.CHAIN);
        Station plane = sketch.centreLine(
                sketch.principal(), "middle plane of " + teeth.step().name(), middle, 0, wheel.outside() / 2);
        double tolerance = Numbers.round(Iso286.gradeWidth(Math.min(3150, set.centreDistance()), 9) / 2, 2);
        Size fromFace = Size.of(wheel.faceWidth().nominal() / 2, tolerance, -tolerance);
        sketch.measure(sketch.principal(), "middle plane", sketch.endOf(teeth.step(), false), plane, fromFace);
        if (wheel.halfThroat() == 0) {
            return;
        }
        Vec2 floor = new Vec2(middle, set.throatDiameter() / 2);
        Legend legend = Legend.diameter(Iso286.size(Numbers.round(set.throatDiameter(), 3), "h9"));
        List<Stand> stands = Stand.eitherSide(Witness.at(floor.mirrored()), Witness.at(floor), Vec2.X.times(-1));
        sketch.state(
                sketch.principal(),
                Callout.Linear.of(
                        "throat diameter", sketch.own("throat diameter").get(0), legend, Vec2.Y, stands));
        double edge = 90 - Degrees.acos(wheel.halfThroat() / set.throatRadius());
        List<Aim> aims = DoubleStream.of(0.75, -0.75, 0.5, -0.5)
                .mapToObj(share -> Vec2.direction(90 + share * edge))
                .flatMap(out -> Aim.at(wormAxis.along(out, -set.throatRadius()), out).bothSides().stream())
                .toList();
        String name = "throat radius of " + teeth.step().name();
        sketch.own(name);
        sketch.state(sketch.principal(), Callout.Leader.radius(name, set.throatRadius(), aims));
    }

    private void spline(Spline spline) {
        Step step = teeth.step();
        Interval full = teeth.full();
        if (full.grown(1e-6).contains(step.span())) {
            return;
        }
        boolean fromLow = Numbers.same(full.low(), step.low().x());
        Vec2 top = new Vec2(fromLow ? full.high() : full.low(), step.radius());
        sketch.views().ring(step, top, spline.depth(), Pen.WIDE);
        String name = "spline length of " + step.name();
        sketch.measure(
                sketch.principal(),
                name,
                sketch.endOf(step, !fromLow),
                sketch.station(name, top.x(), top.y()),
                spline.faceWidth());
    }

    /** The blank is trued up by its tips, and clamped against its first face, when the teeth are cut. */
    private void runouts() {
        Step step = teeth.step();
        Wheel wheel = teeth.wheel();
        int accuracy = wheel.shop().accuracy();
        boolean ownRunout = sketch.finishOf(step).runout().isPresent();
        List<Aim> tips = wheel instanceof BevelTeeth bevel
                ? new BevelCallouts(teeth, bevel, sketch).onFaceCone()
                : SurfaceCallouts.aims(step, sketch.profile(), List.of());
        sketch.datums()
                .runoutWithin(wheel.crestDiameter(), accuracy - 1)
                .filter(unused -> !ownRunout)
                .ifPresent(control -> sketch.state(
                        sketch.principal(),
                        new Callout.Controlled("run-out of the tips of " + step.name(), control, tips)));
        double back = wheel instanceof BevelTeeth
                ? teeth.cut().origin() - teeth.cut().mountingDistance()
                : step.low().x();
        if (!sketch.views().isSectioned() || !Numbers.same(back, 0) || wheel instanceof WormThread) {
            return;
        }
        Interval face = sketch.profile().firstFace();
        double top = step.internal() ? face.high() : Math.min(face.high(), wheel.rootDiameter() / 2);
        Interval plain = new Interval(step.internal() ? wheel.rootDiameter() / 2 : face.low(), top);
        List<Aim> aims = DoubleStream.of(0.8, 0.5, 0.25)
                .mapToObj(share -> new Aim(new Vec2(0, plain.at(share)), Vec2.X.times(-1), Vec2.Y))
                .flatMap(aim -> aim.bothSides().stream())
                .toList();
        sketch.datums()
                .runoutWithin(2 * top, accuracy - 2)
                .ifPresent(control -> sketch.state(
                        sketch.principal(), new Callout.Controlled("run-out of the first face", control, aims)));
    }

    /** Where a part has several toothings, each table has a number and a leader points to its step. Like ones share it. */
    private void table() {
        List<Teeth> all = sketch.features().stream()
                .filter(Teeth.class::isInstance)
                .map(Teeth.class::cast)
                .toList();
        List<List<Tabulation.Row>> tables = all.stream()
                .map(each -> each.mounted().data(sketch.matings()).rows())
                .toList();
        List<Tabulation.Row> rows = tables.get(all.indexOf(teeth));
        Step step = teeth.step();
        String title = teeth.wheel().family();
        if (all.size() > 1 || teeth.wheel() instanceof Spline) {
            String number =
                    all.size() > 1 ? " " + (tables.stream().distinct().toList().indexOf(rows) + 1) : "";
            String words = teeth.wheel() instanceof Spline spline
                    ? spline.designation() + (number.isEmpty() ? "" : ", table" + number)
                    : "Table" + number;
            title = number.isEmpty() ? title : "Table" + number + ": " + title;
            List<Aim> aims = SurfaceCallouts.aims(step, sketch.profile(), List.of());
            boolean repeats = tables.indexOf(rows) < all.indexOf(teeth);
            sketch.state(
                    sketch.principal(),
                    Callout.Leader.of(
                            "the pointer to " + step.name(),
                            repeats ? sketch.own("teeth of " + step.name()) : List.of(),
                            Phrase.of(words),
                            aims));
            if (repeats) {
                return;
            }
        }
        sketch.table(new Tabulation(title, rows, sketch.own("teeth of " + step.name())));
    }
}
