package dev.millwright.drawing.sheet;

import dev.millwright.assembly.check.ExplodedLayout;
import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.standards.LineType;
import dev.millwright.base.util.Lazy;
import dev.millwright.drawing.graphics.Ink;
import dev.millwright.drawing.layout.AnnotatedView;
import dev.millwright.drawing.layout.CalloutPlacer;
import dev.millwright.drawing.layout.PaperMapping;
import dev.millwright.drawing.layout.ViewGeometry;
import dev.millwright.drawing.sheet.SheetComposer.SheetPlan;
import dev.millwright.drawing.sheet.ViewLayout.CuttingPlane;
import dev.millwright.model.callout.Callout;
import dev.millwright.model.callout.PartView;
import dev.millwright.model.callout.PartView.ViewRole;
import dev.millwright.model.callout.SheetContent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The sheets of an assembly: sections with the parts list, and then an exploded view. */
public final class AssemblyDrawing {
    /** With more triangles than this, the exploded view shows gears as their blanks. */
    private static final int MOST_TRIANGLES = 150_000;

    /** Where the exploded view is seen from: low and to one side, so that parts on one axis do not hide each other. */
    private static final List<Vec3> SIGHTS =
            List.of(new Vec3(-0.9, 0.5, 0.5), new Vec3(0.9, 0.5, -0.5), new Vec3(-0.9, 0.3, 0.25));

    /** Other view directions are tried if the first hides an item, unless there are more instances than this. */
    private static final int MANY_INSTANCES = 60;

    /** An exploded view this many times higher than wide is laid on its side. */
    private static final double SLENDER = 2;

    /** Round the exploded view, in mm. */
    private static final double BALLOON_ROOM = 50;

    private static final ViewRole PRINCIPAL = new PartView.Principal(List.of());

    private final DrawnAssembly machine;
    private final SheetText words;
    private final SheetStyle style;
    private final SheetPlan plan;
    private final Lazy<PartDrawing> whole = new Lazy<>(this::withExplodedView);

    public AssemblyDrawing(DrawnAssembly machine, SheetText words, SheetStyle style) {
        this.machine = machine;
        this.words = words;
        this.style = style;
        SectionPlanes planes = new SectionPlanes(machine);
        Placement cut = planes.main();
        List<AssemblyView> views = new ArrayList<>(List.of(AssemblyView.section(machine, cut)));
        boolean level = cut.z().dot(machine.up()) > 0.999;
        List<Placement> axes = machine.axes();
        // What is all turned about one axis needs no second view.
        Predicate<Integer> shown = index -> axes.get(0).isCoaxial(machine.placement(index))
                && views.get(0).cuts(machine.part(index).name());
        if (axes.size() != 1 || !machine.group().stream().allMatch(shown)) {
            Placement eye = planes.outside(cut);
            views.add(AssemblyView.outside(machine, eye, Map.of(), false));
            axes.stream().filter(axis -> axis.z().isParallelTo(eye.z())).forEach(views.get(1)::centreLine);
            for (Placement plane : planes.further(
                    cut,
                    part -> views.stream().anyMatch(view -> !view.aims(part).isEmpty()))) {
                views.add(AssemblyView.furtherSection(machine, plane));
            }
        }
        revealHidden(views);
        plan = arranged(views, level && views.size() > 1);
    }

    /** A level section is the plan of the outside view, unless letting it stand apart saves the largest sheet. */
    private SheetPlan arranged(List<AssemblyView> views, boolean level) {
        if (!level) {
            return composed(views, List.of(PRINCIPAL, new PartView.EndView(true)));
        }
        SheetPlan projected = composed(views, List.of(new PartView.PlanView(true), PRINCIPAL));
        List<SheetFormat> formats = style.formats();
        if (formats.size() == 1 || !projected.format().equals(formats.get(formats.size() - 1))) {
            return projected;
        }
        SheetPlan apart = composed(views, List.of(new PartView.RemovedSection(0), PRINCIPAL));
        boolean saves = !apart.format().equals(projected.format())
                && apart.paper().scale() == projected.paper().scale()
                && apart.sheets().size() == 1
                && apart.unplaced().isEmpty();
        return saves ? apart : projected;
    }

    /** With these roles for the first two views. */
    private SheetPlan composed(List<AssemblyView> views, List<ViewRole> main) {
        SheetPlan first = composed(views, main, List.of());
        return first.unplaced().isEmpty() ? first : composed(views, main, first.unplaced());
    }

    /** One of each item that no view shows is drawn dashed: behind a section if it can be, or else in the outside view. */
    private void revealHidden(List<AssemblyView> views) {
        for (int index : machine.group()) {
            String part = machine.part(index).name();
            if (views.stream().allMatch(view -> view.aims(part).isEmpty())) {
                views.stream()
                        .filter(view -> view.isSection() && view.hasBehind(index))
                        .findFirst()
                        .or(() -> views.stream().skip(1).findFirst())
                        .ifPresent(view -> view.reveal(index));
            }
        }
    }

    private SheetPlan composed(List<AssemblyView> views, List<ViewRole> main, List<String> crowdedOut) {
        AssemblyCallouts said = new AssemblyCallouts(machine, views, style.notation(), crowdedOut);
        List<ViewRole> roles = new ArrayList<>(main);
        IntStream.range(2, views.size()).forEach(number -> roles.add(new PartView.RemovedSection(number)));
        Map<ViewRole, ViewGeometry> pictures = new HashMap<>();
        List<PartView> figures = new ArrayList<>();
        for (int i = 0; i < views.size(); i++) {
            pictures.put(roles.get(i), views.get(i).picture());
            PartView figure = figure(roles.get(i), views.get(i), said.callouts.get(i));
            figures.add(roles.get(i).equals(PRINCIPAL) ? 0 : figures.size(), figure);
        }
        List<String> notes = new ArrayList<>(words.notes());
        notes.addAll(said.notes);
        notes.addAll(new TitleBlock(words, style, "", "").overflow());
        ViewLayout laid = new ViewLayout(
                view -> Objects.requireNonNull(pictures.get(view.role())),
                new SheetContent(List.of(), figures, List.of(), List.of()),
                style,
                cuttings(views, roles));
        return new SheetComposer(laid, style, PartsList.blocks(machine, notes), Optional.empty(), List.of()).compose();
    }

    /** Each section's plane is marked on a view that sees it edge on: the outside one, if that does. */
    private static List<CuttingPlane> cuttings(List<AssemblyView> views, List<ViewRole> roles) {
        List<CuttingPlane> cuttings = new ArrayList<>();
        for (int index = 0; index < views.size() && views.size() > 1; index++) {
            Placement plane = views.get(index).eye;
            for (int other : index == 1 ? List.<Integer>of() : List.of(1, 0)) {
                AssemblyView on = views.get(other);
                if (on.eye.z().isSquareTo(plane.z())) {
                    Vec2 look = on.at(on.eye.origin().minus(plane.z()));
                    String letter = ViewLetters.at(cuttings.size());
                    cuttings.add(
                            new CuttingPlane(letter, roles.get(index), roles.get(other), on.at(plane.origin()), look));
                    break;
                }
            }
        }
        return cuttings;
    }

    private static PartView figure(ViewRole role, AssemblyView view, List<Callout> callouts) {
        return new PartView(
                role, view.eye, OptionalDouble.empty(), List.of(), List.of(), callouts, List.of(), List.of());
    }

    /** The first sheet and any that carry it on, as the self-checks read them. */
    public PartDrawing section() {
        return PartDrawing.of(List.of(plan), words, style);
    }

    /** All sheets. The self-checks do not read the exploded view, so it is drawn on demand, once. */
    public PartDrawing whole() {
        return whole.get();
    }

    private PartDrawing withExplodedView() {
        Map<Integer, Vec3> shifts = ExplodedLayout.of(machine.arrangement(), machine.group(), machine.up());
        List<SheetPlan> tried = new ArrayList<>();
        for (Vec3 sight : machine.group().size() > MANY_INSTANCES ? SIGHTS.subList(0, 1) : SIGHTS) {
            tried.add(exploded(shifts, sight));
            if (tried.get(tried.size() - 1).unplaced().isEmpty()) {
                break;
            }
        }
        SheetPlan best = Collections.min(
                tried, Comparator.comparingInt(each -> each.unplaced().size()));
        return PartDrawing.of(List.of(plan, best), words, style);
    }

    private SheetPlan exploded(Map<Integer, Vec3> shifts, Vec3 sight) {
        Placement upright = Thumbnail.eye(machine.up(), sight);
        // A slender machine lies along the sheet with its top to the left, as it would on the fitter's trestles.
        boolean slender = reach(shifts, upright.y()) > SLENDER * reach(shifts, upright.x())
                && plan.format().width() > plan.format().height();
        Placement eye = slender ? Placement.of(Vec3.ZERO, upright.y().times(-1), upright.z()) : upright;
        int triangles = 0;
        for (int index : machine.group()) {
            triangles += machine.item(index).real().get().mesh().triangles().size();
        }
        AssemblyView view = AssemblyView.outside(machine, eye, shifts, triangles < MOST_TRIANGLES);
        List<Callout> balloons = new ArrayList<>();
        machine.numbers().forEach((part, item) -> balloons.add(view.balloon(part, item)));
        return onSheet(view.picture(), balloons);
    }

    /** How far the exploded parts reach along a direction. */
    private double reach(Map<Integer, Vec3> shifts, Vec3 way) {
        return shifts.entrySet().stream()
                .map(shift -> machine.instance(shift.getKey())
                        .moved(Placement.translation(shift.getValue()))
                        .extent(way))
                .reduce(Interval::union)
                .orElseThrow()
                .length();
    }

    /** A pictorial view is drawn to no standard scale, but as large as the sheet allows. */
    private SheetPlan onSheet(ViewGeometry geometry, List<Callout> balloons) {
        Box frame = plan.format().frame();
        Box room = new Box(
                frame.x(),
                new Interval(frame.y().low() + TitleBlock.HEIGHT, frame.y().high()));
        Box inner = room.grown(-BALLOON_ROOM);
        Box bounds = geometry.bounds();
        double scale = Math.min(inner.width() / bounds.width(), inner.height() / bounds.height());
        PaperMapping paper = PaperMapping.whole(Math.min(scale, 2 * plan.paper().scale()));
        AnnotatedView block = CalloutPlacer.place(geometry, paper, style.notation(), balloons, List.of());
        List<Ink> thinner = block.marks().stream()
                .map(mark -> mark instanceof Ink.Stroke stroke && stroke.pen() == LineType.WIDE
                        ? new Ink.Stroke(stroke.curve(), LineType.NARROW)
                        : mark)
                .toList();
        BlockPacker sheet = new BlockPacker(frame, SheetComposer.titleBlock(plan.format()));
        AnnotatedView view = new AnnotatedView(thinner, block.leaders(), List.of(), List.of(), block.unplaced(), 0);
        sheet.fix(view.moved(room.centre().minus(view.bounds().centre())));
        return new SheetPlan(plan.format(), PaperMapping.whole(0), List.of(sheet), block.unplaced(), 0);
    }
}
