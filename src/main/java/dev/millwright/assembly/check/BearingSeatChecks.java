package dev.millwright.assembly.check;

import dev.millwright.assembly.joint.Arrangement;
import dev.millwright.assembly.joint.Arrangement.PlacedFit;
import dev.millwright.assembly.joint.Connection;
import dev.millwright.assembly.joint.Fit;
import dev.millwright.assembly.joint.FitSide;
import dev.millwright.base.check.BuiltInCheck;
import dev.millwright.base.check.Check;
import dev.millwright.base.check.Status;
import dev.millwright.base.check.Verdict;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.standards.Iso286;
import dev.millwright.base.standards.RollingBearing;
import dev.millwright.base.standards.RollingBearing.BearingType;
import dev.millwright.model.bought.BoughtItem;
import dev.millwright.model.bought.BoughtItem.HousedBearing;
import dev.millwright.model.part.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks that the seats of each rolling bearing, and of each seal, suit it. */
record BearingSeatChecks(Arrangement arrangement, Mobility mobility) {
    /** About this share of an inner ring's interference reaches its raceway, and the next of an outer ring's. */
    private static final double INNER_SHARE = 0.8;

    private static final double OUTER_SHARE = 0.7;

    List<Check> checks() {
        List<Check> checks = new ArrayList<>();
        for (PlacedFit each : arrangement.placedFits()) {
            Fit fit = each.fit();
            Part hole = fit.hole().part();
            Optional<Verdict> verdict = Optional.empty();
            if (!fit.isPlain()) {
                continue;
            }
            if (hole.hasInnerRing()) {
                verdict = Stream.of(Optional.of(seat(fit.shaft(), fit.hole())), crushed(each), creeping(each))
                        .flatMap(Optional::stream)
                        .max(Comparator.comparing(Verdict::status));
            } else if (fit.shaft().part().is(BoughtItem.Bearing.class) && !isRelieved(fit)) {
                verdict = Optional.of(seat(fit.hole(), fit.shaft()));
            } else if (fit.shaft().part().is(BoughtItem.Seal.class)) {
                verdict = Optional.of(seal(fit));
            }
            verdict.ifPresent(found -> checks.add(found.on(fit.name(), fit.parts())));
        }
        return checks.stream().distinct().toList();
    }

    /** The rolling bearing that one side of a fit is. */
    static Optional<RollingBearing> bearing(FitSide side) {
        return side.part().item(BoughtItem.Bearing.class).map(BoughtItem.Bearing::bearing);
    }

    /** A bearing that is to take thrust alone stands free in its housing. */
    private static boolean isRelieved(Fit fit) {
        BearingType type = bearing(fit.shaft()).orElseThrow().type();
        boolean meant = fit.expected().isPresent() || fit.wanted().isPresent();
        return fit.clearance().orElseThrow().low() >= 0
                && (type == BearingType.THRUST_BALL || (type == BearingType.ANGULAR_CONTACT && meant));
    }

    /** Makers' tables run from f7 and h9 to r7 on a shaft, and from F8 and H9 to P7 in a housing. */
    private static Verdict seat(FitSide seat, FitSide ring) {
        boolean housing = seat.step().internal();
        double nominal = ring.step().diameter().orElseThrow().nominal();
        Interval band = (housing ? Stream.of("F8", "H9", "P7") : Stream.of("f7", "h9", "r7"))
                .map(name -> Iso286.size(nominal, name).limits().orElseThrow())
                .reduce(Interval::union)
                .orElseThrow();
        Interval limits = seat.limits().orElseThrow();
        String found =
                seat.name() + " is " + Fit.between(limits) + ", for a bearing's ring of ⌀" + Numbers.plain(nominal);
        if (band.contains(limits)) {
            return BuiltInCheck.BEARING_SEAT.pass(found);
        }
        boolean loose = housing == (limits.middle() > nominal);
        boolean missed = !band.contains(limits.middle());
        boolean wide = seat.step().diameter().orElseThrow().isToleranced()
                && !band.grown(band.length()).contains(limits);
        String fault = !missed
                ? "at its limits the ring can be loose or be crushed"
                : loose
                        ? "the ring is loose"
                        : ring.part().is(HousedBearing.class) ? "the ring does not go on" : "the ring is crushed";
        return BuiltInCheck.BEARING_SEAT.verdict(
                missed || wide ? Status.FAIL : Status.WARN,
                found + ": " + fault + "; make the seat " + Numbers.plain(nominal)
                        + (housing
                                ? " H7"
                                : ring.part().is(HousedBearing.class) ? " h7" : nominal > 18 ? " k6" : " j6"));
    }

    /** At the middle of both fits, even a bearing with the most clearance of its group would have none left. */
    private Optional<Verdict> crushed(PlacedFit inner) {
        Optional<RollingBearing> found = bearing(inner.fit().hole());
        Optional<Double> greatest = found.flatMap(RollingBearing::greatestClearance);
        if (greatest.isEmpty()) {
            return Optional.empty();
        }
        RollingBearing bearing = found.orElseThrow();
        // Some of the interference goes in smoothing a ground seat.
        double effective = bearing.bore() / (bearing.bore() + 2);
        double outer = arrangement.placedFits().stream()
                .filter(each -> each.shaft() == inner.hole())
                .mapToDouble(each -> interference(each.fit()))
                .max()
                .orElse(0);
        double lost = INNER_SHARE * effective * interference(inner.fit()) + OUTER_SHARE * outer;
        String finding = "its seats take about " + Numbers.upTo(lost, 3)
                + " from the bearing's internal clearance, and "
                + bearing.designation() + " has at most " + Numbers.plain(greatest.get())
                + ", so it is crushed; ease a seat, or take a bearing with more clearance, as C3 or C4";
        return lost > greatest.get() ? Optional.of(BuiltInCheck.BEARING_SEAT.fail(finding)) : Optional.empty();
    }

    private static double interference(Fit fit) {
        return Math.max(0, -fit.clearance().map(Interval::middle).orElse(0.0));
    }

    /** A ring that turns under a standing load creeps round a loose seat and wears it. */
    private Optional<Verdict> creeping(PlacedFit inner) {
        Fit fit = inner.fit();
        double nominal = fit.shaft().step().diameter().orElseThrow().nominal();
        boolean radial = bearing(fit.hole())
                .filter(bearing -> bearing.type() != BearingType.THRUST_BALL)
                .isPresent();
        boolean loose = fit.shaft().limits().orElseThrow().high() < nominal - Precision.ROUNDING;
        boolean unmeant = fit.motion().travel().isEmpty() && fit.expected().isEmpty();
        boolean creeps = radial && loose && unmeant && hasWheel(inner.shaft(), inner) && !hasWheel(inner.hole(), inner);
        String finding = "the inner ring turns with '" + fit.shaft().part().name()
                + "' under its wheel's load, and would creep on a seat of "
                + fit.shaft().designation() + "; make it " + Numbers.plain(nominal)
                + (nominal > 18 ? " k6" : " j6");
        return creeps ? Optional.of(BuiltInCheck.BEARING_SEAT.warn(finding)) : Optional.empty();
    }

    /** Whether a wheel on a fit's axis is driven, and moves with an instance. */
    private boolean hasWheel(int instance, PlacedFit fitted) {
        return arrangement.connections().stream()
                .filter(connection -> connection.freedom() == Connection.Freedom.DRIVEN)
                .flatMap(connection -> Stream.of(connection.one(), connection.other()))
                .anyMatch(wheel -> mobility.body(wheel) == mobility.body(instance)
                        && arrangement.part(wheel).isWheel()
                        && arrangement.placement(wheel).isCoaxial(arrangement.seat(fitted, false)));
    }

    /** Its rubber must be squeezed at both limits, and by no more than twice what an H8 bore does (ISO 6194-1). */
    private static Verdict seal(Fit fit) {
        double nominal = fit.shaft().step().diameter().orElseThrow().nominal();
        Interval clearance = fit.clearance().orElseThrow();
        double most = fit.shaft().limits().orElseThrow().high() - nominal;
        boolean suits = clearance.high() < 0 && -clearance.low() < 2 * most;
        Status status = suits
                ? Status.PASS
                : clearance.middle() < 0 && -clearance.middle() < 2 * most ? Status.WARN : Status.FAIL;
        return BuiltInCheck.SEAL_SEAT.verdict(
                status,
                "the seal's outside has a clearance of " + Fit.between(clearance) + " in "
                        + fit.hole().name()
                        + (suits ? "" : ", and may leak or be torn; make that " + Numbers.plain(nominal) + " H8"));
    }
}
