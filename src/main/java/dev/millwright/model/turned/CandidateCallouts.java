package dev.millwright.model.turned;

import dev.millwright.base.check.Refusal;
import dev.millwright.model.callout.Callout;
import dev.millwright.model.callout.DimensionSite;
import dev.millwright.model.callout.SizeEquation;
import dev.millwright.model.callout.SizeEquations;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Callouts that could go on a sheet. They are taken in order of rank, each only if it settles something new. */
final class CandidateCallouts {
    /** A count of tenths of a micrometre within this of a whole number is whole. */
    private static final double WHOLE = 1e-3;

    private final List<RankedCallout> offers = new ArrayList<>();

    /** From the most wanted to the least. */
    enum Rank {
        /** Toleranced or named in a stack: leaving it out is not an option. */
        FUNCTIONAL,
        OWN_SIZE,
        /** Shown in brackets if it settles nothing new. */
        OVERALL,
        POSITION,
        DEPTH,
        SEAT,
        FROM_END,
        /** A figure that is not round, since it follows from an angle. */
        DERIVED,
        /** The same, and shown in brackets if it settles nothing new. */
        HELPFUL
    }

    private record RankedCallout(Rank rank, TurnedView view, Callout callout) {}

    void add(Rank rank, TurnedView view, Callout callout) {
        offers.add(new RankedCallout(rank, view, callout));
    }

    /** Hands each pane its callouts; {@code given} is what notes and details settle. */
    void select(List<SizeEquation> given) {
        SizeEquations system = new SizeEquations();
        given.forEach(system::add);
        offers.sort(Comparator.comparing(RankedCallout::rank));
        Set<List<DimensionSite>> shown = new HashSet<>();
        for (RankedCallout offer : offers) {
            Callout callout = offer.callout();
            if (callout.settles().stream().noneMatch(system::settles)) {
                callout.settles().forEach(system::add);
                offer.view().add(callout);
                if (callout instanceof Callout.Linear linear) {
                    shown.add(linear.sites());
                }
            } else if (offer.rank() == Rank.FUNCTIONAL || isToleranced(callout)) {
                throw new Refusal(
                        "'" + callout.name()
                                + "' already follows from other lengths that are toleranced or named in a stack,"
                                + " and no sheet can hold them all",
                        "leave one length of the chain without a tolerance and out of the stacks");
            } else if (offer.rank() == Rank.OVERALL || offer.rank() == Rank.HELPFUL || offer.rank() == Rank.OWN_SIZE) {
                inBrackets(callout, shown).ifPresent(offer.view()::add);
            }
        }
    }

    private static boolean isToleranced(Callout callout) {
        return callout instanceof Callout.Linear linear && linear.text().size().isToleranced();
    }

    private static Optional<Callout> inBrackets(Callout callout, Set<List<DimensionSite>> shown) {
        if (callout instanceof Callout.Angular angular) {
            return Optional.of(new Callout.Angular(
                    angular.subject(), List.of(), angular.degrees(), angular.first(), angular.second()));
        }
        if (callout instanceof Callout.Linear linear && !shown.contains(linear.sites())) {
            return Optional.of(linear.auxiliary());
        }
        return Optional.empty();
    }

    /** Whether a length is one that a person would have typed. */
    static boolean isRound(double length) {
        return Math.abs(length * 1e4 - Math.rint(length * 1e4)) < WHOLE;
    }
}
