package dev.millwright.model.turned;

import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.Key;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.units.PlaneShifts;
import dev.millwright.base.units.Size;
import dev.millwright.kernel.shape.FeatureId;
import dev.millwright.kernel.shape.Shape;
import dev.millwright.model.body.Notch;
import dev.millwright.model.body.TurnedProfile;
import dev.millwright.model.callout.CalloutText;
import dev.millwright.model.callout.LeaderTarget;
import dev.millwright.model.face.PlacedThread;
import dev.millwright.model.face.Step;
import dev.millwright.model.feature.HoleForm;
import dev.millwright.model.feature.HolePattern;
import dev.millwright.model.feature.MachiningFeature;
import dev.millwright.model.feature.SizeOffsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Holes square to the axis, equally spaced round one place.
 *
 * @param across whether each goes right across the part
 * @param wall the radii between which the material lies there
 */
record RadialHole(Step step, double z, double angle, int count, HoleForm drilling, boolean across, Interval wall)
        implements CircularPattern {
    private static final Key<Size> DIAMETER = Key.of("diameter", ValueType.HOLE_SIZE, "Or give thread");
    private static final Key<Integer> COUNT =
            Key.of("count", ValueType.count(24), "Equally spaced").orElse("1");
    private static final Key<Boolean> THROUGH =
            Key.of("through", ValueType.FLAG, "Through both walls; a hole in a hollow step otherwise ends in the bore");

    static final Key<List<Fields>> HOLES = Key.of(
            "holes",
            new ValueType.ListOf<>(ValueType.KeyGroup.withShorthand(
                    "radial hole",
                    DIAMETER,
                    HoleForm.THREAD,
                    KeywayKeys.AT,
                    KeywayKeys.ANGLE,
                    COUNT,
                    THROUGH,
                    HoleForm.DEPTH,
                    HoleForm.DRILL_DEPTH)),
            "Radial holes");
    static final ValueType.KeyGroup SCREW =
            ValueType.KeyGroup.withShorthand("set screw", HoleForm.THREAD, KeywayKeys.AT, KeywayKeys.ANGLE, COUNT);
    static final Key<List<Fields>> SET_SCREW =
            Key.of("set_screw", new ValueType.ListOf<>(SCREW), "A tapped hole into the bore");

    static RadialHole read(StepInput source, Fields keys, TurnedProfile profile) {
        source.cylinder(keys, "a radial hole");
        boolean setScrew = !keys.declares(DIAMETER);
        if (setScrew) {
            keys.get(HoleForm.THREAD);
        }
        HoleForm drilling = HoleForm.read(keys, DIAMETER, () -> keys.get(DIAMETER));
        double z = source.middle(keys, KeywayKeys.AT);
        Interval stretch = Interval.around(z, drilling.clearRadius());
        source.requireWithin(keys, "the hole", stretch.grown(ValueType.SHORTEST));
        Interval bore = profile.innerRadii(stretch);
        Interval wall = new Interval(
                profile.innerRadii(Interval.around(z, Precision.HAIRLINE)).high(),
                source.step().radius());
        boolean blind = drilling.depth().isPresent();
        if (blind) {
            keys.forbid("beside 'depth'", THROUGH);
        }
        boolean across = !blind && (keys.has(THROUGH) ? keys.get(THROUGH) : bore.high() == 0 && !setScrew);
        if (drilling.clearRadius() > 0.9 * profile.outerRadii(stretch).low()) {
            throw keys.refusal(
                    "the hole is too wide for this step", "keep it under nine tenths of the step's diameter");
        }
        if (!blind && !across && bore.low() < drilling.radius()) {
            throw keys.refusal(
                    "there is no bore as wide as the hole for it to end in",
                    "give a 'depth' or 'through: true' under 'holes'");
        }
        double room = bore.high() > 0 ? wall.high() - bore.high() : 2 * wall.high() - drilling.radius();
        if (drilling.tip().filter(tip -> tip >= room).isPresent()) {
            throw keys.refusal(
                    HoleForm.DEPTH, "the drill's point breaks through", "make it shallower, or leave the depth out");
        }
        int count = keys.get(COUNT);
        if (across && count % 2 == 0) {
            throw keys.refusal(
                    COUNT, "opposite through holes would be the same hole", "list each hole with its own angle");
        }
        return new RadialHole(source.step(), z, keys.get(KeywayKeys.ANGLE), count, drilling, across, wall);
    }

    private String name() {
        return "hole at z " + Numbers.upTo(z, 3) + ", " + Numbers.plain(angle) + "°";
    }

    /** Where each hole opens on the outside. */
    private List<Double> mouths() {
        return angles().stream()
                .flatMap(each -> across ? Stream.of(each, each + 180) : Stream.of(each))
                .toList();
    }

    @Override
    public Optional<Interval> axialSpan() {
        return Optional.of(Interval.around(z, drilling.clearRadius()));
    }

    @Override
    public boolean removes(Step other, double at, double bearing) {
        double radius = other.radius();
        return Math.abs(at - z) < drilling.radius()
                && mouths().stream()
                        .anyMatch(mouth -> Degrees.cos(bearing - mouth) > 0
                                && radius * Math.abs(Degrees.sin(bearing - mouth)) < drilling.clearRadius());
    }

    /** On the surface of a step of this radius, at this z. */
    private HolePattern pattern(double radius, double level) {
        Interval run = new Interval(-radius, across ? 3 * radius : radius);
        List<HolePattern.HoleSite> sites = angles().stream()
                .map(each -> Placement.of(Vec3.polar(radius, each, level), Vec3.Z, Vec3.polar(-1, each, 0)))
                .map(frame -> new HolePattern.HoleSite(frame, across ? 2 * radius : radius, run))
                .toList();
        return new HolePattern(FeatureId.described(name()), drilling, sites, 0, 0);
    }

    @Override
    public List<PlacedThread> threads() {
        return pattern(wall.high(), z).threads();
    }

    @Override
    public List<Shape> cuts(SizeOffsets sizing, PlaneShifts planes) {
        return pattern(sizing.radius(step), planes.carried(z)).cuts(sizing);
    }

    @Override
    public Optional<MachiningFeature> machining() {
        double through = across ? 2 * wall.high() : wall.length();
        Interval radii = new Interval(wall.high() - drilling.depth().orElse(through), wall.high());
        return Optional.of(drilling.machining(
                TurnedFeature.access(Vec3.X, Interval.around(z, drilling.radius()), radii), count, through));
    }

    @Override
    public Optional<Notch> notch() {
        double radius = drilling.clearRadius();
        return Notch.in(step, Notch.NotchKind.HOLE, Interval.around(z, 0), 2 * step.radius(), 2 * radius, radius);
    }

    @Override
    public void addCallouts(TurnedSheet sketch) {
        TurnedView principal = sketch.principal();
        sketch.views().cutAway(Interval.around(z, drilling.clearRadius()));
        List<LeaderTarget> aims = new ArrayList<>();
        double level = 0;
        for (double mouth : mouths()) {
            double height = principal.direction(mouth).y();
            if (sketch.views().shows(mouth, false) && sketch.views().isSectioned()) {
                level = height * wall.high();
                aims.addAll(alongHole(principal, new Vec2(z, 0), new Vec2(0, height)));
            } else if (sketch.views().shows(mouth, false)
                    && !sketch.views().isOpened(axialSpan().orElseThrow())) {
                aims.addAll(LeaderTarget.round(new Vec2(z, 0), drilling.radius()));
                drilling.linesEndOn(new Vec2(z, 0)).forEach(principal::mark);
            }
        }
        TurnedView pane = principal;
        if (aims.isEmpty() || count > 2 || !sketch.views().isSquare(angle)) {
            pane = sketch.views().crossSection(z);
            aims.clear();
            for (double mouth : mouths()) {
                aims.addAll(alongHole(pane, Vec2.ZERO, pane.direction(mouth)));
            }
            sketch.dimensionAngle(pane, name(), angle, wall.high());
        }
        List<CalloutText> words = spaced(drilling.words(count, across ? "through" : "into bore"));
        sketch.leader(pane, name(), words, aims);
        double reach = pane.equals(principal) ? drilling.clearRadius() : wall.high();
        sketch.locate(
                principal, sketch.shoulderOf(step, z), sketch.centreLine(principal, name(), z, level, reach), true);
    }

    /** Marks a hole that a section runs along, and gives the places where a leader may point at it. */
    private List<LeaderTarget> alongHole(TurnedView pane, Vec2 axis, Vec2 out) {
        double radius = drilling.clearRadius();
        boolean round = !pane.isPrincipal();
        double outer = round ? Math.sqrt(wall.high() * wall.high() - radius * radius) : wall.high();
        double inner = round ? Math.sqrt(Math.max(0, wall.low() * wall.low() - radius * radius)) : wall.low();
        Vec2 mouth = axis.along(out, outer);
        HoleForm seen = drilling;
        if (drilling.depth().isPresent()) {
            double sunk = wall.high() - outer;
            seen = new HoleForm(
                    drilling.diameter(),
                    drilling.thread(),
                    drilling.depth().map(depth -> depth - sunk),
                    drilling.threadDepth().map(depth -> depth - sunk),
                    Optional.empty());
        }
        seen.inSection(mouth, out.times(-1), outer - inner).forEach(pane::mark);
        return List.of(
                LeaderTarget.at(mouth.along(out.left(), drilling.radius()), out),
                LeaderTarget.at(mouth.along(out.left(), -drilling.radius()), out));
    }
}
