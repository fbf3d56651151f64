package dev.millwright.flat;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Refusal;
import dev.millwright.measure.Spelling;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The material that some lumps leave, taken in their order. */
record Mass(List<Lump> lumps) {
    /** A step to either side of a face, in mm: more than an arc's chords stray, and less than any feature. */
    static final double BESIDE = 0.004;

    /** The stretches of material on the line through a point, in order. */
    List<Interval> along(Axis axis, Vec3 point) {
        List<Interval> material = new ArrayList<>();
        for (Lump lump : lumps) {
            List<Interval> chords = lump.chords(axis, point);
            if (!chords.isEmpty() && lump.isAdded()) {
                material.addAll(chords);
                material = Interval.merged(material, Numbers.EPSILON);
            } else if (!chords.isEmpty()) {
                material = material.stream()
                        .flatMap(stretch -> stretch.without(chords).stream())
                        .filter(stretch -> stretch.length() > 1e-6)
                        .collect(Collectors.toList());
            }
        }
        return material;
    }

    boolean contains(Vec3 point) {
        return along(Axis.Z, point).stream()
                .anyMatch(stretch -> stretch.low() < point.z() && stretch.high() > point.z());
    }

    /** Whether nothing lies between the point and a viewer on that side. */
    boolean isOpen(Vec3 point, Aspect side) {
        double level = side.axis().of(point);
        return along(side.axis(), point).stream().noneMatch(stretch -> side.sign() * (side.end(stretch) - level) > 0);
    }

    /** The first stretch of material that a tool from this side meets. */
    Optional<Interval> entered(Aspect side, Vec2 place) {
        List<Interval> material = along(side.axis(), side.axis().point(place, 0));
        return material.isEmpty()
                ? Optional.empty()
                : Optional.of(material.get(side.sign() > 0 ? material.size() - 1 : 0));
    }

    /** Without the lumps that stand before a named one, as seen from a side. */
    Mass behind(String name, Aspect side) {
        List<Lump> added = lumps.stream().filter(Lump::isAdded).toList();
        double face = added.stream()
                .filter(lump -> lump.name().equals(name))
                .map(lump -> lump.extent(side.axis()))
                .reduce(Interval::with)
                .map(side::end)
                .orElseThrow(() -> new Refusal(
                        "'" + name + "' is neither a piece nor a member",
                        Spelling.remedy(
                                name, added.stream().map(Lump::name).distinct().toList())));
        Aspect back = new Aspect(side.axis(), -side.sign());
        return new Mass(lumps.stream()
                .filter(lump -> side.sign() * (back.end(lump.extent(side.axis())) - face) < Numbers.EPSILON)
                .toList());
    }

    /** The level of the outermost material at any of these places. */
    Optional<Double> surface(Aspect side, List<Vec2> places) {
        return places.stream()
                .flatMap(place -> entered(side, place).stream())
                .map(side::end)
                .max(Comparator.comparingDouble(level -> side.sign() * level))
                .map(Numbers::tidy);
    }

    /** The reach of all that is added. */
    Interval extent(Axis axis) {
        return lumps.stream()
                .filter(Lump::isAdded)
                .map(lump -> lump.extent(axis))
                .reduce(Interval::with)
                .orElseThrow();
    }
}
