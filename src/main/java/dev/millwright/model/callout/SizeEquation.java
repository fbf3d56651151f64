package dev.millwright.model.callout;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What one printed figure settles: a sum of the part's sizes, each with a factor. */
public record SizeEquation(SortedMap<String, Double> factors) {
    /** The equation without terms: a constant. */
    public static final SizeEquation NOTHING = new SizeEquation(Collections.emptySortedMap());

    public static SizeEquation of(String size) {
        return NOTHING.plus(size, 1);
    }

    /** This with a multiple of another added. */
    public SizeEquation plus(SizeEquation other, double factor) {
        SizeEquation sum = this;
        for (Map.Entry<String, Double> term : other.factors.entrySet()) {
            sum = sum.plus(term.getKey(), factor * term.getValue());
        }
        return sum;
    }

    public SizeEquation plus(String size, double factor) {
        SortedMap<String, Double> sum = new TreeMap<>(factors);
        sum.merge(size, factor, Double::sum);
        return new SizeEquation(Collections.unmodifiableSortedMap(sum));
    }
}
