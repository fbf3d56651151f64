package dev.millwright.turned;

import dev.millwright.callout.Aim;
import dev.millwright.callout.Callout;
import dev.millwright.callout.Equation;
import dev.millwright.callout.Legend;
import dev.millwright.callout.Pen;
import dev.millwright.callout.Phrase;
import dev.millwright.callout.Stand;
import dev.millwright.callout.Witness;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Degrees;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import dev.millwright.standards.ScrewThread;
import dev.millwright.standards.Taper;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** States the diameter, thread, cone or taper of every step. */
final class StepCallouts {
    /** How unwilling a draughtsman is to draw a dimension line through a section, in mm of needless line. */
    private static final double ACROSS_HATCHING = 18;

    private final TurnedBody body;
    private final Sketch sketch;
    private final Map<String, Equation> cylinders = new HashMap<>();

    /** The diameters at the ends of cones and arcs, by where they stand, so that neighbours share them. */
    private final Map<Vec2, Equation> rims = new HashMap<>();

    StepCallouts(TurnedBody body, Sketch sketch) {
        this.body = body;
        this.sketch = sketch;
    }

    void describe() {
        List<Step> steps = body.steps();
        for (Step step : steps.stream().filter(Step::isCylindrical).toList()) {
            Equation diameter = sketch.own("diameter of " + step.name()).get(0);
            cylinders.put(step.name(), diameter);
            rims.put(step.low(), diameter);
            rims.put(step.high(), diameter);
            markChange(step);
        }
        for (Step step : steps) {
            if (step.contour() instanceof Contour.Cylinder cylinder) {
                Legend legend = Legend.diameter(cylinder.diameter());
                sketch.views()
                        .shownEndOn(step)
                        .ifPresentOrElse(
                                view -> endOn(step, legend, view), () -> diameter(step, legend, step.radius()));
            } else if (step.contour() instanceof Contour.Toothed toothed && step.isCylindrical()) {
                diameter(step, Legend.diameter(toothed.crest()), step.radius());
            } else if (step.contour() instanceof Contour.Threaded threaded) {
                thread(step, threaded);
            } else if (step.contour() instanceof Contour.Cone cone) {
                cone(step, cone);
            } else if (step.contour() instanceof Contour.Tapered tapered) {
                taper(step, tapered);
            } else if (step.contour() instanceof Contour.Curved curved) {
                arc(step, curved);
            }
        }
    }

    /** Where one diameter runs on with another tolerance or a thread, no edge shows the change, so a line must. */
    private void markChange(Step step) {
        sketch.stations()
                .neighbour(step, true)
                .filter(next -> next.isCylindrical() && next.low().equals(step.high()))
                .ifPresent(next -> {
                    boolean threaded =
                            step.contour() instanceof Contour.Threaded || next.contour() instanceof Contour.Threaded;
                    sketch.views().ring(step, step.high(), step.radius() / 10, threaded ? Pen.WIDE : Pen.NARROW);
                });
    }

    private void diameter(Step step, Legend legend, double radius) {
        List<Interval> surface = body.profile().surfaceOf(step).stream()
                .map(curve -> Interval.between(curve.start().x(), curve.end().x()))
                .toList();
        boolean gone = surface.isEmpty();
        Interval whole = surface.stream().reduce(Interval::with).orElse(step.span());
        Function<Interval, Witness> edge =
                stretch -> new Witness(new Vec2(stretch.low(), radius), new Vec2(stretch.high(), radius), gone);
        List<Stand> stands = new ArrayList<>();
        // Across a section an outside diameter would run through the hatching.
        double inside = sketch.views().isSectioned() && !step.internal() ? ACROSS_HATCHING : 0;
        for (Interval stretch : gone ? List.of(whole) : surface) {
            for (Interval clear : stretch.without(sketch.views().occupied())) {
                stands.add(new Stand(edge.apply(clear).mirrored(), edge.apply(clear), Vec2.ZERO, inside));
            }
            for (Interval drawn : stretch.without(sketch.views().cutAway())) {
                stands.add(new Stand(edge.apply(drawn).mirrored(), edge.apply(drawn), Vec2.ZERO, inside + 25));
            }
        }
        stands.addAll(pastTheEnds(step, edge.apply(whole)));
        Equation size = Objects.requireNonNull(cylinders.get(step.name()));
        Callout.Linear callout = Callout.Linear.of("diameter of " + step.name(), size, legend, Vec2.Y, stands);
        sketch.state(sketch.principal(), callout.with(sketch.datums().letter(step), Optional.empty()));
    }

    private void endOn(Step step, Legend legend, Panes.EndOn view) {
        Vec2 way = view.pane().direction(view.angle());
        Function<Double, Witness> end =
                sign -> new Witness(way.times(sign * step.radius()), way.times(sign * step.radius()), view.removed());
        List<Stand> stands = Stand.eitherSide(end.apply(-1.0), end.apply(1.0), way.left());
        Callout.Linear callout = Callout.Linear.of(
                "diameter of " + step.name(), Objects.requireNonNull(cylinders.get(step.name())), legend, way, stands);
        sketch.state(view.pane(), callout.with(sketch.datums().letter(step), Optional.empty()));
    }

    /** Places beyond either face, less willingly where the extension lines would run through material. */
    private List<Stand> pastTheEnds(Step step, Witness top) {
        List<Stand> stands = new ArrayList<>();
        for (boolean right : List.of(false, true)) {
            Interval way = right
                    ? new Interval(top.to().x(), body.length())
                    : new Interval(0, top.from().x());
            boolean blocked = step.internal()
                    ? way.length() > Numbers.EPSILON
                            && body.profile().innerRadii(way).low() < step.radius() - Numbers.EPSILON
                    : body.profile().outerRadii(way).high() > top.from().y() + Numbers.EPSILON;
            // Lines that ran along another step of the same diameter would seem to measure that one.
            boolean mistakable = step.isCylindrical()
                    && (step.internal() ? body.bores() : body.outside())
                            .stream()
                                    .anyMatch(other -> !other.name().equals(step.name())
                                            && other.isCylindrical()
                                            && other.radius() == step.radius()
                                            && other.span().overlaps(way));
            stands.add(new Stand(top.mirrored(), top, Vec2.X.times(right ? 1 : -1), blocked || mistakable ? 90 : 4));
        }
        return stands;
    }

    private void thread(Step step, Contour.Threaded threaded) {
        ScrewThread thread = threaded.thread();
        Interval stretch = threaded.stretch();
        double root = threaded.drawnRoot(step.internal());
        sketch.views().threadRoots(stretch, root, step.internal());
        Legend legend =
                new Legend(thread.designation(step.internal()), Size.of(thread.major()), Legend.Style.DESIGNATION);
        if (!stretch.contains(step.span())) {
            boolean fromLow = Numbers.same(stretch.low(), step.low().x());
            double z = fromLow ? stretch.high() : stretch.low();
            Vec2 top = new Vec2(z, thread.major() / 2);
            sketch.views().ring(step, top, top.y() - root, Pen.WIDE);
            String name = "thread length of " + step.name();
            Size length = Size.of(Numbers.tidy(stretch.length()));
            sketch.measure(
                    sketch.principal(), name, sketch.endOf(step, !fromLow), sketch.station(name, z, top.y()), length);
            sketch.views().occupy(Interval.around(z, 1e-3));
        }
        sketch.views()
                .shownEndOn(step)
                .filter(view -> !step.internal())
                .ifPresentOrElse(
                        view -> endOn(step, legend, view),
                        () -> threadDiameter(step, legend, stretch, thread.major() / 2));
        thread.crestLimits(step.internal())
                .ifPresent(crest -> thread.pitchLimits(step.internal()).ifPresent(pitch -> {
                    String words = legend.prefix() + ": " + (step.internal() ? "minor" : "major")
                            + " ⌀{} to {}, pitch ⌀{} to {}";
                    sketch.remark(Phrase.of(words, crest.low(), crest.high(), pitch.low(), pitch.high()), List.of());
                }));
    }

    private void threadDiameter(Step step, Legend legend, Interval stretch, double radius) {
        Interval full = body.profile().surfaceOf(step).stream()
                .map(curve ->
                        Interval.between(curve.start().x(), curve.end().x()).within(stretch))
                .filter(part -> part.length() > 0)
                .max(Comparator.comparingDouble(Interval::length))
                .orElse(stretch);
        Witness top = Witness.along(new Vec2(full.low(), radius), new Vec2(full.high(), radius));
        List<Stand> stands = new ArrayList<>(pastTheEnds(step, top));
        stands.add(new Stand(
                top.mirrored(),
                top,
                Vec2.ZERO,
                sketch.views().isSectioned() && !step.internal() ? ACROSS_HATCHING : 8));
        Equation size = Objects.requireNonNull(cylinders.get(step.name()));
        sketch.state(sketch.principal(), Callout.Linear.of("thread of " + step.name(), size, legend, Vec2.Y, stands));
    }

    private void cone(Step step, Contour.Cone cone) {
        Equation slope = slope(step, rim(step, step.low(), cone.low()), rim(step, step.high(), cone.high()));
        boolean widens = step.high().y() > step.low().y();
        Curve.Line side = widens ? new Curve.Line(step.low(), step.high()) : new Curve.Line(step.high(), step.low());
        double included = 2
                * Degrees.atan2(
                        Math.abs(step.high().y() - step.low().y()), step.span().length());
        Curve.Line opposite = new Curve.Line(side.from().mirrored(), side.to().mirrored());
        String name = "angle of " + step.name();
        Callout angle = new Callout.Angular(name, List.of(slope), included, side, opposite);
        if (side.from().y() > 0 && step.span().length() < step.radius()) {
            // The two sides of a short cone are far apart, so its angle is given to the axis, as a chamfer's is.
            Vec2 level = side.to()
                    .plus(1e-3 * Math.signum(side.from().x() - side.to().x()), 0);
            angle = new Callout.Angular(
                    name, List.of(slope), included / 2, side.part(1, 0), new Curve.Line(side.to(), level));
        }
        sketch.offers().add(cone.byAngle() ? Offers.Rank.OWN_SIZE : Offers.Rank.HELPFUL, sketch.principal(), angle);
    }

    /** What fixing a cone's angle settles: the change of diameter, less the slope times the length. */
    private Equation slope(Step step, Equation low, Equation high) {
        double perLength = 2 * (step.high().y() - step.low().y()) / step.span().length();
        return high.plus(low, -1)
                .plus(sketch.endOf(step, true).position(), -perLength)
                .plus(sketch.endOf(step, false).position(), perLength);
    }

    /** The diameter at one end of a cone or arc, offered as a dimension unless a neighbour has it. */
    private Equation rim(Step step, Vec2 end, Size size) {
        if (end.y() == 0) {
            return Equation.NOTHING;
        }
        Equation shared = rims.get(end);
        if (shared != null) {
            return shared;
        }
        String name = "diameter of " + step.name() + " at z " + Numbers.upTo(end.x(), 3);
        Equation diameter = sketch.own(name).get(0);
        rims.put(end, diameter);
        Offers.Rank rank = Offers.isRound(size.nominal()) ? Offers.Rank.OWN_SIZE : Offers.Rank.HELPFUL;
        sketch.offers().add(rank, sketch.principal(), across(step, name, diameter, Legend.diameter(size), end));
        return diameter;
    }

    private Callout.Linear across(Step step, String name, Equation size, Legend legend, Vec2 point) {
        boolean removed = body.profile().surfaceOf(step).stream()
                .noneMatch(curve ->
                        Interval.between(curve.start().x(), curve.end().x()).contains(point.x()));
        Witness top = new Witness(point, point, removed || step.contour() instanceof Contour.Curved);
        List<Stand> stands = new ArrayList<>(pastTheEnds(step, top));
        // The witnesses are points, so the line stands a little to one side of them.
        stands.add(new Stand(top.mirrored(), top, Vec2.ZERO, 20));
        return Callout.Linear.of(name, size, legend, Vec2.Y, stands);
    }

    private void taper(Step step, Contour.Tapered tapered) {
        Taper taper = tapered.taper();
        boolean wideAtHigh = step.high().y() > step.low().y();
        Vec2 small = wideAtHigh ? step.low() : step.high();
        Vec2 gauge = new Vec2(tapered.gauge(), taper.gaugeDiameter() / 2);
        String name = "gauge diameter of " + step.name();
        Legend exact = Legend.diameter(Size.of(taper.gaugeDiameter())).as(Legend.Style.EXACT);
        Callout.Linear gaugeCallout = across(step, name, sketch.own(name).get(0), exact, gauge);
        Station largeEnd = sketch.endOf(step, wideAtHigh);
        if (!Numbers.same(largeEnd.z(), gauge.x())) {
            // No edge marks the gauge plane, so its diameter's own line does.
            Witness top = new Witness(gauge, gauge, true);
            gaugeCallout = gaugeCallout.standing(List.of(new Stand(top.mirrored(), top, Vec2.ZERO, 0)));
            String plane = "gauge plane of " + step.name();
            sketch.locate(
                    sketch.principal(),
                    largeEnd,
                    new Station(plane, sketch.own(plane).get(0), top, top.mirrored(), 0),
                    false);
        }
        sketch.state(sketch.principal(), gaugeCallout.with(sketch.datums().letter(step), Optional.empty()));
        Legend smallEnd = Legend.diameter(Size.of(2 * small.y()));
        sketch.state(
                sketch.principal(),
                across(step, "small end of " + step.name(), Equation.NOTHING, smallEnd, small)
                        .auxiliary());
        List<Phrase> words = List.of(Phrase.of(taper.name()), Phrase.of(taper.statement()));
        List<Aim> aims =
                SurfaceCallouts.aims(step, body.profile(), sketch.views().occupied());
        String designation = "taper of " + step.name();
        sketch.state(
                sketch.principal(),
                new Callout.Leader(designation, sketch.own(designation), words, aims, false, Optional.empty()));
    }

    private void arc(Step step, Contour.Curved curved) {
        boolean level = step.low().y() == step.high().y();
        if (level && rims.containsKey(step.high())) {
            rims.putIfAbsent(step.low(), rims.get(step.high()));
        }
        Equation low = rim(step, step.low(), curved.low());
        if (level) {
            rims.putIfAbsent(step.high(), low);
        }
        Equation high = rim(step, step.high(), curved.high());
        String name = "radius of " + step.name();
        boolean spherical = step.curve() instanceof Curve.Arc arc
                && Numbers.same(arc.centre().y(), 0);
        double radius = Math.abs(curved.radius());
        List<Aim> aims = SurfaceCallouts.aims(step, body.profile(), List.of());
        Equation own = sketch.own(name).get(0);
        if (spherical) {
            // A sphere's centre is on the axis, so its radius and its end diameters leave its length no freedom.
            // For the rank it matters which sizes are tied together, and not by what factors.
            Equation length = sketch.endOf(step, true)
                    .position()
                    .plus(sketch.endOf(step, false).position(), -1);
            List<Equation> fixes = List.of(own, length.plus(high.plus(low, -1), -1));
            sketch.state(
                    sketch.principal(),
                    new Callout.Leader(name, fixes, List.of(Phrase.of("SR{}", radius)), aims, true, Optional.empty()));
        }
        Callout plain =
                new Callout.Leader(name, List.of(own), List.of(Phrase.of("R{}", radius)), aims, true, Optional.empty());
        sketch.offers().add(Offers.Rank.POSITION, sketch.principal(), plain);
    }
}
