package dev.millwright.assembly;

import dev.millwright.bought.Ware;
import dev.millwright.joint.Arrangement;
import dev.millwright.joint.Leeway;
import dev.millwright.joint.Tie;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Vec3;
import dev.millwright.part.Part;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds where two placed instances overlap, by running each one's edges through the other's field. */
final class Collisions {
    /** Less than this, in mm, is a touch: a mesh's chords lie up to 0.01 within its holes. */
    static final double TOUCH = 0.015;

    final Arrangement arrangement;
    private final Function<Part, Bulk> bulks;

    /** The deepest point of an overlap, in the assembly. */
    record Hit(int one, int other, Vec3 point, double depth) {}

    Collisions(Arrangement arrangement, Function<Part, Bulk> bulks) {
        this.arrangement = arrangement;
        this.bulks = bulks;
    }

    Bulk bulk(int instance) {
        return bulks.apply(instance(instance).part());
    }

    Arrangement.Instance instance(int index) {
        return arrangement.instances().get(index);
    }

    Placement placement(int index) {
        return instance(index).placement();
    }

    /** The overlap of two instances once the first has been moved. */
    Optional<Hit> between(int one, int other, Placement motion) {
        Arrangement.Instance moved = instance(one).moved(motion);
        if (Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                        .anyMatch(way -> moved.extent(way)
                                        .within(instance(other).extent(way))
                                        .length()
                                < TOUCH)
                || isWrapped(one, other)) {
            return Optional.empty();
        }
        Predicate<Vec3> allowed = allowed(one, moved.placement(), other);
        return Stream.of(
                        within(one, moved.placement(), other, placement(other), allowed),
                        within(other, placement(other), one, moved.placement(), allowed))
                .flatMap(Optional::stream)
                .max(Comparator.comparingDouble(Hit::depth))
                .map(hit -> new Hit(one, other, hit.point(), hit.depth()));
    }

    boolean isDriven(int one, int other) {
        return arrangement.ties().stream()
                .anyMatch(tie -> tie.freedom() == Tie.Freedom.DRIVEN && tie.joins(one, other));
    }

    /** A chain's or a belt's envelope runs through its own wheels. */
    private boolean isWrapped(int one, int other) {
        return IntStream.of(one, other)
                        .anyMatch(index ->
                                instance(index).part().ware(Ware.Loop.class).isPresent())
                && isDriven(one, other);
    }

    /** The points at which the two may overlap: in a thread, a spline or a press fit, and between teeth that mesh. */
    Predicate<Vec3> allowed(int one, Placement place, int other) {
        Predicate<Vec3> allowed = point -> false;
        for (Leeway leeway : arrangement.leeways()) {
            if ((leeway.outer() == one && leeway.inner() == other)
                    || (leeway.outer() == other && leeway.inner() == one)) {
                Placement axis = (leeway.outer() == one ? place : placement(other)).place(leeway.axis());
                allowed = allowed.or(point -> leeway.radii()
                        .grown(TOUCH)
                        .contains(point.minus(axis.origin()).cross(axis.z()).length()));
            }
        }
        if (arrangement.meshed().stream()
                .anyMatch(mesh -> Math.min(mesh.first(), mesh.second()) == Math.min(one, other)
                        && Math.max(mesh.first(), mesh.second()) == Math.max(one, other))) {
            allowed = allowed.or(point -> bulk(one).isAboveRoots(place.local(point))
                    && bulk(other).isAboveRoots(placement(other).local(point)));
        }
        return allowed;
    }

    private Optional<Hit> within(
            int guest, Placement guestPlace, int host, Placement hostPlace, Predicate<Vec3> allowed) {
        Bulk own = bulk(guest);
        Placement relative = hostPlace.inverse().place(guestPlace);
        Probe probe = new Probe(bulk(host), point -> allowed.test(hostPlace.point(point)));
        own.bundle.run(probe, relative);
        if (probe.depth() == 0) {
            own.inner.stream().map(relative::point).forEach(probe::sample);
        }
        return probe.deepest().map(point -> new Hit(guest, host, hostPlace.point(point), probe.depth()));
    }

    /** The names of the parts of a hit. */
    List<String> parts(Hit hit) {
        return Stream.of(hit.one(), hit.other())
                .map(index -> instance(index).part().name())
                .distinct()
                .toList();
    }

    /** Both names, the depth and the place. */
    String words(Hit hit, String verb) {
        return "'" + instance(hit.one()).name() + "' " + verb + " '"
                + instance(hit.other()).name() + "' by " + Numbers.upTo(hit.depth(), 2) + " at ["
                + Stream.of(hit.point().x(), hit.point().y(), hit.point().z())
                        .map(figure -> Numbers.upTo(figure, 1))
                        .collect(Collectors.joining(", "))
                + "]";
    }
}
