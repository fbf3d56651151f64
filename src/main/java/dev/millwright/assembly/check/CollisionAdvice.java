package dev.millwright.assembly.check;

import dev.millwright.assembly.check.Collisions.Penetration;
import dev.millwright.base.geometry.Box3;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.ScalarSearch;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.Mesh;
import dev.millwright.kernel.mesh.Surface;
import dev.millwright.kernel.shape.FeatureId;
import dev.millwright.model.face.Step;
import dev.millwright.model.part.Part;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Says which features of two parts collide, with their sizes, and what would clear them. */
record CollisionAdvice(Collisions collisions) {
    /** A way out that leans from an axis by more than this sine does not run along it. */
    private static final double OFF_AXIS = 1e-3;

    private static final int DOUBLINGS = 4;
    private static final int HALVINGS = 8;

    /** The advice for parts that overlap at rest. */
    String atRest(Penetration hit) {
        Optional<CylinderInBore> pair = cylinders(hit);
        if (pair.isEmpty()) {
            return features(hit) + shift(hit).map(words -> "; " + words).orElse("");
        }
        CylindricalFace inner = pair.get().inner().face();
        CylindricalFace outer = pair.get().outer().face();
        double length = pair.get().engaged();
        // A shoulder that has only just entered a bore is more likely too long than too thick.
        Optional<String> shorter = length < inner.radius() - outer.radius() ? shift(hit) : Optional.empty();
        return pair.get().inner().words() + " lies " + Numbers.upTo(length, 2) + " within "
                + pair.get().outer().words() + "; "
                + shorter.map(words -> words + ", or ").orElse("") + pair.get().remedy(collisions);
    }

    /** The cylinder that is larger than the bore round it, at the place of a hit. */
    Optional<CylinderInBore> cylinders(Penetration hit) {
        boolean slid = hit.motion().x().distance(Vec3.X) + hit.motion().z().distance(Vec3.Z) < Precision.NOISE;
        Vec3 offset = slid ? hit.motion().origin() : Vec3.ZERO;
        return CylinderInBore.of(collisions, hit.one(), offset, hit.other(), way -> Interval.ZERO).stream()
                .filter(pair -> isCause(pair, hit) && isEnclosed(pair))
                .min(CylinderInBore.TIGHTEST_FIRST);
    }

    private boolean isCause(CylinderInBore pair, Penetration hit) {
        CylindricalFace inner = pair.inner().face();
        CylindricalFace outer = pair.outer().face();
        Predicate<CylindricalFace> beside = face -> face.span()
                .grown(hit.depth() + 1)
                .contains(face.axis().local(hit.point()).z());
        Interval radii = new Interval(outer.radius(), inner.radius());
        return inner.radius() + pair.offset() > outer.radius() + Collisions.TOUCH
                && beside.test(inner)
                && beside.test(outer)
                && inner.axis().radius(hit.point()) < inner.radius() + Collisions.TOUCH
                && collisions.allowedOverlaps(hit.one(), hit.other()).stream()
                        .noneMatch(overlap ->
                                overlap.radii().grown(Collisions.TOUCH).contains(radii));
    }

    /** A ring that lies against a face far larger than itself is no bore for it. */
    private boolean isEnclosed(CylinderInBore pair) {
        Placement axis = pair.outer().face().axis();
        return collisions.extent(pair.outer().instance(), axis.x()).length()
                > 2 * pair.inner().face().radius();
    }

    /** The feature of each that is nearest to a hit. */
    String features(Penetration hit) {
        return feature(hit.one(), hit.motion().inverse().point(hit.point())) + " meets "
                + feature(hit.other(), hit.point());
    }

    /** The feature of an instance that is nearest to a point, with its size. */
    String feature(int instance, Vec3 point) {
        Part part = collisions.part(instance);
        if (part.bought().isPresent()) {
            return "'" + part.name() + "' (" + part.bought().get().description() + ")";
        }
        CollisionBody body = collisions.body(instance);
        Mesh mesh = body.solid.mesh();
        Vec3 own = collisions.placement(instance).local(point);
        Mesh.Triangle nearest = Collections.min(
                mesh.triangles(), Comparator.comparingDouble(triangle -> distance(mesh, triangle, own)));
        FeatureId id = nearest.tag().feature();
        boolean turned = part.body().isRound();
        boolean shoulder = turned
                && nearest.tag().surface() instanceof Surface.Plane plane
                && Math.abs(plane.normal().z()) > 0.99;
        Optional<CylindricalFace> round = body.cylinders.stream()
                .filter(face ->
                        shoulder ? face.step().isPresent() : face.feature().equals(id))
                .min(Comparator.comparingDouble(face -> distance(face, own)));
        if (round.isPresent()) {
            CylindricalFace face = round.get();
            Interval span = turned ? face.step().map(Step::span).orElse(face.span()) : face.span();
            return "'" + part.name() + "." + face.feature() + "' (" + face.describe() + ", "
                    + Numbers.upTo(span.length(), 2) + " long)";
        }
        List<Mesh.Triangle> feature = mesh.triangles().stream()
                .filter(triangle -> triangle.tag().feature().equals(id))
                .toList();
        Vec3 size = Box3.around(mesh.corners(feature)).size();
        return "'" + part.name() + "." + id + "' (" + size.text(2, " × ") + ")";
    }

    /** A face that a point lies within the metal of comes before one that it lies beside. */
    private static double distance(CylindricalFace face, Vec3 point) {
        double z = face.axis().local(point).z();
        double beyond = (face.axis().radius(point) - face.radius()) * (face.internal() ? -1 : 1);
        return Math.abs(z - face.span().clamp(z)) + (beyond > 0 ? beyond : -beyond / 100);
    }

    private static double distance(Mesh mesh, Mesh.Triangle triangle, Vec3 point) {
        List<Vec3> corners = mesh.corners(triangle);
        if (mesh.covers(triangle, point, 0)) {
            return Math.abs(point.minus(corners.get(0)).dot(mesh.normal(triangle)));
        }
        double least = Double.MAX_VALUE;
        for (int side = 0; side < 3; side++) {
            least = Math.min(
                    least, point.distance(point.nearestBetween(corners.get(side), corners.get((side + 1) % 3))));
        }
        return least;
    }

    /** The least move of the first part, out through the nearest face, that leaves the two clear. */
    private Optional<String> shift(Penetration hit) {
        Placement own = hit.motion().place(collisions.placement(hit.one()));
        Vec3 outward = outward(hit);
        // Parts on one axis can only move along it.
        boolean coaxial = own.isCoaxial(collisions.placement(hit.other())) && collisions.body(hit.one()).round;
        List<Vec3> ways = coaxial && outward.cross(own.z()).length() > OFF_AXIS
                ? List.of(own.z(), own.z().times(-1))
                : List.of(outward);
        Predicate<Vec3> clears = move -> collisions
                .between(hit.one(), hit.other(), Placement.translation(move).place(hit.motion()))
                .isEmpty();
        return ways.stream()
                .flatMap(way ->
                        least(hit.depth(), distance -> clears.test(way.times(distance))).map(way::times).stream())
                .min(Comparator.comparingDouble(Vec3::length))
                .map(move -> "take " + Numbers.up(move.length() - Precision.COINCIDENT, 2) + " off either, or move '"
                        + collisions.name(hit.one()) + "' by that toward "
                        + Collisions.direction(move.unit()));
    }

    /** The least distance that clears, from a guess that may be too small; none if it is not near that. */
    static Optional<Double> least(double guess, DoublePredicate clears) {
        double blocked = guess;
        double clear = guess;
        for (int round = 0; !clears.test(clear); round++) {
            if (round == DOUBLINGS) {
                return Optional.empty();
            }
            blocked = clear;
            clear *= 2;
        }
        return Optional.of(ScalarSearch.bisect(clears, clear, blocked, HALVINGS, 0.05));
    }

    /** The hit lies on one part's surface and within the other, whose field rises toward the way out. */
    private Vec3 outward(Penetration hit) {
        Placement moved = hit.motion().place(collisions.placement(hit.one()));
        ToDoubleFunction<Vec3> mover = point -> collisions.body(hit.one()).field.distance(moved.local(point));
        ToDoubleFunction<Vec3> still = point -> collisions.distance(hit.other(), point);
        boolean inStill = still.applyAsDouble(hit.point()) <= mover.applyAsDouble(hit.point());
        ToDoubleFunction<Vec3> host = inStill ? still : mover;
        Placement frame = inStill ? collisions.placement(hit.other()) : moved;
        double step = Precision.HAIRLINE;
        ToDoubleFunction<Vec3> rise =
                way -> (host.applyAsDouble(hit.point().along(way, step)) - host.applyAsDouble(hit.point())) / step;
        Vec3 slope = Stream.of(frame.x(), frame.y(), frame.z())
                .map(way -> way.times(rise.applyAsDouble(way)))
                .reduce(Vec3.ZERO, Vec3::plus);
        Vec3 steepest = Stream.concat(
                        Stream.of(frame.x(), frame.y(), frame.z()).flatMap(way -> Stream.of(way, way.times(-1))),
                        Stream.of(slope).filter(way -> way.length() > 0.5).map(Vec3::unit))
                .max(Comparator.comparingDouble(way -> Math.rint(100 * rise.applyAsDouble(way))))
                .orElseThrow();
        return steepest.times(inStill ? 1 : -1);
    }
}
