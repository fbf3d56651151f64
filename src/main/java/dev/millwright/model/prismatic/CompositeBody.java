package dev.millwright.model.prismatic;

import dev.millwright.base.check.DesignLimit;
import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.Key;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.units.Size;
import dev.millwright.kernel.shape.Shape;
import dev.millwright.kernel.shape.Workpiece;
import dev.millwright.model.body.Body;
import dev.millwright.model.body.BoltHole;
import dev.millwright.model.body.GearMate;
import dev.millwright.model.body.PlacedThread;
import dev.millwright.model.body.PlanarFace;
import dev.millwright.model.body.PlaneDistance;
import dev.millwright.model.body.SizeOffsets;
import dev.millwright.model.body.Slideway;
import dev.millwright.model.callout.Callout;
import dev.millwright.model.callout.CalloutText;
import dev.millwright.model.callout.LeaderTarget;
import dev.millwright.model.callout.SheetContent;
import dev.millwright.model.callout.SheetNote;
import dev.millwright.model.callout.SheetTable;
import dev.millwright.model.callout.SizeEquation;
import dev.millwright.model.callout.WitnessEdge;
import dev.millwright.model.turned.Seat;
import dev.millwright.model.turned.Seated;
import dev.millwright.model.turned.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A part that is made of other parts of the file, each joined to it or cut from it in turn. Each has a sheet of its own. */
public record CompositeBody(List<CompositeBody.CompositePiece> pieces) implements Body, Seated {
    private static final Key<String> PART =
            Key.of("part", ValueType.TEXT, "The part whose form it has").asRequired();
    private static final Key<String> NAME = Key.of(
            ValueType.KeyGroup.NAME,
            ValueType.TEXT,
            "Joints call its features NAME.FEATURE; by default the part's name");
    private static final Key<Boolean> CUT =
            Key.of("cut", ValueType.FLAG, "Takes its form away").orElse("false");
    private static final Key<List<Fields>> PIECES = Key.of(
                    "pieces",
                    new ValueType.ListOf<>(ValueType.KeyGroup.withShorthand("piece", PART, NAME, CUT)
                            .with(PlacementKeys.KEYS)),
                    "In order")
            .asRequired();

    public static final ValueType.KeyGroup KEYS = ValueType.KeyGroup.of("part", PIECES);

    /** One use of a part. */
    public record CompositePiece(String name, String part, Body body, Placement frame, boolean cut) {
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
    public static CompositeBody read(Fields part, Function<String, Body> bodies) {
        List<CompositePiece> pieces = new ArrayList<>();
        int uses = 0;
        for (Fields keys : part.get(PIECES)) {
            CompositePiece piece = new CompositePiece(
                    keys.find(NAME).orElse(keys.get(PART)),
                    keys.get(PART),
                    keys.at(PART, () -> bodies.apply(keys.get(PART))),
                    PlacementKeys.read(keys),
                    keys.get(CUT));
            uses += uses(piece.body());
            part.require(PIECES, DesignLimit.PIECES, uses);
            keys.at(PART, () -> piece.shape(piece.body().workpiece()));
            pieces.add(piece);
        }
        if (pieces.size() < 2 || pieces.get(0).cut()) {
            throw part.refusal(
                    PIECES,
                    "this needs two pieces or more, and the first cannot be cut away",
                    "list them as {part: hub, at: [0, 0, 10]}");
        }
        return new CompositeBody(List.copyOf(pieces));
    }

    /** Composites of composites multiply their pieces. */
    private static int uses(Body body) {
        return body instanceof CompositeBody whole
                ? whole.pieces.stream().mapToInt(piece -> uses(piece.body())).sum()
                : 1;
    }

    private Stream<CompositePiece> joined() {
        return pieces.stream().filter(piece -> !piece.cut());
    }

    @Override
    public Workpiece workpiece() {
        return workpiece(piece -> piece.shape(piece.body().workpiece()));
    }

    @Override
    public Workpiece workpiece(SizeOffsets sizing) {
        return workpiece(piece -> piece.shape(piece.body().workpiece(sizing)));
    }

    @Override
    public List<PlacedThread> otherThreads() {
        return joined().flatMap(
                        piece -> piece.body().otherThreads().stream().map(thread -> thread.placed(piece.frame())))
                .toList();
    }

    private Workpiece workpiece(Function<CompositePiece, Shape> shape) {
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
        for (CompositePiece piece : pieces) {
            for (Seat seat : piece.body() instanceof Seated seated ? seated.seats() : List.<Seat>of()) {
                Step own = seat.step();
                Step step = new Step(
                        piece.name() + "." + own.name(),
                        own.internal() != piece.cut(),
                        own.reversed(),
                        own.low(),
                        own.high(),
                        own.form());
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
    public Map<String, PlanarFace> faces() {
        Map<String, PlanarFace> faces = new LinkedHashMap<>();
        joined().forEach(piece -> piece.body()
                .faces()
                .forEach((name, face) -> faces.putIfAbsent(piece.name() + "." + name, face.placed(piece.frame()))));
        return faces;
    }

    @Override
    public Map<String, List<BoltHole>> holes() {
        Map<String, List<BoltHole>> holes = new LinkedHashMap<>();
        joined().forEach(piece -> piece.body()
                .holes()
                .forEach((name, pattern) -> pattern.forEach(
                        hole -> holes.computeIfAbsent(piece.name() + "." + name, unused -> new ArrayList<>())
                                .add(hole.placed(piece.frame())))));
        return holes;
    }

    @Override
    public Map<String, List<Slideway>> slots() {
        Map<String, List<Slideway>> slots = new LinkedHashMap<>();
        joined().forEach(piece -> piece.body()
                .slots()
                .forEach((name, row) -> slots.putIfAbsent(
                        piece.name() + "." + name,
                        row.stream().map(slot -> slot.placed(piece.frame())).toList())));
        return slots;
    }

    @Override
    public List<PlaneDistance> spacings() {
        return joined().flatMap(piece -> piece.body().spacings().stream().map(spacing -> spacing.placed(piece.frame())))
                .toList();
    }

    /** Three views, and a table that places each piece. */
    @Override
    public SheetContent sheetContent(Set<String> named, Map<String, List<GearMate>> matings) {
        Function<Axis, Interval> extent =
                axis -> new Interval(-reach(axis.unit().times(-1)), reach(axis.unit()));
        List<BlockView> views = Side.ALL.subList(0, 3).stream()
                .map(side -> new BlockView(side, OptionalDouble.empty(), extent))
                .toList();
        List<SheetTable.SheetRow> rows = new ArrayList<>();
        List<String> sizes = new ArrayList<>();
        for (CompositePiece piece : pieces) {
            int item = rows.size() + 1;
            Placement frame = piece.frame();
            double turn = Degrees.atan2(
                    PlacementKeys.upright(frame.z()).y().dot(frame.x()),
                    PlacementKeys.upright(frame.z()).x().dot(frame.x()));
            CalloutText place = CalloutText.of(
                    "origin {}, {}, {}; Z along " + PlacementKeys.word(frame.z())
                            + (Numbers.same(turn, 0) ? "" : ", turned " + Numbers.upTo(turn, 2) + "°"),
                    frame.origin().x(),
                    frame.origin().y(),
                    frame.origin().z());
            rows.add(new SheetTable.SheetRow(
                    item + ": " + piece.part(), piece.cut() ? "cut away" : "joined", new SheetTable.TextCell(place)));
            sizes.add("the place of piece " + item);
            balloon(item, piece, views);
        }
        Vec3 low = new Vec3(
                extent.apply(Axis.X).low(),
                extent.apply(Axis.Y).low(),
                extent.apply(Axis.Z).low());
        for (Axis axis : Axis.values()) {
            BlockView view = views.get(axis == Axis.Z ? 1 : 0);
            List<List<WitnessEdge>> ends = Stream.of(
                            low, axis.with(low, extent.apply(axis).high()))
                    .map(view::at)
                    .map(end -> List.of(new WitnessEdge(end, end, true)))
                    .toList();
            // A cut may have taken an end away, and the whole is then shorter than its pieces.
            if (pieces.stream()
                    .noneMatch(piece -> piece.cut()
                            && !extent.apply(axis).grown(-ValueType.SHORTEST).contains(piece.extent(axis)))) {
                view.callouts.add(view.length(
                                "overall " + axis,
                                SizeEquation.NOTHING,
                                Size.of(Numbers.round(extent.apply(axis).length(), 2)),
                                axis,
                                ends.get(0),
                                ends.get(1))
                        .auxiliary());
            }
        }
        SheetNote axes = new SheetNote(
                CalloutText.of(
                        "In the main view X runs to the right, Y up and Z toward the viewer. Each piece has a sheet of its own, and its origin at its least corner or at the start of its axis"),
                List.of());
        return new SheetContent(
                sizes,
                views.stream().map(view -> view.figure(List.of(), views)).toList(),
                List.of(axes),
                List.of(new SheetTable(
                        "Pieces, in order",
                        rows,
                        sizes.stream().map(SizeEquation::of).toList())));
    }

    /** On the first view in which no other piece's box hides a point of this one. */
    private void balloon(int item, CompositePiece piece, List<BlockView> views) {
        List<Double> fractions = List.of(0.5, 0.15, 0.85);
        for (BlockView view : piece.cut() ? List.<BlockView>of() : views) {
            Axis sight = view.side.axis();
            List<LeaderTarget> aims = fractions.stream()
                    .flatMap(u -> fractions.stream()
                            .filter(v -> (u == 0.5) != (v == 0.5))
                            .map(v -> new Vec2(
                                    piece.extent(sight.first()).at(u),
                                    piece.extent(sight.second()).at(v))))
                    .filter(place -> pieces.stream()
                            .noneMatch(other -> other.extent(sight.first()).contains(place.x())
                                    && other.extent(sight.second()).contains(place.y())
                                    && other.reach(view.side.outward()) > piece.reach(view.side.outward())))
                    .map(place -> LeaderTarget.at(view.at(sight.point(place, 0)), Vec2.ZERO))
                    .toList();
            if (!aims.isEmpty()) {
                view.callouts.add(new Callout.Balloon("the balloon of '" + piece.name() + "'", item, aims));
                return;
            }
        }
    }

    @Override
    public boolean dimensionsDirectly(String name) {
        return false;
    }

    @Override
    public double stockThickness() {
        return joined().mapToDouble(piece -> piece.body().stockThickness())
                .max()
                .orElseThrow();
    }

    @Override
    public double reach(Vec3 direction) {
        return joined().mapToDouble(piece -> piece.reach(direction)).max().orElseThrow();
    }
}
