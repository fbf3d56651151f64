package dev.millwright.assembly.check;

import dev.millwright.assembly.joint.AllowedOverlap;
import dev.millwright.assembly.joint.Arrangement;
import dev.millwright.assembly.joint.Connection;
import dev.millwright.base.check.Check;
import dev.millwright.base.check.CheckKind;
import dev.millwright.base.check.CheckSite;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.model.bought.BoughtItem;
import dev.millwright.model.part.Part;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds where two placed instances overlap, by running each one's edges through the other's distance field. */
final class Collisions {
    /** Less than this, in mm, is a touch: a mesh's chords lie up to 0.01 within its holes. */
    static final double TOUCH = 0.015;

    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    final Arrangement arrangement;
    final Mobility mobility;
    private final Function<Part, CollisionBody> bodies;
    private final Function<Part, PartTolerances> limits;
    private final Map<Integer, List<CylindricalFace>> cylinders = new ConcurrentHashMap<>();
    private final Set<List<Integer>> driven = new HashSet<>();
    private final List<List<Interval>> boxes;
    private final Map<PassageKey, Optional<Blockage>> blockages = new ConcurrentHashMap<>();

    /** One instance on its way past another. */
    private record PassageKey(int mover, int obstacle, Vec3 way) {}

    /** The deepest point of an overlap, in the assembly, once the first part has made a motion. */
    record Penetration(int one, int other, Placement motion, Vec3 point, double depth) {}

    Collisions(Arrangement arrangement, Function<Part, CollisionBody> bodies, Function<Part, PartTolerances> limits) {
        this.arrangement = arrangement;
        this.bodies = bodies;
        this.limits = limits;
        mobility = new Mobility(arrangement);
        boxes = arrangement.instances().stream()
                .map(each -> AXES.stream().map(each::extent).toList())
                .toList();
        arrangement.connections().stream()
                .filter(connection -> connection.freedom() == Connection.Freedom.DRIVEN)
                .forEach(connection -> driven.addAll(List.of(
                        List.of(connection.one(), connection.other()), List.of(connection.other(), connection.one()))));
    }

    /** How far an instance reaches along a unit direction, at the most. Those along the axes are known beforehand. */
    Interval extent(int instance, Vec3 way) {
        for (int axis = 0; axis < AXES.size(); axis++) {
            double cosine = way.dot(AXES.get(axis));
            if (Math.abs(cosine) > 1 - Precision.NEGLIGIBLE) {
                Interval extent = boxes.get(instance).get(axis);
                return cosine > 0 ? extent : new Interval(-extent.high(), -extent.low());
            }
        }
        return instance(instance).extent(way);
    }

    /**
     * What keeps one instance from being drawn away past another. The result may have the two swapped and the direction
     * reversed.
     */
    Optional<Blockage> blockage(int mover, int obstacle, Vec3 way) {
        if (LinearSweep.passes(this, mover, Vec3.ZERO, obstacle, way)) {
            return Optional.empty();
        }
        PassageKey passing = mover > obstacle
                ? new PassageKey(mover, obstacle, rounded(way))
                : new PassageKey(obstacle, mover, rounded(way.times(-1)));
        Optional<Blockage> known = blockages.get(passing);
        if (known == null) {
            Vec3 unit = passing.way().unit();
            known = Blockage.of(this, passing.mover(), Vec3.ZERO, passing.obstacle(), unit);
            blockages.put(passing, known);
        }
        return known;
    }

    /** The same direction without its rounding errors, so that it can be looked up. */
    static Vec3 rounded(Vec3 way) {
        return new Vec3(
                Math.rint(1e9 * way.x()) / 1e9 + 0.0,
                Math.rint(1e9 * way.y()) / 1e9 + 0.0,
                Math.rint(1e9 * way.z()) / 1e9 + 0.0);
    }

    PartTolerances limits(int instance) {
        return limits.apply(part(instance));
    }

    /** An instance's cylindrical faces, in the assembly. */
    List<CylindricalFace> cylinders(int instance) {
        List<CylindricalFace> own = body(instance).cylinders;
        Placement place = placement(instance);
        return cylinders.computeIfAbsent(
                instance, unused -> own.stream().map(face -> face.placed(place)).toList());
    }

    /** The axes of some instances, each in one sense. Of a turned part or a fastener, only its own axis counts. */
    List<Vec3> directions(Collection<Integer> instances) {
        List<Vec3> directions = new ArrayList<>();
        for (int index : instances) {
            Part part = part(index);
            Placement place = placement(index);
            boolean turned = part.body().isRound() || body(index).round || part.isFastener();
            for (Vec3 way : turned ? List.of(place.z()) : List.of(place.z(), place.y(), place.x())) {
                if (!part.is(BoughtItem.ParallelKey.class)
                        && !part.is(BoughtItem.ChainOrBelt.class)
                        && directions.stream()
                                .allMatch(known -> known.cross(way).length() > Precision.PARALLEL)) {
                    directions.add(way);
                }
            }
        }
        return directions;
    }

    List<AllowedOverlap> allowedOverlaps(int one, int other) {
        return arrangement.allowedOverlaps().stream()
                .filter(overlap -> (overlap.outer() == one && overlap.inner() == other)
                        || (overlap.outer() == other && overlap.inner() == one))
                .toList();
    }

    Optional<Arrangement.PlacedMesh> mesh(int one, int other) {
        return arrangement.placedMeshes().stream()
                .filter(mesh -> (mesh.first() == one && mesh.second() == other)
                        || (mesh.first() == other && mesh.second() == one))
                .findFirst();
    }

    CollisionBody body(int instance) {
        return bodies.apply(part(instance));
    }

    Arrangement.Instance instance(int index) {
        return arrangement.instances().get(index);
    }

    Part part(int index) {
        return instance(index).part();
    }

    String name(int index) {
        return instance(index).name();
    }

    Placement placement(int index) {
        return instance(index).placement();
    }

    boolean is(int instance, Class<? extends BoughtItem> type) {
        return part(instance).is(type);
    }

    /** The signed distance of a point of the assembly from an instance. */
    double distance(int instance, Vec3 point) {
        return body(instance).field.distance(placement(instance).local(point));
    }

    /** Whether a point of the assembly lies clear of the metal under an instance's teeth. */
    boolean isAboveRoots(int instance, Vec3 point) {
        return body(instance).isAboveRoots(placement(instance).local(point));
    }

    /** Whether two instances overlap where they lie. */
    boolean overlap(int one, int other) {
        return between(one, other, Placement.IDENTITY).isPresent();
    }

    /** The overlap of two instances once the first has been moved. */
    Optional<Penetration> between(int one, int other, Placement motion) {
        Arrangement.Instance moved = instance(one).moved(motion);
        Predicate<Vec3> apart = way ->
                moved.extent(way).intersection(instance(other).extent(way)).length() < TOUCH;
        if (AXES.stream().anyMatch(apart) || isWrapped(one, other)) {
            return Optional.empty();
        }
        Predicate<Vec3> allowed = allowed(one, moved.placement(), other);
        return Stream.of(
                        within(one, moved.placement(), other, placement(other), allowed),
                        within(other, placement(other), one, moved.placement(), allowed))
                .flatMap(Optional::stream)
                .max(Comparator.comparingDouble(Penetration::depth))
                .map(hit -> new Penetration(one, other, motion, hit.point(), hit.depth()));
    }

    boolean isDriven(int one, int other) {
        return driven.contains(List.of(one, other));
    }

    /** A chain's or a belt's envelope runs through its own wheels. */
    boolean isWrapped(int one, int other) {
        return (part(one).is(BoughtItem.ChainOrBelt.class) || part(other).is(BoughtItem.ChainOrBelt.class))
                && isDriven(one, other);
    }

    /** The points at which the two may overlap: in a thread, a spline or a press fit, and between teeth that mesh. */
    Predicate<Vec3> allowed(int one, Placement place, int other) {
        Predicate<Vec3> allowed = point -> false;
        for (AllowedOverlap overlap : allowedOverlaps(one, other)) {
            Placement axis = (overlap.outer() == one ? place : placement(other)).place(overlap.axis());
            allowed = allowed.or(point -> overlap.radii().grown(TOUCH).contains(axis.radius(point)));
        }
        if (mesh(one, other).isPresent()) {
            allowed = allowed.or(point -> body(one).isAboveRoots(place.local(point)) && isAboveRoots(other, point));
        }
        return allowed;
    }

    private Optional<Penetration> within(
            int guest, Placement guestPlace, int host, Placement hostPlace, Predicate<Vec3> allowed) {
        CollisionBody own = body(guest);
        Placement relative = hostPlace.inverse().place(guestPlace);
        PenetrationProbe probe = new PenetrationProbe(body(host), point -> allowed.test(hostPlace.point(point)));
        own.edgeTree.run(probe, relative);
        if (probe.depth() == 0) {
            own.inner.stream().map(relative::point).forEach(probe::sample);
        }
        return probe.deepest()
                .map(point -> new Penetration(guest, host, Placement.IDENTITY, hostPlace.point(point), probe.depth()));
    }

    List<String> parts(Penetration hit) {
        return parts(List.of(hit.one(), hit.other()));
    }

    /** The names of the parts that these are instances of, each once. */
    List<String> parts(Collection<Integer> instances) {
        return instances.stream().map(index -> part(index).name()).distinct().toList();
    }

    /** The failure that an overlap is: when it happens, both names, the depth and the place, and then what to do. */
    Check failure(CheckKind kind, String subject, String when, Penetration hit, String verb, String advice) {
        return kind.fail(when + "'" + name(hit.one()) + "' " + verb + " '" + name(hit.other()) + "' by "
                        + Numbers.upTo(hit.depth(), 2) + " at " + hit.point().text(1) + advice)
                .at(new CheckSite.AssemblyPoint(hit.point()))
                .on(subject, parts(hit));
    }

    /** As +X, or by its three figures if it is along no axis. */
    static String direction(Vec3 way) {
        List<Double> figures = List.of(way.x(), way.y(), way.z());
        return IntStream.range(0, 3)
                .filter(axis -> Math.abs(figures.get(axis)) > 1 - Precision.PARALLEL)
                .mapToObj(axis -> (figures.get(axis) > 0 ? "+" : "-") + "XYZ".charAt(axis))
                .findFirst()
                .orElseGet(() -> way.text(3));
    }
}
