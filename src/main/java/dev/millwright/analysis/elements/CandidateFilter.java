package dev.millwright.analysis.elements;

import java.util.List;
import java.util.function.Predicate;

/** Narrows down the parts or joints that a calculation could apply to. */
final class CandidateFilter {
    private CandidateFilter() {}

    /** Each preference in turn keeps the candidates that meet it, unless none does. */
    static <T> List<T> narrow(List<T> candidates, List<Predicate<T>> preferences) {
        List<T> kept = candidates;
        for (Predicate<T> preferred : preferences) {
            if (kept.size() > 1 && kept.stream().anyMatch(preferred)) {
                kept = kept.stream().filter(preferred).toList();
            }
        }
        return kept;
    }
}
