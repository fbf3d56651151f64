package dev.millwright.flat;

import dev.millwright.body.Body;
import dev.millwright.body.Face;
import dev.millwright.body.Hole;
import dev.millwright.body.Mating;
import dev.millwright.body.Sizing;
import dev.millwright.body.Spacing;
import dev.millwright.body.Threading;
import dev.millwright.body.Track;
import dev.millwright.callout.Aim;
import dev.millwright.callout.Callout;
import dev.millwright.callout.Definition;
import dev.millwright.callout.Equation;
import dev.millwright.callout.Phrase;
import dev.millwright.callout.Remark;
import dev.millwright.callout.Tabulation;
import dev.millwright.callout.Witness;
import dev.millwright.measure.Degrees;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Limit;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Key;
import dev.millwright.schema.ValueType;
import dev.millwright.shape.Shape;
import dev.millwright.shape.Workpiece;
import dev.millwright.turned.Seat;
import dev.millwright.turned.Seated;
import dev.millwright.turned.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A part that is made of other parts of the file, each joined to it or cut from it in turn. Each has a sheet of its own. */
public record Composite(List<Composite.Piece> pieces) implements Body, Seated {
    private static final Key<String> PART =
            Key.of("part", ValueType.TEXT, "The part whose form it has").needed();
    private static final Key<String> NAME = Key.of(
            ValueType.Group.NAME, ValueType.TEXT, "Joints call its features NAME.FEATURE; by default the part's name");
    private static final Key<Boolean> CUT =
            Key.of("cut", ValueType.FLAG, "Takes its form away").orElse("false");
    private static final Key<List<Fields>> PIECES = Key.of(
                    "pieces",
                    new ValueType.ListOf<>(
                            ValueType.Group.led("piece", PART, NAME, CUT).with(Pose.KEYS)),
                    "In order")
            .needed();

    public static final ValueType.Group KEYS = ValueType.Group.of("part", PIECES);

    /** One use of a part. */
    public record Piece(String name, String part, Body body, Placement frame, boolean cut) {
        private Shape shape(Workpiece form) {
            return new Shape.Composed(form).placed(frame);
        }

        private double reach(Vec3 direction) {
            return frame.origin().dot(direction) + body.reach(frame.inverse().direction(direction));
        }

        private Interval extent(Axis axis) {
            return new Interval(-reach(axis.unit().times(-1)), reach(axis.unit()));
        }
    }

    /** Reads the pieces, whose bodies {@code bodies} looks up. */
    public static Composite read(Fields part, Function<String, Body> bodies) {
        List<Piece> pieces = new ArrayList<>();
        int uses = 0;
        for (Fields keys : part.get(PIECES)) {
            Piece piece = new Piece(
                    keys.find(NAME).orElse(keys.get(PART)),
                    keys.get(PART),
                    keys.at(PART, () -> bodies.apply(keys.get(PART))),
                    Pose.read(keys),
                    keys.get(CUT));
            uses += uses(piece.body());
            part.require(PIECES, Limit.PIECES, uses);
            keys.at(PART, () -> piece.shape(piece.body().workpiece()));
            pieces.add(piece);
        }
        if (pieces.size() < 2 || pieces.get(0).cut()) {
            throw part.refusal(
                    PIECES,
                    "this needs two pieces or more, and the first cannot be cut away",
                    "list them as {part: hub, at: [0, 0, 10]}");
        }
        return new Composite(List.copyOf(pieces));
    }

    /** Composites of composites multiply their pieces. */
    private static int uses(Body body) {
        return body instanceof Composite whole
                ? whole.pieces.stream().mapToInt(piece -> uses(piece.body())).sum()
                : 1;
    }

    private Stream<Piece> joined() {
        return pieces.stream().filter(piece -> !piece.cut());
    }

    @Override
    public Workpiece workpiece() {
        return workpiece(piece -> piece.shape(piece.body().workpiece()));
    }

    @Override
    public Workpiece workpiece(Sizing sizing) {
        return workpiece(piece -> piece.shape(piece.body().workpiece(sizing)));
    }

    @Override
    public List<Threading> otherThreads() {
        return joined().flatMap(
                        piece -> piece.body().otherThreads().stream().map(thread -> thread.placed(piece.frame())))
                .toList();
    }

    private Workpiece workpiece(Function<Piece, Shape> shape) {
        return new Workpiece(
                shape.apply(pieces.get(0)),
                pieces.stream()
                        .skip(1)
                        .map(piece -> piece.cut() ? shape.apply(piece) : new Shape.Added(shape.apply(piece)))
                        .toList());
    }

    /** What is outside on a piece that is cut away is inside on the whole. */
    @Override
    public List<Seat> seats() {
        List<Seat> seats = new ArrayList<>();
        for (Piece piece : pieces) {
            for (Seat seat : piece.body() instanceof Seated seated ? seated.seats() : List.<Seat>of()) {
                Step own = seat.step();
                Step step = new Step(
                        piece.name() + "." + own.name(),
                        own.internal() != piece.cut(),
                        own.reversed(),
                        own.low(),
                        own.high(),
                        own.contour());
                seats.add(new Seat(
                        step, seat.frames().stream().map(piece.frame()::place).toList()));
            }
        }
        return seats;
    }

    /** The pieces round a seat are not measured, so no press fit is rated. */
    @Override
    public Interval wall(Step step, Interval stretch) {
        return Interval.around(2 * step.low().y(), 0);
    }

    @Override
    public Map<String, Face> faces() {
        Map<String, Face> faces = new LinkedHashMap<>();
        joined().forEach(piece -> piece.body()
                .faces()
                .forEach((name, face) -> faces.putIfAbsent(piece.name() + "." + name, face.placed(piece.frame()))));
        return faces;
    }

    @Override
    public Map<String, List<Hole>> holes() {
        Map<String, List<Hole>> holes = new LinkedHashMap<>();
        joined().forEach(piece -> piece.body()
                .holes()
                .forEach((name, pattern) -> pattern.forEach(
                        hole -> holes.computeIfAbsent(piece.name() + "." + name, unused -> new ArrayList<>())
                                .add(hole.placed(piece.frame())))));
        return holes;
    }

    @Override
    public Map<String, List<Track>> slots() {
        Map<String, List<Track>> slots = new LinkedHashMap<>();
        joined().forEach(piece -> piece.body()
                .slots()
                .forEach((name, row) -> slots.putIfAbsent(
                        piece.name() + "." + name,
                        row.stream().map(slot -> slot.placed(piece.frame())).toList())));
        return slots;
    }

    @Override
    public List<Spacing> spacings() {
        return joined().flatMap(piece -> piece.body().spacings().stream().map(spacing -> spacing.placed(piece.frame())))
                .toList();
    }

    /** Three views, and a table that places each piece. */
    @Override
    public Definition define(Set<String> named, Map<String, List<Mating>> matings) {
        Function<Axis, Interval> extent =
                axis -> new Interval(-reach(axis.unit().times(-1)), reach(axis.unit()));
        List<View> views = Aspect.ALL.subList(0, 3).stream()
                .map(side -> new View(side, OptionalDouble.empty(), extent))
                .toList();
        List<Tabulation.Row> rows = new ArrayList<>();
        List<String> sizes = new ArrayList<>();
        for (Piece piece : pieces) {
            int item = rows.size() + 1;
            Placement frame = piece.frame();
            double turn = Degrees.atan2(
                    Pose.upright(frame.z()).y().dot(frame.x()),
                    Pose.upright(frame.z()).x().dot(frame.x()));
            Phrase place = Phrase.of(
                    "origin {}, {}, {}; Z along " + Pose.word(frame.z())
                            + (Numbers.same(turn, 0) ? "" : ", turned " + Numbers.upTo(turn, 2) + "°"),
                    frame.origin().x(),
                    frame.origin().y(),
                    frame.origin().z());
            rows.add(new Tabulation.Row(
                    item + ": " + piece.part(), piece.cut() ? "cut away" : "joined", new Tabulation.Words(place)));
            sizes.add("the place of piece " + item);
            balloon(item, piece, views);
        }
        Vec3 low = new Vec3(
                extent.apply(Axis.X).low(),
                extent.apply(Axis.Y).low(),
                extent.apply(Axis.Z).low());
        for (Axis axis : Axis.values()) {
            View view = views.get(axis == Axis.Z ? 1 : 0);
            List<List<Witness>> ends = Stream.of(
                            low, axis.with(low, extent.apply(axis).high()))
                    .map(view::at)
                    .map(end -> List.of(new Witness(end, end, true)))
                    .toList();
            // A cut may have taken an end away, and the whole is then shorter than its pieces.
            if (pieces.stream()
                    .noneMatch(piece -> piece.cut()
                            && !extent.apply(axis).grown(-ValueType.SHORTEST).contains(piece.extent(axis)))) {
                view.callouts.add(view.length(
                                "overall " + axis,
                                Equation.NOTHING,
                                Size.of(Numbers.round(extent.apply(axis).length(), 2)),
                                axis,
                                ends.get(0),
                                ends.get(1))
                        .auxiliary());
            }
        }
        Remark axes = new Remark(
                Phrase.of(
                        "In the main view X runs to the right, Y up and Z toward the viewer. Each piece has a sheet of its own, and its origin at its least corner or at the start of its axis"),
                List.of());
        return new Definition(
                sizes,
                views.stream().map(view -> view.figure(List.of(), views)).toList(),
                List.of(axes),
                List.of(new Tabulation(
                        "Pieces, in order",
                        rows,
                        sizes.stream().map(Equation::of).toList())));
    }

    /** On the first view in which no other piece's box hides a point of this one. */
    private void balloon(int item, Piece piece, List<View> views) {
        List<Double> fractions = List.of(0.5, 0.15, 0.85);
        for (View view : piece.cut() ? List.<View>of() : views) {
            Axis sight = view.side.axis();
            List<Aim> aims = fractions.stream()
                    .flatMap(u -> fractions.stream()
                            .filter(v -> (u == 0.5) != (v == 0.5))
                            .map(v -> new Vec2(
                                    piece.extent(sight.first()).at(u),
                                    piece.extent(sight.second()).at(v))))
                    .filter(place -> pieces.stream()
                            .noneMatch(other -> other.extent(sight.first()).contains(place.x())
                                    && other.extent(sight.second()).contains(place.y())
                                    && other.reach(view.side.outward()) > piece.reach(view.side.outward())))
                    .map(place -> Aim.at(view.at(sight.point(place, 0)), Vec2.ZERO))
                    .toList();
            if (!aims.isEmpty()) {
                view.callouts.add(new Callout.Balloon("the balloon of '" + piece.name() + "'", item, aims));
                return;
            }
        }
    }

    @Override
    public boolean states(String name) {
        return false;
    }

    @Override
    public double section() {
        return joined().mapToDouble(piece -> piece.body().section()).max().orElseThrow();
    }

    @Override
    public double reach(Vec3 direction) {
        return joined().mapToDouble(piece -> piece.reach(direction)).max().orElseThrow();
    }
}
