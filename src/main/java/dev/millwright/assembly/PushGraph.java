package dev.millwright.assembly;

import dev.millwright.body.Face;
import dev.millwright.body.Hole;
import dev.millwright.bought.Ware;
import dev.millwright.flat.Prismatic;
import dev.millwright.joint.Arrangement;
import dev.millwright.joint.Bolting;
import dev.millwright.joint.Contact;
import dev.millwright.joint.Fit;
import dev.millwright.joint.Insert;
import dev.millwright.joint.Joint;
import dev.millwright.joint.Mate;
import dev.millwright.joint.Tie;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Vec3;
import dev.millwright.part.Part;
import dev.millwright.standards.RollingBearing;
import dev.millwright.turned.Contour;
import dev.millwright.turned.TurnedBody;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The graph of how the parts of a group push each other along one direction: by faces that meet, and by joints that
 * hold.
 */
final class PushGraph {
    final Collisions collisions;
    final Vec3 way;
    final List<Push> abutments;
    private final Map<Integer, List<Push>> leaving = new HashMap<>();
    private final Map<Integer, List<Push>> arriving = new HashMap<>();

    PushGraph(Collisions collisions, List<Integer> group, Vec3 way) {
        this.collisions = collisions;
        this.way = way;
        // A key has its own check, and a chain or a belt locates nothing.
        List<Integer> members = group.stream()
                .filter(index -> !is(index, Ware.ParallelKey.class) && !is(index, Ware.Loop.class))
                .toList();
        abutments = Abutments.along(collisions, members, way);
        abutments.forEach(this::add);
        Set<Integer> within = Set.copyOf(members);
        for (Tie tie : collisions.arrangement.ties()) {
            if (within.contains(tie.one()) && within.contains(tie.other()) && tie.freedom() != Tie.Freedom.DRIVEN) {
                bond(tie).ifPresent(bond -> Stream.of(bond, bond.reversed()).forEach(this::add));
            }
        }
    }

    private void add(Push push) {
        leaving.computeIfAbsent(push.from().instance(), unused -> new ArrayList<>())
                .add(push);
        arriving.computeIfAbsent(push.to().instance(), unused -> new ArrayList<>())
                .add(push.reversed());
    }

    /** The contacts through which an instance pushes others along the direction, or with a sense of -1 against it. */
    List<Push> from(int instance, int sense) {
        return (sense > 0 ? leaving : arriving).getOrDefault(instance, List.of());
    }

    boolean is(int instance, Class<? extends Ware> type) {
        return collisions.instance(instance).part().ware(type).isPresent();
    }

    boolean isAlong(Placement axis) {
        return axis.z().cross(way).length() < 1e-6;
    }

    private Optional<Push> bond(Tie tie) {
        Joint joint = collisions.arrangement.joint(tie);
        if (tie.motion().travel().isPresent() && isAlong(collisions.arrangement.axis(tie))) {
            return Optional.empty();
        }
        if (joint instanceof Fit fit) {
            return bond(tie, fit);
        }

        boolean shimmed = joint instanceof Bolting bolting && bolting.gap() > 0;
        Optional<Push> touching = touching(tie).filter(unused -> !shimmed && !(joint instanceof Insert));
        if (touching.isEmpty() && joint instanceof Contact contact && contact.located()) {
            return Optional.of(new Push(Push.Kind.PLACE, origin(tie.one()), origin(tie.other()), 0, Optional.empty()));
        }
        return touching.or(() -> Optional.of(setting(tie)));
    }

    private Optional<Push> bond(Tie tie, Fit fit) {
        Placement axis = collisions.arrangement.axis(tie);
        if (is(tie.one(), Ware.Seal.class)) {
            return Optional.empty();
        }
        if (Math.abs(axis.z().dot(way)) < 1e-6) {
            return Optional.of(bondAt(Push.Kind.AXIS, tie, axis.origin().dot(way)));
        }
        if (!isAlong(axis)) {
            return Optional.of(setting(tie));
        }
        if (!holds(fit)) {
            return Optional.empty();
        }
        return touching(tie)
                .or(() -> fit.stop()
                        .map(z -> bondAt(
                                Push.Kind.BOND, tie, axis.point(Vec3.Z.times(z)).dot(way))))
                .or(() -> Optional.of(setting(tie)));
    }

    /** Whether a fit holds along its axis: by a thread, a taper, a grip at both limits, a set screw or a pin. */
    static boolean holds(Fit fit) {
        Contour contour = fit.hole().step().contour();
        Part hub = fit.hole().part();
        boolean pressed = contour instanceof Contour.Cylinder
                && fit.clearance()
                        .filter(range -> Fit.Nature.of(range) == Fit.Nature.INTERFERENCE)
                        .isPresent();
        boolean pinned = !fit.runs()
                && hub.body() instanceof TurnedBody body
                && body.crossHoles().stream()
                        .anyMatch(hole -> hole.across() || hole.thread().isPresent());
        boolean clamped = !fit.runs()
                && hub.body() instanceof Prismatic
                && hub.body().holes().values().stream()
                        .flatMap(List::stream)
                        .anyMatch(hole -> entersBore(hole, fit.hole()));
        return pressed
                || pinned
                || clamped
                || contour instanceof Contour.Threaded
                || contour instanceof Contour.Tapered
                || hub.ware(Ware.Housed.class).isPresent();
    }

    /** Whether a hole is tapped from outside into a bore, as for a set screw. */
    private static boolean entersBore(Hole hole, Mate bore) {
        return hole.thread().isPresent()
                && bore.seat().frames().stream()
                        .anyMatch(frame -> Math.abs(frame.z().dot(hole.inward())) < 1e-6
                                && Collisions.radius(frame, hole.end())
                                        < bore.step().low().y() + Collisions.TOUCH);
    }

    private Optional<Push> touching(Tie tie) {
        return abutments.stream()
                .filter(push -> push.touches() && push.isFlat() && push.joins(tie.one(), tie.other()))
                .findFirst()
                .map(push -> bondAt(Push.Kind.BOND, tie, push.from().level()));
    }

    private static Push bondAt(Push.Kind kind, Tie tie, double level) {
        return new Push(kind, Push.End.at(tie.one(), level), Push.End.at(tie.other(), level), 0, Optional.empty());
    }

    private Push setting(Tie tie) {
        return new Push(Push.Kind.SETTING, origin(tie.one()), origin(tie.other()), 0, Optional.empty());
    }

    private Push.End origin(int instance) {
        return Push.End.at(instance, collisions.placement(instance).origin().dot(way));
    }

    /** The rolling bearing that an instance is, if its axis is the direction. */
    Optional<RollingBearing> bearing(int instance) {
        return collisions
                .instance(instance)
                .part()
                .ware(Ware.Bearing.class)
                .map(Ware.Bearing::bearing)
                .filter(unused -> isAlong(collisions.placement(instance)));
    }

    /** Whether another instance goes with a bearing's inner ring. */
    boolean isInner(int bearing, int other) {
        return collisions.arrangement.fitted().stream()
                .anyMatch(each -> each.hole() == bearing
                        && collisions.mobility.body(each.shaft()) == collisions.mobility.body(other));
    }

    /** Whether a push goes from one ring of a bearing to the other, on its way from one instance to another. */
    boolean crosses(int before, int instance, int after) {
        return bearing(instance).isPresent() && isInner(instance, before) != isInner(instance, after);
    }

    /** Whether a push in this sense can go through an instance. An angled bearing takes the shaft's thrust toward its start alone. */
    boolean passes(int before, int instance, int after, int sense) {
        if (!crosses(before, instance, after)) {
            return true;
        }
        RollingBearing bearing = bearing(instance).orElseThrow();
        boolean shaftTowardStart =
                (sense * collisions.placement(instance).z().dot(way) < 0) == isInner(instance, before);
        return !Mobility.floats(bearing) && (bearing.loadCentre().isEmpty() || shaftTowardStart);
    }

    /** How the two sides of a push move against each other. Each ring of a bearing stands with its own side. */
    Optional<Mobility.Relation> motion(Push push) {
        boolean ring = Stream.of(push.from(), push.to()).anyMatch(end -> is(end.instance(), Ware.Bearing.class));
        return ring
                ? Optional.empty()
                : collisions.mobility.between(push.from().instance(), push.to().instance());
    }

    /** The face, by the name that a joint would give it. */
    String words(Push.End end) {
        Arrangement.Instance instance = collisions.instance(end.instance());
        Optional<String> face = instance.part().body().faces().entrySet().stream()
                .filter(named -> {
                    Face placed = named.getValue().placed(instance.placement());
                    return end.round().isEmpty()
                            && placed.normal().cross(way).length() < 1e-6
                            && Math.abs(placed.point().dot(way) - end.level()) < 1e-4;
                })
                .map(Map.Entry::getKey)
                .min(Comparator.comparing(name -> !name.startsWith(end.feature() + ".")));
        return "'" + instance.part().name() + "." + face.orElse(end.feature()) + "'";
    }
}
