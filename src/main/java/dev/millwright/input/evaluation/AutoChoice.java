package dev.millwright.input.evaluation;

import dev.millwright.input.yaml.SourceLocation;
import java.util.List;

/** One {@code auto} of a design: its candidates, and the one that is being tried. */
public final class AutoChoice {
    private final DependencyTracker tracker;
    private final String name;
    private final SourceLocation place;
    private final CandidateSource form;
    private List<String> candidates = List.of();
    private int index;

    /** Where the candidates come from. */
    enum CandidateSource {
        SERIES,
        LISTED,
        /** A calculation's own choice, which the file does not write. */
        IMPLIED
    }

    AutoChoice(DependencyTracker tracker, String name, SourceLocation place, CandidateSource form, int index) {
        this.tracker = tracker;
        this.name = name;
        this.place = place;
        this.form = form;
        this.index = index;
    }

    /** The one being tried, among candidates that may themselves follow from other choices. */
    String among(List<String> values) {
        candidates = values;
        tracker.read(source());
        return chosen();
    }

    String source() {
        return "auto " + name;
    }

    public String name() {
        return name;
    }

    public SourceLocation place() {
        return place;
    }

    /** Whether the file lists the candidates. */
    public boolean isListed() {
        return form != CandidateSource.SERIES;
    }

    public boolean isImplied() {
        return form == CandidateSource.IMPLIED;
    }

    /** Whether it is a key of the calculation, part or joint of this name. */
    public boolean belongsTo(String owner) {
        return name.startsWith(owner + ".");
    }

    public List<String> candidates() {
        return candidates;
    }

    public int index() {
        return Math.min(index, candidates.size() - 1);
    }

    public String chosen() {
        return candidates.get(index());
    }

    public void choose(int other) {
        if (other != index) {
            index = other;
            tracker.invalidate(source());
        }
    }
}
