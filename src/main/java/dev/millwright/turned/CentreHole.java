package dev.millwright.turned;

import dev.millwright.body.Threading;
import dev.millwright.callout.Aim;
import dev.millwright.callout.Callout;
import dev.millwright.callout.Mark;
import dev.millwright.callout.Pen;
import dev.millwright.callout.Phrase;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Vec2;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Key;
import dev.millwright.schema.ValueType;
import dev.millwright.shape.Stretch;
import dev.millwright.standards.CentreDrill;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A DIN 332 centre hole in one face.
 *
 * @param face the z of that face
 */
record CentreHole(CentreDrill drill, double face, boolean atEnd) implements Feature {
    private static final Key<CentreDrill.Form> FORM = Key.of(
                    "form", ValueType.choice(CentreDrill.Form.class), "A is plain, B has a guard cone, D a thread")
            .orElse("A");
    private static final Key<Double> SIZE =
            Key.of("size", ValueType.LENGTH, "The pilot's diameter; by default to suit the end");
    private static final Key<End> AT = Key.of("at", ValueType.choice(End.class), "Which face; by default both");

    static final Key<List<Fields>> KEY = Key.of(
            "centre_holes",
            new ValueType.ListOf<>(ValueType.Group.led("centre hole", FORM, SIZE, Drilling.THREAD, AT)),
            "DIN 332 centre holes");

    static List<CentreHole> read(Fields part, List<Step> outside) {
        List<CentreHole> holes = new ArrayList<>();
        for (Fields keys : part.list(KEY)) {
            for (End end : End.oneOrBoth(keys.find(AT))) {
                Vec2 rim = end == End.START
                        ? outside.get(0).low()
                        : outside.get(outside.size() - 1).high();
                CentreDrill drill = part.at(KEY, () -> drill(keys, 2 * rim.y()));
                if (drill.profile().get(0).y() >= rim.y()) {
                    throw keys.refusal(
                            drill.designation() + " is wider than the face at the " + ValueType.word(end),
                            "give a smaller 'size', or 'at' for the other face alone");
                }
                holes.add(new CentreHole(drill, rim.x(), end == End.END));
            }
        }
        return holes;
    }

    private static CentreDrill drill(Fields keys, double diameter) {
        if (keys.get(FORM) == CentreDrill.Form.D || (keys.has(Drilling.THREAD) && !keys.has(FORM))) {
            keys.forbid("on form D", SIZE);
            return CentreDrill.threaded(diameter, keys.find(Drilling.THREAD));
        }
        keys.forbid("except on form D", Drilling.THREAD);
        return CentreDrill.plain(keys.get(FORM), diameter, keys.find(SIZE));
    }

    private String name() {
        return "centre hole at the " + (atEnd ? "end" : "start");
    }

    private Vec2 placed(Vec2 point) {
        return new Vec2(face + (atEnd ? -point.x() : point.x()), point.y());
    }

    /** Its outline, each stretch running toward +Z. */
    List<Stretch> outline() {
        List<Vec2> points = drill.profile().stream().map(this::placed).toList();
        return IntStream.range(1, points.size())
                .mapToObj(i -> new Stretch(new Curve.Line(points.get(i - 1), points.get(i)), name()))
                .map(side -> atEnd ? side.reversed() : side)
                .toList();
    }

    @Override
    public Optional<String> unconfirmed() {
        return Optional.of("the depths of centre holes");
    }

    @Override
    public List<Threading> threads() {
        Interval reach =
                Interval.between(face, placed(new Vec2(drill.threadDepth(), 0)).x());
        return drill.thread().stream()
                .map(thread -> new Threading(thread, true, Placement.IDENTITY, reach))
                .toList();
    }

    @Override
    public Optional<Interval> hollow() {
        double tip = placed(drill.profile().get(drill.profile().size() - 1)).x();
        return drill.thread().map(unused -> Interval.between(face, tip));
    }

    @Override
    public void describe(Sketch sketch) {
        Vec2 outward = Vec2.X.times(atEnd ? 1 : -1);
        Phrase words = Phrase.of(drill.designation());
        boolean shown = drill.thread().isPresent() || sketch.views().isSectioned();
        Vec2 aim = shown ? placed(drill.profile().get(0)) : new Vec2(face, 0);
        drill.thread().ifPresent(thread -> {
            double radius = thread.major() / 2;
            Vec2 bottom = placed(new Vec2(drill.threadDepth(), radius));
            sketch.views().threadRoots(Interval.between(face, bottom.x()), radius, true);
            sketch.principal().mark(Mark.line(bottom.mirrored(), bottom, Pen.WIDE));
        });
        List<Phrase> lines = drill.thread().isPresent()
                ? List.of(words, Phrase.of("thread ↧{}", drill.threadDepth()))
                : List.of(words);
        List<Aim> aims = Aim.at(aim, outward).bothSides();
        sketch.state(
                sketch.principal(),
                new Callout.Leader(name(), sketch.own(name()), lines, aims, false, Optional.empty()));
    }
}
