package dev.millwright.drawing.layout;

import java.util.List;
import java.util.function.Supplier;

/** One or more ways to draw a callout. Costs are in mm of needless line, before anything that it crosses is counted. */
sealed interface LayoutOption {
    double cost();

    /** One way to draw it. */
    record SingleOption(double cost, Supplier<Annotation> build) implements LayoutOption {}

    /** Further choices, none cheaper than this cost. Most are never needed, so they are listed only on demand. */
    record OptionGroup(double cost, Supplier<List<LayoutOption>> members) implements LayoutOption {}
}
