package dev.millwright.input.evaluation;

import dev.millwright.base.check.DesignLimit;
import dev.millwright.base.check.Refusal;
import dev.millwright.base.standards.PreferredSeries;
import dev.millwright.input.evaluation.AutoChoice.CandidateSource;
import dev.millwright.input.yaml.SourceLocation;
import dev.millwright.input.yaml.TypographicSigns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code auto}, {@code auto k6} and {@code auto(40, 45, 50)}, and keeps each that a design has. */
public final class AutoChoices {
    private static final Pattern FORM =
            Pattern.compile("auto(?: ?\\((.*)\\))?( +[A-Za-z]{1,2}\\d{1,2}| +[-+±0][-+±\\d./ ]*)?");
    private static final Pattern TIGHT_COMMA = Pattern.compile("\\d,\\d");

    private final DependencyTracker tracker;
    private final Map<String, Supplier<List<String>>> series = new HashMap<>();
    private final Map<String, AutoChoice> found = new LinkedHashMap<>();
    private final Map<String, Integer> starts = new HashMap<>();

    AutoChoices(DependencyTracker tracker) {
        this.tracker = tracker;
    }

    /** Has those that are read from now on start at these indices, under their names, and not at their first. */
    public void startAt(Map<String, Integer> indices) {
        starts.putAll(indices);
    }

    /** Gives the key of this name a standard series. */
    void offer(String name, Supplier<List<String>> values) {
        series.put(name, values);
    }

    /**
     * The text with the candidate in place of its {@code auto}, if it has one that can be sized.
     *
     * @param length whether the standard sizes serve when the key has no series of its own
     */
    Optional<String> chosen(String name, SourceLocation place, String text, boolean length) {
        if (!text.startsWith("auto")) {
            return Optional.empty();
        }
        Matcher parts = FORM.matcher(TypographicSigns.plain(text));
        if (!parts.matches()) {
            return Optional.empty();
        }
        Optional<String> listed = Optional.ofNullable(parts.group(1));
        Optional<String> tolerance = Optional.ofNullable(parts.group(2));
        return listed.map(AutoChoices::split)
                .or(() -> Optional.ofNullable(series.get(name)).map(Supplier::get))
                .or(() -> length ? Optional.of(PreferredSeries.sizes()) : Optional.empty())
                .map(candidates -> auto(
                                name, place, listed.isPresent() ? CandidateSource.LISTED : CandidateSource.SERIES)
                        .among(candidates))
                .map(candidate -> tolerance.map(candidate::concat).orElse(candidate));
    }

    String implied(String name, SourceLocation place, List<String> candidates) {
        return auto(name, place, CandidateSource.IMPLIED).among(candidates);
    }

    private AutoChoice auto(String name, SourceLocation place, CandidateSource form) {
        return found.computeIfAbsent(
                name, unused -> new AutoChoice(tracker, name, place, form, starts.getOrDefault(name, 0)));
    }

    /** At each comma that stands in no bracket. */
    private static List<String> split(String list) {
        List<String> candidates = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at < list.length(); at++) {
            char sign = list.charAt(at);
            depth += sign == '(' ? 1 : 0;
            depth -= sign == ')' ? 1 : 0;
            if (sign == ',' && depth <= 0) {
                candidates.add(list.substring(start, at).strip());
                start = at + 1;
            }
        }
        candidates.add(list.substring(start).strip());
        DesignLimit.CANDIDATES.require(candidates.size());
        if (candidates.stream().anyMatch(each -> each.isEmpty() || each.startsWith("auto"))) {
            throw new Refusal(
                    "this is not a list of candidates", "give values from the smallest, as in auto(40, 45, 50)");
        }
        if (TIGHT_COMMA.matcher(list).find() && list.contains(", ")) {
            throw new Refusal(
                    "'" + list + "' seems to have a comma in a number",
                    "use a decimal point, and a space after each comma");
        }
        return List.copyOf(candidates);
    }

    boolean holds(String name) {
        return found.containsKey(name);
    }

    /** Those that have been read so far. */
    public List<AutoChoice> all() {
        return List.copyOf(found.values());
    }
}
