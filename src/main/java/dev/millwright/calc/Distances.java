package dev.millwright.calc;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Search;
import java.util.function.DoublePredicate;

/** Advice on a pair's centre distance. */
final class Distances {
    private Distances() {}

    /** The start of a remedy that gives the range of centre distances that work; empty if none does. */
    static String within(Interval reach, DoublePredicate serves) {
        int decimals = reach.length() < 3 ? 2 : 1;
        return Search.firstRound(serves, reach.low(), reach.high(), decimals)
                .map(least -> "stay between " + Numbers.plain(least) + " and "
                        + Numbers.plain(Search.firstRound(serves, reach.high(), least, decimals)
                                .orElse(least))
                        + ", or ")
                .orElse("");
    }
}
