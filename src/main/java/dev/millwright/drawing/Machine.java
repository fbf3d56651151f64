package dev.millwright.drawing;

import dev.millwright.joint.Arrangement;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Vec3;
import dev.millwright.solid.Solid;
import dev.millwright.turned.TurnedBody;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What an assembly drawing is of.
 *
 * @param group the numbers of its instances
 * @param items each part's line of the parts list, by the part's name
 * @param up the direction that is upward on the sheets
 */
public record Machine(Arrangement arrangement, List<Integer> group, Map<String, Machine.Item> items, Vec3 up) {
    /**
     * One line of the parts list, with its solids.
     *
     * @param reference its drawing number
     * @param drawn the solid of its blank
     */
    public record Item(int number, String reference, Supplier<Solid> drawn, Supplier<Solid> real) {}

    Arrangement.Instance instance(int index) {
        return arrangement.instances().get(index);
    }

    Item item(int index) {
        return Objects.requireNonNull(items.get(instance(index).part().name()));
    }

    List<Arrangement.Fitted> fitted() {
        return arrangement.fitted().stream()
                .filter(each -> group.contains(each.hole()) && group.contains(each.shaft()))
                .toList();
    }

    List<Arrangement.Meshed> meshed() {
        return arrangement.meshed().stream()
                .filter(each -> group.contains(each.first()) && group.contains(each.second()))
                .toList();
    }

    Interval extent(Vec3 direction) {
        return group.stream()
                .map(index -> instance(index).extent(direction))
                .reduce(Interval::with)
                .orElseThrow();
    }

    /** Whether both are of one sub-assembly that has a sheet of its own, other than this. */
    boolean isShownElsewhere(int one, int other) {
        Optional<String> own = instance(one).part().assembly();
        return own.isPresent()
                && own.equals(instance(other).part().assembly())
                && group.stream()
                        .anyMatch(index -> !instance(index).part().assembly().equals(own));
    }

    /** The axes of its fits and its turned parts, those of the largest shafts first. */
    List<Placement> axes() {
        Stream<Map.Entry<Integer, Placement>> fits =
                fitted().stream().map(each -> Map.entry(each.shaft(), arrangement.seat(each, false)));
        Stream<Map.Entry<Integer, Placement>> wheels = group.stream()
                .filter(index -> instance(index).part().body() instanceof TurnedBody)
                .map(index -> Map.entry(index, instance(index).placement()));
        List<Placement> axes = new ArrayList<>();
        Stream.concat(fits, wheels)
                .sorted(Comparator.comparingDouble(each -> -Math.rint(size(each.getKey(), each.getValue()))))
                .map(Map.Entry::getValue)
                .filter(axis -> axes.stream().noneMatch(axis::isCoaxial))
                .forEachOrdered(axes::add);
        return axes;
    }

    private double size(int index, Placement axis) {
        double length = instance(index).extent(axis.z()).length();
        return length
                * Math.min(length, instance(index).extent(axis.x()).length())
                * (instance(index).part().bought().isPresent() ? 0.1 : 1);
    }

    static boolean liesIn(Placement axis, Placement eye) {
        return Math.abs(axis.z().dot(eye.z())) < 1e-6
                && Math.abs(eye.local(axis.origin()).z()) < 2e-3;
    }

    /** The section's frame: of the planes through a main axis, the one that shows most fits and parts. */
    Placement section() {
        List<Placement> axes = axes();
        Vec3 middle = new Vec3(
                extent(Vec3.X).middle(), extent(Vec3.Y).middle(), extent(Vec3.Z).middle());
        List<Placement> planes = new ArrayList<>();
        for (Placement main : axes.subList(0, Math.min(3, axes.size()))) {
            Stream<Vec3> through = axes.stream()
                    .limit(12)
                    .map(other -> main.z().cross(other.z()).length() > 1e-6
                            ? other.z()
                            : other.origin().minus(main.origin()));
            Stream.concat(Stream.of(up, main.y(), main.x()), through)
                    .map(main.z()::cross)
                    .filter(normal -> normal.length() > 1e-3)
                    .forEach(normal -> planes.add(eye(main.origin(), normal.unit(), main.z())));
        }
        if (planes.isEmpty()) {
            Stream<Vec3> places = Stream.concat(
                    Stream.of(middle),
                    group.stream()
                            .limit(40)
                            .map(index -> instance(index).placement().origin())
                            .filter(origin -> origin.length() > 0));
            places.forEach(place -> Stream.of(Vec3.Z, Vec3.X, Vec3.Y)
                    .forEach(normal -> planes.add(eye(place, normal, normal.anyPerpendicular()))));
        }
        return Collections.max(planes, Comparator.comparingDouble(this::shown));
    }

    /** A level plane is seen from above with the axis upright on paper, and any other with 'up' upward. */
    private Placement eye(Vec3 origin, Vec3 normal, Vec3 axis) {
        if (Math.abs(normal.dot(up)) > 0.999) {
            Vec3 right = up.cross(axis);
            return Placement.of(origin, right.times(right.dot(new Vec3(1, 0.5, 0.25)) < 0 ? -1 : 1), up);
        }
        Vec3 right = up.cross(normal).unit();
        boolean square = Math.abs(right.dot(axis)) > 0.999 || Math.abs(right.dot(axis)) < 0.001;
        Vec3 level = square ? right : axis.times(Math.signum(right.dot(axis)));
        double sense = level.dot(new Vec3(0.5, 0.25, 1)) < 0 ? -1 : 1;
        return Placement.of(origin, level.times(sense), normal.times(sense));
    }

    private double shown(Placement eye) {
        double level = eye.origin().dot(eye.z());
        long parts = group.stream()
                .filter(index -> instance(index).extent(eye.z()).grown(-0.01).contains(level))
                .map(index -> instance(index).part().name())
                .distinct()
                .count();
        List<Placement> axes = axes();
        // The two largest shafts count most.
        long mains = axes.stream().limit(2).filter(axis -> liesIn(axis, eye)).count();
        long fits = fitted().stream()
                .filter(each -> liesIn(arrangement.seat(each, false), eye))
                .count();
        return parts + fits + 15.0 * mains;
    }
}
