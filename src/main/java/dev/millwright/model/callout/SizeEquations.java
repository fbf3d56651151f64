package dev.millwright.model.callout;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** Equations over a part's sizes, kept in echelon form so that each new one shows whether it raises the rank. */
public final class SizeEquations {
    private static final double NOTHING = 1e-9;

    /** Each row under its leading size, which has the factor one and is absent from all later rows. */
    private final Map<String, Map<String, Double>> rows = new LinkedHashMap<>();

    /** Adds the equation, unless it follows from those before it. */
    public boolean add(SizeEquation equation) {
        Map<String, Double> rest = reduced(equation);
        if (rest.isEmpty()) {
            return false;
        }
        Map.Entry<String, Double> lead =
                Collections.max(rest.entrySet(), Comparator.comparingDouble(term -> Math.abs(term.getValue())));
        double divisor = lead.getValue();
        rest.replaceAll((size, factor) -> factor / divisor);
        rows.put(lead.getKey(), rest);
        return true;
    }

    /** Whether the equation follows from those that were added. */
    public boolean settles(SizeEquation equation) {
        return reduced(equation).isEmpty();
    }

    private Map<String, Double> reduced(SizeEquation equation) {
        Map<String, Double> rest = new TreeMap<>(equation.factors());
        rows.forEach((lead, row) -> {
            Double times = rest.get(lead);
            if (times != null) {
                row.forEach((size, factor) -> rest.merge(size, -times * factor, Double::sum));
            }
        });
        rest.values().removeIf(factor -> Math.abs(factor) < NOTHING);
        return rest;
    }
}
