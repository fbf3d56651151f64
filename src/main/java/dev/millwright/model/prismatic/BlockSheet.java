package dev.millwright.model.prismatic;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.units.Size;
import dev.millwright.model.callout.CalloutSubject;
import dev.millwright.model.callout.CalloutText;
import dev.millwright.model.callout.LineType;
import dev.millwright.model.callout.SheetContent;
import dev.millwright.model.callout.SheetNote;
import dev.millwright.model.callout.SheetTable;
import dev.millwright.model.callout.SizeEquation;
import dev.millwright.model.callout.ViewLine;
import dev.millwright.model.prismatic.Extrusion.ExtrusionRole;
import dev.millwright.model.prismatic.FaceSampler.FacePoint;
import dev.millwright.model.prismatic.PointPattern.PitchCircle;
import dev.millwright.model.prismatic.PrismaticBody.AxisDistance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides what a block's sheet must say. Each face and centre is a size to be given; a line of sight through the exact
 * lumps tells which views show it, and a section is added for what none does.
 */
final class BlockSheet {
    private static final int MOST_SECTIONS = 3;

    private final PrismaticBody block;
    private final ExtrusionStack mass;
    private final FaceSampler survey;
    private final List<BlockView> views = new ArrayList<>();
    private final Map<Axis, Ordinates> levels = new EnumMap<>(Axis.class);
    private final List<String> sizes = new ArrayList<>();
    private final List<SheetNote> remarks;
    private final List<FacePoint> flats = new ArrayList<>();

    BlockSheet(PrismaticBody block) {
        this.block = block;
        mass = block.stack;
        survey = new FaceSampler(mass);
        remarks = new ArrayList<>(block.remarks);
        block.remarks.forEach(remark ->
                remark.settles().forEach(fix -> sizes.addAll(fix.factors().keySet())));
        Side.ALL.forEach(side -> views.add(new BlockView(side, OptionalDouble.empty(), block::extent)));
        Stream.of(Axis.values())
                .forEach(axis ->
                        levels.put(axis, new Ordinates(axis, block.extent(axis).low())));
    }

    SheetContent definition() {
        block.sections.stream().limit(MOST_SECTIONS).forEach(x -> section(Side.LEFT, x));
        Map<String, List<Extrusion>> alike = new LinkedHashMap<>();
        mass.extrusions().stream()
                .filter(lump -> lump.role() == ExtrusionRole.ADDED || lump.role() == ExtrusionRole.CUT)
                .forEach(lump -> alike.computeIfAbsent(
                                // A piece may share the first lump's name, and is no copy of it.
                                lump.equals(mass.extrusions().get(0)) ? "" : lump.name(), unused -> new ArrayList<>())
                        .add(lump));
        block.distances.forEach(distance -> levels(distance.axis()).require(distance));
        List<SectionedBore> opened = new ArrayList<>();
        for (List<Extrusion> copies : alike.values()) {
            SectionedBore.of(copies.get(0), block, views)
                    .filter(unused -> copies.size() == 1)
                    .ifPresentOrElse(opened::add, () -> describe(copies));
        }
        List<SheetTable> tables = new ArrayList<>();
        block.welding.ifPresent(order -> tables.add(new WeldCallouts(order, this).describe()));
        tables.addAll(new HoleCallouts(block.holes, this).describe());
        opened.forEach(this::describe);
        flats.forEach(this::sight);
        flats.forEach(this::reveal);
        PreciseBores.spacings(block).forEach(distance -> levels(distance.axis()).require(distance));
        alike.values().stream().flatMap(List::stream).forEach(this::centreLines);
        for (Ordinates each : levels.values()) {
            each.dimension(views, remarks);
            sizes.addAll(each.sizes());
        }
        List<Interval> uniform = uniform();
        List<BlockView> drawn = views.stream()
                .filter(view -> view.isUsed() || view.cut.isPresent())
                .toList();
        return new SheetContent(
                sizes, drawn.stream().map(view -> view.figure(uniform, drawn)).toList(), remarks, tables);
    }

    Ordinates levels(Axis axis) {
        return Objects.requireNonNull(levels.get(axis));
    }

    BlockView view(Side side) {
        return views.get(Side.ALL.indexOf(side));
    }

    PrismaticBody block() {
        return block;
    }

    void note(CalloutText words) {
        note(words, List.of());
    }

    void note(CalloutText words, List<SizeEquation> fixes) {
        remarks.add(new SheetNote(words, fixes));
    }

    /** Declares a size of its own, and gives the equation that settles it. */
    List<SizeEquation> own(String name) {
        String unique = sizes.contains(name) ? name + " " + sizes.size() : name;
        sizes.add(unique);
        return List.of(SizeEquation.of(unique));
    }

    private BlockView section(Side side, double level) {
        BlockView view = new BlockView(side, OptionalDouble.of(level), block::extent);
        views.add(view);
        return view;
    }

    /** Places a member by its lowest faces, and by those that bound the part; its cut list gives the rest. */
    void locate(Extrusion member) {
        int before = flats.size();
        member.outline().sharp().stream()
                .filter(Curve.Line.class::isInstance)
                .forEach(side -> flats.addAll(survey.samples(member, side)));
        flats.addAll(survey.ends(member));
        flats.subList(before, flats.size()).removeIf(flat -> {
            Axis axis = FaceSampler.axisOf(flat);
            double level = axis.of(flat.point());
            return !Numbers.same(level, member.extent(axis).low())
                    && !Numbers.same(level, block.extent(axis).high());
        });
        member.circle()
                .ifPresent(circle -> centre(
                        member.name(),
                        view(Side.ALL.stream()
                                .filter(side -> side.axis() == member.axis())
                                .findFirst()
                                .orElseThrow()),
                        member.axis(),
                        circle.centre(),
                        circle.diameter().nominal() / 2,
                        Optional.empty()));
    }

    private void describe(List<Extrusion> alike) {
        Extrusion first = alike.get(0);
        Optional<PitchCircle> ring = Optional.ofNullable(block.rings.get(first.name()));
        for (Extrusion lump : alike) {
            if (lump.outline().form() instanceof Outline.Circle circle) {
                facing(lump, lump.outline().curves())
                        .ifPresent(view -> centre(
                                lump.name(),
                                view,
                                lump.axis(),
                                circle.centre(),
                                circle.diameter().nominal() / 2,
                                ring));
            } else if (lump.outline().form() instanceof Outline.Slot slot) {
                facing(lump, lump.outline().curves())
                        .ifPresent(view -> Stream.of(slot.first(), slot.second())
                                .forEach(end -> centre(
                                        lump.name(),
                                        view,
                                        lump.axis(),
                                        end,
                                        slot.width().nominal() / 2,
                                        Optional.empty())));
            } else {
                lump.outline().sharp().forEach(side -> side(lump, side));
            }
            if (lump.words().isEmpty()) {
                flats.addAll(survey.ends(lump));
            }
            want(lump);
        }
        ExtrusionCallouts callouts = new ExtrusionCallouts(this, survey, views);
        callouts.radii(alike);
        callouts.leader(alike, ring);
    }

    /** Its mouth earns no view of its own, but is marked on one that is drawn anyway. */
    private void describe(SectionedBore cut) {
        Extrusion bore = cut.bore();
        CalloutSubject subject = CalloutSubject.feature(bore.name());
        cut.section().callouts.add(cut.diameter(subject, own(subject.name()).get(0)));
        PreciseBores.texture(bore, cut::aims).ifPresent(cut.section().callouts::add);
        flats.addAll(cut.floor());
        cut.depth().ifPresent(levels(bore.axis())::require);
        Outline.Circle circle = bore.circle().orElseThrow();
        addCentre(bore);
        facing(bore, bore.outline().curves())
                .filter(BlockView::isUsed)
                .ifPresent(view -> centre(
                        bore.name(),
                        view,
                        bore.axis(),
                        circle.centre(),
                        circle.diameter().nominal() / 2,
                        Optional.empty()));
    }

    void addCentre(Extrusion round) {
        for (Axis axis : List.of(round.axis().first(), round.axis().second())) {
            levels(axis).add(round.name(), round.extent(axis).middle());
        }
    }

    private void centreLines(Extrusion lump) {
        if (lump.circle().isPresent()) {
            Stream.of(lump.axis().first(), lump.axis().second())
                    .forEach(axis -> levels(axis).axisOf(lump));
            views.stream()
                    .filter(view -> view.cut.isPresent() && CentreLines.isCutAlong(lump, view))
                    .forEach(view -> CentreLines.draw(lump, view, view.across(lump.axis())));
        }
    }

    private void want(Extrusion lump) {
        Map<Axis, Size> own = new EnumMap<>(Map.of(lump.axis(), lump.height()));
        if (lump.outline().form() instanceof Outline.Rectangle rectangle) {
            own.put(lump.axis().first(), rectangle.width());
            own.put(lump.axis().second(), rectangle.height());
        }
        // A piece or an opening is given by its own size, and not as the difference of two from an edge.
        own.forEach((axis, size) -> {
            boolean opening =
                    axis != lump.axis() && block.extent(axis).grown(-0.001).contains(lump.extent(axis));
            if (size.isToleranced() || (lump.isAdded() ? lump.circle().isEmpty() : opening)) {
                levels(axis).require(new AxisDistance(lump.name(), axis, lump.extent(axis), size));
            }
        });
    }

    private void side(Extrusion lump, Curve side) {
        List<FacePoint> samples = survey.samples(lump, side);
        Vec2 run = side.end().minus(side.start());
        if (side instanceof Curve.Line line && (Numbers.same(run.x(), 0) || Numbers.same(run.y(), 0))) {
            flats.addAll(samples.isEmpty() ? survey.tangents(lump, line) : samples);
        } else if (!samples.isEmpty()) {
            for (Vec2 end : List.of(side.start(), side.end())) {
                Vec3 point = lump.axis().point(end, 0);
                Optional<BlockView> view = facing(lump, List.of(side));
                for (Axis axis : List.of(lump.axis().first(), lump.axis().second())) {
                    levels(axis).add(lump.name(), axis.of(point));
                    view.ifPresent(seen -> levels(axis).addWitness(lump.name(), point, seen, true));
                }
            }
        }
    }

    private void sight(FacePoint flat) {
        Axis axis = FaceSampler.axisOf(flat);
        levels(axis).add(flat.feature(), axis.of(flat.point()));
        views.stream().filter(view -> view.side.axis() != axis).forEach(view -> sight(flat, view));
    }

    private void sight(FacePoint flat, BlockView view) {
        Optional<FacePoint> seen = view.cut.isPresent()
                ? survey.sample(flat.feature(), view.onPlane(flat.point()), flat.outward(), ExtrusionStack.BESIDE)
                : Optional.of(flat).filter(unused -> mass.isOpen(flat.clear(), view.side));
        seen.ifPresent(
                found -> levels(FaceSampler.axisOf(flat)).addWitness(flat.feature(), found.point(), view, false));
    }

    /** Adds a section through the middle of a face that no view shows. */
    private void reveal(FacePoint flat) {
        Axis axis = FaceSampler.axisOf(flat);
        double level = axis.of(flat.point());
        if (levels(axis).isSeen(level) || views.size() >= Side.ALL.size() + MOST_SECTIONS) {
            return;
        }
        Side side = axis == Axis.X ? Side.FRONT : Side.LEFT;
        Axis sight = side.axis();
        List<Double> places = flats.stream()
                .filter(other -> FaceSampler.axisOf(other) == axis && Numbers.same(axis.of(other.point()), level))
                .map(other -> sight.of(other.point()))
                .sorted()
                .toList();
        double plane = mass.extrusions().stream()
                .filter(lump ->
                        lump.axis() != sight && !lump.isAdded() && lump.circle().isPresent())
                .map(lump -> lump.extent(sight).middle())
                .filter(centre -> survey.sample(
                                "", sight.with(flat.point(), centre), flat.outward(), ExtrusionStack.BESIDE)
                        .isPresent())
                .reduce((one, other) -> other)
                .orElse(places.get(places.size() / 2));
        BlockView view = section(side, plane);
        flats.stream().filter(other -> FaceSampler.axisOf(other) != sight).forEach(other -> sight(other, view));
    }

    /** The view along a lump's axis that shows some of these sides. */
    Optional<BlockView> facing(Extrusion lump, List<Curve> sides) {
        List<FacePoint> samples = sides.stream()
                .flatMap(side -> survey.samples(lump, side).stream())
                .toList();
        return views.stream()
                .filter(view -> view.cut.isEmpty() && view.side.axis() == lump.axis())
                .sorted(Comparator.comparing(view -> !view.isUsed()))
                .filter(view -> samples.stream().anyMatch(sample -> mass.isOpen(sample.clear(), view.side)))
                .findFirst();
    }

    /** Marks a centre, and makes it a level of both axes unless it lies on a pitch circle, whose own centre then is. */
    void centre(String feature, BlockView view, Axis axis, Vec2 place, double radius, Optional<PitchCircle> ring) {
        Vec2 seen = view.at(axis.point(place, 0));
        ViewLine.cross(seen, radius, Vec2.X).stream()
                .filter(mark -> !view.marks.contains(mark))
                .forEach(view.marks::add);
        if (ring.isPresent()) {
            Vec2 middle = view.at(axis.point(ring.get().centre(), 0));
            double pitch = ring.get().diameter() / 2;
            view.bounds.inside(Curve.Arc.circle(middle, pitch)).stream()
                    .map(arc -> new ViewLine(arc, LineType.CHAIN))
                    .filter(mark -> !view.marks.contains(mark))
                    .forEach(view.marks::add);
            centre(feature, view, axis, ring.get().centre(), Math.min(pitch / 4, radius), Optional.empty());
            return;
        }
        for (Axis measured : List.of(axis.first(), axis.second())) {
            Axis other = measured == axis.first() ? axis.second() : axis.first();
            levels(measured).centre(view, measured.of(axis.point(place, 0)), other.of(axis.point(place, 0)));
            for (double sense : List.of(-1.0, 1.0)) {
                levels(measured)
                        .addWitness(feature, axis.point(place, 0).along(other.unit(), sense * radius), view, false);
            }
        }
    }

    /** The stretches of the main view in which nothing changes. */
    private List<Interval> uniform() {
        Interval all = block.extent(Axis.X);
        List<Interval> busy = new ArrayList<>(levels(Axis.X).all().stream()
                .map(level -> Interval.around(level, 0.5))
                .toList());
        for (Extrusion lump : mass.extrusions()) {
            if (!(lump.outline().form() instanceof Outline.Rectangle) && lump.axis() != Axis.X) {
                busy.add(lump.extent(Axis.X));
            }
        }
        block.holes.forEach(set -> IntStream.range(0, set.walls().size())
                .forEach(i -> busy.add(
                        Interval.around(set.mouth(i).x(), set.drilling().mouthRadius()))));
        return all.without(busy).stream()
                .map(free -> new Interval(free.low() - all.low(), free.high() - all.low()))
                .toList();
    }
}
