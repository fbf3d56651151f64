package dev.millwright.shop;

import dev.millwright.gearing.BevelTeeth;
import dev.millwright.gearing.GearTeeth;
import dev.millwright.gearing.RackTeeth;
import dev.millwright.gearing.Shop;
import dev.millwright.gearing.Spline;
import dev.millwright.gearing.SprocketTeeth;
import dev.millwright.gearing.Toothing;
import dev.millwright.gearing.Wheel;
import dev.millwright.gearing.WormThread;
import dev.millwright.gearing.WormWheel;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Numbers;
import dev.millwright.schema.ValueType;
import java.util.List;
import java.util.function.Function;

/** The cutting of teeth, and their finishing after any treatment. */
record ToothWork(Route route) {
    /** Left on each flank that is ground, in mm. */
    private static final double FLANK_STOCK = 0.15;

    /** The finest accuracy classes that are held by grinding, by lapping, and by cutting alone. */
    private static final int GROUND = 4;

    private static final int LAPPED = 6;
    private static final int CUT = 7;

    /** What one machine does to the teeth. */
    record Stage(Workplace place, List<Operation> operations) {}

    /** A quench costs cut teeth about two classes. */
    private boolean isFinished(Toothing teeth, Shop shop) {
        if (teeth instanceof WormWheel || teeth instanceof SprocketTeeth || teeth instanceof Spline) {
            return false;
        }
        boolean fine = shop.accuracy() < CUT || shop.flankRoughness() < Technique.GEAR_CUTTING.roughness();
        return (fine && route.job.material().isGrindable())
                || (route.treatment.distorts() && shop.accuracy() < CUT + 2);
    }

    private static boolean isLapped(Toothing teeth, Shop shop) {
        return teeth instanceof BevelTeeth && shop.accuracy() >= LAPPED;
    }

    private void require(Toothing teeth, Shop shop, String name, String process, int finest) {
        boolean classed = !(teeth instanceof SprocketTeeth || teeth instanceof Spline);
        if (classed && shop.accuracy() < finest) {
            route.warn("the teeth" + Job.called(name) + " are of class " + shop.accuracy() + ", and " + process
                    + " holds class " + finest
                    + "; allow a coarser class, or agree a special process with the gear shop");
        }
    }

    private String module(double module) {
        return "module " + route.job.number(module);
    }

    /** Cuts a wheel's teeth; {@code shouldered} ones leave a hob no way out. */
    Stage cut(Wheel wheel, String name, List<Curve> trace, boolean shouldered) {
        Job job = route.job;
        Shop shop = wheel.shop();
        boolean finished = isFinished(wheel, shop);
        if (!finished) {
            require(wheel, shop, name, "cutting", wheel instanceof WormWheel ? LAPPED : CUT);
        }
        double roughness = finished || wheel instanceof SprocketTeeth
                ? 3.2
                : Math.max(shop.flankRoughness(), wheel instanceof WormWheel ? 0.8 : 1.6);
        String depth = ", " + job.length(Numbers.round(wheel.depth(), 2)) + " deep" + Job.called(name);
        String tail = depth
                + (finished && !isLapped(wheel, shop)
                        ? ", leaving " + job.length(FLANK_STOCK) + " on each flank to grind"
                        : "");
        String teeth = wheel.count() + " teeth";
        double width = wheel.faceWidth().nominal();
        double hob = shop.cutterDiameter(wheel.depth());
        int cuts = wheel.depth() > 7 ? 2 : 1;
        Function<Workplace, Line> on = place -> (words, tool, pace) -> new Stage(
                place, List.of(new Operation(Technique.GEAR_CUTTING, words + tail, tool, roughness, pace, trace)));
        if (wheel instanceof WormThread worm) {
            Pace pace = route.feeds.screw(
                    worm.crestDiameter(),
                    worm.set().lead(),
                    width,
                    worm.count() * (Feeds.cuts(worm.depth(), 0.15) + 3));
            String words = "Cut the worm, " + worm.count() + (worm.count() == 1 ? " start" : " starts") + ", lead "
                    + job.length(worm.set().lead());
            return on.apply(Workplace.LATHE)
                    .of(words, "Form tool, " + module(worm.set().module()), pace);
        }
        if (wheel instanceof WormWheel worm) {
            Pace pace = route.feeds.hob(
                    worm.set().wormTip(), Math.max(1, worm.count() / worm.set().starts()), 0.2, worm.depth() + 1, 1);
            return on.apply(Workplace.HOBBER)
                    .of(
                            "Hob " + teeth + " by radial feed, to "
                                    + job.length(worm.set().centreDistance()) + " centres",
                            "Hob like the worm, " + module(worm.set().module()),
                            pace);
        }
        if (wheel instanceof BevelTeeth bevel) {
            // Each space is gashed, and then each of its flanks is generated.
            Pace pace = route.feeds.slot(width + 8, 0.1, bevel.depth(), 3 * bevel.count());
            return bevel.spiral().isPresent()
                    ? on.apply(Workplace.GENERATOR)
                            .of(
                                    "Generate " + teeth,
                                    "Face-mill cutter "
                                            + job.diameter(Math.rint(2
                                                    * bevel.spiral()
                                                            .orElseThrow()
                                                            .cutterRadius())),
                                    Pace.taking(pace.minutes() / 2))
                    : on.apply(Workplace.GENERATOR)
                            .of(
                                    "Generate " + teeth,
                                    "Planing tools, " + module(bevel.cone().module()),
                                    pace);
        }
        if (wheel instanceof Spline spline && spline.internal()) {
            route.require(Technique.SLOTTING, "the spline's width " + job.length(spline.width()), spline.width());
            return on.apply(Workplace.SLOTTER)
                    .of(
                            "Slot the spline " + spline.designation(),
                            "Slotting tool " + job.length(spline.width().nominal()) + ", indexed",
                            route.feeds.slot(width + 10, 0.05, spline.depth(), spline.count()));
        }
        String form = wheel instanceof GearTeeth gear
                ? module(gear.gear().module())
                : wheel instanceof SprocketTeeth sprocket
                        ? "chain " + sprocket.chain().name()
                        : "for splines";
        String what = wheel instanceof Spline spline ? "the spline " + spline.designation() : teeth + helix(wheel);
        if (wheel instanceof GearTeeth gear
                && (gear.internal()
                        || gear.gap().isPresent()
                        || (shouldered && shop.cutter().isEmpty()))) {
            return on.apply(Workplace.SHAPER)
                    .of(
                            "Shape " + what,
                            "Pinion cutter, " + form,
                            route.feeds.slot(width + 8, 0.3, Math.PI * gear.pitchDiameter(), cuts + 1));
        }
        double approach = Math.sqrt(wheel.depth() * (hob - wheel.depth()));
        Pace pace =
                route.feeds.hob(hob, wheel.count(), roughness < 3.2 ? 1 : 2, width + approach + Feeds.OVERRUN, cuts);
        return on.apply(Workplace.HOBBER).of("Hob " + what, "Hob " + job.diameter(hob) + ", " + form, pace);
    }

    /** Gives a stage its one operation. */
    private interface Line {
        Stage of(String words, String tool, Pace pace);
    }

    private String helix(Wheel wheel) {
        return wheel instanceof GearTeeth gear && gear.gear().helix() != 0
                ? ", helix " + route.job.notation().number(Math.abs(gear.gear().helix()), 4) + "°"
                        + gear.hand().map(hand -> " " + ValueType.word(hand)).orElse("")
                : "";
    }

    Stage finish(Wheel wheel, String name, List<Curve> trace) {
        return finish(wheel, wheel.shop(), wheel.depth(), name, trace);
    }

    private Stage finish(Toothing teeth, Shop shop, double depth, String name, List<Curve> trace) {
        if (!isFinished(teeth, shop)) {
            return new Stage(Workplace.GEAR_GRINDER, List.of());
        }
        String what = "the flanks" + Job.called(name);
        double roughness = Math.min(0.8, route.reach(Technique.GRINDING, what, shop.flankRoughness()));
        String to = " to class " + shop.accuracy();
        if (isLapped(teeth, shop)) {
            Pace pace = Pace.taking(3 + 0.1 * teeth.count());
            String words = "Lap " + what + " with the mate," + to + "; mark the pair";
            return new Stage(
                    Workplace.LAPPER,
                    List.of(new Operation(Technique.LAPPING, words, "Lapping compound", roughness, pace, trace)));
        }
        require(teeth, shop, name, "grinding", GROUND);
        double width = teeth.faceWidth().nominal();
        int strokes = Feeds.cuts(FLANK_STOCK, 0.03) + 1;
        Pace pace = teeth instanceof WormThread worm
                ? Pace.revolving(
                        worm.crestDiameter(),
                        Pace.turns(1.5, worm.crestDiameter(), 60),
                        worm.set().lead(),
                        width + worm.set().lead(),
                        strokes * worm.count())
                : Pace.traversing(0, 0, 1500, width + 6 * depth + 20, strokes * teeth.count());
        String words = "Grind " + what + to + ", and to the thickness in the drawing's table";
        return new Stage(
                Workplace.GEAR_GRINDER,
                List.of(new Operation(Technique.GRINDING, words, "Profiled wheel", roughness, pace, trace)));
    }

    Stage cut(RackTeeth rack, List<Curve> trace) {
        Shop shop = rack.shop();
        boolean finished = isFinished(rack, shop);
        if (!finished) {
            require(rack, shop, "", "cutting", CUT);
        }
        double depth = rack.addendum() + rack.dedendum();
        double cutter = shop.cutterDiameter(depth);
        double travel = rack.faceWidth().nominal() + Math.sqrt(depth * (cutter - depth)) + Feeds.OVERRUN;
        Job job = route.job;
        String words = "Mill " + rack.count() + " teeth, " + job.length(Numbers.round(depth, 2)) + " deep, indexing by "
                + job.length(rack.pitch())
                + (finished ? ", leaving " + job.length(FLANK_STOCK) + " on each flank to grind" : "");
        return new Stage(
                Workplace.MILL,
                List.of(new Operation(
                        Technique.GEAR_CUTTING,
                        words,
                        "Rack cutter, " + module(rack.module()),
                        finished ? 3.2 : Math.max(1.6, shop.flankRoughness()),
                        route.feeds.formMill(cutter, travel, rack.count() + 1),
                        trace)));
    }

    Stage finish(RackTeeth rack, List<Curve> trace) {
        return finish(rack, rack.shop(), rack.addendum() + rack.dedendum(), "", trace);
    }
}
