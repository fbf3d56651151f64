package dev.millwright.manufacturing.machining;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.standards.ScrewThread;
import dev.millwright.model.body.MillingWork;
import dev.millwright.model.body.TurningWork;
import dev.millwright.model.face.Step;
import dev.millwright.model.face.StepForm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The turning and the grinding of one end of a part. */
record LatheOperations(RouteBuilder route, LatheWorkpiece part) {
    /** Left on the diameter for the finishing cut, in mm. */
    private static final double FINISHING_CUT = 1;

    /** An arc of a larger radius than this, in mm, is a crown. */
    private static final double CROWN = 4000;

    private PartJob job() {
        return route.job;
    }

    double roughness(TurningWork.StepSurface surface) {
        return surface.roughness().orElse(job().roughness(surface.step().name()));
    }

    FinishRequirement finishing(TurningWork.StepSurface surface) {
        return new FinishRequirement(route, surface.grade().orElse(FinishRequirement.UNTOLERANCED), roughness(surface));
    }

    boolean isGround(TurningWork.StepSurface surface) {
        StepForm form = surface.step().form();
        FinishRequirement finishing = finishing(surface);
        // Over such a length the work bends and the tool wears by more than IT7.
        boolean drawnOut = finishing.grade() <= 7
                && surface.step().span().length() > 10 * LatheWorkpiece.largest(surface)
                && job().material().isGrindable();
        return !(form instanceof StepForm.ToothedForm || form instanceof StepForm.ThreadedForm)
                && (drawnOut || finishing.isGround(false));
    }

    /** A step's form and size, with this much more on each diameter. */
    private String size(TurningWork.StepSurface surface, double stock) {
        Step step = surface.step();
        PartJob job = job();
        if (step.form() instanceof StepForm.TaperForm tapered) {
            return "the taper " + tapered.taper().name() + ", "
                    + job.diameter(tapered.taper().gaugeDiameter() + stock) + " at the gauge plane";
        }
        if (step.form() instanceof StepForm.DishForm) {
            return "the dish in front of the teeth";
        }
        double large = LatheWorkpiece.largest(surface) + stock;
        double small = LatheWorkpiece.smallest(surface) + stock;
        if (step.form() instanceof StepForm.ToothedForm && surface.diameter().isEmpty()) {
            return "the face cone and the back cone, " + job.diameter(large) + " over the tips";
        }
        if (step.form() instanceof StepForm.ArcForm curved && curved.radius() > CROWN) {
            return "the crowned " + job.diameter(small);
        }
        if (step.form() instanceof StepForm.ArcForm curved) {
            return "the arc R" + job.length(Math.abs(curved.radius())) + ", "
                    + job.diameter(2 * step.low().y() + stock) + " to "
                    + job.diameter(2 * step.high().y() + stock);
        }
        if (step.form() instanceof StepForm.ConeForm) {
            double angle = 2 * Degrees.atan2((large - small) / 2, step.span().length());
            return "the cone " + job.notation().number(angle, 2) + "°, " + job.diameter(large) + " to "
                    + job.diameter(small);
        }
        return surface.diameter()
                .filter(unused -> stock == 0)
                .map(job::diameter)
                .orElseGet(() -> job.diameter(
                        large + surface.diameter().map(PartJob::shift).orElse(0.0)));
    }

    String words(TurningWork.StepSurface surface, double stock) {
        String length = job().length(Numbers.round(surface.step().span().length(), 2));
        return size(surface, stock)
                + (isPlain(surface) ? " × " + length : ", " + length + " long")
                + PartJob.bracketedName(surface.step().name());
    }

    static boolean isPlain(TurningWork.StepSurface surface) {
        return surface.diameter().isPresent() || surface.step().form() instanceof StepForm.ThreadedForm;
    }

    String what(TurningWork.StepSurface surface) {
        return size(surface, 0) + PartJob.bracketedName(surface.step().name());
    }

    Operation face(boolean end, String words, double from, double stock) {
        double travel = from / 2
                - part.throat()
                                .map(LatheWorkpiece::smallest)
                                .filter(bore -> bore > 80)
                                .orElse(0.0)
                        / 2;
        List<Curve> flats = part.plane(part.z(end));
        return new Operation(
                ShopProcess.TURNING,
                words,
                "Facing tool",
                job().roughness(),
                route.feeds.finish(from, travel, job().roughness(), stock > 2),
                LatheWorkpiece.round(flats));
    }

    /** From large to small, each step as far as its shoulder. A neck is then sunk between its neighbours. */
    List<Operation> rough(boolean end, double stock) {
        List<Operation> operations = new ArrayList<>();
        List<TurningWork.StepSurface> surfaces = part.outside(end);
        double reached = stock;
        for (int i = 0; i < surfaces.size(); i++) {
            TurningWork.StepSurface surface = surfaces.get(i);
            double over = FINISHING_CUT
                    + surfaces.subList(i, surfaces.size()).stream()
                            .mapToDouble(LatheWorkpiece::largest)
                            .max()
                            .orElseThrow();
            if (reached - over > FINISHING_CUT) {
                double reach = part.reach(surface, end);
                String words = "Rough turn " + job().diameter(Numbers.round(over, 1)) + " × "
                        + job().length(Numbers.round(reach, 1));
                operations.add(rough(words, reached, over, reach, surface));
                reached = over;
            }
            double own = LatheWorkpiece.largest(surface) + FINISHING_CUT;
            double least = LatheWorkpiece.smallest(surface) + FINISHING_CUT;
            double length = surface.step().span().length();
            if (reached - own > FINISHING_CUT) {
                String words = "Rough the neck " + job().diameter(Numbers.round(own, 1)) + " × "
                        + job().length(Numbers.round(length, 1));
                operations.add(rough(words, reached, own, length, surface));
            }
            if (own - least > 2 * FINISHING_CUT) {
                // Its cuts are half as long as it is, on average.
                operations.add(rough(
                        "Rough the " + (surface.step().form() instanceof StepForm.ArcForm ? "arc" : "taper")
                                + PartJob.bracketedName(surface.step().name()),
                        own,
                        least,
                        length / 2,
                        surface));
            }
        }
        return operations;
    }

    private Operation rough(String words, double from, double to, double length, TurningWork.StepSurface surface) {
        return new Operation(
                ShopProcess.ROUGHING,
                words,
                "Roughing tool",
                ShopProcess.ROUGHING.roughness(),
                route.feeds.rough(from, (from - to) / 2, length, false),
                LatheWorkpiece.round(surface.trace()));
    }

    List<Operation> finish(boolean end) {
        List<Operation> operations = new ArrayList<>();
        for (TurningWork.StepSurface surface : part.outside(end)) {
            boolean ground = isGround(surface);
            double stock = ground ? stock(surface) : 0;
            ShopProcess process = ground || finishing(surface).isWithin(ShopProcess.TURNING)
                    ? ShopProcess.TURNING
                    : ShopProcess.FINE_TURNING;
            double roughness = ground ? 3.2 : reached(surface, process);
            boolean close = !ground && finishing(surface).grade() <= 9;
            operations.add(new Operation(
                    process,
                    (process == ShopProcess.TURNING ? "Turn " : "Fine turn ")
                            + words(surface, stock)
                            + (ground ? ", leaving " + job().length(stock) + " to grind" : ""),
                    "Finishing tool R" + job().length(FeedsAndSpeeds.noseRadius(roughness)),
                    roughness,
                    route.feeds.finish(LatheWorkpiece.largest(surface) + stock, slant(surface), roughness, close),
                    LatheWorkpiece.round(surface.trace())));
            if (!ground) {
                lap(surface, roughness).ifPresent(operations::add);
            }
        }
        return operations;
    }

    /** Where the largest step runs out to an end, the dog has covered some of it. */
    Operation underDog(boolean end, double stock) {
        TurningWork.StepSurface surface = part.outside(!end).get(0);
        double left = isGround(surface) ? stock(surface) : 0;
        double roughness = left > 0 ? 3.2 : Math.max(roughness(surface), ShopProcess.FINE_TURNING.roughness());
        double covered = Math.min(surface.step().span().length(), stock);
        double radius = part.radius(part.inward(end, covered / 2));
        Curve trace = new Curve.Line(new Vec2(part.z(end), radius), new Vec2(part.inward(end, covered), radius));
        return new Operation(
                ShopProcess.TURNING,
                "Turn what the dog covered to " + size(surface, left),
                "Finishing tool R" + job().length(FeedsAndSpeeds.noseRadius(roughness)),
                roughness,
                route.feeds.finish(stock, covered, roughness, true),
                LatheWorkpiece.round(List.of(trace)));
    }

    static double slant(TurningWork.StepSurface surface) {
        return Math.max(surface.step().low().distance(surface.step().high()), MillingWork.length(surface.trace()));
    }

    double stock(TurningWork.StepSurface surface) {
        return FinishRequirement.grindingStock(route, LatheWorkpiece.largest(surface), part.length);
    }

    double reached(TurningWork.StepSurface surface, ShopProcess process) {
        surface.diameter().ifPresent(size -> route.require(process, what(surface), size));
        requireRunout(surface, process == ShopProcess.GRINDING);
        return Math.max(roughness(surface), process.roughness());
    }

    /** A dead centre holds about 2 µm, and a lathe's spindle about 5. */
    void requireRunout(TurningWork.StepSurface surface, boolean ground) {
        double least = ground ? 0.002 : 0.005;
        surface.runout()
                .filter(runout -> runout < least)
                .ifPresent(runout -> route.warn(what(surface) + " may run out by " + Numbers.plain(runout) + " mm, and "
                        + (ground ? "grinding" : "turning") + " holds " + Numbers.plain(least)
                        + " mm; allow more, or agree a special process with the shop"));
    }

    private Optional<Operation> lap(TurningWork.StepSurface surface, double reached) {
        return Optional.of(roughness(surface))
                .filter(wanted -> wanted < reached)
                .map(wanted -> FinishRequirement.lap(
                        route,
                        what(surface),
                        LatheWorkpiece.largest(surface),
                        slant(surface),
                        wanted,
                        LatheWorkpiece.round(surface.trace())));
    }

    List<Operation> grind(boolean end) {
        List<Operation> operations = new ArrayList<>();
        for (TurningWork.StepSurface surface :
                part.outside(end).stream().filter(this::isGround).toList()) {
            double roughness = Math.min(0.8, reached(surface, ShopProcess.GRINDING));
            operations.add(new Operation(
                    ShopProcess.GRINDING,
                    "Grind " + words(surface, 0),
                    "Plain wheel",
                    roughness,
                    route.feeds.grind(LatheWorkpiece.largest(surface), slant(surface), stock(surface), false),
                    LatheWorkpiece.round(surface.trace())));
            lap(surface, roughness).ifPresent(operations::add);
        }
        return operations;
    }

    List<Operation> threads(boolean end) {
        List<Operation> operations = new ArrayList<>();
        for (TurningWork.StepSurface surface : part.outside(end)) {
            if (surface.step().form() instanceof StepForm.ThreadedForm threaded) {
                ScrewThread thread = threaded.thread();
                double length = threaded.stretch().length();
                int starts = (int) Math.rint(thread.lead() / thread.pitch());
                operations.add(new Operation(
                        ShopProcess.THREADING,
                        "Cut the thread " + job().notation().withDecimalMark(thread.designation(false)) + ", "
                                + job().length(length) + " long"
                                + PartJob.bracketedName(surface.step().name()),
                        "Threading tool",
                        Math.min(3.2, Math.max(roughness(surface), ShopProcess.THREADING.roughness())),
                        route.feeds.screw(
                                thread.major(),
                                thread.lead(),
                                length,
                                starts * HoleOperations.threadingCuts(thread.pitch())),
                        LatheWorkpiece.round(surface.trace())));
            }
        }
        return operations;
    }

    /** Like rings share a line, and so do all broken edges. */
    List<Operation> rings(boolean end, boolean internal) {
        Map<String, List<TurningWork.RingCut>> lines = new LinkedHashMap<>();
        part.rings(end, internal).stream()
                .sorted(Comparator.comparing(TurningWork.RingCut::sort).reversed())
                .forEach(ring -> lines.computeIfAbsent(
                                ring.sort() == TurningWork.RingTool.EDGE ? "" : words(ring),
                                unused -> new ArrayList<>())
                        .add(ring));
        return lines.values().stream().map(like -> ring(like, internal)).toList();
    }

    private String words(TurningWork.RingCut ring) {
        return job().notation().words(ring.words());
    }

    private Operation ring(List<TurningWork.RingCut> like, boolean internal) {
        TurningWork.RingCut ring = like.get(0);
        Box box = LatheWorkpiece.bounds(ring.trace());
        double diameter = 2 * box.y().high();
        Map<String, Long> counts =
                like.stream().collect(Collectors.groupingBy(this::words, LinkedHashMap::new, Collectors.counting()));
        String words = counts.entrySet().stream()
                .map(each -> PartJob.times(each.getValue().intValue()) + each.getKey())
                .collect(Collectors.joining("; "));
        ring.words().sizes().forEach(size -> route.require(ShopProcess.TURNING, "the " + words(ring), size));
        // A recess in a face is as deep as it is long, and is cut across the face.
        boolean inFace = box.height() > 3 * box.width() && box.height() > 10;
        CuttingData data = ring.sort() == TurningWork.RingTool.FORM && inFace
                ? route.feeds.rough(2 * box.y().middle(), like.size() * box.width(), box.height(), false)
                : route.feeds.plunge(
                        diameter,
                        box.height(),
                        like.size()
                                * (ring.sort() == TurningWork.RingTool.EDGE ? 1 : FeedsAndSpeeds.cuts(box.width(), 3)));
        String tool =
                switch (ring.sort()) {
                    case EDGE -> internal ? "Boring bar" : "Chamfer or radius tool";
                    case GROOVE -> internal ? "Internal grooving tool" : "Grooving tool";
                    case FORM -> "Profiling tool";
                };
        return new Operation(
                ShopProcess.TURNING,
                (internal ? "In the bore, cut " : "Cut ")
                        + words
                        + (ring.sort() == TurningWork.RingTool.FORM ? ", to the drawing" : ""),
                tool,
                Math.max(job().roughness(), ShopProcess.TURNING.roughness()),
                data,
                LatheWorkpiece.round(
                        like.stream().flatMap(each -> each.trace().stream()).toList()));
    }
}
