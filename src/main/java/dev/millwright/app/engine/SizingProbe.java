package dev.millwright.app.engine;

import dev.millwright.base.check.Check;
import dev.millwright.base.check.Status;
import dev.millwright.base.geometry.Precision;
import dev.millwright.input.evaluation.LazyCell;
import dev.millwright.input.yaml.InputFaults;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One thing that each trial of the {@code auto} search works out. Its cell knows which choices it depends on. */
record SizingProbe(SizingProbe.ProbeRole role, LazyCell<List<Check>> checks) {
    /** A refused candidate is worse than any that merely fails. */
    private static final double REFUSED = 1e6;

    /** What a probe does. */
    enum ProbeRole {
        /** It reads keys, and may refuse them. */
        READING,
        /** It checks geometry, which can decide among listed candidates alone. */
        FITTING,
        RATING
    }

    /**
     * A check as it is known from one trial to the next. A refusal has no id.
     *
     * @param ordinal among the probe's checks with that id and subject
     */
    record Requirement(SizingProbe probe, String id, String subject, int ordinal) {
        boolean isRefusal() {
            return id.isEmpty();
        }
    }

    /** A requirement that one trial does not meet, and by how much. */
    record UnmetRequirement(Requirement requirement, double shortfall, List<String> objections) {}

    List<UnmetRequirement> misses() {
        List<Check> found;
        try {
            found = checks.get();
        } catch (InputFaults faults) {
            return List.of(new UnmetRequirement(
                    new Requirement(this, "", "", 0), REFUSED * faults.lines().size(), faults.reasons()));
        }
        Map<List<String>, Integer> counts = new HashMap<>();
        List<UnmetRequirement> misses = new ArrayList<>();
        for (Check check : found) {
            int ordinal = counts.merge(List.of(check.id(), check.subject()), 1, Integer::sum);
            if (check.status() == Status.FAIL) {
                misses.add(new UnmetRequirement(
                        new Requirement(this, check.id(), check.subject(), ordinal),
                        check.margin().map(SizingProbe::shortfall).orElse(1.0),
                        List.of(check.subject() + ": " + check.message())));
            }
        }
        return misses;
    }

    /** It rises with the factor by which the check is missed, and goes on rising where nothing is available. */
    private static double shortfall(double margin) {
        double floor = Precision.NEGLIGIBLE;
        return 0.001
                + Math.max(0, -StrictMath.log(Math.max(floor, 1 + margin)))
                + Math.min(1, Math.max(0, -1 - margin) / 1000);
    }
}
