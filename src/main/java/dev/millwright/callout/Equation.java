package dev.millwright.callout;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** What one printed figure settles: a sum of the part's sizes, each with a factor. */
public record Equation(SortedMap<String, Double> factors) {
    public static Equation of(String size) {
        return new Equation(new TreeMap<>()).plus(size, 1);
    }

    /** The distance between two positions. */
    public static Equation between(String from, String to) {
        return of(to).plus(from, -1);
    }

    public Equation plus(String size, double factor) {
        SortedMap<String, Double> sum = new TreeMap<>(factors);
        sum.merge(size, factor, Double::sum);
        return new Equation(Collections.unmodifiableSortedMap(sum));
    }
}
