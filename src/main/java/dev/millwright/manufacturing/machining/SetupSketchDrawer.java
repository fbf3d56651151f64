package dev.millwright.manufacturing.machining;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.standards.LineType;
import dev.millwright.base.util.Lists;
import dev.millwright.drawing.graphics.Ink;
import dev.millwright.drawing.graphics.Label;
import dev.millwright.model.body.MillingWork;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Draws a set-up: the part in narrow lines, what is cut in heavy ones with each operation's number, and what holds it. */
final class SetupSketchDrawer {
    static final double WIDTH = 104;
    private static final double TALLEST = 38;

    /** A long shaft is drawn thicker than it is, so that its steps show. */
    private static final double THINNEST = 9;

    /** Room at each side for a jaw or a centre, and the size of those. */
    private static final double SIGN = 4;

    private static final double FIGURE = 2;

    private final List<Ink> ink = new ArrayList<>();
    private final Vec2 scale;
    private final Box part;

    private SetupSketchDrawer(Box bounds, boolean turned, boolean reversed) {
        double even = Math.min((WIDTH - 4 * SIGN) / bounds.width(), (turned ? 0.8 : 1) * TALLEST / bounds.height());
        double up = turned ? Math.max(even, THINNEST / bounds.height()) : even;
        scale = new Vec2(reversed ? -even : even, up);
        part = Box.around(bounds.corners().stream().map(this::at).toList());
    }

    /**
     * The sketch of a set-up.
     *
     * @param operations those of the set-up, whose cuts are drawn and numbered
     * @param views gives a block's lines as they are seen from a side
     */
    static Label of(SetupSketch sketch, List<Operation> operations, Function<Vec3, List<Curve>> views) {
        SetupSketchDrawer drawn = sketch instanceof SetupSketch.LatheSection section
                ? section(section)
                : view((SetupSketch.ToolView) sketch, views);
        Set<Curve> cut = new LinkedHashSet<>();
        operations.forEach(operation -> cut.addAll(operation.trace()));
        cut.forEach(curve -> drawn.draw(curve, LineType.FRAME));
        drawn.number(operations, sketch instanceof SetupSketch.LatheSection);
        return Label.around(drawn.ink);
    }

    private static SetupSketchDrawer section(SetupSketch.LatheSection section) {
        List<Curve> whole = LatheWorkpiece.round(section.half());
        Box own = LatheWorkpiece.bounds(whole);
        SetupSketchDrawer sketch =
                new SetupSketchDrawer(section.stock().map(own::union).orElse(own), true, section.reversed());
        List<Vec2> upper = sketch.thinned(Lists.flatMap(section.half(), Curve::points));
        sketch.ink.add(new Ink.Fill(upper, 0.9));
        sketch.ink.add(new Ink.Fill(upper.stream().map(Vec2::mirrored).toList(), 0.9));
        whole.forEach(curve -> sketch.draw(curve, LineType.HATCH));
        section.stock().ifPresent(box -> box.sides().forEach(side -> sketch.draw(side, LineType.CHAIN)));
        sketch.ink.add(Ink.line(
                new Vec2(sketch.part.x().low() - 2, 0), new Vec2(sketch.part.x().high() + 2, 0), LineType.CHAIN));
        section.grips().forEach(sketch::grip);
        return sketch;
    }

    private static SetupSketchDrawer view(SetupSketch.ToolView view, Function<Vec3, List<Curve>> views) {
        List<Curve> lines = views.apply(view.side());
        SetupSketchDrawer sketch = new SetupSketchDrawer(LatheWorkpiece.bounds(lines), false, false);
        lines.forEach(curve -> sketch.draw(curve, LineType.HATCH));
        if (view.held()) {
            Box box = sketch.part;
            Interval middle = Interval.around(box.y().middle(), Math.min(SIGN, box.height() / 2));
            sketch.solid(new Box(new Interval(box.x().low() - 3, box.x().low() - 0.4), middle).corners());
            sketch.solid(new Box(new Interval(box.x().high() + 0.4, box.x().high() + 3), middle).corners());
        }
        return sketch;
    }

    private Vec2 at(Vec2 point) {
        return new Vec2(point.x() * scale.x(), point.y() * scale.y());
    }

    /** On paper, without the points that are too close to tell apart. */
    private List<Vec2> thinned(List<Vec2> points) {
        List<Vec2> kept = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Vec2 point = at(points.get(i));
            if (i == 0 || i == points.size() - 1 || point.distance(Lists.last(kept)) > 0.25) {
                kept.add(point);
            }
        }
        return kept;
    }

    private void draw(Curve curve, LineType pen) {
        List<Vec2> points = thinned(curve.points());
        ink.add(new Ink.Stroke(
                points.size() == 2 ? new Curve.Line(points.get(0), points.get(1)) : new Curve.Spline(points), pen));
    }

    private void solid(List<Vec2> corners) {
        ink.add(new Ink.Fill(corners, 0.55));
    }

    private void grip(SetupSketch.Grip grip) {
        Vec2 at = at(grip.at());
        double outward = at.x() < part.x().middle() ? -1 : 1;
        List<Vec2> upper =
                switch (grip.hold()) {
                    case JAWS ->
                        List.of(
                                at.plus(-2, 0.2),
                                at.plus(2, 0.2),
                                at.plus(2, 1.8),
                                at.plus(0, 1.8),
                                at.plus(0, 3.2),
                                at.plus(-2, 3.2));
                    case INSIDE_JAWS -> Box.of(at.x() - 2, at.y() - 2.2, 4, 2).corners();
                    case CENTRE ->
                        List.of(at, at.plus(outward * 2.6, 1.5), at.plus(outward * 5, 1.5), at.plus(outward * 5, 0));
                    case STEADY, REST -> List.of(at.plus(0, 0.2), at.plus(1.5, 2.8), at.plus(-1.5, 2.8));
                    case MANDREL ->
                        new Box(part.x().grown(SIGN), new Interval(0, Math.max(0.3, at.y() - 0.3))).corners();
                };
        if (grip.hold() != SetupSketch.GripKind.REST) {
            solid(upper);
        }
        solid(upper.stream().map(Vec2::mirrored).toList());
    }

    /** A leader runs to each surface from a row of numbers above the part or below it. */
    private void number(List<Operation> operations, boolean turned) {
        Map<Vec2, List<String>> aims =
                new TreeMap<>(Comparator.comparingDouble(Vec2::x).thenComparingDouble(Vec2::y));
        boolean round = turned;
        for (int i = 0; i < operations.size(); i++) {
            List<Curve> trace = operations.get(i).trace();
            if (!trace.isEmpty()) {
                aims.computeIfAbsent(aim(trace), unused -> new ArrayList<>()).add(Integer.toString(i + 1));
                round &= Numbers.same(LatheWorkpiece.bounds(trace).y().middle(), 0);
            }
        }
        Map<Vec2, Label> above = new LinkedHashMap<>();
        Map<Vec2, Label> below = new LinkedHashMap<>();
        for (Map.Entry<Vec2, List<String>> aim : aims.entrySet()) {
            Vec2 point = aim.getKey();
            Label label = Label.text(String.join(", ", aim.getValue()), FIGURE);
            // What is turned shows on both sides, so a crowd of numbers can take both.
            if (round && aims.size() > 3 && above.size() > below.size()) {
                below.put(point.mirrored(), label);
            } else {
                (turned || point.y() >= part.y().middle() ? above : below).put(point, label);
            }
        }
        row(List.copyOf(above.keySet()), List.copyOf(above.values()), 1);
        row(List.copyOf(below.keySet()), List.copyOf(below.values()), -1);
    }

    /** The middle of the longest curve, or the top of a circle. */
    private Vec2 aim(List<Curve> trace) {
        Curve longest = Collections.max(
                trace, Comparator.comparingDouble(curve -> Math.rint(100 * MillingWork.length(List.of(curve)))));
        return at(longest.at(longest.start().distance(longest.end()) < Precision.ROUNDING ? 0.25 : 0.5));
    }

    private void row(List<Vec2> points, List<Label> labels, int sense) {
        List<Double> lefts = new ArrayList<>();
        double reached = Double.NEGATIVE_INFINITY;
        double shift = 0;
        for (int i = 0; i < points.size(); i++) {
            double wanted = points.get(i).x() - labels.get(i).width() / 2;
            lefts.add(Math.max(wanted, reached));
            reached = lefts.get(i) + labels.get(i).width() + 2.5;
            shift += (lefts.get(i) - wanted) / points.size();
        }
        double level = (sense > 0 ? part.y().high() : part.y().low()) + sense * 4.5;
        for (int i = 0; i < points.size(); i++) {
            Label label = labels.get(i);
            double left = lefts.get(i) - shift;
            ink.add(Ink.line(points.get(i), new Vec2(left + label.width() / 2, level), LineType.HATCH));
            ink.addAll(label.at(new Vec2(left, sense > 0 ? level + 0.7 : level - 0.7 - FIGURE)));
        }
    }
}
