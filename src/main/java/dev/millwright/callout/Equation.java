package dev.millwright.callout;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What one printed figure settles: a sum of the part's sizes, each with a factor. */
public record Equation(SortedMap<String, Double> factors) {
    /** The equation without terms: a constant. */
    public static final Equation NOTHING = new Equation(Collections.emptySortedMap());

    public static Equation of(String size) {
        return NOTHING.plus(size, 1);
    }

    /** This with a multiple of another added. */
    public Equation plus(Equation other, double factor) {
        Equation sum = this;
        for (Map.Entry<String, Double> term : other.factors.entrySet()) {
            sum = sum.plus(term.getKey(), factor * term.getValue());
        }
        return sum;
    }

    public Equation plus(String size, double factor) {
        SortedMap<String, Double> sum = new TreeMap<>(factors);
        sum.merge(size, factor, Double::sum);
        return new Equation(Collections.unmodifiableSortedMap(sum));
    }
}
