package dev.millwright.assembly;

import dev.millwright.bought.Ware;
import dev.millwright.measure.Box;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds the faces of a group that look at each other along one direction, whether a joint names them or not. */
final class Abutments {
    /** Faces further apart than this, in mm, neither locate a part nor meet at any limits. */
    static final double REACH = 5;

    /** Faces must cover each other by this much, in mm, which is more than a chord strays. */
    private static final double COVER = 0.05;

    private final Collisions collisions;
    private final Vec3 way;
    private final Placement seen;

    /**
     * A flat face, or the line along which a cylinder would touch one. Its triangles are projected when they are
     * needed.
     */
    private record Plane(Push.End end, double level, Supplier<List<Tile>> source, List<Tile> made) {
        List<Tile> tiles() {
            if (made.isEmpty()) {
                made.addAll(source.get());
            }
            return made;
        }
    }

    private Abutments(Collisions collisions, Vec3 way) {
        this.collisions = collisions;
        this.way = way;
        seen = Placement.of(Vec3.ZERO, way.anyPerpendicular(), way).inverse();
    }

    static List<Push> along(Collisions collisions, List<Integer> group, Vec3 way) {
        return new Abutments(collisions, way).find(group);
    }

    private List<Push> find(List<Integer> group) {
        Map<Integer, List<Plane>> leading = new HashMap<>();
        Map<Integer, List<Plane>> trailing = new HashMap<>();
        Map<Integer, List<Interval>> boxes = new HashMap<>();
        List<Vec3> sides = List.of(way, way.anyPerpendicular(), way.cross(way.anyPerpendicular()));
        List<Push> pushes = new ArrayList<>();
        for (int one : group) {
            for (int other : group) {
                if (one == other || collisions.isDriven(one, other)) {
                    continue;
                }
                Optional<Mobility.Relation> relation = collisions.mobility.between(one, other);
                Function<Integer, List<Interval>> box = index -> boxes.computeIfAbsent(
                        index,
                        unused -> sides.stream()
                                .map(collisions.instance(index)::extent)
                                .toList());
                if (isNear(box.apply(one), box.apply(other), sides, relation)) {
                    for (Plane front : leading.computeIfAbsent(one, index -> planes(index, 1))) {
                        for (Plane back : trailing.computeIfAbsent(other, index -> planes(index, -1))) {
                            meeting(front, back, relation).ifPresent(pushes::add);
                        }
                    }
                }
            }
        }
        return pushes;
    }

    /** What slides along the direction has no set gap, and what turns about it may come round to any side. */
    private boolean isNear(
            List<Interval> one, List<Interval> other, List<Vec3> sides, Optional<Mobility.Relation> relation) {
        boolean turns = centre(relation).isPresent();
        for (int side = 0; side < (turns ? 1 : sides.size()); side++) {
            Interval shift = shift(relation, sides.get(side));
            Interval swept = new Interval(
                    one.get(side).low() + shift.low(), one.get(side).high() + shift.high());
            if ((side == 0 && shift.length() > 1e-6)
                    || swept.within(other.get(side)).length() < (side == 0 ? -REACH : COVER)) {
                return false;
            }
        }
        return true;
    }

    private static Interval shift(Optional<Mobility.Relation> relation, Vec3 side) {
        return relation.isPresent() ? relation.get().shift(side) : new Interval(0, 0);
    }

    private Optional<Vec2> centre(Optional<Mobility.Relation> relation) {
        return relation.flatMap(Mobility.Relation::axis)
                .filter(axis -> axis.z().cross(way).length() < 1e-6)
                .map(axis -> flat(seen.point(axis.origin())));
    }

    private static Vec2 flat(Vec3 point) {
        return new Vec2(point.x(), point.y());
    }

    private List<Plane> planes(int instance, int sense) {
        Bulk bulk = collisions.bulk(instance);
        Placement place = collisions.placement(instance);
        Vec3 normal = place.inverse().direction(way.times(sense));
        List<Plane> planes = new ArrayList<>();
        for (FlatFace face : bulk.flats) {
            if (face.normal().dot(normal) > 1 - 1e-9) {
                double level = place.origin().dot(way) + sense * face.level();
                Placement view = seen.place(place);
                planes.add(new Plane(
                        new Push.End(instance, level, face.feature(), Optional.empty()),
                        level,
                        () -> face.triangles().stream()
                                .map(triangle -> Tile.of(bulk.solid.mesh(), triangle, view))
                                .filter(tile -> !tile.isSliver())
                                .toList(),
                        new ArrayList<>()));
            }
        }
        for (RoundFace face : collisions.rounds(instance)) {
            if (!face.internal() && !face.isThread() && Math.abs(face.axis().z().dot(way)) < 1e-6) {
                tangent(instance, face, sense).ifPresent(planes::add);
            }
        }
        return planes;
    }

    /** A narrow strip along the cylinder, if that side of it is there. */
    private Optional<Plane> tangent(int instance, RoundFace face, int sense) {
        Function<Double, Vec3> along = z -> face.axis().point(Vec3.Z.times(z)).along(way, sense * face.radius());
        double depth = collisions
                .bulk(instance)
                .field
                .distance(collisions
                        .placement(instance)
                        .local(along.apply(face.span().middle())));
        Vec3 side = face.axis().z().cross(way).times(4 * COVER);
        Vec3 start = along.apply(face.span().low());
        Vec3 end = along.apply(face.span().high());
        double axis = face.axis().origin().dot(way);
        Supplier<List<Tile>> strip = () -> List.of(
                new Tile(seen.point(start.minus(side)), seen.point(start.plus(side)), seen.point(end.plus(side))),
                new Tile(seen.point(start.minus(side)), seen.point(end.minus(side)), seen.point(end.plus(side))));
        return Optional.of(new Plane(
                        new Push.End(instance, axis, face.feature(), Optional.of(face)),
                        axis + sense * face.radius(),
                        strip,
                        new ArrayList<>()))
                .filter(unused -> Math.abs(depth) < Collisions.TOUCH);
    }

    private Optional<Push> meeting(Plane front, Plane back, Optional<Mobility.Relation> relation) {
        double gap = back.level() - front.level();
        if (gap < -Collisions.TOUCH || gap > REACH) {
            return Optional.empty();
        }
        Optional<Vec2> centre = centre(relation);
        boolean covers = centre.isPresent()
                ? shared(front, back, centre.get()).isPresent()
                : covers(front.tiles(), back.tiles(), relation);
        if (!covers) {
            return Optional.empty();
        }
        Optional<Interval> radii = Stream.of(front, back)
                .map(plane -> plane.end().instance())
                .filter(instance -> collisions
                        .instance(instance)
                        .part()
                        .ware(Ware.Bearing.class)
                        .isPresent())
                .map(collisions::placement)
                .filter(axis -> axis.z().cross(way).length() < 1e-6)
                .findFirst()
                .flatMap(axis -> shared(front, back, flat(seen.point(axis.origin()))));
        return Optional.of(new Push(Push.Kind.ABUTMENT, front.end(), back.end(), Numbers.round(gap, 6), radii));
    }

    private static Optional<Interval> shared(Plane front, Plane back, Vec2 centre) {
        return radii(front, centre)
                .flatMap(own -> radii(back, centre).map(own::within).filter(both -> both.length() > COVER));
    }

    /** A face is connected, so its radii form one interval. */
    private static Optional<Interval> radii(Plane plane, Vec2 centre) {
        return plane.tiles().stream().map(tile -> tile.radii(centre)).reduce(Interval::with);
    }

    private boolean covers(List<Tile> front, List<Tile> back, Optional<Mobility.Relation> relation) {
        List<Mobility.Travel> travels = relation.map(Mobility.Relation::travels).orElse(List.of());
        for (Mobility.Travel travel :
                travels.isEmpty() ? List.of(new Mobility.Travel(Vec3.ZERO, Vec3.ZERO)) : travels) {
            Vec2 from = flat(seen.direction(travel.from()));
            Vec2 to = flat(seen.direction(travel.to()));
            Box sweep = Box.holding(List.of(from, to));
            for (Tile tile : front) {
                for (Tile other : back) {
                    if (tile.high.x() + sweep.x().high() > other.low.x()
                            && tile.low.x() + sweep.x().low() < other.high.x()
                            && tile.high.y() + sweep.y().high() > other.low.y()
                            && tile.low.y() + sweep.y().low() < other.high.y()
                            && tile.covers(other, COVER, from, to)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
