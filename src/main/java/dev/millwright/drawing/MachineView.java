package dev.millwright.drawing;

import dev.millwright.bought.Ware;
import dev.millwright.callout.Aim;
import dev.millwright.callout.Mark;
import dev.millwright.callout.Pen;
import dev.millwright.gearing.Spline;
import dev.millwright.gearing.Wheel;
import dev.millwright.joint.Arrangement;
import dev.millwright.joint.Leeway;
import dev.millwright.layout.Picture;
import dev.millwright.measure.Box;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Region;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import dev.millwright.part.Part;
import dev.millwright.solid.Solid;
import dev.millwright.view.Ensemble;
import dev.millwright.view.Projection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One view of an assembly: its lines, its hatching, and where each part shows. */
final class MachineView {
    private static final Set<String> SHAFTS = Set.of("shaft", "roll", "pin");

    /** A further section shows the parts that come within this share of the whole depth behind it. */
    private static final double BACKGROUND = 0.08;

    final Placement eye;
    private final Machine machine;
    private final List<Mark> marks = new ArrayList<>();
    private final Map<Integer, Region> slices = new LinkedHashMap<>();
    private final Map<Integer, List<Curve>> edges = new LinkedHashMap<>();
    private final Map<Integer, List<Region>> plain = new LinkedHashMap<>();

    /** How a section treats an instance. */
    private enum Treatment {
        CUT,
        /** It lies along the plane, and is drawn whole (ISO 128-3). */
        SPARED,
        BEHIND,
        REMOVED
    }

    private MachineView(Machine machine, Placement eye) {
        this.machine = machine;
        this.eye = eye;
    }

    /** From outside, with each instance moved by its shift. */
    static MachineView outside(
            Machine machine, Placement eye, Map<Integer, Vec3> shifts, Function<Machine.Item, Solid> solids) {
        MachineView view = new MachineView(machine, eye);
        view.trace(
                machine.group(),
                index -> new Ensemble.Member(
                        solids.apply(machine.item(index)),
                        machine.instance(index)
                                .moved(Placement.translation(shifts.getOrDefault(index, Vec3.ZERO)))
                                .placement()
                                .inverse()
                                .place(eye),
                        false,
                        shifts.isEmpty() && view.isEntered(index)));
        view.edges.values().forEach(lines -> view.draw(lines, Pen.WIDE));
        return view;
    }

    /** Cut on the eye's xy plane, with all that lies behind it. */
    static MachineView section(Machine machine, Placement eye) {
        return section(machine, eye, index -> true);
    }

    /** The same with what lies close behind, and without the motors, chains and belts that the first views show. */
    static MachineView furtherSection(Machine machine, Placement eye) {
        double furthest =
                eye.origin().dot(eye.z()) - BACKGROUND * machine.extent(eye.z()).length();
        return section(
                machine,
                eye,
                index -> machine.instance(index).extent(eye.z()).high() > furthest && !machine.isOfDrive(index));
    }

    private static MachineView section(Machine machine, Placement eye, IntPredicate wanted) {
        MachineView view = new MachineView(machine, eye);
        view.cut(wanted);
        machine.axes().stream()
                .filter(axis ->
                        Machine.liesIn(axis, eye) || axis.z().cross(eye.z()).length() < 1e-6)
                .forEach(view::centreLine);
        return view;
    }

    /** Whether an instance lies wholly behind this view's cutting plane. */
    boolean hasBehind(int index) {
        return treatment(index) == Treatment.BEHIND;
    }

    /** Draws an instance that is out of sight in dashed lines. */
    void reveal(int index) {
        edges.put(index, outline(index));
        draw(edges.getOrDefault(index, List.of()), Pen.HIDDEN);
    }

    boolean isSection() {
        return !slices.isEmpty();
    }

    private Ensemble.Member member(int index) {
        return new Ensemble.Member(
                machine.item(index).drawn().get(),
                machine.instance(index).placement().inverse().place(eye),
                treatment(index) == Treatment.CUT,
                isEntered(index) || treatment(index) != Treatment.BEHIND);
    }

    /** What fits a bore size for size has its edges on that bore's wall, where the wall itself does not hide them. */
    private boolean isEntered(int index) {
        return machine.instance(index).part().ware(Ware.Loop.class).isPresent()
                || machine.arrangement().fitted().stream().anyMatch(fitted -> fitted.hole() == index)
                || machine.arrangement().leeways().stream().anyMatch(leeway -> leeway.outer() == index);
    }

    private void trace(List<Integer> shown, Function<Integer, Ensemble.Member> members) {
        Vec3 main = machine.axes().stream().findFirst().map(Placement::z).orElse(Vec3.Z);
        List<List<Curve>> lines =
                Ensemble.lines(shown.stream().map(members).toList(), new Vec2(main.dot(eye.x()), main.dot(eye.y())));
        IntStream.range(0, shown.size()).forEach(i -> edges.put(shown.get(i), lines.get(i)));
    }

    private void draw(List<Curve> lines, Pen pen) {
        lines.forEach(line -> marks.add(new Mark(line, pen)));
    }

    private Treatment treatment(int index) {
        Arrangement.Instance instance = machine.instance(index);
        Interval depth = instance.extent(eye.z());
        double level = eye.origin().dot(eye.z());
        if (depth.high() < level + 1e-3) {
            return Treatment.BEHIND;
        }
        if (depth.low() > level - 1e-3) {
            return Treatment.REMOVED;
        }
        Part part = instance.part();
        // A shaft is opened only for what goes into it.
        boolean solidShaft = SHAFTS.contains(part.kind())
                && ((part.turned().bores().isEmpty() && part.body().holes().isEmpty()) || !isEntered(index));
        boolean whole = solidShaft || isSolidWare(part);
        boolean lengthwise = part.ware(Ware.ParallelKey.class).isPresent()
                ? Math.abs(instance.placement().x().dot(eye.z())) < 1e-6
                : Machine.liesIn(instance.placement(), eye);
        // Nothing is known of the inside of a motor, or of a unit that an existing shaft stands for.
        boolean unit = part.ware(Ware.Motor.class).isPresent()
                || (part.existing()
                        && SHAFTS.contains(part.kind())
                        && Math.abs(instance.placement().z().dot(eye.z())) < 1e-6);
        return (whole && lengthwise) || unit ? Treatment.SPARED : Treatment.CUT;
    }

    /** A fastener, or any other bought part with nothing in it. A lock nut is opened, since its shaft is drawn whole. */
    private static boolean isSolidWare(Part part) {
        return part.bought()
                .filter(bought -> bought.ware() instanceof Ware.Other
                        ? bought.seats().stream().noneMatch(seat -> seat.step().internal())
                        : bought.ware().isFastener() && !part.kind().equals("lock_nut"))
                .isPresent();
    }

    private void cut(IntPredicate wanted) {
        List<Integer> shown = machine.group().stream()
                .filter(index -> treatment(index) != Treatment.REMOVED)
                .filter(wanted::test)
                .toList();
        trace(shown, this::member);
        Map<Integer, List<Curve>> outlines = new HashMap<>();
        for (int index : shown.stream()
                .filter(each -> treatment(each) != Treatment.BEHIND)
                .toList()) {
            Projection slice = member(index).slice();
            if (!slice.cut().loops().isEmpty()) {
                slices.put(index, slice.cut());
                outlines.put(index, slice.lines());
            }
        }
        // Where two parts fit size for size, their facets cross, and edges behind the plane would show through in dots.
        for (Region face : slices.values()) {
            Box box = face.bounds();
            edges.replaceAll(
                    (index, lines) -> treatment(index) == Treatment.SPARED ? lines : outside(face, box, lines));
        }
        for (int index : shown) {
            List<Region> covers = covers(index);
            List<Curve> lines = new ArrayList<>(edges.getOrDefault(index, List.of()));
            Conventions conventions = new Conventions(machine.instance(index), eye, treatment(index) == Treatment.CUT);
            LocalSection local = LocalSection.NONE;
            if (treatment(index) == Treatment.CUT && slices.containsKey(index)) {
                local = local(index);
                lines.addAll(outlines.getOrDefault(index, List.of()));
                plain.put(
                        index,
                        Stream.of(covers, conventions.plain(), local.closed())
                                .flatMap(List::stream)
                                .toList());
            }
            Stream<Mark> own = local.marks(conventions.with(lines), () -> whole(index));
            for (Region cover : covers) {
                own = own.flatMap(mark -> mark.pen() == Pen.CHAIN ? Stream.of(mark) : mark.clipped(cover::outside));
            }
            own.forEach(marks::add);
        }
    }

    private static List<Curve> outside(Region face, Box box, List<Curve> lines) {
        return lines.stream()
                .flatMap(line ->
                        Box.holding(line.points()).overlaps(box) ? face.outside(line).stream() : Stream.of(line))
                .toList();
    }

    private LocalSection local(int index) {
        Arrangement.Instance instance = machine.instance(index);
        return SHAFTS.contains(instance.part().kind()) && Machine.liesIn(instance.placement(), eye)
                ? LocalSection.of(slice(index), eye.inverse().place(instance.placement()))
                : LocalSection.NONE;
    }

    private Stream<Mark> whole(int index) {
        return new Conventions(machine.instance(index), eye, false).with(outline(index));
    }

    /** An instance by itself, from outside. */
    private List<Curve> outline(int index) {
        return Projection.outside(member(index).solid(), member(index).eye()).lines();
    }

    /** A screw covers its nut's thread (ISO 6410), and a pinion's tooth that of its wheel (ISO 2203). */
    private List<Region> covers(int index) {
        Stream<Integer> inside = machine.arrangement().leeways().stream()
                .filter(leeway -> leeway.outer() == index)
                .map(Leeway::inner);
        Stream<Integer> pinions =
                machine.meshed().stream().filter(mesh -> mesh.second() == index).map(Arrangement.Meshed::first);
        return Stream.concat(inside, pinions)
                .filter(other -> other != index)
                .distinct()
                .flatMap(other -> Optional.ofNullable(slices.get(other)).stream())
                .toList();
    }

    Vec2 at(Vec3 point) {
        Vec3 seen = eye.local(point);
        return new Vec2(seen.x(), seen.y());
    }

    /** Draws an axis over the parts that lie on it, or a cross where it is seen end on. */
    void centreLine(Placement axis) {
        List<Integer> on = machine.group().stream()
                .filter(index -> axis.isCoaxial(machine.instance(index).placement())
                        && machine.instance(index).part().ware(Ware.Loop.class).isEmpty())
                .toList();
        if (!on.isEmpty() && axis.z().cross(eye.z()).length() < 1e-6) {
            double radius = on.stream()
                    .filter(index -> !edges.getOrDefault(index, List.of()).isEmpty())
                    .mapToDouble(index -> machine.instance(index)
                                    .extent(machine.instance(index).placement().x())
                                    .length()
                            / 2)
                    .max()
                    .orElse(0);
            marks.addAll(radius > 0 ? Mark.cross(at(axis.origin()), radius, Vec2.X) : List.of());
            on.stream()
                    .filter(index -> !edges.getOrDefault(index, List.of()).isEmpty())
                    .flatMap(index -> machine.instance(index).part().body().toothings().stream())
                    .flatMap(mounted -> mounted.teeth() instanceof Wheel wheel && !(wheel instanceof Spline)
                            ? Stream.of(wheel.pitchDiameter() / 2)
                            : Stream.empty())
                    .distinct()
                    .forEach(pitch -> marks.add(new Mark(Curve.Arc.circle(at(axis.origin()), pitch), Pen.CHAIN)));
        } else if (!on.isEmpty()) {
            Interval run = on.stream()
                    .map(index -> machine.instance(index).extent(axis.z()))
                    .reduce(Interval::with)
                    .orElseThrow();
            Vec3 start = axis.origin().along(axis.z(), run.low() - axis.origin().dot(axis.z()));
            marks.add(Mark.line(at(start), at(start.along(axis.z(), run.length())), Pen.CHAIN));
        }
    }

    List<Mark> marks() {
        return Collections.unmodifiableList(marks);
    }

    Picture picture() {
        return new Picture(
                List.copyOf(marks),
                new Region(plain.keySet().stream()
                        .flatMap(index -> slice(index).loops().stream())
                        .toList()),
                List.of(),
                List.of(),
                Hatching.patches(machine, slices, plain));
    }

    private Region slice(int index) {
        return Objects.requireNonNull(slices.get(index));
    }

    /** Whether the section passes through an instance of this part. */
    boolean cuts(String part) {
        return slices.keySet().stream()
                .anyMatch(index -> machine.instance(index).part().name().equals(part));
    }

    /** Places within a part's section or, failing that, on its longest visible edges. */
    List<Aim> aims(String part) {
        List<Integer> copies = edges.keySet().stream()
                .filter(index -> machine.instance(index).part().name().equals(part))
                .toList();
        List<Aim> within = copies.stream()
                .filter(slices::containsKey)
                .limit(4)
                .flatMap(index -> slice(index).loops().stream()
                        .limit(4)
                        .flatMap(loop -> middles(slice(index), Box.holding(loop))))
                .map(point -> Aim.at(point, Vec2.ZERO))
                .distinct()
                .limit(16)
                .toList();
        if (!within.isEmpty()) {
            return within;
        }
        return copies.stream()
                .flatMap(index -> edges.getOrDefault(index, List.of()).stream())
                .sorted(Comparator.comparingDouble(line -> -length(line)))
                .limit(8)
                .map(line -> Aim.at(line.at(0.4), Vec2.Y))
                .toList();
    }

    /** How much of a part's edges shows, in mm. */
    double visible(String part) {
        return edges.entrySet().stream()
                .filter(each -> machine.instance(each.getKey()).part().name().equals(part))
                .flatMap(each -> each.getValue().stream())
                .mapToDouble(MachineView::length)
                .sum();
    }

    private static double length(Curve line) {
        return line.start().distance(line.at(0.5)) + line.at(0.5).distance(line.end());
    }

    /** Points near both ends of a loop's box, each midway through the metal. */
    private static Stream<Vec2> middles(Region region, Box box) {
        Vec2 across = box.width() > box.height() ? Vec2.Y : Vec2.X;
        return DoubleStream.of(0.12, 0.88, 0.35)
                .mapToObj(share -> box.width() > box.height()
                        ? new Vec2(box.x().at(share), 0)
                        : new Vec2(0, box.y().at(share)))
                .flatMap(origin -> region.chords(origin, across).stream()
                        .map(chord -> origin.along(across, chord.at(0.62)))
                        .filter(box::contains)
                        .limit(1));
    }
}
