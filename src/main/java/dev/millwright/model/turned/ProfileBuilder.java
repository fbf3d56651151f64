package dev.millwright.model.turned;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.util.Lists;
import dev.millwright.kernel.shape.FeatureId;
import dev.millwright.kernel.shape.ProfileSegment;
import dev.millwright.model.body.TurnedProfile;
import dev.millwright.model.face.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.valid.IsSimpleOp;

/**
 * A part's half section while it is being worked out. The outline runs clockwise, so the material is on its right:
 * up the start face, along the outside, down the end face and back through the bores.
 */
final class ProfileBuilder {
    /** The share of a curve over which its direction is measured. */
    private static final double TANGENT_STEP = 1e-6;

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final List<ProfileSegment> sides = new ArrayList<>();
    private final Map<String, Integer> sideOfStep = new HashMap<>();
    private final Map<Integer, List<Taken>> taken = new HashMap<>();
    private final int firstInner;

    /** A length of one side that a feature replaces; its outline stands with the step, and not with the step's neighbour. */
    private record Taken(Interval length, FeatureId feature, List<Curve> outline) {}

    /** Joins the steps with faces; {@code hollows} are the drill points and centre holes, each running toward +Z. */
    ProfileBuilder(List<Step> outside, List<Step> bores, List<ProfileSegment> hollows) {
        double length = Lists.last(outside).high().x();
        List<ProfileSegment> inner = new ArrayList<>(hollows);
        bores.forEach(bore -> inner.add(new ProfileSegment(bore.curve(), bore.id())));
        inner.sort(Comparator.comparingDouble(side -> side.curve().start().x()));
        List<ProfileSegment> closed = alongAxis(inner, length);
        Vec2 reached = closed.get(0).curve().start();
        for (Step step : outside) {
            reached = add(reached, new ProfileSegment(step.curve(), step.id()));
            sideOfStep.put(step.name(), sides.size() - 1);
        }
        boolean pointed = reached.distance(Lists.last(closed).curve().end()) <= Precision.ROUNDING;
        firstInner = sides.size() + (pointed ? 0 : 1);
        for (int i = closed.size() - 1; i >= 0; i--) {
            ProfileSegment side = closed.get(i);
            reached = add(reached, side.reversed());
            bores.stream()
                    .filter(bore -> bore.id().equals(side.feature()))
                    .forEach(bore -> sideOfStep.put(bore.name(), sides.size() - 1));
        }
    }

    private static List<ProfileSegment> alongAxis(List<ProfileSegment> inner, double length) {
        List<ProfileSegment> closed = new ArrayList<>();
        double z = 0;
        for (ProfileSegment side : inner) {
            if (side.curve().start().x() > z + Precision.ROUNDING) {
                closed.add(axis(z, side.curve().start().x()));
            }
            closed.add(side);
            z = side.curve().end().x();
        }
        if (z < length - Precision.ROUNDING) {
            closed.add(axis(z, length));
        }
        return closed;
    }

    private static ProfileSegment axis(double from, double to) {
        return new ProfileSegment(new Curve.Line(new Vec2(from, 0), new Vec2(to, 0)), FeatureId.AXIS);
    }

    private Vec2 add(Vec2 reached, ProfileSegment side) {
        if (reached.distance(side.curve().start()) > Precision.ROUNDING) {
            sides.add(new ProfileSegment(new Curve.Line(reached, side.curve().start()), FeatureId.FACE));
        }
        sides.add(side);
        return side.curve().end();
    }

    /** The corner at one end of a step, unless the outline runs straight on there or meets the axis. */
    Optional<ProfileCorner> corner(Step step, boolean atHigh) {
        int index = side(step);
        boolean leaving = atHigh != step.internal();
        int other = Math.floorMod(index + (leaving ? 1 : -1), sides.size());
        Curve own =
                leaving ? sides.get(index).curve().part(1, 0) : sides.get(index).curve();
        Curve neighbour =
                leaving ? sides.get(other).curve() : sides.get(other).curve().part(1, 0);
        Vec2 along = heading(own);
        Vec2 away = heading(neighbour);
        double turn = leaving ? along.cross(away) : away.cross(along);
        if (Math.abs(turn) < Precision.ALIGNED || own.start().y() < Precision.ROUNDING) {
            return Optional.empty();
        }
        boolean straight = own instanceof Curve.Line && neighbour instanceof Curve.Line;
        return Optional.of(new ProfileCorner(own.start(), along, away, turn > 0, index, other, straight));
    }

    private static Vec2 heading(Curve curve) {
        return curve.at(curve instanceof Curve.Line ? 1 : TANGENT_STEP)
                .minus(curve.start())
                .unit();
    }

    private int side(Step step) {
        return Objects.requireNonNull(sideOfStep.get(step.name()));
    }

    /** Whether a feature already takes the corner. */
    boolean isReplaced(ProfileCorner corner) {
        return IntStream.of(corner.stepSide(), corner.otherSide()).anyMatch(side -> {
            double distance = sides.get(side).curve().start().distance(corner.point());
            return taken.getOrDefault(side, List.of()).stream()
                    .anyMatch(each -> each.length().contains(distance));
        });
    }

    /** Replaces a corner by an outline that runs from a point on the step to a point on its neighbour. */
    void replaceCorner(ProfileCorner corner, FeatureId feature, List<Curve> outline) {
        boolean leaving = corner.otherSide() == (corner.stepSide() + 1) % sides.size();
        Vec2 onStep = outline.get(0).start();
        Vec2 onOther = Lists.last(outline).end();
        take(corner.stepSide(), onStep, corner.point(), feature, leaving ? outline : backward(outline));
        take(corner.otherSide(), onOther, corner.point(), feature, List.of());
    }

    /** Sinks a groove, whose outline runs toward +Z, into a cylindrical step. */
    void cutGroove(Step step, FeatureId feature, List<Curve> outline) {
        Vec2 last = Lists.last(outline).end();
        take(side(step), outline.get(0).start(), last, feature, step.internal() ? backward(outline) : outline);
    }

    /** Sinks a recess, whose outline runs outward from the axis, into the face at one end of an outside step. */
    void cutFaceRecess(Step step, boolean atHigh, FeatureId feature, List<Curve> outline) {
        ProfileCorner corner = corner(step, atHigh)
                .filter(each ->
                        each.convex() && sides.get(each.otherSide()).feature().equals(FeatureId.FACE))
                .orElseThrow(() -> new Refusal(
                        "'" + step.name() + "' has no free face for the " + feature, "make what adjoins it smaller"));
        Vec2 last = Lists.last(outline).end();
        take(corner.otherSide(), outline.get(0).start(), last, feature, atHigh ? backward(outline) : outline);
    }

    private static List<Curve> backward(List<Curve> outline) {
        List<Curve> reversed = new ArrayList<>();
        outline.forEach(curve -> reversed.add(0, curve.part(1, 0)));
        return reversed;
    }

    private void take(int index, Vec2 from, Vec2 to, FeatureId feature, List<Curve> outline) {
        ProfileSegment side = sides.get(index);
        Vec2 start = side.curve().start();
        Vec2 way = heading(side.curve());
        double room = start.distance(side.curve().end());
        Interval length =
                Interval.between(from.minus(start).dot(way), to.minus(start).dot(way));
        String where = side.feature().equals(FeatureId.FACE) ? "the face beside it" : "'" + side.feature() + "'";
        if (!new Interval(0, room).contains(length)) {
            throw new Refusal(
                    "the " + feature + " needs " + Numbers.upTo(length.length(), 3) + " of " + where + ", which has "
                            + Numbers.upTo(room, 3),
                    "make it smaller");
        }
        List<Taken> others = taken.computeIfAbsent(index, unused -> new ArrayList<>());
        for (Taken other : others) {
            if (other.length().overlaps(length)) {
                throw new Refusal(
                        "the " + feature + " runs into the " + other.feature() + " on " + where,
                        "make one smaller or move it");
            }
        }
        others.add(new Taken(length, feature, outline));
    }

    /** The finished half section. */
    TurnedProfile finish() {
        List<ProfileSegment> outer = new ArrayList<>();
        List<ProfileSegment> inner = new ArrayList<>();
        for (int i = 0; i < sides.size(); i++) {
            (i < firstInner ? outer : inner).addAll(worked(i));
        }
        return new TurnedProfile(List.copyOf(outer), List.copyOf(inner));
    }

    private List<ProfileSegment> worked(int index) {
        ProfileSegment side = sides.get(index);
        List<Taken> features = new ArrayList<>(taken.getOrDefault(index, List.of()));
        if (features.isEmpty()) {
            return List.of(side);
        }
        features.sort(Comparator.comparingDouble(each -> each.length().middle()));
        double room = side.curve().start().distance(side.curve().end());
        List<ProfileSegment> worked = new ArrayList<>();
        double reached = 0;
        for (Taken feature : features) {
            if (feature.length().low() > reached + Precision.ROUNDING) {
                worked.add(new ProfileSegment(
                        side.curve().part(reached / room, feature.length().low() / room), side.feature()));
            }
            feature.outline().forEach(curve -> worked.add(new ProfileSegment(curve, feature.feature())));
            reached = feature.length().high();
        }
        if (reached < room - Precision.ROUNDING) {
            worked.add(new ProfileSegment(side.curve().part(reached / room, 1), side.feature()));
        }
        return worked;
    }

    /** Where the outline so far touches itself or passes the axis, if it does. */
    Optional<Vec2> selfIntersection() {
        List<Vec2> loop = finish().region().loops().get(0);
        Coordinate[] ring = IntStream.rangeClosed(0, loop.size())
                .mapToObj(i -> loop.get(i % loop.size()))
                .map(point -> new Coordinate(Numbers.tidy(point.x()), Numbers.tidy(point.y())))
                .toArray(Coordinate[]::new);
        Optional<Vec2> crossing = Optional.ofNullable(
                        new IsSimpleOp(GEOMETRY.createLineString(ring)).getNonSimpleLocation())
                .map(place -> new Vec2(place.x, place.y));
        return crossing.or(() ->
                loop.stream().filter(point -> point.y() < -Precision.ROUNDING).findFirst());
    }
}
