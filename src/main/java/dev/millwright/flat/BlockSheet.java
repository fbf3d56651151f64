package dev.millwright.flat;

import dev.millwright.callout.Definition;
import dev.millwright.callout.Equation;
import dev.millwright.callout.Mark;
import dev.millwright.callout.Pen;
import dev.millwright.callout.Phrase;
import dev.millwright.callout.Remark;
import dev.millwright.callout.Tabulation;
import dev.millwright.flat.Survey.Sample;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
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

    private final Prismatic block;
    private final Mass mass;
    private final Survey survey;
    private final List<View> views = new ArrayList<>();
    private final Map<Axis, Ordinates> levels = new EnumMap<>(Axis.class);
    private final List<String> sizes = new ArrayList<>();
    private final List<Remark> remarks;
    private final List<Sample> flats = new ArrayList<>();

    BlockSheet(Prismatic block) {
        this.block = block;
        mass = block.mass;
        survey = new Survey(mass);
        remarks = new ArrayList<>(block.remarks);
        block.remarks.forEach(remark ->
                remark.fixes().forEach(fix -> sizes.addAll(fix.factors().keySet())));
        Aspect.ALL.forEach(side -> views.add(new View(side, OptionalDouble.empty(), block::extent)));
        Stream.of(Axis.values())
                .forEach(axis ->
                        levels.put(axis, new Ordinates(axis, block.extent(axis).low())));
    }

    Definition definition() {
        block.sections.stream().limit(MOST_SECTIONS).forEach(x -> section(Aspect.LEFT, x));
        Map<String, List<Lump>> alike = new LinkedHashMap<>();
        mass.lumps().stream()
                .filter(lump -> lump.role() == Lump.Role.ADDED || lump.role() == Lump.Role.CUT)
                .forEach(lump -> alike.computeIfAbsent(
                                // A piece may share the first lump's name, and is no copy of it.
                                lump.equals(mass.lumps().get(0)) ? "" : lump.name(), unused -> new ArrayList<>())
                        .add(lump));
        block.distances.forEach(distance -> levels(distance.axis()).want(distance));
        List<CutBore> opened = new ArrayList<>();
        for (List<Lump> copies : alike.values()) {
            CutBore.of(copies.get(0), block, views)
                    .filter(unused -> copies.size() == 1)
                    .ifPresentOrElse(opened::add, () -> describe(copies));
        }
        List<Tabulation> tables = new ArrayList<>();
        block.welding.ifPresent(order -> tables.add(new WeldCallouts(order, this).describe()));
        tables.addAll(new HoleCallouts(block.holes, this).describe());
        opened.forEach(this::describe);
        flats.forEach(this::sight);
        flats.forEach(this::reveal);
        PreciseBores.spacings(block).forEach(distance -> levels(distance.axis()).want(distance));
        alike.values().stream().flatMap(List::stream).forEach(this::centreLines);
        for (Ordinates each : levels.values()) {
            each.dimension(views, remarks);
            sizes.addAll(each.sizes());
        }
        List<Interval> uniform = uniform();
        List<View> drawn = views.stream()
                .filter(view -> view.isUsed() || view.cut.isPresent())
                .toList();
        return new Definition(
                sizes, drawn.stream().map(view -> view.figure(uniform, drawn)).toList(), remarks, tables);
    }

    Ordinates levels(Axis axis) {
        return Objects.requireNonNull(levels.get(axis));
    }

    View view(Aspect side) {
        return views.get(Aspect.ALL.indexOf(side));
    }

    Prismatic block() {
        return block;
    }

    void note(Phrase words) {
        note(words, List.of());
    }

    void note(Phrase words, List<Equation> fixes) {
        remarks.add(new Remark(words, fixes));
    }

    /** Declares a size of its own, and gives the equation that settles it. */
    List<Equation> own(String name) {
        String unique = sizes.contains(name) ? name + " " + sizes.size() : name;
        sizes.add(unique);
        return List.of(Equation.of(unique));
    }

    private View section(Aspect side, double level) {
        View view = new View(side, OptionalDouble.of(level), block::extent);
        views.add(view);
        return view;
    }

    /** Places a member by its lowest faces, and by those that bound the part; its cut list gives the rest. */
    void locate(Lump member) {
        int before = flats.size();
        member.outline().sharp().stream()
                .filter(Curve.Line.class::isInstance)
                .forEach(side -> flats.addAll(survey.samples(member, side)));
        flats.addAll(survey.ends(member));
        flats.subList(before, flats.size()).removeIf(flat -> {
            Axis axis = Survey.axisOf(flat);
            double level = axis.of(flat.point());
            return !Numbers.same(level, member.extent(axis).low())
                    && !Numbers.same(level, block.extent(axis).high());
        });
        member.circle()
                .ifPresent(circle -> centre(
                        member.name(),
                        view(Aspect.ALL.stream()
                                .filter(side -> side.axis() == member.axis())
                                .findFirst()
                                .orElseThrow()),
                        member.axis(),
                        circle.centre(),
                        circle.diameter().nominal() / 2,
                        Optional.empty()));
    }

    private void describe(List<Lump> alike) {
        Lump first = alike.get(0);
        Optional<Places.Ring> ring = Optional.ofNullable(block.rings.get(first.name()));
        for (Lump lump : alike) {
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
        LumpCallouts callouts = new LumpCallouts(this, survey, views);
        callouts.radii(alike);
        callouts.leader(alike, ring);
    }

    /** Its mouth earns no view of its own, but is marked on one that is drawn anyway. */
    private void describe(CutBore cut) {
        Lump bore = cut.bore();
        String name = "'" + bore.name() + "'";
        cut.section().callouts.add(cut.diameter(name, own(name).get(0)));
        PreciseBores.texture(bore, cut::aims).ifPresent(cut.section().callouts::add);
        flats.addAll(cut.floor());
        cut.depth().ifPresent(levels(bore.axis())::want);
        Outline.Circle circle = bore.circle().orElseThrow();
        addCentre(bore);
        facing(bore, bore.outline().curves())
                .filter(View::isUsed)
                .ifPresent(view -> centre(
                        bore.name(),
                        view,
                        bore.axis(),
                        circle.centre(),
                        circle.diameter().nominal() / 2,
                        Optional.empty()));
    }

    void addCentre(Lump round) {
        for (Axis axis : List.of(round.axis().first(), round.axis().second())) {
            levels(axis).add(round.name(), round.extent(axis).middle());
        }
    }

    private void centreLines(Lump lump) {
        if (lump.circle().isPresent()) {
            Stream.of(lump.axis().first(), lump.axis().second())
                    .forEach(axis -> levels(axis).axisOf(lump));
            views.stream()
                    .filter(view -> view.cut.isPresent() && CentreLines.isCutAlong(lump, view))
                    .forEach(view -> CentreLines.draw(lump, view, view.across(lump.axis())));
        }
    }

    private void want(Lump lump) {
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
                levels(axis).want(new Prismatic.Distance(lump.name(), axis, lump.extent(axis), size));
            }
        });
    }

    private void side(Lump lump, Curve side) {
        List<Sample> samples = survey.samples(lump, side);
        Vec2 run = side.end().minus(side.start());
        if (side instanceof Curve.Line line && (Numbers.same(run.x(), 0) || Numbers.same(run.y(), 0))) {
            flats.addAll(samples.isEmpty() ? survey.tangents(lump, line) : samples);
        } else if (!samples.isEmpty()) {
            for (Vec2 end : List.of(side.start(), side.end())) {
                Vec3 point = lump.axis().point(end, 0);
                Optional<View> view = facing(lump, List.of(side));
                for (Axis axis : List.of(lump.axis().first(), lump.axis().second())) {
                    levels(axis).add(lump.name(), axis.of(point));
                    view.ifPresent(seen -> levels(axis).sight(lump.name(), point, seen, true));
                }
            }
        }
    }

    private void sight(Sample flat) {
        Axis axis = Survey.axisOf(flat);
        levels(axis).add(flat.feature(), axis.of(flat.point()));
        views.stream().filter(view -> view.side.axis() != axis).forEach(view -> sight(flat, view));
    }

    private void sight(Sample flat, View view) {
        Optional<Sample> seen = view.cut.isPresent()
                ? survey.sample(flat.feature(), view.onPlane(flat.point()), flat.outward(), Mass.BESIDE)
                : Optional.of(flat).filter(unused -> mass.isOpen(flat.clear(), view.side));
        seen.ifPresent(found -> levels(Survey.axisOf(flat)).sight(flat.feature(), found.point(), view, false));
    }

    /** Adds a section through the middle of a face that no view shows. */
    private void reveal(Sample flat) {
        Axis axis = Survey.axisOf(flat);
        double level = axis.of(flat.point());
        if (levels(axis).isSeen(level) || views.size() >= Aspect.ALL.size() + MOST_SECTIONS) {
            return;
        }
        Aspect side = axis == Axis.X ? Aspect.FRONT : Aspect.LEFT;
        Axis sight = side.axis();
        List<Double> places = flats.stream()
                .filter(other -> Survey.axisOf(other) == axis && Numbers.same(axis.of(other.point()), level))
                .map(other -> sight.of(other.point()))
                .sorted()
                .toList();
        double plane = mass.lumps().stream()
                .filter(lump ->
                        lump.axis() != sight && !lump.isAdded() && lump.circle().isPresent())
                .map(lump -> lump.extent(sight).middle())
                .filter(centre -> survey.sample("", sight.with(flat.point(), centre), flat.outward(), Mass.BESIDE)
                        .isPresent())
                .reduce((one, other) -> other)
                .orElse(places.get(places.size() / 2));
        View view = section(side, plane);
        flats.stream().filter(other -> Survey.axisOf(other) != sight).forEach(other -> sight(other, view));
    }

    /** The view along a lump's axis that shows some of these sides. */
    Optional<View> facing(Lump lump, List<Curve> sides) {
        List<Sample> samples = sides.stream()
                .flatMap(side -> survey.samples(lump, side).stream())
                .toList();
        return views.stream()
                .filter(view -> view.cut.isEmpty() && view.side.axis() == lump.axis())
                .sorted(Comparator.comparing(view -> !view.isUsed()))
                .filter(view -> samples.stream().anyMatch(sample -> mass.isOpen(sample.clear(), view.side)))
                .findFirst();
    }

    /** Marks a centre, and makes it a level of both axes unless it lies on a pitch circle, whose own centre then is. */
    void centre(String feature, View view, Axis axis, Vec2 place, double radius, Optional<Places.Ring> ring) {
        Vec2 seen = view.at(axis.point(place, 0));
        Mark.cross(seen, radius, Vec2.X).stream()
                .filter(mark -> !view.marks.contains(mark))
                .forEach(view.marks::add);
        if (ring.isPresent()) {
            Vec2 middle = view.at(axis.point(ring.get().centre(), 0));
            double pitch = ring.get().diameter() / 2;
            view.bounds.inside(Curve.Arc.circle(middle, pitch)).stream()
                    .map(arc -> new Mark(arc, Pen.CHAIN))
                    .filter(mark -> !view.marks.contains(mark))
                    .forEach(view.marks::add);
            centre(feature, view, axis, ring.get().centre(), Math.min(pitch / 4, radius), Optional.empty());
            return;
        }
        for (Axis measured : List.of(axis.first(), axis.second())) {
            Axis other = measured == axis.first() ? axis.second() : axis.first();
            levels(measured).centre(view, measured.of(axis.point(place, 0)), other.of(axis.point(place, 0)));
            for (double sense : List.of(-1.0, 1.0)) {
                levels(measured).sight(feature, axis.point(place, 0).along(other.unit(), sense * radius), view, false);
            }
        }
    }

    /** The stretches of the main view in which nothing changes. */
    private List<Interval> uniform() {
        Interval all = block.extent(Axis.X);
        List<Interval> busy = new ArrayList<>(levels(Axis.X).all().stream()
                .map(level -> Interval.around(level, 0.5))
                .toList());
        for (Lump lump : mass.lumps()) {
            if (!(lump.outline().form() instanceof Outline.Rectangle) && lump.axis() != Axis.X) {
                busy.add(lump.extent(Axis.X));
            }
        }
        block.holes.forEach(set -> IntStream.range(0, set.walls().size())
                .forEach(i -> busy.add(Interval.around(set.mouth(i).x(), set.mouthRadius()))));
        return all.without(busy).stream()
                .map(free -> new Interval(free.low() - all.low(), free.high() - all.low()))
                .toList();
    }
}
