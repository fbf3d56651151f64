package dev.millwright.model.calculation;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.ScalarSearch;
import java.util.function.DoublePredicate;

/** Advice on a pair's centre distance. */
final class CentreDistanceAdvice {
    private CentreDistanceAdvice() {}

    /** The start of a remedy that gives the range of centre distances that work; empty if none does. */
    static String within(Interval reach, DoublePredicate serves) {
        int decimals = reach.length() < 3 ? 2 : 1;
        return ScalarSearch.firstRound(serves, reach.low(), reach.high(), decimals)
                .map(least -> "stay between " + Numbers.plain(least) + " and "
                        + Numbers.plain(ScalarSearch.firstRound(serves, reach.high(), least, decimals)
                                .orElse(least))
                        + ", or ")
                .orElse("");
    }
}
