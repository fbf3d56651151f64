package dev.millwright.assembly.check;

import dev.millwright.assembly.joint.Arrangement;
import dev.millwright.assembly.joint.Connection;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.UnionFind;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.standards.RollingBearing;
import dev.millwright.base.standards.RollingBearing.BearingType;
import dev.millwright.model.bought.BoughtItem;
import dev.millwright.model.part.Part;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which instances move as one, and how the others move against each other. */
final class Mobility {
    private final Arrangement arrangement;
    private final int[] bodies;
    private final List<Connection> moving;
    private final Map<List<Integer>, Optional<RelativeMotion>> relations = new ConcurrentHashMap<>();

    /**
     * How one body moves against another.
     *
     * @param axis that of its turning, if it turns right round about one alone
     * @param travels from its least to its greatest offset, for each joint that slides
     * @param rolling whether it turns in rolling bearings that take its thrust
     */
    record RelativeMotion(Optional<Placement> axis, List<SlideRange> travels, boolean rolling) {
        /** The least and greatest offset along a direction. */
        Interval shift(Vec3 way) {
            return travels.stream()
                    .map(each ->
                            Interval.between(each.from().dot(way), each.to().dot(way)))
                    .reduce(Interval.ZERO, Interval::plus);
        }

        String words() {
            return axis.isPresent() ? "as it turns" : travels.isEmpty() ? "as it swings" : "on its travel";
        }
    }

    record SlideRange(Vec3 from, Vec3 to) {}

    Mobility(Arrangement arrangement) {
        this.arrangement = arrangement;
        UnionFind joined = new UnionFind(arrangement.instances().size());
        List<Connection> carrying = arrangement.connections().stream()
                .filter(tie -> tie.freedom() != Connection.Freedom.DRIVEN)
                .toList();
        carrying.stream().filter(tie -> !gives(tie)).forEach(tie -> joined.join(tie.one(), tie.other()));
        bodies = IntStream.range(0, arrangement.instances().size())
                .map(joined::root)
                .toArray();
        moving = carrying.stream()
                .filter(tie -> body(tie.one()) != body(tie.other()))
                .toList();
    }

    private boolean gives(Connection tie) {
        return tie.freedom() == Connection.Freedom.RUNNING
                || tie.motion().travel().isPresent()
                || tie.motion().swing().isPresent();
    }

    int body(int instance) {
        return bodies[instance];
    }

    /** Whether a joint is part of a closed loop of hinges and slides that can move, by Grübler's count for the plane. */
    boolean isInLinkage(Connection tie) {
        Set<Set<Integer>> pairs = moving.stream()
                .map(each -> Set.of(body(each.one()), body(each.other())))
                .collect(Collectors.toCollection(HashSet::new));
        // What hangs on one joint alone closes no loop.
        for (int known = 0; known != pairs.size(); ) {
            known = pairs.size();
            List<Set<Integer>> all = List.copyOf(pairs);
            pairs.removeIf(pair -> pair.stream()
                    .anyMatch(body ->
                            all.stream().filter(other -> other.contains(body)).count() < 2));
        }
        long links = pairs.stream().flatMap(Set::stream).distinct().count();
        return moving.contains(tie)
                && pairs.contains(Set.of(body(tie.one()), body(tie.other())))
                && 3 * (links - 1) > 2L * pairs.size();
    }

    /** None if they are of one body, or if only teeth join them. */
    Optional<RelativeMotion> between(int one, int other) {
        return relations.computeIfAbsent(List.of(body(one), body(other)), ends -> relate(ends.get(0), ends.get(1)));
    }

    private Optional<RelativeMotion> relate(int start, int end) {
        Map<Integer, Integer> before = new LinkedHashMap<>(Map.of(start, start));
        Deque<Integer> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            int body = open.remove();
            moving.stream()
                    .filter(tie -> body(tie.one()) == body || body(tie.other()) == body)
                    .map(tie -> body(tie.one()) + body(tie.other()) - body)
                    .filter(next -> before.putIfAbsent(next, body) == null)
                    .forEach(open::add);
        }
        if (start == end || !before.containsKey(end)) {
            return Optional.empty();
        }
        List<Connection> turning = new ArrayList<>();
        List<SlideRange> travels = new ArrayList<>();
        for (int far = end; far != start; far = Objects.requireNonNull(before.get(far))) {
            int near = Objects.requireNonNull(before.get(far));
            Set<Integer> ends = Set.of(near, far);
            List<Connection> ties = moving.stream()
                    .filter(tie -> ends.contains(body(tie.one())) && ends.contains(body(tie.other())))
                    .toList();
            ties.stream()
                    .filter(tie -> tie.freedom() == Connection.Freedom.RUNNING)
                    .forEach(turning::add);
            ties.stream()
                    .flatMap(tie -> travel(tie, body(tie.one()) == near).stream())
                    .findFirst()
                    .ifPresent(travels::add);
        }
        Optional<Placement> axis = turning.stream()
                .findFirst()
                .map(arrangement::axis)
                .filter(first -> turning.stream().allMatch(tie -> first.isCoaxial(arrangement.axis(tie))));
        return Optional.of(new RelativeMotion(
                axis, travels, axis.isPresent() && turning.stream().anyMatch(this::takesThrust)));
    }

    private Optional<SlideRange> travel(Connection tie, boolean forward) {
        Vec3 way = arrangement.axis(tie).z().times(forward ? 1 : -1);
        return tie.motion().travel().map(range -> new SlideRange(way.times(range.low()), way.times(range.high())));
    }

    private boolean takesThrust(Connection tie) {
        Part part = arrangement.instances().get(tie.one()).part();
        return arrangement.instances().get(tie.other()).part().is(BoughtItem.Motor.class)
                || part.is(BoughtItem.HousedBearing.class)
                || part.item(BoughtItem.Bearing.class)
                        .filter(item -> !floats(item.bearing()))
                        .isPresent();
    }

    /** Whether its rings slide in each other along the axis. */
    static boolean floats(RollingBearing bearing) {
        return bearing.type() == BearingType.NEEDLE || bearing.type() == BearingType.ROLLER;
    }
}
