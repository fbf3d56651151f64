package dev.millwright.turned;

import dev.millwright.body.Sizing;
import dev.millwright.callout.Callout;
import dev.millwright.callout.Legend;
import dev.millwright.callout.Mark;
import dev.millwright.callout.Pen;
import dev.millwright.callout.Stand;
import dev.millwright.callout.Witness;
import dev.millwright.measure.Degrees;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Planes;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Key;
import dev.millwright.schema.ValueType;
import dev.millwright.shape.Shape;
import dev.millwright.shape.Stretch;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One flat, or two, four or six equally spaced.
 *
 * @param across between opposite flats, or from a single flat to the far side
 */
record Flat(Step step, Interval span, double angle, int count, Size across, Size length) implements RoundPattern {
    private static final Key<Size> ACROSS =
            Key.of("across", ValueType.SHAFT_SIZE, "Across flats; for one flat, to the far side of the step");
    private static final Key<Double> DEPTH = Key.of("depth", ValueType.LENGTH, "Of each flat; or give across");
    private static final Key<Integer> COUNT =
            Key.of("count", ValueType.count(6), "1, 2, 4 or 6").orElse("1");
    private static final Key<Size> LENGTH = Key.of("length", ValueType.SIZE, "By default the whole step");

    static final Key<List<Fields>> KEY = Key.of(
            "flat",
            new ValueType.ListOf<>(
                    ValueType.Group.of("flat", ACROSS, DEPTH, COUNT, LENGTH, KeywayKeys.AT, KeywayKeys.ANGLE)),
            "A flat, spanner flats, a square or a hexagon");

    static Flat read(StepSource source, Fields keys, Profile profile) {
        double diameter = source.cylinder(keys, "a flat");
        int count = keys.get(COUNT);
        if (count > 1 && count % 2 == 1) {
            throw keys.refusal(COUNT, count + " flats have no size across", "use 1, 2, 4 or 6");
        }
        if (keys.has(ACROSS)) {
            keys.forbid("beside 'across'", DEPTH);
        }
        Size across = keys.find(ACROSS)
                .orElseGet(() -> Size.of(Numbers.tidy(diameter - Math.min(count, 2) * keys.get(DEPTH))));
        Size length = keys.find(LENGTH).orElse(Size.of(source.step().span().length()));
        Interval span = Interval.around(source.middle(keys, KeywayKeys.AT), length.nominal() / 2);
        source.requireWithin(keys, "the flat", span);
        Flat flat = new Flat(source.step(), span, keys.get(KeywayKeys.ANGLE), count, across, length);
        if (flat.level() > source.step().radius() - ValueType.SHORTEST) {
            throw keys.refusal("this flat cuts nothing from ⌀" + Numbers.plain(diameter), "make 'across' smaller");
        }
        if (flat.level() <= profile.innerRadii(span).high()) {
            throw keys.refusal("the flat reaches the bore or the axis", "make it shallower");
        }
        return flat;
    }

    /** From the axis to each flat. */
    double level() {
        return count == 1 ? across.nominal() - step.radius() : across.nominal() / 2;
    }

    private String name() {
        return "flat at z " + Numbers.upTo(span.middle(), 3) + ", " + Numbers.plain(angle) + "°";
    }

    @Override
    public Optional<Interval> stretch() {
        return Optional.of(span);
    }

    @Override
    public boolean removes(Step other, double z, double bearing) {
        return other.name().equals(step.name())
                && span.contains(z)
                && angles().stream()
                        .anyMatch(each -> step.radius() * Degrees.cos(bearing - each) > level() + Numbers.EPSILON);
    }

    @Override
    public List<Shape> cuts(Sizing sizing, Planes planes) {
        double level = (count == 1 ? sizing.of(across) - step.sizedRadius(sizing) : sizing.of(across) / 2)
                - sizing.shaft() / 2;
        Interval run = planes.carried(span);
        double reach = 2 * step.radius();
        List<Vec2> corners = List.of(
                new Vec2(level, -reach), new Vec2(reach, -reach), new Vec2(reach, reach), new Vec2(level, reach));
        return angles().stream()
                .map(each -> Placement.of(new Vec3(0, 0, run.low()), Vec3.polar(1, each, 0), Vec3.Z))
                .<Shape>map(frame -> new Shape.Extruded(frame, Stretch.polygon(name(), corners), run.length()))
                .toList();
    }

    @Override
    public void describe(Sketch sketch) {
        double place = sketch.views().plainPlace(step, span);
        Pane section = sketch.views().crossSection(place);
        Vec2 out = section.direction(angle);
        double halfWidth = Math.sqrt(step.radius() * step.radius() - level() * level());
        double half = count > 2 ? Math.min(halfWidth, level() * Degrees.tan(180.0 / count)) : halfWidth;
        Function<Vec2, Witness> face = way -> Witness.along(
                way.times(level()).along(way.left(), half), way.times(level()).along(way.left(), -half));
        Vec2 back = out.times(-step.radius());
        Witness opposite = count == 1 ? new Witness(back, back, true) : face.apply(out.times(-1));
        Legend legend = new Legend(count > 2 ? (count == 4 ? "□" : "Hex ") : "", across, Legend.Style.PLAIN);
        List<Stand> stands = Stand.eitherSide(opposite, face.apply(out), out.left());
        sketch.state(section, Callout.Linear.of(name(), sketch.own(name()).get(0), legend, out, stands));
        sketch.orient(section, name(), angle, level());
        sketch.views().cutAway(span);
        if (angles().stream().anyMatch(sketch.views()::faces) && !sketch.views().isOpened(span)) {
            // Two narrow diagonals say that a face is flat (ISO 128-3).
            sketch.principal().mark(Mark.line(new Vec2(span.low(), -half), new Vec2(span.high(), half), Pen.NARROW));
            sketch.principal().mark(Mark.line(new Vec2(span.low(), half), new Vec2(span.high(), -half), Pen.NARROW));
        }
        if (span.length() > 0.8 * step.span().length()) {
            sketch.views().showEndOn(step, section, place, angle + 180.0 / Math.max(2, count));
        }
        if (span.contains(step.span())) {
            return;
        }
        double shown = angles().stream()
                .filter(each -> sketch.views().shows(each, true))
                .findFirst()
                .orElse(angle);
        Panes.Sight sight = sketch.views().sightOf(step, span, section, shown);
        boolean fromLow = Numbers.same(span.low(), step.low().x());
        boolean fromHigh = Numbers.same(span.high(), step.high().x());
        Station low = fromLow ? sketch.endOf(step, false) : sketch.edge(name() + " start", span.low(), sight.level());
        Station high = fromHigh ? sketch.endOf(step, true) : sketch.edge(name() + " end", span.high(), sight.level());
        sketch.measure(sight.pane(), name() + " length", low, high, length);
        if (!fromLow && !fromHigh) {
            Station shoulder = sketch.shoulderOf(step, span.middle());
            sketch.locate(sight.pane(), shoulder, shoulder.z() < span.middle() ? low : high, true);
        }
    }
}
