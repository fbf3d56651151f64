package dev.millwright.shop;

import dev.millwright.body.Cut;
import dev.millwright.body.Mounted;
import dev.millwright.gearing.BevelTeeth;
import dev.millwright.gearing.Wheel;
import dev.millwright.measure.Box;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Region;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import dev.millwright.schema.ValueType;
import dev.millwright.turned.Contour;
import dev.millwright.turned.TurnedBody;
import dev.millwright.turned.Turning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The route of a turned part: saw, lathe, teeth, milling, treatment, grinding. */
final class TurnedRoute {
    /** The largest round bar that is stocked, in mm. */
    private static final double LARGEST_BAR = 300;

    /** What the jaws take of a blank that has nothing else to be held by, in mm. */
    private static final double CHUCKING = 12;

    private final Route route;
    private final Job job;
    private final Spindle part;
    private final LatheWork lathe;
    private final ToothWork teeth;

    /** The stock's diameter and bore, and what is faced off each end. */
    private final double stock;

    private final double hollow;
    private final double facing;

    TurnedRoute(Route route, TurnedBody body) {
        this.route = route;
        job = route.job;
        part = new Spindle(body);
        lathe = new LatheWork(route, part);
        teeth = new ToothWork(route);
        stock = Billet.bar(job, part.diameter + 1 + part.diameter / 50 + part.length / 1000);
        double throat = part.throat().map(Spindle::smallest).orElse(0.0);
        boolean tube = throat >= 40 && (throat > 0.55 * stock || stock > LARGEST_BAR);
        hollow = tube ? 5 * Math.floor((throat - 3 - throat / 50) / 5) : 0;
        facing = stock > 150 ? 3 : stock > 30 ? 1.5 : 1;
        route.feeds.swing(stock, part.length);
    }

    Plan plan() {
        Billet billet = saw();
        route.soften();
        if (part.way == Spindle.Way.CENTRES) {
            centre();
        }
        turn(part.first);
        turn(!part.first);
        if (part.way == Spindle.Way.CENTRES) {
            List.of(part.first, !part.first).forEach(this::bore);
        }
        part.body.toothings().forEach(mounted -> onTeeth(mounted, false));
        mill();
        route.harden(true);
        grind();
        part.body.toothings().forEach(mounted -> onTeeth(mounted, true));
        return route.finish(billet);
    }

    private double chucking() {
        return part.way == Spindle.Way.BLANK && part.isPeakFirst() ? CHUCKING : 0;
    }

    private Optional<Box> stock() {
        double beyond = facing + (part.way == Spindle.Way.BAR ? Billet.KERF + Math.max(stock * 0.6, 8) : chucking());
        Interval along =
                part.first ? new Interval(-beyond, part.length + facing) : new Interval(-facing, part.length + beyond);
        return Optional.of(new Box(along, Interval.around(0, stock / 2)));
    }

    private Billet saw() {
        double length = Math.ceil(part.length + 2 * facing + chucking());
        double area = Billet.disc(stock) - Billet.disc(hollow);
        String size =
                job.diameter(stock) + (hollow > 0 ? " / " + job.diameter(hollow) : "") + " × " + job.length(length);
        if (stock > LARGEST_BAR) {
            boolean cast = job.material().isCast() || job.material().group() == WorkMaterial.Group.BRONZE;
            String form = cast ? "Cast blank " : length <= 150 ? "Blank cut from plate, " : "Forged blank ";
            route.note("The blank is bought at this size. Its price is taken as that of bar.");
            return new Billet(form + size, job.part().mass(area * length), false);
        }
        String words = (hollow > 0 ? "Hollow bar " : "Round bar ") + size;
        if (part.way == Spindle.Way.BAR) {
            route.note("The stock's length is what one piece takes of the bar; add " + job.length(30)
                    + " to each bar for the chuck.");
        } else {
            Box box = stock().orElseThrow();
            Curve cut = new Curve.Line(
                    new Vec2(box.x().high(), stock / 2), new Vec2(box.x().high(), -stock / 2));
            Operation sawing = new Operation(
                    Technique.SAWING, "Saw " + size, "Bimetal band", 25, route.feeds.saw(area, stock, 1), List.of(cut));
            route.add(Workplace.SAW, "Vice", part.sketch(true, stock(), List.of()), List.of(sawing));
        }
        return new Billet(words, job.part().mass(area * (length + Billet.KERF)), false);
    }

    private Sketch.Grip jaws(boolean workingEnd, double radius) {
        return new Sketch.Grip(
                Sketch.Hold.JAWS, new Vec2(inward(!workingEnd, Math.min(part.length / 3, part.diameter / 4)), radius));
    }

    private double inward(boolean end, double distance) {
        return end ? part.length - distance : distance;
    }

    private Sketch.Grip steady(double z, double radius) {
        return new Sketch.Grip(Sketch.Hold.STEADY, new Vec2(z, radius));
    }

    private String toLength(boolean end) {
        boolean close =
                part.body.spans().get(0).size().isToleranced() || lathe.isGround(0) || lathe.isGround(part.length);
        return end == part.first
                ? "Face"
                : "Face to " + job.length(Numbers.round(part.length + (close ? 0.5 : 0), 2)) + " long";
    }

    private void centre() {
        for (boolean end : List.of(part.first, !part.first)) {
            List<Operation> operations = new ArrayList<>(List.of(lathe.face(end, toLength(end), stock, facing)));
            operations.addAll(centreHole(end, true));
            boolean passes = stock <= 65;
            List<Sketch.Grip> grips = passes
                    ? List.of(new Sketch.Grip(
                            Sketch.Hold.JAWS, new Vec2(inward(end, Math.min(1.5 * stock, part.length / 2)), stock / 2)))
                    : List.of(jaws(end, stock / 2), steady(inward(end, part.length / 8), stock / 2));
            String holding =
                    passes ? "Three-jaw chuck, with the bar through the spindle" : "Four-jaw chuck and fixed steady";
            route.add(
                    Workplace.LATHE,
                    end == part.first ? holding : holding + "; turned end for end",
                    part.sketch(end, stock(), grips),
                    operations);
        }
    }

    /** The drawing's centre hole at an end, or else one that is {@code needed} to hold the part. */
    private List<Operation> centreHole(boolean end, boolean needed) {
        Optional<Turning.Centre> drawn = part.work.centres().stream()
                .filter(centre -> centre.atEnd() == end)
                .findFirst();
        if (drawn.isEmpty() && !needed) {
            return List.of();
        }
        if (drawn.isEmpty() && hollow > 0) {
            route.note("The hollow bar runs on pipe centres, and after boring on plugs.");
            return List.of();
        }
        if (drawn.isEmpty() && part.bores(end).isEmpty() && part.throat().isEmpty()) {
            route.note(
                    "The drawing shows no centre hole where this plan drills one. If none may stay, saw the bar longer and face it off last.");
        }
        double pilot = drawn.map(centre -> Spindle.bounds(centre.trace()).height())
                .orElse(Math.min(3.15, part.face(end).high() / 2));
        double depth =
                drawn.map(centre -> Spindle.bounds(centre.trace()).width()).orElse(2 * pilot);
        List<Curve> trace = drawn.map(Turning.Centre::trace)
                .orElse(List.of(new Curve.Line(new Vec2(part.z(end), pilot), new Vec2(inward(end, depth), 0))));
        List<Operation> operations = new ArrayList<>(List.of(new Operation(
                Technique.DRILLING,
                "Centre drill"
                        + drawn.map(centre -> " "
                                        + job.notation().marked(centre.drill().designation()))
                                .orElse(""),
                "Centre drill",
                3.2,
                route.feeds.drill(Math.max(1, pilot), depth, 1),
                Spindle.round(trace))));
        drawn.ifPresent(centre -> centre.drill()
                .thread()
                .ifPresent(thread -> operations.add(new Operation(
                        Technique.THREADING,
                        "Tap " + thread.designation(true) + ", "
                                + job.length(centre.drill().threadDepth()) + " deep",
                        "Tap " + thread.name(),
                        3.2,
                        route.feeds.tap(thread, centre.drill().threadDepth(), 1),
                        Spindle.round(trace)))));
        return operations;
    }

    private Holding betweenCentres(String driver) {
        List<Sketch.Grip> grips = new ArrayList<>();
        Stream.of(false, true).forEach(end -> grips.add(new Sketch.Grip(Sketch.Hold.CENTRE, new Vec2(part.z(end), 0))));
        boolean slender = part.length > 12 * part.diameter;
        if (slender) {
            grips.add(steady(part.length / 2, part.radius(part.length / 2)));
        }
        return new Holding("Between centres" + driver + (slender ? ", and a steady" : ""), grips);
    }

    /** How a part is held, in words and on its sketch. */
    private record Holding(String words, List<Sketch.Grip> grips) {}

    /** Jaws on a finished step of the other end, or in the bore. */
    private Holding chucked(boolean end, String chuck) {
        Optional<Turning.Band> step = part.grip(!end);
        if (step.isEmpty() && part.throat().isPresent() && part.outside(!end).isEmpty()) {
            Turning.Band bore = part.throat().orElseThrow();
            Vec2 at = new Vec2(bore.step().span().middle(), Spindle.smallest(bore) / 2);
            boolean wide = Spindle.smallest(bore) >= 50;
            return new Holding(
                    (wide ? "Soft jaws in the bore " : "Expanding mandrel in the bore ")
                            + job.diameter(Spindle.smallest(bore)),
                    List.of(new Sketch.Grip(wide ? Sketch.Hold.INSIDE_JAWS : Sketch.Hold.MANDREL, at)));
        }
        if (step.isEmpty()) {
            double z = inward(!end, part.length / 4);
            return new Holding(
                    "A split bush that suits the other end, in the chuck; clocked true",
                    List.of(new Sketch.Grip(Sketch.Hold.JAWS, new Vec2(z, part.radius(z)))));
        }
        Turning.Band band = step.orElseThrow();
        Interval span = band.step().span();
        double bite = Math.min(span.length() / 2, Spindle.largest(band) / 2);
        Vec2 at = new Vec2(end ? span.high() - bite : span.low() + bite, Spindle.largest(band) / 2);
        return new Holding(
                chuck + " on " + job.diameter(Numbers.round(Spindle.largest(band), 2))
                        + Job.called(band.step().name()) + ", clocked true",
                List.of(new Sketch.Grip(Sketch.Hold.JAWS, at)));
    }

    private Holding turning(boolean end) {
        if (part.way == Spindle.Way.CENTRES) {
            return betweenCentres(end == part.first ? ", with a driving dog" : ", turned end for end");
        }
        if (end != part.first) {
            Holding holding = chucked(end, "Soft jaws");
            return new Holding("Turned round. " + holding.words(), holding.grips());
        }
        Interval along = stock().orElseThrow().x();
        double bite = part.way == Spindle.Way.BAR ? Math.max(stock * 0.3, 4) : Math.min(CHUCKING, part.length) / 2;
        Sketch.Grip jaws =
                new Sketch.Grip(Sketch.Hold.JAWS, new Vec2(end ? along.low() + bite : along.high() - bite, stock / 2));
        String words = (stock > 250 ? "Four-jaw chuck" : "Three-jaw chuck")
                + (part.way == Spindle.Way.BAR ? ", on the bar" : ", on the blank");
        return part.length > 4 * stock
                ? new Holding(
                        words + ", and a steady", List.of(jaws, steady(part.length / 2, part.radius(part.length / 2))))
                : new Holding(words, List.of(jaws));
    }

    private void turn(boolean end) {
        boolean centred = part.way == Spindle.Way.CENTRES;
        boolean first = end == part.first;
        double from = part.isPeakFirst() && !first ? part.diameter : stock;
        List<Operation> operations = new ArrayList<>();
        if (!centred) {
            operations.add(lathe.face(end, toLength(end), from, facing + (first ? 0 : chucking())));
            operations.addAll(centreHole(end, false));
        }
        // Between centres and on a blank, the first end's cuts stop short of the second's stock.
        operations.addAll(lathe.rough(end, part.way == Spindle.Way.BAR && !first ? cleared(end) : stock));
        if (!centred) {
            operations.addAll(lathe.bores(end, hollow));
            operations.addAll(lathe.rings(end, true));
        }
        operations.addAll(lathe.finish(end));
        if (!centred || part.bores(end).isEmpty()) {
            operations.addAll(lathe.lengths(end, false));
        }
        operations.addAll(lathe.rings(end, false));
        operations.addAll(lathe.threads(end));
        if (part.way == Spindle.Way.BAR && first) {
            operations.add(partOff());
        }
        Holding holding = turning(end);
        route.add(
                Workplace.LATHE,
                holding.words(),
                part.sketch(end, first ? stock() : Optional.empty(), holding.grips()),
                operations);
    }

    private double cleared(boolean end) {
        return part.outside(end).isEmpty() ? part.diameter : stock;
    }

    private Operation partOff() {
        double z = part.first ? -facing : part.length + facing;
        double bore = part.throat().map(Spindle::smallest).orElse(0.0);
        return new Operation(
                Technique.ROUGHING,
                "Part off, " + job.length(Numbers.round(part.length + facing, 1)) + " long",
                route.feeds.tipped("Parting tool"),
                Technique.ROUGHING.roughness(),
                route.feeds.plunge(stock, (stock - bore) / 2, 1),
                Spindle.round(List.of(new Curve.Line(new Vec2(z, bore / 2), new Vec2(z, stock / 2)))));
    }

    private Holding steadied(boolean end) {
        double far = inward(!end, Math.min(part.length / 10, part.diameter / 2));
        double near = inward(end, part.length / 6);
        return new Holding(
                "Soft jaws and a fixed steady, clocked true",
                List.of(
                        new Sketch.Grip(Sketch.Hold.JAWS, new Vec2(far, part.radius(far))),
                        steady(near, part.radius(near))));
    }

    /** A long part is bored once its outside is there to run in a steady. */
    private void bore(boolean end) {
        List<Operation> operations = new ArrayList<>(lathe.bores(end, hollow));
        operations.addAll(lathe.rings(end, true));
        if (!part.bores(end).isEmpty()) {
            operations.addAll(lathe.lengths(end, false));
        }
        add(Workplace.LATHE, steadied(end), end, operations);
    }

    private void add(Workplace place, Holding holding, boolean end, List<Operation> operations) {
        route.add(place, holding.words(), part.sketch(end, Optional.empty(), holding.grips()), operations);
    }

    /** On whatever its teeth or its ground steps must run true to. */
    private Holding onAxis(boolean end) {
        if (part.way == Spindle.Way.CENTRES) {
            return betweenCentres(
                    part.bores(false).isEmpty() && part.bores(true).isEmpty() ? "" : ", on plugs in the bores");
        }
        return part.throat()
                .filter(bore -> !(bore.step().contour() instanceof Contour.Toothed)
                        || bore.step().spline().isPresent())
                .filter(bore -> Spindle.smallest(bore) > part.length / 8)
                .map(bore -> new Holding(
                        "On a mandrel in the bore " + job.diameter(Spindle.smallest(bore)),
                        List.of(new Sketch.Grip(
                                Sketch.Hold.MANDREL,
                                new Vec2(bore.step().span().middle(), Spindle.smallest(bore) / 2)))))
                .orElseGet(() -> chucked(end, part.diameter <= 40 ? "Collet" : "Soft jaws"));
    }

    private Holding onRim(String words) {
        double z =
                part.body.toothings().isEmpty() ? part.length / 2 : inward(!part.first, Math.min(part.length / 2, 5));
        return new Holding(words, List.of(new Sketch.Grip(Sketch.Hold.JAWS, new Vec2(z, part.radius(z)))));
    }

    private void onTeeth(Mounted mounted, boolean hard) {
        Wheel wheel = (Wheel) mounted.teeth();
        Turning.Band band = part.work.bands().stream()
                .filter(each -> each.step().name().equals(mounted.name()))
                .findFirst()
                .orElseThrow();
        Interval span = band.step().span();
        Interval radii = Interval.between(wheel.rootDiameter() / 2, wheel.crestDiameter() / 2);
        List<Curve> trace = Spindle.round(
                wheel instanceof BevelTeeth
                        ? band.trace()
                        : List.copyOf(Region.of(new Box(span, radii).corners()).sides()));
        boolean end = span.middle() > part.length / 2;
        Holding holding = wheel.internal() ? onRim("Chuck on the outside, clocked true") : onAxis(end);
        ToothWork.Stage stage = hard
                ? teeth.finish(wheel, mounted.name(), trace)
                : teeth.cut(wheel, mounted.name(), trace, isShouldered(band, wheel));
        add(stage.place(), holding, end, stage.operations());
    }

    /** Whether a larger step stands so near that a hob would run into it. */
    private boolean isShouldered(Turning.Band band, Wheel wheel) {
        Interval near = band.step().span().grown(2 * wheel.depth());
        return part.body.profile().outerRadii(near).high() > wheel.crestDiameter() / 2 + ValueType.SHORTEST;
    }

    private void mill() {
        MillWork mill = new MillWork(route);
        Function<Predicate<Cut>, List<Operation>> cutting = wanted -> part.work.cuts().stream()
                .filter(wanted)
                .flatMap(cut -> mill.cut(cut).stream())
                .toList();
        List<Operation> across = cutting.apply(cut -> cut.site().side().equals(Vec3.X));
        List<Sketch.Grip> rests = DoubleStream.of(
                        part.length > part.diameter ? new double[] {0.15, 0.85} : new double[] {0.5})
                .mapToObj(share -> new Sketch.Grip(
                        Sketch.Hold.REST, new Vec2(share * part.length, part.radius(share * part.length))))
                .toList();
        boolean indexed = part.work.cuts().stream()
                                .filter(cut -> cut.site().side().equals(Vec3.X))
                                .count()
                        > 1
                || part.work.cuts().stream()
                        .anyMatch(cut -> cut.site().side().equals(Vec3.X) && MillWork.count(cut) > 1);
        add(
                MillWork.place(across),
                new Holding(indexed ? "Dividing head, and V-blocks" : "V-blocks and clamps", rests),
                true,
                across);
        if (!across.isEmpty()
                && part.outside(true).size() + part.outside(false).size() > 0
                && !(lathe.grind(true).isEmpty() && lathe.grind(false).isEmpty())) {
            route.note(
                    "Depths of keyways, flats and holes count from the finished diameter: add half of any grinding stock.");
        }
        for (boolean end : List.of(part.first, !part.first)) {
            List<Operation> along = cutting.apply(
                    cut -> !(cut instanceof Cut.HubKeyway) && cut.site().side().z() == (end ? 1 : -1));
            double z = inward(!end, Math.min(part.length / 4, 5));
            Holding table = new Holding(
                    "Chuck on a rotary table", List.of(new Sketch.Grip(Sketch.Hold.JAWS, new Vec2(z, part.radius(z)))));
            add(MillWork.place(along), table, end, along);
        }
        add(
                Workplace.SLOTTER,
                onRim("Clamped on its face, centred on the bore"),
                true,
                cutting.apply(Cut.HubKeyway.class::isInstance));
    }

    /** Bores first, so that the outside can be ground true to them. */
    private void grind() {
        boolean centred = part.way == Spindle.Way.CENTRES;
        List<Boolean> ends = List.of(part.first, !part.first);
        for (boolean end : centred ? List.<Boolean>of() : ends) {
            List<Operation> inside = new ArrayList<>(lathe.grindBores(end));
            if (lathe.grind(end).isEmpty()) {
                inside.addAll(lathe.lengths(end, true));
            }
            boolean toothed = !part.body.toothings().isEmpty()
                    && part.body.toothings().get(0).teeth() instanceof Wheel wheel
                    && !wheel.internal();
            Holding holding = toothed
                    ? onRim("Chuck, clocked true on pins in the teeth")
                    : part.grip(!end).isPresent()
                            ? chucked(end, "Soft jaws")
                            : onRim("Soft jaws on the outside, clocked true");
            add(Workplace.GRINDER, holding, end, inside);
        }
        for (boolean end : ends) {
            List<Operation> outside = new ArrayList<>(lathe.grind(end));
            if (centred || !outside.isEmpty()) {
                outside.addAll(lathe.lengths(end, true));
            }
            add(Workplace.GRINDER, onAxis(end), end, outside);
        }
        for (boolean end : centred ? ends : List.<Boolean>of()) {
            add(Workplace.GRINDER, steadied(end), end, lathe.grindBores(end));
        }
        add(
                Workplace.GRINDER,
                onRim("Jig-grinding head; clamped on its face"),
                true,
                new MillWork(route).grindHoles(part.work.cuts()));
    }
}
