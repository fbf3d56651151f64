package dev.millwright.layout;

import java.util.List;
import java.util.function.Supplier;

/** One or more ways to draw a callout. Costs are in mm of needless line, before anything that it crosses is counted. */
sealed interface Choice {
    double cost();

    /** One way to draw it. */
    record Way(double cost, Supplier<Annotation> build) implements Choice {}

    /** Further choices, none cheaper than this cost. Most are never needed, so they are listed only on demand. */
    record Family(double cost, Supplier<List<Choice>> members) implements Choice {}
}
