package dev.millwright.model.turned;

import static java.lang.StrictMath.PI;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.PiecewiseLinear;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.schema.ValueType;
import dev.millwright.kernel.shape.ProfileSegment;
import dev.millwright.model.gear.WheelTeeth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A turned body as strength calculations see it: whole metal without edges, threads or teeth, and its notches. */
public record ShaftSections(TurnedBody body) {
    /** DIN 471 allows a groove's corners a tenth of the ring's thickness. */
    private static final double GROOVE_CORNER = 0.1;

    /** Peterson's factors for an end-milled keyseat are for corners of this share of the diameter. */
    private static final double KEYWAY_CORNER = 0.02;

    /** The root radius of an ISO thread, in pitches. */
    private static final double THREAD_ROOT = 0.144;

    /** The outside diameter; at a shoulder, the smaller one. */
    public double outside(double z) {
        return body.outside().stream()
                .filter(step -> step.span().contains(z))
                .mapToDouble(step -> diameter(step, z))
                .min()
                .orElse(0);
    }

    /** The bore's diameter; at a shoulder, the larger one. */
    public double bore(double z) {
        return body.bores().stream()
                .filter(step -> step.span().contains(z))
                .mapToDouble(step -> diameter(step, z))
                .max()
                .orElse(0);
    }

    /** The volume in mm³ of the turned outline, with teeth as solid out to their middle. Holes and slots are not taken off. */
    public double volume() {
        double volume = 0;
        for (ProfileSegment side : body.profile().loop()) {
            List<Vec2> points = side.curve().points();
            for (int i = 1; i < points.size(); i++) {
                double first = points.get(i - 1).y();
                double second = points.get(i).y();
                volume += PI
                        / 3
                        * (points.get(i).x() - points.get(i - 1).x())
                        * (first * first + first * second + second * second);
            }
        }
        double gaps = body.toothings().stream()
                .map(mounted -> (WheelTeeth) mounted.teeth())
                .mapToDouble(teeth -> PI
                        * teeth.pitchDiameter()
                        * teeth.depth()
                        / 2
                        * teeth.faceWidth().nominal())
                .sum();
        return Math.max(Math.abs(volume) - gaps, Math.abs(volume) / 2);
    }

    /** Every z at which a step begins or ends. */
    public List<Double> faces() {
        return body.steps().stream()
                .flatMap(step -> Stream.of(step.low().x(), step.high().x()))
                .distinct()
                .sorted()
                .toList();
    }

    /** The greatest bore and the least outside diameter within a stretch. */
    public Interval wall(Interval stretch) {
        double inset = Math.min(1e-3, stretch.length() / 2);
        Interval inner = stretch.grown(-inset);
        List<Double> places = Stream.concat(
                        faces().stream().filter(inner::contains), Stream.of(inner.low(), inner.high()))
                .toList();
        return new Interval(
                places.stream().mapToDouble(this::bore).max().orElseThrow(),
                places.stream().mapToDouble(this::outside).min().orElseThrow());
    }

    private static double diameter(Step step, double z) {
        if (step.form() instanceof StepForm.ThreadedForm || step.form() instanceof StepForm.ToothedForm) {
            return 2 * step.solidRadius();
        }
        return 2 * new PiecewiseLinear(step.curve().points()).at(z);
    }

    public List<Notch> notches() {
        List<Notch> notches = new ArrayList<>();
        List<Step> steps = body.outside();
        for (int i = 1; i < steps.size(); i++) {
            shoulder(steps.get(i - 1), steps.get(i)).ifPresent(notches::add);
        }
        steps.forEach(step -> cutAllOver(step).ifPresent(notches::add));
        body.features().forEach(feature -> notch(feature).ifPresent(notches::add));
        notches.sort(Comparator.comparingDouble(notch -> notch.stretch().middle()));
        return notches;
    }

    private Optional<Notch> shoulder(Step before, Step after) {
        double z = after.low().x();
        boolean rises = diameter(after, z) > diameter(before, z);
        Step small = rises ? before : after;
        double larger = diameter(rises ? after : before, z);
        if (larger < diameter(small, z) + Numbers.EPSILON) {
            return Optional.empty();
        }
        Interval place = new Interval(z, z);
        String where = " of " + small.name();
        for (TurnedFeature feature : body.features()) {
            if (feature instanceof EdgeFeature edge
                    && !edge.corner().convex()
                    && edge.corner().point().distance(rises ? small.high() : small.low()) < Numbers.EPSILON) {
                double radius = edge.outline().stream()
                        .mapToDouble(curve -> curve instanceof Curve.Arc arc ? arc.radius() : 0)
                        .max()
                        .orElse(0);
                double root = edge instanceof ShoulderRelief recess
                        ? 2 * (small.radius() - recess.depth())
                        : diameter(small, z);
                return Optional.of(new Notch(
                        Notch.NotchKind.SHOULDER,
                        (edge instanceof ShoulderRelief ? edge.kind() : "shoulder") + where,
                        small.name(),
                        place,
                        root,
                        larger,
                        radius));
            }
        }
        return Optional.of(new Notch(
                Notch.NotchKind.SHOULDER, "shoulder" + where, small.name(), place, diameter(small, z), larger, 0));
    }

    private static Optional<Notch> cutAllOver(Step step) {
        double root = 2 * step.solidRadius();
        double crest = 2 * step.radius();
        if (step.form() instanceof StepForm.ThreadedForm threaded) {
            return Optional.of(new Notch(
                    Notch.NotchKind.THREAD,
                    "thread of " + step.name(),
                    step.name(),
                    threaded.stretch(),
                    root,
                    crest,
                    THREAD_ROOT * threaded.thread().pitch()));
        }
        return step.form() instanceof StepForm.ToothedForm
                ? Optional.of(new Notch(
                        Notch.NotchKind.TEETH,
                        "teeth of " + step.name(),
                        step.name(),
                        step.span(),
                        root,
                        crest,
                        KEYWAY_CORNER * root))
                : Optional.empty();
    }

    private static Optional<Notch> notch(TurnedFeature feature) {
        if (feature instanceof ShaftKeyway keyway) {
            double diameter = 2 * keyway.step().radius();
            return outer(
                    Notch.NotchKind.KEYWAY, keyway.step(), keyway.span(), diameter, diameter, KEYWAY_CORNER * diameter);
        }
        if (feature instanceof Groove groove) {
            double diameter = 2 * groove.step().radius();
            double depth = Math.abs(diameter - groove.floor().nominal()) / 2;
            double width = groove.width().nominal();
            double radius = groove.rounded()
                    ? depth / 2 + width * width / (8 * depth)
                    : Math.min(GROOVE_CORNER * width, GROOVE_CORNER * 4 * depth);
            return outer(
                    Notch.NotchKind.GROOVE,
                    groove.step(),
                    groove.span(),
                    groove.floor().nominal(),
                    diameter,
                    radius);
        }
        if (feature instanceof RadialHole hole) {
            double radius = hole.drilling().clearRadius();
            return outer(
                    Notch.NotchKind.HOLE,
                    hole.step(),
                    Interval.around(hole.z(), 0),
                    2 * hole.step().radius(),
                    2 * radius,
                    radius);
        }
        if (feature instanceof ShaftFlats flat) {
            double inscribed = flat.across().nominal();
            return outer(
                    Notch.NotchKind.FLAT,
                    flat.step(),
                    flat.span(),
                    inscribed,
                    2 * flat.step().radius(),
                    0);
        }
        return Optional.empty();
    }

    private static Optional<Notch> outer(
            Notch.NotchKind kind, Step step, Interval stretch, double diameter, double beside, double radius) {
        return Optional.of(new Notch(
                        kind,
                        ValueType.word(kind) + " in " + step.name(),
                        step.name(),
                        stretch.intersection(step.span()),
                        diameter,
                        beside,
                        radius))
                .filter(unused -> !step.internal());
    }
}
