package dev.millwright.engine;

import static java.lang.StrictMath.log;

import dev.millwright.measure.Check;
import dev.millwright.measure.Limit;
import dev.millwright.measure.Status;
import dev.millwright.reader.Auto;
import dev.millwright.reader.Cell;
import dev.millwright.reader.Faults;
import dev.millwright.reader.Scope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Gives each {@code auto} its first candidate that passes. All start at their first. While checks fail, the step up
 * that most lessens the shortfall is taken; then each is stepped down for as long as nothing gets worse.
 */
final class AutoSizer {
    /** A refused candidate is worse than any that merely fails. */
    private static final double REFUSED = 1e6;

    private static final double NO_GAIN = 1e-9;
    private static final int MOST_SETTLINGS = 4;

    /** So many looks at a cell that is known take about as long as working one out. */
    private static final int LOOKS_TO_A_VALUE = 100;

    private final Scope scope;
    private final List<Probe> probes;
    private final int longestStride;

    /** Under the index of each choice. The search comes by the same sizes several times. */
    private final Map<List<Integer>, Trial> trials = new HashMap<>();

    /** The candidates that those indices are among, which may themselves follow from a choice. */
    private List<List<String>> offered = List.of();

    private long looks;

    /** What came of one set of choices. {@code blamed} are those on which a failure rests. */
    private record Trial(double shortfall, List<Auto> blamed, List<String> objections) {}

    /** What a probe does. */
    enum Role {
        /** It reads keys, and may refuse them. */
        READING,
        /** It checks geometry, which can decide among listed candidates alone. */
        FITTING,
        RATING
    }

    /** One thing that a trial works out. Its cell knows which choices it depends on. */
    record Probe(Role role, Cell<List<Check>> checks) {
        List<Check> failures() {
            return checks.get().stream()
                    .filter(check -> check.status() == Status.FAIL)
                    .toList();
        }

        double shortfall() {
            try {
                return failures().stream()
                        .mapToDouble(
                                check -> check.margin().map(Probe::shortfall).orElse(1.0))
                        .sum();
            } catch (Faults faults) {
                return REFUSED * faults.lines().size();
            }
        }

        /** It rises with the factor by which the check is missed, and goes on rising where nothing is available. */
        private static double shortfall(double margin) {
            double floor = 1e-12;
            return 0.001
                    + Math.max(0, -log(Math.max(floor, 1 + margin)))
                    + Math.min(1, Math.max(0, -1 - margin) / 1000);
        }

        List<String> objections() {
            try {
                return failures().stream()
                        .map(check -> check.subject() + ": " + check.message())
                        .toList();
            } catch (Faults faults) {
                return faults.reasons();
            }
        }
    }

    /** A search that is {@code resumed} from earlier sizes is in a hurry, and tries only the next candidates. */
    AutoSizer(Scope scope, List<Probe> probes, boolean resumed) {
        longestStride = resumed ? 1 : Integer.MAX_VALUE;
        this.scope = scope;
        this.probes = probes;
    }

    void size() {
        // The first round finds which there are.
        shortfall();
        if (autos().isEmpty()) {
            return;
        }
        autos().get(autos().size() - 1).place().require(Limit.AUTOS, autos().size());
        // Each step gains, and the limit on the search ends one that has too many.
        boolean gained = true;
        while (gained && standing().shortfall() > 0) {
            gained = climb(standing());
        }
        boolean trimmed = true;
        while (trimmed) {
            trimmed = false;
            for (Auto auto : autos()) {
                while (canTrim(auto)) {
                    auto.choose(auto.index() - 1);
                    trimmed = true;
                }
            }
        }
        shortfall();
    }

    private boolean canTrim(Auto auto) {
        double shortfall = standing().shortfall();
        return auto.index() > 0 && tried(List.of(auto), -1).shortfall() <= shortfall + NO_GAIN;
    }

    private List<Auto> autos() {
        return scope.autos().all();
    }

    /** Of the design as it stands. Geometry is left to the build unless there is something to choose. */
    private double shortfall() {
        List<Probe> needed = autos().isEmpty()
                ? probes.stream().filter(probe -> probe.role() != Role.FITTING).toList()
                : probes;
        double sum = needed.stream().mapToDouble(Probe::shortfall).sum();
        for (int round = 0; round < MOST_SETTLINGS && scope.ledger().settle(); round++) {
            sum = needed.stream().mapToDouble(Probe::shortfall).sum();
        }
        return sum;
    }

    /** Takes the shortest step that gains, of one choice or of all that are to blame together. */
    private boolean climb(Trial standing) {
        for (int stride = 1; ; stride++) {
            List<Auto> free = withRoom(standing.blamed(), stride);
            if (free.isEmpty() || stride > longestStride) {
                return false;
            }
            List<Auto> best = List.of();
            double least = standing.shortfall() - NO_GAIN;
            for (Auto auto : free) {
                double found = tried(List.of(auto), stride).shortfall();
                if (found < least) {
                    least = found;
                    best = List.of(auto);
                }
            }
            if (best.isEmpty() && free.size() > 1 && tried(free, stride).shortfall() < least) {
                best = free;
            }
            if (!best.isEmpty()) {
                move(best, stride);
                return true;
            }
        }
    }

    private static List<Auto> withRoom(List<Auto> autos, int stride) {
        return autos.stream()
                .filter(auto -> auto.index() + stride < auto.candidates().size())
                .toList();
    }

    private static void move(List<Auto> autos, int stride) {
        autos.forEach(auto -> auto.choose(auto.index() + stride));
    }

    private Trial standing() {
        return tried(List.of(), 0);
    }

    /** With some choices moved by a stride. They are put back, and the cells are left to be worked out when read. */
    private Trial tried(List<Auto> moved, int stride) {
        Trial known = trials.get(autos().stream()
                .map(auto -> auto.index() + (moved.contains(auto) ? stride : 0))
                .toList());
        if (known != null) {
            return known;
        }
        Auto sought = moved.isEmpty() ? autos().get(0) : moved.get(0);
        sought.place().require(Limit.SEARCH, scope.ledger().effort() + looks / LOOKS_TO_A_VALUE);
        List<Integer> before = moved.stream().map(Auto::index).toList();
        move(moved, stride);
        Trial trial = judge();
        IntStream.range(0, moved.size()).forEach(i -> moved.get(i).choose(before.get(i)));
        return trial;
    }

    private Trial judge() {
        double shortfall = shortfall();
        List<Probe> failing =
                probes.stream().filter(probe -> probe.shortfall() > 0).toList();
        looks += probes.size() + (long) autos().size() * failing.size();
        List<Auto> blamed = autos().stream()
                .filter(auto ->
                        failing.stream().anyMatch(probe -> probe.checks().restsOn(auto)))
                .toList();
        List<String> objections = failing.stream()
                .flatMap(probe -> probe.objections().stream())
                .distinct()
                .toList();
        List<List<String>> candidates = autos().stream().map(Auto::candidates).toList();
        if (!candidates.equals(offered)) {
            trials.clear();
            offered = candidates;
        }
        Trial trial = new Trial(shortfall, blamed, objections);
        trials.put(autos().stream().map(Auto::index).toList(), trial);
        return trial;
    }

    /** Why each has its value. An {@code auto} that no check depends on is refused, since any size would pass. */
    List<Check> reasons() {
        List<Check> reasons = new ArrayList<>();
        for (Auto auto : autos()) {
            shortfall();
            List<Probe> judges = probes.stream()
                    .filter(probe -> probe.checks().restsOn(auto)
                            && !probe.checks().get().isEmpty())
                    .toList();
            if (judges.stream().noneMatch(probe -> auto.isListed() || probe.role() == Role.RATING)) {
                throw auto.place()
                        .fault(
                                "nothing here can size 'auto'",
                                "give a size, add a calculation that checks it, or join this diameter with a 'clearance' or 'interference' range and write 'auto' alone");
            }
            reasons.add(reason(auto));
        }
        if (!reasons.isEmpty()) {
            shortfall();
        }
        return reasons;
    }

    private Check reason(Auto auto) {
        List<String> candidates = auto.candidates();
        List<String> standing = standing().objections();
        int stride = auto.index() > 0 ? -1 : Math.min(1, candidates.size() - 1);
        List<String> beside = tried(List.of(auto), stride).objections();
        // A failure that reads the same with the next candidate is none of this one's making.
        boolean passes = stride == 0 ? standing.isEmpty() : beside.containsAll(standing);
        String among = auto.isListed()
                ? String.join(", ", candidates)
                : "the standard series from " + candidates.get(0) + " to " + candidates.get(candidates.size() - 1);
        if (!passes) {
            return new Check(
                    "auto",
                    auto.name(),
                    Status.WARN,
                    "none of " + among + " passes every check that depends on it; " + auto.chosen() + " comes nearest",
                    List.of());
        }
        String message = auto.chosen() + " is the first of " + among + " that passes";
        if (auto.index() > 0) {
            List<String> fresh = beside.stream()
                    .filter(words -> !standing.contains(words))
                    .limit(2)
                    .toList();
            message += "; with " + candidates.get(auto.index() - 1) + ", " + String.join("; ", fresh);
        }
        return new Check("auto", auto.name(), Status.PASS, message, List.of());
    }
}
