package dev.millwright.turned;

import dev.millwright.callout.Callout;
import dev.millwright.measure.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Offers the lengths of a turned body, so that functional ones come first and the least important stays open. */
final class LengthCallouts {
    private final TurnedBody body;
    private final Sketch sketch;

    LengthCallouts(TurnedBody body, Sketch sketch) {
        this.body = body;
        this.sketch = sketch;
    }

    void describe(Set<String> named) {
        Map<Set<Station>, Size> functional = new HashMap<>();
        for (Span span : body.spans()) {
            boolean wanted = span.size().isToleranced()
                    || named.contains(span.name())
                    || span.standing() == Span.Standing.REQUIRED;
            Station from = sketch.stations().at(span.from());
            Station to = sketch.stations().at(span.to());
            Set<Station> faces = new HashSet<>(List.of(from, to));
            if (wanted && !span.size().equals(functional.put(faces, span.size()))) {
                boolean internal = isInner(span.from()) || isInner(span.to());
                offer(Offers.Rank.FUNCTIONAL, from.to(to, span.name(), span.size(), internal));
            } else if (span.standing() == Span.Standing.PREFERRED) {
                offerPlain(Offers.Rank.DEPTH, from, to, false);
            }
        }
        Station start = outer(0);
        Station end = outer(body.length());
        if (!functional.containsKey(new HashSet<>(List.of(start, end)))) {
            Offers.Rank rank = Offers.isRound(body.length()) ? Offers.Rank.OVERALL : Offers.Rank.HELPFUL;
            offer(rank, start.to(end, "overall length", Size.of(body.length()), false));
        }
        for (Step bore : body.bores()) {
            Station floor = sketch.endOf(bore, !bore.reversed());
            // A bore that runs through has no depth; it takes what the others leave.
            offerPlain(
                    bore.name().equals(StepKeys.BORE.name()) ? Offers.Rank.FROM_END : Offers.Rank.DEPTH,
                    bore.reversed() ? end : start,
                    floor,
                    true);
        }
        outside(start, end);
    }

    private boolean isInner(Span.Face face) {
        return face.internal() && face.z() > 0 && face.z() < body.length();
    }

    /** Each end is turned in its own setting, so its shoulders are measured from it; the largest step takes what is left. */
    private void outside(Station start, Station end) {
        List<Step> steps = body.outside();
        Step largest = Collections.max(
                steps,
                Comparator.comparingDouble(Step::radius)
                        .thenComparingDouble(step -> step.span().length()));
        List<Step> byImportance = new ArrayList<>(steps);
        byImportance.sort(Comparator.comparingDouble(step -> step.span().length()));
        for (Step step : byImportance) {
            boolean brief = step.span().length() < body.length() / 20;
            if (step.isSeat() || brief || step.contour() instanceof Contour.Threaded) {
                offerPlain(Offers.Rank.SEAT, sketch.endOf(step, false), sketch.endOf(step, true), false);
            }
        }
        int split = steps.indexOf(largest);
        for (Step step : steps.subList(0, split)) {
            offerPlain(Offers.Rank.FROM_END, start, sketch.endOf(step, true), false);
        }
        for (int i = steps.size() - 1; i > split; i--) {
            offerPlain(Offers.Rank.FROM_END, sketch.endOf(steps.get(i), false), end, false);
        }
        for (Step step : byImportance) {
            offerPlain(Offers.Rank.FROM_END, sketch.endOf(step, false), sketch.endOf(step, true), false);
        }
    }

    private Station outer(double z) {
        return sketch.stations().at(new Span.Face(z, false));
    }

    private void offerPlain(Offers.Rank rank, Station from, Station to, boolean above) {
        if (!from.equals(to)) {
            offer(Offers.isRound(to.z() - from.z()) ? rank : Offers.Rank.DERIVED, from.to(to, above));
        }
    }

    private void offer(Offers.Rank rank, Callout callout) {
        sketch.offers().add(rank, sketch.principal(), callout);
    }
}
