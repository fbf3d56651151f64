package dev.millwright.turned;

import dev.millwright.callout.Aim;
import dev.millwright.callout.Callout;
import dev.millwright.callout.Control;
import dev.millwright.callout.Equation;
import dev.millwright.callout.Legend;
import dev.millwright.callout.Mark;
import dev.millwright.callout.Pen;
import dev.millwright.callout.Phrase;
import dev.millwright.callout.Stand;
import dev.millwright.callout.Witness;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Degrees;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Region;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Key;
import dev.millwright.schema.ValueType;
import dev.millwright.shape.Shape;
import dev.millwright.standards.ScrewHoles;
import dev.millwright.standards.ScrewThread;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Holes along the axis, equally spaced on a circle.
 *
 * @param material the stretch of z that the holes enter
 * @param run the same with any fillet or chamfer that the drill must clear
 * @param play how much wider each hole is than its screw, where that is known
 */
record BoltCircle(
        double diameter,
        int count,
        double angle,
        Drilling drilling,
        boolean fromEnd,
        Interval material,
        Interval run,
        double play)
        implements RoundPattern {
    private static final Key<Double> DIAMETER =
            Key.of("diameter", ValueType.LENGTH, "Through the holes' centres").needed();
    private static final Key<Integer> COUNT =
            Key.of("count", ValueType.count(72), "Equally spaced").needed();
    private static final Key<Size> HOLE =
            Key.of("hole", ValueType.HOLE_SIZE, "The holes' diameter; or give thread or screw");
    private static final Key<ScrewThread> SCREW =
            Key.of("screw", StepKeys.SCREW_THREAD, "ISO 273 clearance holes for this screw");
    private static final Key<Boolean> STANDARD = Key.of(
                    "standard", ValueType.FLAG, "Sizes that are not given suit the screw's socket head")
            .orElse("true");
    private static final Key<Double> RECESS_DIAMETER = Key.of("diameter", ValueType.LENGTH, "Of the recess");
    private static final Key<Double> RECESS_DEPTH = Key.of("depth", ValueType.LENGTH, "Of the recess");
    private static final Key<Fields> COUNTERBORE = Key.of(
            "counterbore",
            ValueType.Group.led("counterbore", STANDARD, RECESS_DIAMETER, RECESS_DEPTH),
            "A recess for each head");

    static final Key<List<Fields>> KEY = Key.of(
            "bolt_circles",
            new ValueType.ListOf<>(ValueType.Group.of(
                    "bolt circle",
                    DIAMETER,
                    COUNT,
                    HOLE,
                    SCREW,
                    Drilling.THREAD,
                    Drilling.DEPTH,
                    Drilling.DRILL_DEPTH,
                    COUNTERBORE,
                    StepKeys.FROM,
                    KeywayKeys.ANGLE)),
            "Rings of holes along the axis");

    static BoltCircle read(Fields keys, Profile profile) {
        Drilling drilling = drilling(keys);
        double radius = keys.get(DIAMETER) / 2;
        int count = keys.get(COUNT);
        boolean fromEnd = keys.get(StepKeys.FROM) == End.END;
        double widest =
                drilling.counterbore().map(recess -> recess.diameter() / 2).orElse(drilling.clearRadius());
        if (count > 1 && radius * Degrees.sin(180.0 / count) <= widest) {
            throw keys.refusal(
                    COUNT, "the holes run into each other", "use fewer or smaller holes, or a larger circle");
        }
        Region region = profile.region();
        Interval material = entered(region, radius, fromEnd)
                .orElseThrow(() -> keys.refusal(
                        DIAMETER, "this circle lies outside the material", "put it between the bore and the outside"));
        Interval run = material;
        for (double side : List.of(-1.0, 1.0)) {
            Optional<Interval> atMouth = entered(region, radius + side * (widest + ValueType.SHORTEST), fromEnd);
            Optional<Interval> beside =
                    entered(region, radius + side * (drilling.clearRadius() + ValueType.SHORTEST), fromEnd);
            double slack = drilling.radius();
            boolean sameFace = atMouth.filter(each -> Math.abs(face(each, fromEnd) - face(material, fromEnd)) <= slack)
                    .isPresent();
            boolean walled = beside.filter(each -> drilling.tip()
                            .map(tip -> each.length() > tip)
                            .orElse(Math.abs(face(each, !fromEnd) - face(material, !fromEnd)) <= slack))
                    .isPresent();
            if (!sameFace || !walled) {
                throw keys.refusal(
                        "the holes break into the bore, the outside, a shoulder or the far face",
                        "move the circle, or make the holes smaller or shallower");
            }
            run = run.with(beside.orElseThrow()).with(Interval.around(face(atMouth.orElseThrow(), fromEnd), 0));
        }
        double deepest = Math.max(
                drilling.tip().orElse(0.0),
                drilling.counterbore().map(ScrewHoles.Counterbore::depth).orElse(0.0));
        if (deepest >= material.length()) {
            throw keys.refusal(
                    "the material is only " + Numbers.upTo(material.length(), 3) + " thick there",
                    "make the holes or recesses shallower");
        }
        double play = keys.find(SCREW)
                .map(screw -> drilling.diameter().nominal() - screw.major())
                .orElse(0.0);
        return new BoltCircle(2 * radius, count, keys.get(KeywayKeys.ANGLE), drilling, fromEnd, material, run, play);
    }

    private static Drilling drilling(Fields keys) {
        if (keys.has(HOLE) || keys.has(Drilling.THREAD)) {
            keys.forbid("beside 'hole' or 'thread'", SCREW);
        }
        Drilling plain = Drilling.read(
                keys,
                HOLE,
                () -> keys.has(SCREW)
                        ? keys.at(SCREW, () -> Size.of(ScrewHoles.clearance(keys.get(SCREW))))
                        : keys.get(HOLE));
        Optional<Fields> recess = keys.find(COUNTERBORE)
                .filter(each -> each.get(STANDARD) || each.has(RECESS_DIAMETER) || each.has(RECESS_DEPTH));
        if (recess.isEmpty()) {
            return plain;
        }
        Fields given = recess.get();
        Optional<ScrewHoles.Counterbore> table = keys.find(SCREW).flatMap(ScrewHoles::counterbore);
        double diameter = given.find(RECESS_DIAMETER)
                .or(() -> table.map(ScrewHoles.Counterbore::diameter))
                .orElseGet(() -> given.get(RECESS_DIAMETER));
        double depth = given.find(RECESS_DEPTH)
                .or(() -> table.map(ScrewHoles.Counterbore::depth))
                .orElseGet(() -> given.get(RECESS_DEPTH));
        if (diameter <= 2 * plain.clearRadius()
                || plain.depth().filter(hole -> hole <= depth).isPresent()) {
            throw given.refusal(
                    "a counterbore must be wider and shallower than its hole", "check its diameter and depth");
        }
        return plain.with(new ScrewHoles.Counterbore(diameter, depth));
    }

    private static Optional<Interval> entered(Region region, double radius, boolean fromEnd) {
        List<Interval> chords = region.chords(new Vec2(0, radius), Vec2.X);
        return chords.isEmpty() ? Optional.empty() : Optional.of(chords.get(fromEnd ? chords.size() - 1 : 0));
    }

    private static double face(Interval material, boolean atEnd) {
        return atEnd ? material.high() : material.low();
    }

    private String name() {
        return "bolt circle ⌀" + Numbers.plain(diameter) + " from the " + (fromEnd ? "end" : "start") + ", "
                + Numbers.plain(angle) + "°";
    }

    @Override
    public List<Shape> cuts() {
        double entry = face(material, fromEnd);
        Interval travel = new Interval(-Math.abs(face(run, fromEnd) - entry), Math.abs(face(run, !fromEnd) - entry));
        return angles().stream()
                .map(each -> Placement.of(
                        Vec3.polar(diameter / 2, each, entry), Vec3.polar(1, each, 0), Vec3.Z.times(fromEnd ? -1 : 1)))
                .map(frame -> drilling.shape(frame, name(), travel))
                .toList();
    }

    @Override
    public void describe(Sketch sketch) {
        Pane end = sketch.views().endView(!fromEnd);
        double radius = diameter / 2;
        double mouth =
                drilling.counterbore().map(recess -> recess.diameter() / 2).orElse(drilling.radius());
        end.mark(new Mark(Curve.Arc.circle(Vec2.ZERO, radius), Pen.CHAIN));
        List<Aim> aims = new ArrayList<>();
        for (double each : angles()) {
            Vec2 out = end.direction(each);
            Vec2 centre = out.times(radius);
            end.mark(Mark.line(centre.along(out, -mouth), centre.along(out, mouth), Pen.CHAIN));
            drilling.thread().ifPresent(tapped -> end.mark(Mark.threadRoot(centre, tapped.major() / 2)));
            Aim.round(centre, mouth).stream()
                    .filter(aim -> aim.outward().dot(out) > 0.6)
                    .limit(2)
                    .forEach(aims::add);
            if (sketch.views().isSectioned() && sketch.views().shows(each, false)) {
                Vec2 entry = new Vec2(
                        face(material, fromEnd),
                        radius * sketch.principal().direction(each).y());
                drilling.inSection(entry, Vec2.X.times(fromEnd ? -1 : 1), material.length())
                        .forEach(sketch.principal()::mark);
            }
        }
        double entry = face(material, fromEnd);
        sketch.views()
                .occupy(drilling.tip()
                        .map(tip -> Interval.between(entry, entry + (fromEnd ? -tip : tip)))
                        .orElse(Interval.around(entry, mouth)));
        Optional<Control> position = sketch.datums().position(play);
        List<Phrase> words = drilling.words(count, "through");
        sketch.state(end, new Callout.Leader(name(), sketch.own(name() + " holes"), words, aims, false, position));
        Legend legend =
                Legend.diameter(Size.of(diameter)).as(position.isPresent() ? Legend.Style.EXACT : Legend.Style.PLAIN);
        List<Stand> stands =
                Stand.eitherSide(Witness.at(new Vec2(-radius, 0)), Witness.at(new Vec2(radius, 0)), Vec2.Y.times(-1));
        Equation circle =
                sketch.shared("bolt circle ⌀" + Numbers.plain(diameter) + " from the " + (fromEnd ? "end" : "start"));
        sketch.offers().add(Offers.Rank.POSITION, end, Callout.Linear.of(name(), circle, legend, Vec2.X, stands));
        sketch.orient(
                end,
                name(),
                angles().stream().filter(sketch.views()::isSquare).findFirst().orElse(angle),
                radius);
    }
}
