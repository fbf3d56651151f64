package dev.millwright.model.turned;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Precision;
import dev.millwright.model.body.Notch;
import dev.millwright.model.body.ShaftSections;
import dev.millwright.model.face.Step;
import dev.millwright.model.face.StepForm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds where a turned body's stress is raised: at its shoulders, threads and teeth, and at each feature. */
record NotchFinder(TurnedBody body) {
    /** The root radius of an ISO thread, in pitches. */
    private static final double THREAD_ROOT = 0.144;

    List<Notch> notches() {
        List<Notch> notches = new ArrayList<>();
        List<Step> steps = body.outside();
        for (int i = 1; i < steps.size(); i++) {
            shoulder(steps.get(i - 1), steps.get(i)).ifPresent(notches::add);
        }
        steps.forEach(step -> cutAllOver(step).ifPresent(notches::add));
        body.features().forEach(feature -> feature.notch().ifPresent(notches::add));
        notches.sort(Comparator.comparingDouble(notch -> notch.stretch().middle()));
        return notches;
    }

    private Optional<Notch> shoulder(Step before, Step after) {
        double z = after.low().x();
        boolean rises = ShaftSections.diameter(after, z) > ShaftSections.diameter(before, z);
        Step small = rises ? before : after;
        double larger = ShaftSections.diameter(rises ? after : before, z);
        if (larger < ShaftSections.diameter(small, z) + Precision.ROUNDING) {
            return Optional.empty();
        }
        Interval place = new Interval(z, z);
        String where = " of " + small.name();
        for (TurnedFeature feature : body.features()) {
            if (feature instanceof EdgeFeature edge
                    && !edge.corner().convex()
                    && edge.corner().point().distance(rises ? small.high() : small.low()) < Precision.ROUNDING) {
                double radius = edge.outline().stream()
                        .mapToDouble(curve -> curve instanceof Curve.Arc arc ? arc.radius() : 0)
                        .max()
                        .orElse(0);
                double root = edge instanceof ShoulderRelief recess
                        ? 2 * (small.radius() - recess.depth())
                        : ShaftSections.diameter(small, z);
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
                Notch.NotchKind.SHOULDER,
                "shoulder" + where,
                small.name(),
                place,
                ShaftSections.diameter(small, z),
                larger,
                0));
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
                        Notch.KEYWAY_CORNER * root))
                : Optional.empty();
    }
}
