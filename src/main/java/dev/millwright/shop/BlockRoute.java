package dev.millwright.shop;

import dev.millwright.body.Cut;
import dev.millwright.flat.Milling;
import dev.millwright.measure.Box;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Region;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import dev.millwright.standards.Iso286;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The route of a plate, block, housing or frame: its blank, and then a set-up for each side that has work on it. */
final class BlockRoute {
    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    /** Left on each machined face of a casting, and round a flame-cut edge, in mm. */
    private static final double MARGIN = 3;

    /** A smaller opening is cut from the solid, and not cored or flame cut. */
    private static final double LEAST_OPENING = 40;

    private final Route route;
    private final Job job;
    private final Milling block;
    private final MillWork mill;
    private final Origin origin;

    /** The axis along which the stock is thinnest. */
    private final Vec3 thin;

    private final Map<Vec3, List<Operation>> sides = new LinkedHashMap<>();

    /** Where the blank comes from. */
    private enum Origin {
        SAWN,
        PROFILED,
        CAST,
        WELDED
    }

    BlockRoute(Route route, Milling block) {
        this.route = route;
        this.block = block;
        job = route.job;
        mill = new MillWork(route);
        boolean shaped = block.outline().size() != 4 || block.diameter().isPresent();
        thin = shaped && block.pieces() == 0
                ? Vec3.Z
                : Stream.of(Vec3.Z, Vec3.Y, Vec3.X)
                        .min(Comparator.comparingDouble(this::length))
                        .orElseThrow();
        Box plan = box(thin);
        boolean hollowed = job.volume() < 0.6 * plan.width() * plan.height() * length(thin);
        if (block.welding().isPresent()) {
            origin = Origin.WELDED;
        } else if (job.material().isCast() && (block.pieces() > 0 || hollowed) && job.mass() > 1) {
            origin = Origin.CAST;
        } else {
            boolean wide = Math.min(plan.width(), plan.height()) > Math.max(100, 2.5 * length(thin));
            origin = wide && job.material().group() != WorkMaterial.Group.CAST_IRON ? Origin.PROFILED : Origin.SAWN;
        }
    }

    private Size size(Vec3 side) {
        return block.sizes().get(Math.abs(side.x()) > 0.5 ? 0 : Math.abs(side.y()) > 0.5 ? 1 : 2);
    }

    private double length(Vec3 side) {
        return size(side).nominal();
    }

    private Box box(Vec3 side) {
        return box(block.low(), block.low().plus(new Vec3(length(Vec3.X), length(Vec3.Y), length(Vec3.Z))), side);
    }

    /** A box with these corners, as it is seen from a side. */
    static Box box(Vec3 low, Vec3 high, Vec3 side) {
        Placement eye = Cut.Site.eye(side);
        return Box.holding(Stream.of(low, high)
                .map(eye::local)
                .map(corner -> new Vec2(corner.x(), corner.y()))
                .toList());
    }

    private List<Curve> outline(Vec3 side) {
        if (Math.abs(side.z()) < 0.5 || block.pieces() > 0 || block.half() != Milling.Half.WHOLE) {
            return List.copyOf(Region.of(box(side).corners()).sides());
        }
        return block.outline().stream()
                .<Curve>map(curve -> new Curve.Spline(curve.points().stream()
                        .map(point -> new Vec2(side.z() * point.x(), point.y()))
                        .toList()))
                .toList();
    }

    /** Minus zero is no other side than zero. */
    private List<Operation> on(Vec3 side) {
        return sides.computeIfAbsent(side.plus(Vec3.ZERO), unused -> new ArrayList<>());
    }

    Plan plan() {
        Billet billet =
                switch (origin) {
                    case WELDED -> weld(block.welding().orElseThrow());
                    case CAST -> cast();
                    case PROFILED, SAWN -> cutOut();
                };
        block.cuts().stream()
                .sorted(Comparator.comparingInt(BlockRoute::rank).thenComparingDouble(BlockRoute::bore))
                .forEach(this::cut);
        block.lengths().forEach(size -> route.require(Technique.FINE_BORING, "the distance " + job.length(size), size));
        sides.forEach(this::machine);
        route.harden(origin != Origin.WELDED && origin != Origin.CAST);
        grind();
        return route.finish(billet);
    }

    /** What takes most away comes first, and holes last. */
    private static int rank(Cut cut) {
        return cut instanceof Cut.Holes
                ? 3
                : cut instanceof Cut.Bores
                        ? 2
                        : cut instanceof Cut.Pockets pockets && pockets.reach() == Cut.Reach.UNDERCUT ? 4 : 1;
    }

    private static double bore(Cut cut) {
        return cut instanceof Cut.Bores bores ? bores.diameter().nominal() : 0;
    }

    private boolean isGround(Vec3 axis) {
        int grade = Iso286.gradeOf(size(axis)).orElse(Finishing.UNTOLERANCED);
        return origin != Origin.WELDED && new Finishing(route, grade, job.roughness()).isGround(false);
    }

    /** An overall size as milling leaves it. */
    private String milled(Vec3 axis) {
        if (isGround(axis)) {
            return job.length(length(axis) + 2 * Finishing.FACE_STOCK) + " (" + job.length(2 * Finishing.FACE_STOCK)
                    + " to grind)";
        }
        route.require(Technique.MILLING, "the size " + job.length(size(axis)), size(axis));
        route.reach(Technique.MILLING, "the drawing", job.roughness());
        return job.length(size(axis));
    }

    private Operation face(Vec3 side, String words, double stock) {
        Box box = box(side);
        return mill.face(
                words, Math.max(box.width(), box.height()), Math.min(box.width(), box.height()), stock, outline(side));
    }

    private Billet cutOut() {
        double thickness = length(thin);
        boolean asRolled = !size(thin).isToleranced()
                && thickness <= 25
                && job.roughness() >= 3.2
                && block.pieces() == 0
                && Numbers.same(Billet.plate(job, thickness), thickness);
        double stock = asRolled ? thickness : Billet.plate(job, thickness + 1.5 + thickness / 50);
        Box plan = box(thin);
        double margin = origin == Origin.PROFILED ? MARGIN : 1.5;
        double length = Math.ceil(Math.max(plan.width(), plan.height()) + 2 * margin);
        double least = Math.min(plan.width(), plan.height()) + 2 * margin;
        double width = origin == Origin.PROFILED ? Math.ceil(least) : Billet.plate(job, least);
        String sizes = job.length(stock) + " × " + job.length(width) + " × " + job.length(length);
        Sketch sketch = new Sketch.View(thin, false);
        if (origin == Origin.PROFILED) {
            route.add(Workplace.CUTTER, "On the cutting table", sketch, profile(stock));
        } else {
            Box over = plan.grown(margin);
            Curve end = Region.of(over.corners()).sides().get(plan.width() >= plan.height() ? 1 : 2);
            Operation sawing = new Operation(
                    Technique.SAWING,
                    "Saw " + sizes,
                    "Bimetal band",
                    25,
                    route.feeds.saw(stock * width, stock, 1),
                    List.of(end));
            route.add(Workplace.SAW, "Vice", sketch, List.of(sawing));
        }
        route.soften();
        Vec3 top = busier(thin);
        if (asRolled) {
            route.note("The two faces stay as the stock has them, so it must be bright or cold rolled.");
        } else {
            on(top.times(-1)).add(face(top.times(-1), "Face, as the datum", (stock - thickness) / 2));
            on(top).add(face(top, "Face to " + milled(thin), (stock - thickness) / 2));
        }
        on(top).addAll(edges(top, margin));
        String form =
                origin == Origin.PROFILED ? stock < 3 ? "Sheet " : "Plate " : stock > 60 ? "Sawn block " : "Flat bar ";
        return new Billet(form + sizes, job.part().mass(stock * width * (length + Billet.KERF)), false);
    }

    /** Of an axis's two sides, the one with more to cut from it. */
    private Vec3 busier(Vec3 axis) {
        double vote = block.cuts().stream()
                .filter(cut -> !isThrough(cut))
                .mapToDouble(cut -> cut.site().side().dot(axis))
                .sum();
        return vote < 0 ? axis.times(-1) : axis;
    }

    private static boolean isThrough(Cut cut) {
        return (cut instanceof Cut.Bores bores && bores.depth().isEmpty())
                || (cut instanceof Cut.Pockets pockets && pockets.reach() == Cut.Reach.THROUGH);
    }

    /** Whether the blank comes with it, a margin under size. */
    private boolean isOpened(Cut cut) {
        double narrowest = cut instanceof Cut.Bores bores
                ? bores.diameter().nominal()
                : cut instanceof Cut.Pockets pockets && pockets.reach() != Cut.Reach.UNDERCUT
                        ? pockets.width().nominal()
                        : 0;
        boolean flame = origin == Origin.PROFILED
                && isThrough(cut)
                && Math.abs(cut.site().side().dot(thin)) > 0.5;
        return narrowest >= LEAST_OPENING && (flame || origin == Origin.CAST);
    }

    private List<Operation> profile(double thickness) {
        String tool = job.material().material().isSteel() && thickness > 20
                ? "Oxy-fuel torch"
                : job.material().material().isSteel() ? "Laser or plasma" : "Water jet";
        String leaving = ", leaving " + job.length(MARGIN) + " to machine";
        List<Operation> operations = new ArrayList<>();
        for (Cut cut : block.cuts().stream().filter(this::isOpened).toList()) {
            List<Curve> trace = cut.site().side().dot(thin) > 0 ? cut.site().trace() : List.of();
            Pace pace = Feeds.profile(thickness, Milling.length(cut.site().trace()));
            operations.add(new Operation(
                    Technique.PROFILE_CUTTING,
                    "Cut the opening" + Job.called(cut.site().name()) + leaving,
                    tool,
                    12.5,
                    pace,
                    trace));
        }
        Pace pace = Feeds.profile(thickness, Milling.length(outline(thin)) + 8 * MARGIN);
        operations.add(
                new Operation(Technique.PROFILE_CUTTING, "Cut the outline" + leaving, tool, 12.5, pace, outline(thin)));
        return operations;
    }

    private List<Operation> edges(Vec3 top, double margin) {
        double thickness = length(thin);
        Box plan = box(thin);
        double cutter = MillWork.endMill(Math.max(10, Math.min(thickness, Math.min(plan.width(), plan.height()))));
        String tool = route.feeds.tipped("End mill " + job.diameter(cutter));
        List<Operation> operations = new ArrayList<>();
        double taken = block.cuts().stream().mapToDouble(BlockRoute::volume).sum();
        double around = plan.width() * plan.height() * thickness - job.volume() - taken;
        boolean flamed = origin == Origin.PROFILED && block.pieces() == 0;
        if (!flamed && around > 0.05 * job.volume() && around > margin * thickness * Milling.length(outline(top)) / 2) {
            String words = "Rough mill the form from the solid, "
                    + job.notation().number(around / 1000, around < 1e4 ? 1 : 0) + " cm³";
            operations.add(new Operation(
                    Technique.MILLING, words, tool, 12.5, mill.clear(cutter, around, thickness), outline(top)));
        }
        String sizes = block.diameter()
                .filter(unused -> block.pieces() == 0)
                .map(diameter -> {
                    route.require(Technique.MILLING, job.diameter(diameter), diameter);
                    return job.diameter(diameter);
                })
                .orElseGet(() -> AXES.stream()
                        .filter(axis -> !axis.equals(thin))
                        .map(this::milled)
                        .collect(Collectors.joining(" × ")));
        Pace pace =
                route.feeds.mill(cutter, Milling.length(outline(top)), 2 * Feeds.cuts(thickness, 1.5 * cutter), true);
        operations.add(new Operation(
                Technique.MILLING, "Mill the outline to " + sizes, tool, mill.roughness(), pace, outline(top)));
        return operations;
    }

    private static double volume(Cut cut) {
        if (cut instanceof Cut.Bores bores) {
            return bores.count() * Billet.disc(bores.diameter().nominal()) * bores.length();
        }
        if (cut instanceof Cut.Holes holes) {
            return holes.count() * Billet.disc(holes.diameter().nominal()) * holes.depth();
        }
        return cut instanceof Cut.Pockets pockets ? pockets.count() * pockets.volume() : 0;
    }

    private Billet cast() {
        String words = "Cast in sand, with " + job.length(MARGIN)
                + " on each face that is machined; core the hollows and bores from " + job.length(LEAST_OPENING)
                + " up; fettle";
        route.add(
                Workplace.FOUNDRY,
                "Sent out",
                Optional.empty(),
                List.of(new Operation(
                        Technique.CASTING, words, "Pattern and core boxes", 25, Pace.taking(0), List.of())));
        route.soften();
        route.treat(treatment -> treatment.sort() == Treatment.Sort.RELIEVING);
        route.note(
                "Faces that no operation names stay as cast, at about Ra 25. The drawing gives no draft or casting radii; the pattern maker adds them.");
        Vec3 up = block.half() == Milling.Half.UPPER ? Vec3.Y.times(-1) : Vec3.Y;
        if (block.half() != Milling.Half.UPPER) {
            on(up.times(-1)).add(face(up.times(-1), "Face the foot, as the datum", MARGIN));
        }
        if (block.half() != Milling.Half.WHOLE) {
            on(up).add(face(
                    up,
                    "Face the joint" + (block.half() == Milling.Half.LOWER ? ", to " + milled(Vec3.Y) + " high" : ""),
                    MARGIN));
        }
        Set<Vec3> faced = new LinkedHashSet<>();
        for (Cut cut : block.cuts()) {
            if (cut instanceof Cut.Bores || (cut instanceof Cut.Pockets && !isOpened(cut))) {
                faced.add(cut.site().side().plus(Vec3.ZERO));
                if (isThrough(cut)) {
                    faced.add(cut.site().side().times(-1).plus(Vec3.ZERO));
                }
            }
        }
        AXES.stream()
                .filter(axis -> size(axis).isToleranced())
                .forEach(axis -> faced.addAll(List.of(axis.times(-1).plus(Vec3.ZERO), axis)));
        for (Vec3 side : faced) {
            if (on(side).isEmpty() && !isWithOtherHalf(side)) {
                boolean second = !on(side.times(-1)).isEmpty();
                on(side).add(face(side, second ? "Face to " + milled(side) + " overall" : "Face", MARGIN));
            }
        }
        String sizes = block.sizes().stream()
                .map(size -> job.length(Math.ceil(size.nominal() + 2 * MARGIN)))
                .collect(Collectors.joining(" × "));
        return new Billet("Casting, about " + sizes, 1.15 * job.mass(), true);
    }

    /** The bores of a split housing, and their faces, are on the lower half's plan. */
    private boolean isWithOtherHalf(Vec3 side) {
        return block.half() == Milling.Half.UPPER && Math.abs(side.y()) < 0.5;
    }

    private Billet weld(Milling.Welding frame) {
        Map<Milling.Bar, Long> bars = frame.bars().stream()
                .collect(Collectors.groupingBy(bar -> bar, LinkedHashMap::new, Collectors.counting()));
        List<Operation> sawing = new ArrayList<>();
        Map<String, Double> lengths = new LinkedHashMap<>();
        bars.forEach((bar, count) -> {
            String section = job.notation().words(bar.section());
            lengths.merge(section, count * (bar.length() + Billet.KERF), Double::sum);
            String words = "Saw " + Job.times(count.intValue()) + section + ", " + job.length(bar.length()) + " long"
                    + (bar.coped() ? ", and cope to fit" : "");
            double depth = bar.section().sizes().get(0).nominal();
            sawing.add(new Operation(
                    Technique.SAWING,
                    words,
                    "Bimetal band",
                    25,
                    route.feeds.saw(bar.area(), depth, count.intValue() * (bar.coped() ? 5 : 1)),
                    List.of()));
        });
        route.add(Workplace.SAW, "Vice, with a length stop", Optional.empty(), sawing);
        // A fillet's section is its throat squared, and a welder lays about 1.2 kg in an hour, with chipping and
        // turning.
        double filler = job.part().mass(frame.seam() * frame.throat() * frame.throat());
        int runs = Feeds.cuts(frame.throat() * frame.throat(), 20);
        route.add(
                Workplace.WELDER,
                "Clamped square on the welding table",
                new Sketch.View(new Vec3(1, 0.8, 1.4).unit(), false),
                List.of(
                        Operation.plain(
                                Technique.WELDING,
                                "Set out and tack " + frame.bars().size() + " pieces; check the diagonals",
                                "Square, clamps",
                                3.0 * frame.bars().size()),
                        new Operation(
                                Technique.WELDING,
                                "Weld " + frame.joints() + " joints all round, fillets a" + job.length(frame.throat())
                                        + ", about " + job.length(Billet.up(frame.seam(), 100))
                                        + " of seam, on opposite sides in turn",
                                "MAG torch",
                                0,
                                Pace.traversing(0, 0, 250, frame.seam(), runs),
                                List.of()),
                        Operation.plain(
                                Technique.WELDING,
                                "Turn, dress and straighten",
                                "Angle grinder, press",
                                2.0 * frame.joints())));
        route.soften();
        route.treat(treatment -> treatment.sort() == Treatment.Sort.RELIEVING);
        if (route.treatment.words().toLowerCase(Locale.ROOT).contains("machin")) {
            Box box = box(Vec3.Y);
            on(Vec3.Y)
                    .add(mill.face(
                            "Face the pads, as the treatment's words ask",
                            Math.max(box.width(), box.height()),
                            100,
                            2,
                            outline(Vec3.Y)));
        }
        String words = lengths.entrySet().stream()
                .map(each -> each.getKey() + ": " + job.length(Billet.up(each.getValue(), 10)))
                .collect(Collectors.joining("; "));
        double volume = frame.bars().stream()
                .mapToDouble(bar -> bar.area() * (bar.length() + Billet.KERF))
                .sum();
        return new Billet(words, job.part().mass(volume) + filler, false);
    }

    private void cut(Cut cut) {
        Vec3 side = cut.site().side();
        if (isWithOtherHalf(side)) {
            if (!(cut instanceof Cut.Bosses)) {
                route.note(
                        "The bores, their faces and the holes round them are machined with the lower half, whose sheet has the operations and their time.");
            }
            if (!(cut instanceof Cut.Pockets)) {
                return;
            }
        }
        boolean rough = origin == Origin.CAST || origin == Origin.WELDED;
        if (cut instanceof Cut.Bores bores) {
            on(side).addAll(mill.bores(bores, isOpened(cut) ? bores.diameter().nominal() - 2 * MARGIN : 0));
        } else if (cut instanceof Cut.Pockets pockets) {
            boolean sized = pockets.width().isToleranced()
                    || pockets.length().isToleranced()
                    || pockets.depth().isToleranced();
            if (origin != Origin.CAST || !isOpened(cut) || sized) {
                on(side).addAll(mill.pockets(pockets, isOpened(cut)));
            }
        } else if (!(rough
                && cut instanceof Cut.Bosses bosses
                && !bosses.diameter().isToleranced())) {
            on(side).addAll(mill.cut(cut));
        }
    }

    private static String word(Vec3 side) {
        return (side.x() + side.y() + side.z() > 0 ? "+" : "−")
                + (Math.abs(side.x()) > 0.5 ? "X" : Math.abs(side.y()) > 0.5 ? "Y" : "Z");
    }

    private void machine(Vec3 side, List<Operation> operations) {
        double longest = AXES.stream().mapToDouble(this::length).max().orElseThrow();
        Workplace light = MillWork.place(operations);
        Workplace place = light == Workplace.MILL && (longest > 1000 || job.mass() > 200) ? Workplace.BORER : light;
        boolean inVice = longest <= 250 && (origin == Origin.SAWN || origin == Origin.PROFILED);
        boolean outlined =
                operations.stream().anyMatch(operation -> operation.words().startsWith("Mill the outline"));
        String holding = outlined
                ? inVice
                        ? "Vice on parallels, gripped again for the edges under the jaws"
                        : "Clamped on packing, with the clamps moved for the edges"
                : inVice
                        ? "Vice, against a stop"
                        : Math.abs(side.dot(thin)) > 0.5 || origin != Origin.PROFILED
                                ? "Clamped to the table"
                                : "Clamped to an angle plate";
        boolean paired = block.half() == Milling.Half.LOWER && Math.abs(side.y()) < 0.5;
        String words = "Tool from " + word(side) + ". " + (paired ? "Both halves screwed and dowelled together. " : "")
                + holding;
        route.add(place, words, new Sketch.View(side, true), operations);
    }

    private void grind() {
        for (Vec3 axis : AXES.stream().filter(this::isGround).toList()) {
            Box box = box(axis);
            route.require(Technique.GRINDING, "the size " + job.length(size(axis)), size(axis));
            Operation grinding = mill.surfaceGrind(
                    "Grind both faces to " + job.length(size(axis)),
                    Math.max(box.width(), box.height()),
                    Math.min(box.width(), box.height()),
                    job.roughness(),
                    outline(axis));
            route.add(
                    Workplace.SURFACE_GRINDER,
                    "Magnetic chuck; turned over",
                    new Sketch.View(axis, false),
                    List.of(grinding));
        }
        for (Vec3 side : sides.keySet()) {
            List<Cut> own = block.cuts().stream()
                    .filter(cut -> cut.site().side().dot(side) > 0.5)
                    .toList();
            route.add(
                    Workplace.GRINDER,
                    "Tool from " + word(side) + ". On a face plate, each hole clocked true",
                    new Sketch.View(side, true),
                    mill.grindHoles(own));
        }
    }
}
