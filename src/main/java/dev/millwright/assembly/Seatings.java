package dev.millwright.assembly;

import dev.millwright.bought.Ware;
import dev.millwright.flat.Prismatic;
import dev.millwright.joint.Arrangement;
import dev.millwright.joint.Fit;
import dev.millwright.joint.Mate;
import dev.millwright.measure.Check;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Status;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import dev.millwright.measure.Verdict;
import dev.millwright.standards.RollingBearing;
import dev.millwright.turned.Seat;
import dev.millwright.turned.Step;
import dev.millwright.turned.TurnedBody;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Checks each fit where it sits: that its parts can be slid together, and that a bearing's shoulders suit it. */
record Seatings(Collisions collisions) {
    /** So many points of each part are slid through the other. */
    private static final int MOST_RAYS = 400;

    private Arrangement arrangement() {
        return collisions.arrangement;
    }

    List<Check> of(Arrangement.Fitted fitted) {
        List<Check> checks = new ArrayList<>();
        Fit fit = fitted.fit();
        // What lies in a split housing is laid in, and not slid.
        if (!(fit.hole().part().body() instanceof Prismatic block && block.isSplit())) {
            // Parts that overlap where they sit are reported for that.
            Optional.of(passage(fitted))
                    .filter(check -> check.status() == Status.PASS
                            || collisions
                                    .between(fitted.hole(), fitted.shaft(), Placement.IDENTITY)
                                    .isEmpty())
                    .ifPresent(checks::add);
        }
        fit.hole()
                .part()
                .ware(Ware.Bearing.class)
                .ifPresent(ware -> checks.addAll(shoulders(fitted, ware.bearing(), true)));
        fit.shaft()
                .part()
                .ware(Ware.Bearing.class)
                .ifPresent(ware -> checks.addAll(shoulders(fitted, ware.bearing(), false)));
        return checks;
    }

    /** It passes if the shaft can be drawn out of the hole toward either end. */
    private Check passage(Arrangement.Fitted fitted) {
        List<Collisions.Hit> blocks = new ArrayList<>();
        Vec3 way = arrangement().seat(fitted, false).z();
        for (int sense : List.of(1, -1)) {
            Stream.of(
                            drawn(fitted.shaft(), fitted.hole(), way.times(sense)),
                            drawn(fitted.hole(), fitted.shaft(), way.times(-sense)))
                    .flatMap(Optional::stream)
                    .max(Comparator.comparingDouble(Collisions.Hit::depth))
                    .ifPresent(blocks::add);
            if (blocks.isEmpty()) {
                break;
            }
        }
        Fit fit = fitted.fit();
        if (blocks.size() < 2) {
            return new Check(
                    "passage",
                    fit.name(),
                    Status.PASS,
                    "'" + fit.hole().part().name() + "' can reach its seat on "
                            + fit.shaft().name(),
                    fit.parts());
        }
        Collisions.Hit least = Collections.min(blocks, Comparator.comparingDouble(Collisions.Hit::depth));
        return new Check(
                "passage",
                fit.name(),
                Status.FAIL,
                "'" + fit.hole().part().name() + "' cannot reach its seat on "
                        + fit.shaft().name() + " from either end: the easier way, "
                        + collisions.words(least, "runs into") + "; make the steps on one side smaller",
                fit.parts());
    }

    /** What the guest's corners meet in the host as they are drawn away. */
    private Optional<Collisions.Hit> drawn(int guest, int host, Vec3 way) {
        Placement hostPlace = collisions.placement(host);
        Placement relative = hostPlace.inverse().place(collisions.placement(guest));
        Predicate<Vec3> allowed = collisions.allowed(guest, collisions.placement(guest), host);
        Probe probe = new Probe(collisions.bulk(host), point -> allowed.test(hostPlace.point(point)));
        Vec3 run = hostPlace
                .inverse()
                .direction(way)
                .times(collisions
                        .instance(host)
                        .extent(way)
                        .with(collisions.instance(guest).extent(way))
                        .length());
        List<Vec3> points = collisions.bulk(guest).points;
        // A stride that is odd does not keep to the same angles of a turned part's rings.
        int stride = (points.size() / MOST_RAYS) | 1;
        for (int i = 0; i < points.size(); i += stride) {
            Vec3 start = relative.point(points.get(i));
            probe.run(start, start.plus(run));
        }
        return probe.deepest().map(point -> new Collisions.Hit(guest, host, hostPlace.point(point), probe.depth()));
    }

    /** For each face of the bearing that lies against a step of the shaft, or of the housing. */
    private List<Check> shoulders(Arrangement.Fitted fitted, RollingBearing bearing, boolean onShaft) {
        Mate mate = onShaft ? fitted.fit().shaft() : fitted.fit().hole();
        Placement seat = onShaft ? fitted.shaftSeat() : fitted.holeSeat();
        Placement own = arrangement()
                .seat(fitted, !onShaft)
                .inverse()
                .place(arrangement().seat(fitted, onShaft));
        Interval taken = Interval.between(
                own.origin().z(), own.point(new Vec3(0, 0, bearing.width())).z());
        List<Check> checks = new ArrayList<>();
        for (Seat other : mate.part().seated().seats()) {
            Step step = other.step();
            if (step.internal() == onShaft
                    || step.equals(mate.step())
                    || other.frames().stream().noneMatch(seat::isCoaxial)) {
                continue;
            }
            for (boolean high : List.of(false, true)) {
                Vec2 corner = high ? step.low() : step.high();
                boolean rises = (corner.y() - mate.step().low().y()) * (onShaft ? 1 : -1) > Numbers.EPSILON;
                if (rises && Math.abs(corner.x() - (high ? taken.high() : taken.low())) < Collisions.TOUCH) {
                    verdicts(mate, corner, high, bearing, onShaft)
                            .forEach(verdict -> checks.add(verdict.on(
                                    fitted.fit().name(), List.of(mate.part().name()))));
                }
            }
        }
        return checks;
    }

    private static List<Verdict> verdicts(
            Mate mate, Vec2 corner, boolean high, RollingBearing bearing, boolean onShaft) {
        double diameter = 2 * corner.y();
        double fillet = 0;
        if (mate.part().body() instanceof TurnedBody body) {
            // A chamfer on the shoulder lowers it.
            Interval beyond = Interval.between(corner.x(), corner.x() + (high ? 1e-5 : -1e-5));
            diameter = Numbers.round(
                    2
                            * (onShaft
                                    ? body.profile().outerRadii(beyond).low()
                                    : body.profile().innerRadii(beyond).high()),
                    3);
            fillet = body.fillet(mate.step(), corner.x());
        }
        double limit = onShaft ? bearing.shaftShoulder() : bearing.housingShoulder();
        boolean enough = onShaft ? diameter >= limit : diameter <= limit;
        boolean clears = fillet <= bearing.corner() + Numbers.EPSILON;
        return List.of(
                new Verdict(
                        "bearing_shoulder",
                        enough ? Status.PASS : Status.FAIL,
                        "the shoulder of " + mate.name() + " is ⌀" + Numbers.plain(diameter) + ", and "
                                + bearing.designation() + " needs " + (onShaft ? "at least ⌀" : "at most ⌀")
                                + Numbers.plain(limit)),
                new Verdict(
                        "bearing_fillet",
                        clears ? Status.PASS : Status.FAIL,
                        "the corner of " + mate.name()
                                + (fillet > 0 ? " has R" + Numbers.plain(fillet) : " has no fillet") + ", and "
                                + bearing.designation() + " clears R" + Numbers.plain(bearing.corner())
                                + (clears ? "" : "; make it smaller, or use an undercut")));
    }
}
