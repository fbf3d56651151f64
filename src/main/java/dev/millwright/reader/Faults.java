package dev.millwright.reader;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What is wrong with an input, each fault with its place. */
public final class Faults extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Fault> faults;

    /** One cause with its remedy. */
    public record Fault(Place place, String reason, String remedy) {
        @Override
        public String toString() {
            String line = place.file() + ":" + place.line() + ":" + place.column() + ": " + reason + ", " + remedy;
            return line.replaceAll("\\p{Cntrl}+", " ");
        }
    }

    Faults(List<Fault> faults) {
        super(null, null, false, false);
        List<String> files =
                faults.stream().map(fault -> fault.place().file()).distinct().toList();
        this.faults = faults.stream()
                .distinct()
                .sorted(Comparator.<Fault>comparingInt(
                                fault -> files.indexOf(fault.place().file()))
                        .thenComparingInt(fault -> fault.place().line())
                        .thenComparingInt(fault -> fault.place().column()))
                .toList();
    }

    /** Runs every step, and then fails with the faults of all that failed. */
    public static void gather(List<Runnable> steps) {
        List<Fault> found = new ArrayList<>();
        for (Runnable step : steps) {
            try {
                step.run();
            } catch (Faults faults) {
                found.addAll(faults.faults);
            }
        }
        if (!found.isEmpty()) {
            throw new Faults(found);
        }
    }

    public List<String> lines() {
        return faults.stream().map(Fault::toString).toList();
    }

    public List<String> reasons() {
        return faults.stream().map(Fault::reason).toList();
    }

    @Override
    public String getMessage() {
        return String.join("\n", lines());
    }
}
