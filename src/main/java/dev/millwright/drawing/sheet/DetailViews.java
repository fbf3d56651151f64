package dev.millwright.drawing.sheet;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.model.callout.Callout;
import dev.millwright.model.callout.DetailView;
import dev.millwright.model.callout.DimensionSite;
import dev.millwright.model.callout.PartView;
import dev.millwright.model.callout.WitnessEdge;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Decides which callouts move from the principal view to enlarged details at a given scale. */
record DetailViews(List<Callout> kept, List<DetailView> closeups) {
    /** A feature whose circle is smaller than this on paper, in mm, gets a detail. */
    private static final double LEAST_FEATURE = 6;

    /** A length shorter than this on paper has extension lines too close to tell apart. */
    private static final double LEAST_LENGTH = 1.4;

    /** Details for small features, for short lengths, and for the callouts named in {@code crowdedOut}. */
    static DetailViews of(PartView principal, double scale, List<String> crowdedOut, boolean assembly) {
        List<Callout> kept = new ArrayList<>();
        List<DetailView> closeups = new ArrayList<>();
        for (DetailView closeup : principal.details()) {
            if (closeup.radius() * scale < LEAST_FEATURE
                    || closeup.callouts().stream().map(Callout::name).anyMatch(crowdedOut::contains)) {
                closeups.add(closeup);
            } else {
                kept.addAll(closeup.callouts());
            }
        }
        List<Callout> callouts = new ArrayList<>(principal.callouts());
        if (assembly) {
            closeups.addAll(CrowdedRegions.extractDetails(callouts, scale));
        }
        for (Callout callout : callouts) {
            if (callout instanceof Callout.Linear linear
                    && linear.direction().equals(Vec2.X)
                    && linear.text().size().nominal() * scale < LEAST_LENGTH) {
                closeups.add(enlarged(linear));
            } else if (crowdedOut.contains(callout.name())) {
                closeups.add(around(callout));
            } else {
                kept.add(callout);
            }
        }
        closeups.sort(Comparator.comparingDouble(closeup -> closeup.centre().x()));
        return new DetailViews(kept, closeups);
    }

    /** A detail for one short length, at the height where both of its faces show. */
    private static DetailView enlarged(Callout.Linear linear) {
        DimensionSite stand = linear.sites().get(0);
        double first = stand.first().from().y();
        double second = stand.second().from().y();
        double level = Math.abs(first) < Math.abs(second) ? first : second;
        Function<WitnessEdge, WitnessEdge> lowered = witness -> {
            Vec2 point = new Vec2(witness.from().x(), level);
            return new WitnessEdge(point, point, witness.theoretical());
        };
        List<DimensionSite> stands =
                DimensionSite.eitherSide(lowered.apply(stand.first()), lowered.apply(stand.second()), Vec2.Y);
        Vec2 centre = new Vec2((stand.first().from().x() + stand.second().from().x()) / 2, level);
        return new DetailView(
                linear.name(), centre, 3 * linear.text().size().nominal(), List.of(linear.withSites(stands)));
    }

    /** A detail that holds what one callout points at. */
    private static DetailView around(Callout callout) {
        Callout moved = callout;
        List<Vec2> places;
        if (callout instanceof Callout.Linear linear) {
            DimensionSite stand = linear.sites().get(0);
            moved = linear.withSites(List.of(stand));
            places = List.of(
                    stand.first().from(),
                    stand.first().to(),
                    stand.second().from(),
                    stand.second().to());
        } else if (callout instanceof Callout.Angular angular) {
            places = List.of(
                    angular.first().from(),
                    angular.first().to(),
                    angular.second().from(),
                    angular.second().to());
        } else {
            Vec2 point = ((Callout.Pointing) callout).targets().get(0).point();
            places = List.of(point.plus(0, point.y() / 4), point.plus(0, -point.y() / 4));
        }
        Box box = Box.around(places);
        return new DetailView(
                callout.name(),
                box.centre(),
                Math.max(0.5, 1.2 * box.centre().distance(box.lowerLeft())),
                List.of(moved));
    }
}
