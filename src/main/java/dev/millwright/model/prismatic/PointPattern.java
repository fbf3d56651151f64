package dev.millwright.model.prismatic;

import dev.millwright.base.check.DesignLimit;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.Key;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.units.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The places of like features across an axis.
 *
 * @param ring the circle that they lie on, if they do
 */
record PointPattern(List<Vec2> places, Optional<PointPattern.PitchCircle> ring) {
    private static final int MOST = DesignLimit.PATTERN.most();
    private static final ValueType<List<Double>> PAIR = new ValueType.ListOf<>(ValueType.SIGNED_LENGTH);

    static final Key<List<List<Double>>> AT =
            Key.listOf("at", PAIR, "The centre, by the two other axes in the order x, y, z; or a list of centres");

    private static final Key<List<Integer>> COUNTS =
            Key.required("count", new ValueType.ListOf<>(ValueType.count(MOST)), "Each way");
    private static final Key<List<Double>> PITCHES =
            Key.required("pitch", new ValueType.ListOf<>(ValueType.DISTANCE), "Each way");
    static final Key<Fields> GRID =
            Key.of("grid", ValueType.KeyGroup.of("grid", COUNTS, PITCHES), "Rows and columns, centred on 'at'");

    private static final Key<Double> DIAMETER = Key.required("diameter", ValueType.LENGTH, "Through the centres");
    private static final Key<Integer> COUNT = Key.required("count", ValueType.count(72), "Equally spaced");
    private static final Key<Double> ANGLE = Key.of(
                    "angle", ValueType.ANGLE, "Of the first, from the first axis toward the second")
            .orElse("0");
    private static final Key<Double> APART =
            Key.amount("pitch", Dimension.ANGLE, 1, 180, "From each to the next, if they do not go all round");
    static final Key<Fields> CIRCLE = Key.of(
            "circle", ValueType.KeyGroup.of("circle", DIAMETER, COUNT, ANGLE, APART), "Equally spaced round 'at'");

    /** A pitch circle. */
    record PitchCircle(Vec2 centre, double diameter, int count, double angle, double pitch) {
        boolean goesRound() {
            return Numbers.same(pitch * count, 360);
        }

        PointPattern pattern() {
            List<Vec2> places = IntStream.range(0, count)
                    .mapToDouble(i -> angle + (goesRound() ? 360.0 * i / count : pitch * i))
                    .mapToObj(bearing -> centre.along(Vec2.direction(bearing), diameter / 2))
                    .toList();
            return new PointPattern(places, Optional.of(this));
        }
    }

    static PointPattern of(List<Vec2> places) {
        return new PointPattern(places, Optional.empty());
    }

    static Vec2 pair(Fields keys, Key<?> key, List<Double> figures) {
        if (figures.size() != 2) {
            throw keys.refusal(key, "this takes two values", "write it as [40, 25]");
        }
        return new Vec2(figures.get(0), figures.get(1));
    }

    static List<Vec2> listed(Fields keys, Key<List<List<Double>>> key) {
        List<List<Double>> given = keys.get(key);
        boolean one = given.stream().allMatch(item -> item.size() == 1);
        return (one ? List.of(given.stream().map(item -> item.get(0)).toList()) : given)
                .stream().map(figures -> pair(keys, key, figures)).toList();
    }

    static PointPattern read(Fields keys) {
        List<Vec2> places = listed(keys, AT);
        if (keys.has(CIRCLE)) {
            keys.forbid("beside 'circle'", GRID);
            if (places.size() > 1) {
                throw keys.refusal(AT, "a circle has one centre", "give each circle an item of its own");
            }
            return ring(keys.get(CIRCLE), places.get(0));
        }
        List<Vec2> all = keys.has(GRID)
                ? places.stream()
                        .flatMap(centre -> grid(keys.get(GRID), centre))
                        .limit(MOST + 1)
                        .toList()
                : places;
        keys.require(keys.has(GRID) ? GRID : AT, DesignLimit.PATTERN, all.size());
        if (all.stream().distinct().count() < all.size()) {
            throw keys.refusal("these places repeat", "check 'at' and the pitches");
        }
        return of(all);
    }

    private static Stream<Vec2> grid(Fields keys, Vec2 centre) {
        Vec2 counts = pair(
                keys,
                COUNTS,
                keys.get(COUNTS).stream().map(Integer::doubleValue).toList());
        Vec2 pitch = pair(keys, PITCHES, keys.get(PITCHES));
        return IntStream.range(0, (int) counts.y())
                .boxed()
                .flatMap(row -> IntStream.range(0, (int) counts.x())
                        .mapToObj(column -> new Vec2(
                                Numbers.tidy(centre.x() + (column - (counts.x() - 1) / 2) * pitch.x()),
                                Numbers.tidy(centre.y() + (row - (counts.y() - 1) / 2) * pitch.y()))));
    }

    PointPattern keeping(Predicate<Vec2> test) {
        return new PointPattern(places.stream().filter(test).toList(), ring);
    }

    static PointPattern ring(Fields circle, Vec2 centre) {
        int count = circle.get(COUNT);
        double pitch = circle.find(APART).orElse(360.0 / count);
        if (pitch * count > 360 + Precision.ROUNDING) {
            throw circle.refusal(APART, "these places go more than once round", "lower the pitch or the count");
        }
        return new PitchCircle(centre, circle.get(DIAMETER), count, circle.get(ANGLE), pitch).pattern();
    }
}
