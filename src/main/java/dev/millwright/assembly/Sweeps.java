package dev.millwright.assembly;

import dev.millwright.joint.Arrangement;
import dev.millwright.joint.Link;
import dev.millwright.joint.SlotDrive;
import dev.millwright.joint.Tie;
import dev.millwright.measure.Check;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Status;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Checks what turns by the space that it sweeps, and what slides or swings along its travel. */
record Sweeps(Collisions collisions, List<SlotDrive> mechanisms) {
    /** Points of a turning part are tried this far apart, in mm, and those nearer in z and radius count as one. */
    private static final double GRAIN = 1;

    private static final int FEWEST_STOPS = 4;
    private static final double SHORTEST_STEP = 5;
    private static final int MOST_STOPS = 60;

    private List<Tie> ties() {
        return collisions.arrangement.ties();
    }

    private Placement axis(Tie tie) {
        return collisions.arrangement.axis(tie);
    }

    /** One job for each set of parts that moves as one. */
    List<Supplier<List<Check>>> jobs() {
        List<Supplier<List<Check>>> jobs = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        Set<Tie> led = new HashSet<>();
        for (SlotDrive mechanism : mechanisms) {
            // A follower without a range of its own goes as far as it is driven.
            for (int i = 1; i < mechanism.links().size(); i++) {
                Link link = mechanism.links().get(i);
                Interval range = mechanism.range(i);
                if (link.allowed().isEmpty()) {
                    jobs.add(() -> List.of(along(link, range)));
                    ties().stream().filter(tie -> turnsAbout(tie, link.axis())).forEach(led::add);
                }
            }
        }
        for (Tie tie : ties()) {
            if (tie.freedom() == Tie.Freedom.RUNNING && !led.contains(tie)) {
                Set<Integer> rotor = rotor(tie);
                if (seen.add("turning " + rotor)) {
                    jobs.add(() -> turning(tie, rotor));
                }
            }
            tie.motion().travel().ifPresent(range -> {
                Predicate<Tie> slides = other -> other.motion().travel().isPresent()
                        && axis(other).z().cross(axis(tie).z()).length() < 1e-6;
                // Only the motion between the two sides counts, so the one with fewer parts is moved.
                boolean own = side(tie.one(), slides).size()
                        <= side(tie.other(), slides).size();
                Set<Integer> mover = side(own ? tie.one() : tie.other(), slides);
                if (seen.add("travel " + mover + range)) {
                    jobs.add(() -> List.of(along(new Link(tie, mover, axis(tie), true), range)));
                }
            });
            tie.motion()
                    .swing()
                    .ifPresent(range -> jobs.add(() -> List.of(along(
                            new Link(tie, side(tie.one(), other -> turnsAbout(other, axis(tie))), axis(tie), false),
                            range))));
        }
        return jobs;
    }

    private boolean turnsAbout(Tie tie, Placement axis) {
        return (tie.freedom() == Tie.Freedom.RUNNING || tie.motion().swing().isPresent()) && axis.isCoaxial(axis(tie));
    }

    /** What goes with an instance, up to the joints that give way. */
    private Set<Integer> side(int instance, Predicate<Tie> givesWay) {
        return Tie.reached(ties(), instance, tie -> tie.freedom() != Tie.Freedom.DRIVEN && !givesWay.test(tie));
    }

    /** Of the two sides, the one that reaches less far from the axis. */
    private Set<Integer> rotor(Tie tie) {
        Placement axis = axis(tie);
        ToDoubleFunction<Set<Integer>> girth = side -> side.stream()
                .map(collisions::instance)
                .flatMap(instance -> Stream.of(axis.x(), axis.y()).map(way -> {
                    Interval extent = instance.extent(way);
                    return Math.max(
                            extent.high() - axis.origin().dot(way),
                            axis.origin().dot(way) - extent.low());
                }))
                .mapToDouble(reach -> reach)
                .max()
                .orElseThrow();
        Set<Integer> shaft = side(tie.other(), other -> turnsAbout(other, axis));
        Set<Integer> hole = side(tie.one(), other -> turnsAbout(other, axis));
        // A bearing that nothing holds yet is no rotor.
        boolean held = hole.stream()
                .anyMatch(index -> collisions.instance(index).part().bought().isEmpty());
        return held && girth.applyAsDouble(hole) < girth.applyAsDouble(shaft) - 1e-6 ? hole : shaft;
    }

    /** The other links of a mechanism move with this one, and {@link Strokes} checks those. */
    private List<Integer> others(Tie tie, Set<Integer> mover) {
        Set<Integer> moving = new HashSet<>(mover);
        mechanisms.stream()
                .filter(mechanism -> mechanism.number(tie.one()) != mechanism.number(tie.other()))
                .flatMap(mechanism -> mechanism.links().stream())
                .forEach(link -> moving.addAll(link.members()));
        return Tie.reached(ties(), tie.one(), any -> true).stream()
                .filter(index -> !moving.contains(index))
                .toList();
    }

    /** Teeth and belts keep clear of their mates by their own checks. A block in a slot does not turn against it. */
    private boolean isPartner(int moving, int still) {
        return collisions.isDriven(moving, still)
                && collisions.arrangement.ridden().stream()
                        .noneMatch(ridden -> ridden.joint().body().round()
                                && Set.of(ridden.slot(), ridden.rider()).equals(Set.of(moving, still)));
    }

    private Check locked(Tie tie, String id, String verb) {
        return new Check(
                id,
                tie.joint(),
                Status.FAIL,
                "other joints hold '" + collisions.instance(tie.one()).name() + "' to '"
                        + collisions.instance(tie.other()).name() + "', so it cannot " + verb
                        + "; give them the same motion",
                List.of());
    }

    private List<Check> turning(Tie tie, Set<Integer> rotor) {
        if (rotor.contains(tie.one()) && rotor.contains(tie.other())) {
            return tie.motion().turns() ? List.of(locked(tie, "sweep", "turn")) : List.of();
        }
        Placement axis = axis(tie);
        Predicate<Integer> lobed = index -> isLobed(index, axis);
        List<Collisions.Hit> hits = new ArrayList<>();
        for (int moving : rotor.stream().filter(lobed).toList()) {
            List<Vec2> circles = circles(moving, axis);
            others(tie, rotor).stream()
                    .filter(lobed)
                    .filter(still -> !isPartner(moving, still))
                    .forEach(still -> swept(moving, circles, still, axis).ifPresent(hits::add));
        }
        String name = collisions
                .instance(rotor.contains(tie.other()) ? tie.other() : tie.one())
                .name();
        return List.of(hits.stream()
                .max(Comparator.comparingDouble(Collisions.Hit::depth))
                .map(hit -> new Check(
                        "sweep",
                        tie.joint(),
                        Status.FAIL,
                        "as it turns, " + collisions.words(hit, "cuts into"),
                        collisions.parts(hit)))
                .orElseGet(() -> new Check(
                        "sweep",
                        tie.joint(),
                        Status.PASS,
                        "'" + name + "' and what turns with it clear the rest all the way round",
                        List.of())));
    }

    /** Turning changes nothing between two parts unless neither is round about the axis. */
    private boolean isLobed(int instance, Placement axis) {
        return !(collisions.bulk(instance).round && axis.isCoaxial(collisions.placement(instance)));
    }

    /** The z and radius of the circles that points of an instance run on; of each small cell, the four extremes. */
    private List<Vec2> circles(int instance, Placement axis) {
        Bulk bulk = collisions.bulk(instance);
        Placement relative = axis.inverse().place(collisions.placement(instance));
        double grain = Math.max(GRAIN, bulk.low.distance(bulk.high) / 200);
        Map<Long, List<Vec2>> cells = new LinkedHashMap<>();
        for (Bundle.Edge edge : bulk.edges) {
            Vec3 from = relative.point(edge.from());
            Vec3 to = relative.point(edge.to());
            int count = 1 + (int) (from.distance(to) / grain / 2);
            for (int step = 0; step <= count; step++) {
                Vec3 point = from.toward(to, (double) step / count);
                Vec2 circle = new Vec2(point.z(), Math.sqrt(point.x() * point.x() + point.y() * point.y()));
                long cell = Math.round(circle.x() / grain) * 1_000_003 + Math.round(circle.y() / grain);
                List<Vec2> extremes =
                        cells.computeIfAbsent(cell, unused -> new ArrayList<>(Collections.nCopies(4, circle)));
                for (int way = 0; way < 4; way++) {
                    Vec2 gain = circle.minus(extremes.get(way));
                    if ((way % 2 == 0 ? gain.x() : -gain.x()) + (way < 2 ? gain.y() : -gain.y()) > 1e-9) {
                        extremes.set(way, circle);
                    }
                }
            }
        }
        return cells.values().stream().flatMap(List::stream).distinct().toList();
    }

    private Optional<Collisions.Hit> swept(int moving, List<Vec2> circles, int still, Placement axis) {
        Arrangement.Instance obstacle = collisions.instance(still).moved(axis.inverse());
        Interval levels = obstacle.extent(Vec3.Z).grown(-Collisions.TOUCH);
        double nearest = new Vec2(
                        obstacle.extent(Vec3.X).clamp(0),
                        obstacle.extent(Vec3.Y).clamp(0))
                .length();
        Predicate<Vec3> allowed = collisions.allowed(moving, collisions.placement(moving), still);
        Probe probe = new Probe(
                collisions.bulk(still),
                point -> allowed.test(collisions.placement(still).point(point)));
        for (Vec2 circle : circles) {
            for (double angle = 0; angle < 2 * Math.PI && levels.contains(circle.x()) && circle.y() > nearest; ) {
                angle += Math.max(
                        0.02, probe.sample(obstacle.placement().local(Vec3.turned(circle, angle))) / circle.y());
            }
        }
        return probe.deepest()
                .map(point -> new Collisions.Hit(
                        moving, still, collisions.placement(still).point(point), probe.depth()));
    }

    /** Stops are 2° apart, or as far as the thinnest part that moves is thick. */
    private Check along(Link link, Interval range) {
        Tie tie = link.tie();
        Set<Integer> mover = link.members();
        boolean slides = link.slides();
        String id = slides ? "travel" : "swing";
        if (mover.contains(tie.one()) && mover.contains(tie.other())) {
            return locked(tie, id, slides ? "slide" : "swing");
        }
        Placement axis = axis(tie);
        double thinnest = mover.stream()
                .mapToDouble(
                        index -> collisions.instance(index).extent(axis.z()).length())
                .min()
                .orElseThrow();
        int stops = (int) new Interval(FEWEST_STOPS, MOST_STOPS)
                .clamp(Math.ceil(range.length() / (slides ? Math.max(thinnest, SHORTEST_STEP) : 2)));

        Optional<Check> worst = Optional.empty();
        double deepest = 0;
        Predicate<Integer> changes = index -> slides || isLobed(index, axis);
        List<Integer> standing = others(tie, mover).stream().filter(changes).toList();
        List<Integer> moved = mover.stream().filter(changes).toList();
        for (int stop = 0; stop <= stops; stop++) {
            double amount = range.at((double) stop / stops);
            Placement motion = link.motion(amount);
            for (int still : standing) {
                for (Collisions.Hit hit : moved.stream()
                        .flatMap(moving -> collisions.between(moving, still, motion).stream())
                        .toList()) {
                    if (hit.depth() > deepest) {
                        deepest = hit.depth();
                        worst = Optional.of(new Check(
                                id,
                                tie.joint(),
                                Status.FAIL,
                                "at " + link.figure(amount) + " of its " + id + ", "
                                        + collisions.words(hit, "runs into"),
                                collisions.parts(hit)));
                    }
                }
            }
        }
        return worst.orElseGet(() -> new Check(
                id,
                tie.joint(),
                Status.PASS,
                "'" + collisions.instance(tie.one()).name() + "' and what moves with it are clear from "
                        + link.figure(range.low()) + " to " + link.figure(range.high()),
                List.of()));
    }
}
