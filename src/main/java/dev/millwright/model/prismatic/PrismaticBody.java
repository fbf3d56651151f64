package dev.millwright.model.prismatic;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.units.Size;
import dev.millwright.kernel.shape.Shape;
import dev.millwright.kernel.shape.Workpiece;
import dev.millwright.model.body.Body;
import dev.millwright.model.body.BoltHole;
import dev.millwright.model.body.GearMate;
import dev.millwright.model.body.PlanarFace;
import dev.millwright.model.body.PlaneDistance;
import dev.millwright.model.body.SizeOffsets;
import dev.millwright.model.body.Slideway;
import dev.millwright.model.callout.SheetContent;
import dev.millwright.model.callout.SheetNote;
import dev.millwright.model.turned.Seat;
import dev.millwright.model.turned.Seated;
import dev.millwright.model.turned.Step;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A part of flat faces and of cylinders along its axes: lumps that are added and cut in turn, and then drilled. */
public final class PrismaticBody implements Body, Seated {
    final ExtrusionStack stack;
    final List<BlockHoles> holes;
    final List<SheetNote> remarks;
    final List<AxisDistance> distances;
    final Optional<Weldment.WeldingSpec> welding;

    /** From the face to the floor of each blind pocket, slot and bore. */
    final List<AxisDistance> depths;

    /** The side from which each pocket, slot and step of a bore is cut. */
    final Map<String, Side> entries;

    /** The bores and pins that lie on pitch circles. */
    final Map<String, PointPattern.PitchCircle> rings;

    /** The x of each plane that the sheet shows a section on, whether or not it dimensions one. */
    final List<Double> sections;

    private final Map<Axis, Interval> extents;

    /** For one half of a split housing, the other. */
    final Optional<Supplier<PrismaticBody>> otherHalf;

    /** A length between two planes or centres that the sheet must give directly. */
    record AxisDistance(String name, Axis axis, Interval between, Size size) {}

    PrismaticBody(BlockBuilder draft) {
        stack = draft.stack();
        holes = List.copyOf(draft.holes);
        remarks = List.copyOf(draft.remarks);
        distances = List.copyOf(draft.distances);
        depths = List.copyOf(draft.depths);
        entries = Map.copyOf(draft.entries);
        rings = Map.copyOf(draft.rings);
        sections = draft.sections.stream().distinct().sorted().toList();
        extents = new EnumMap<>(Axis.class);
        Stream.of(Axis.values()).forEach(axis -> extents.put(axis, draft.extent(axis)));
        otherHalf = draft.otherHalf;
        welding = draft.welding;
    }

    Interval extent(Axis axis) {
        return Objects.requireNonNull(extents.get(axis));
    }

    /** Whether it is half of a housing, so that what lies in its bores is laid in and not pushed through. */
    public boolean isSplit() {
        return otherHalf.isPresent();
    }

    @Override
    public Workpiece workpiece() {
        return workpiece(stack, holes);
    }

    @Override
    public Workpiece workpiece(SizeOffsets sizing) {
        SizedBlock sized = new SizedBlock(this, sizing);
        return workpiece(sized.mass(), sized.holes());
    }

    private static Workpiece workpiece(ExtrusionStack mass, List<BlockHoles> holes) {
        List<Shape> shapes =
                new ArrayList<>(mass.extrusions().stream().map(Extrusion::shape).toList());
        holes.forEach(set -> shapes.addAll(set.cuts(mass)));
        return new Workpiece(((Shape.Added) shapes.get(0)).shape(), shapes.subList(1, shapes.size()));
    }

    @Override
    public SheetContent sheetContent(Set<String> named, Map<String, List<GearMate>> matings) {
        return new BlockSheet(this).definition();
    }

    @Override
    public List<Seat> seats() {
        Map<String, Seat> seats = new LinkedHashMap<>();
        for (Extrusion lump : stack.extrusions()) {
            lump.circle().ifPresent(circle -> {
                List<Placement> frames = new ArrayList<>(Optional.ofNullable(seats.get(lump.name()))
                        .map(Seat::frames)
                        .orElse(List.of()));
                frames.add(lump.axis().frame(circle.centre()));
                seats.put(
                        lump.name(),
                        Seat.of(
                                lump.name(),
                                !lump.isAdded(),
                                circle.diameter(),
                                lump.isAdded() ? lump.levels().intersection(extent(lump.axis())) : walled(lump),
                                frames));
            });
        }
        holes.forEach(set -> seats.put(set.name(), set.seat()));
        return List.copyOf(seats.values());
    }

    /** The levels of a round cut from its one mouth to its other. Feet or a flange elsewhere may reach further. */
    private Interval walled(Extrusion lump) {
        Interval levels = lump.levels().intersection(extent(lump.axis()));
        ExtrusionStack stock = new ExtrusionStack(
                stack.extrusions().stream().filter(Extrusion::isAdded).toList());
        return lump.circle().stream()
                .flatMap(circle -> IntStream.range(0, 8)
                        .mapToObj(i -> circle.centre()
                                .along(
                                        Vec2.direction(22.5 + 45 * i),
                                        circle.diameter().nominal() / 2 + ExtrusionStack.BESIDE)))
                .flatMap(place -> stock.along(lump.axis(), lump.axis().point(place, 0)).stream())
                .filter(levels::overlaps)
                .map(levels::intersection)
                .reduce(Interval::union)
                .orElse(levels);
    }

    /** Round a bore, the thinnest wall counts as if it went all round. */
    @Override
    public Interval wall(Step step, Interval stretch) {
        double radius = step.low().y();
        Placement frame = seats().stream()
                .filter(seat -> seat.step().equals(step))
                .findFirst()
                .orElseThrow()
                .frames()
                .get(0);
        Vec3 centre = frame.point(new Vec3(0, 0, stretch.middle()));
        double reach = Stream.of(Axis.values())
                .filter(axis -> Math.abs(axis.of(frame.z())) < 0.5)
                .flatMap(axis -> stack.along(axis, centre).stream()
                        .map(metal -> Interval.between(
                                Math.abs(metal.low() - axis.of(centre)), Math.abs(metal.high() - axis.of(centre)))))
                .filter(metal -> Math.abs(metal.low() - radius) < 0.1)
                .mapToDouble(Interval::high)
                .min()
                .orElse(radius);
        return new Interval(step.internal() ? 2 * radius : 0, step.internal() ? 2 * reach : 2 * radius);
    }

    /** The part's own six, and those of each lump: a cut's faces go by the side of the cut that they are on. */
    @Override
    public Map<String, PlanarFace> faces() {
        Map<String, PlanarFace> faces = new LinkedHashMap<>();
        Side.ALL.forEach(side -> faces.put(
                side.word(), new PlanarFace(side.axis().unit().times(side.end(extent(side.axis()))), side.outward())));
        for (Extrusion lump : stack.extrusions()) {
            for (Side side : Side.ALL) {
                boolean mouth = side.axis() == lump.axis() && lump.circle().isPresent() && !lump.isAdded();
                Vec3 point = side.axis().unit().times(side.end(mouth ? walled(lump) : lump.extent(side.axis())));
                faces.putIfAbsent(
                        lump.name() + "." + side.word(),
                        new PlanarFace(point, side.outward().times(lump.isAdded() ? 1 : -1)));
            }
        }
        return faces;
    }

    @Override
    public Map<String, List<BoltHole>> holes() {
        Map<String, List<BoltHole>> patterns = new LinkedHashMap<>();
        holes.forEach(set -> patterns.computeIfAbsent(set.name(), unused -> new ArrayList<>())
                .addAll(set.holes()));
        return patterns;
    }

    @Override
    public Map<String, List<Slideway>> slots() {
        Map<String, List<Slideway>> slots = new LinkedHashMap<>();
        for (Extrusion lump : stack.extrusions()) {
            if (lump.outline().form() instanceof Outline.Slot slot) {
                Placement frame = middle(
                        lump,
                        slot.first().toward(slot.second(), 0.5),
                        slot.second().minus(slot.first()));
                slots.computeIfAbsent(lump.name(), unused -> new ArrayList<>())
                        .add(new Slideway(
                                frame,
                                slot.width(),
                                slot.length().nominal(),
                                lump.levels().length(),
                                true));
            }
        }
        return slots;
    }

    @Override
    public List<PlaneDistance> spacings() {
        return BlockDistances.of(this);
    }

    @Override
    public List<PlaneDistance> depths() {
        return depths.stream()
                .map(depth -> new PlaneDistance(
                        depth.axis().unit().times(depth.between().low()),
                        depth.axis().unit().times(depth.between().high()),
                        depth.size()))
                .toList();
    }

    @Override
    public Optional<Slideway> slider() {
        Extrusion first = stack.extrusions().get(0);
        return first.outline().form() instanceof Outline.Rectangle face
                ? Optional.of(new Slideway(
                        middle(first, face.box().centre(), Vec2.X),
                        face.height(),
                        face.width().nominal(),
                        first.levels().length(),
                        false))
                : Optional.empty();
    }

    private static Placement middle(Extrusion lump, Vec2 centre, Vec2 way) {
        Axis axis = lump.axis();
        return Placement.of(axis.point(centre, lump.levels().middle()), axis.point(way.unit(), 0), axis.unit());
    }

    @Override
    public boolean dimensionsDirectly(String name) {
        return false;
    }

    /** The thinnest way through its box, or its first lump's if that is thinner. */
    @Override
    public double stockThickness() {
        return Stream.of(Axis.values())
                .mapToDouble(axis -> stack.extrusions().get(0).extent(axis).length())
                .min()
                .orElseThrow();
    }

    @Override
    public double reach(Vec3 direction) {
        return Stream.of(Axis.values())
                .mapToDouble(axis -> Math.max(
                        axis.of(direction) * extent(axis).low(),
                        axis.of(direction) * extent(axis).high()))
                .sum();
    }
}
