package dev.millwright.print;

import dev.millwright.body.Mounted;
import dev.millwright.body.Sizing;
import dev.millwright.body.Threading;
import dev.millwright.gearing.RackTeeth;
import dev.millwright.gearing.Spline;
import dev.millwright.gearing.Toothing;
import dev.millwright.gearing.Wheel;
import dev.millwright.measure.Check;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Refusal;
import dev.millwright.measure.Status;
import dev.millwright.measure.Vec3;
import dev.millwright.part.Part;
import dev.millwright.shape.Workpiece;
import dev.millwright.solid.FirstLayer;
import dev.millwright.solid.Helix;
import dev.millwright.solid.Mesh;
import dev.millwright.solid.Meshes;
import dev.millwright.solid.Ridges;
import dev.millwright.solid.Solids;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes one part's print solid. It is meshed at full size with each allowance divided by the scale, and then scaled.
 *
 * @param plays what its fits ask of its seats
 */
public record PrintJob(Part part, PrintSetup setup, List<Play> plays) {
    /** However small the model, its teeth are meshed no more coarsely than this at full size, in mm. */
    private static final double COARSEST_CHORD = 0.05;

    /** A thickness this little under its limit, in mm, is at the limit but for its facets. */
    private static final double FACETS = 0.025;

    /** The solid, unless the allowances leave none, and what there is to say of it. */
    public record Result(Optional<Printed> printed, List<Check> warnings) {}

    /** {@code chord} is the greatest distance between a facet and its surface, in the print. */
    public Result run(double chord) {
        try {
            return made(Math.min(chord / setup.scale(), Math.max(chord, COARSEST_CHORD)));
        } catch (Refusal impossible) {
            String message = "it is left out of the kit, since at this scale and with these allowances "
                    + impossible.reason() + "; raise 'scale', lower the allowances, or list it under 'skip'";
            return new Result(Optional.empty(), List.of(warning("print_solid", message)));
        }
    }

    private Result made(double chord) {
        List<Threading> places = Threads.of(part.body());
        List<PrintedThread> threads = IntStream.range(0, places.size())
                .mapToObj(i -> PrintedThread.of(places.get(i), i + 1, setup, chord))
                .toList();
        Workpiece eased = new Easing(setup, plays, threads, chord)
                .eased(workpiece(chord), part.body().toothings());
        Mesh plain = Solids.of(eased, chord).mesh();
        List<Helix> ridges =
                threads.stream().flatMap(thread -> thread.ridge().stream()).toList();
        Mesh whole = Meshes.scaled(Ridges.wound(plain, ridges), setup.scale());
        // A thread's flanks carry themselves, so the plain solid decides how it lies.
        Mesh scaled = Meshes.scaled(plain, setup.scale());
        Lie lie = Lie.best(scaled, setup.bed()).measured(whole, setup.bed());
        Placement motion = lie.motion(whole);
        Mesh lying = Meshes.placed(whole, motion);
        Optional<Mesh> chamfered = FirstLayer.chamfered(lying, setup.firstLayerChamfer());

        List<Check> warnings = new ArrayList<>();
        thinWall(scaled).ifPresent(warnings::add);
        part.body().toothings().forEach(mounted -> thinTeeth(mounted).ifPresent(warnings::add));
        plainThreads(threads).ifPresent(warnings::add);
        if (!lie.fits()) {
            warnings.add(warning(
                    "print_bed",
                    "it measures " + figures(lie.size(), " × ") + ", and no way up does it fit the bed, "
                            + figures(setup.bed(), " × ") + "; lower 'scale', or give a larger 'bed'"));
        }
        if (chamfered.isEmpty()) {
            warnings.add(
                    warning(
                            "print_chamfer",
                            "the face on the bed could not be chamfered; change 'first_layer_chamfer', or let the slicer do it"));
        }
        Mesh mesh = chamfered.orElseGet(() -> Meshes.finished(lying)
                .orElseThrow(() -> new Refusal("its details are finer than an STL can hold", "enlarge them")));
        return new Result(Optional.of(new Printed(part.name(), part.quantity(), mesh, motion)), warnings);
    }

    private Workpiece workpiece(double chord) {
        Allowances own = setup.allowances().before(setup.scale());
        // The facets of a splined bore's roots stand up to a chord inside their circle.
        double splinedBore = own.hole() + 2 * chord;
        Sizing sizing = Sizing.eased(own.keyway(), splinedBore, own.shaft(), own.backlash() / 2);
        return part.bought()
                .map(bought -> StandIn.of(bought, own.keyway()))
                .orElseGet(() -> part.body().workpiece(sizing));
    }

    private Optional<Check> thinWall(Mesh scaled) {
        return ThinWalls.under(setup.thinnestWall() - FACETS, scaled)
                .map(spot -> tooThin(
                        "print_wall",
                        "a wall at [" + figures(spot.place().times(1 / setup.scale()), ", ") + "] is",
                        spot.thickness(),
                        "thicken it"));
    }

    private Optional<Check> thinTeeth(Mounted mounted) {
        double backlash =
                mounted.teeth() instanceof Spline ? 0 : setup.allowances().backlash();
        double thickness = thickness(mounted.teeth()) * setup.scale() - backlash / 2;
        return Optional.of(thickness)
                .filter(own -> own < setup.thinnestWall())
                .map(own ->
                        tooThin("print_teeth", "the teeth of '" + mounted.name() + "' are", own, "use larger teeth"));
    }

    /** Half the pitch, square to the teeth. */
    private static double thickness(Toothing teeth) {
        if (teeth instanceof RackTeeth rack) {
            return Math.PI * rack.module() / 2;
        }
        return teeth instanceof Spline spline
                ? spline.size().width()
                : Math.PI / teeth.count() * ((Wheel) teeth).thicknessPerRadian();
    }

    private Check tooThin(String id, String what, double thickness, String remedy) {
        return warning(
                id,
                what + " " + Numbers.upTo(thickness, 2) + " thick in the print, and two lines of a "
                        + Numbers.plain(setup.nozzle()) + " nozzle need " + Numbers.plain(setup.thinnestWall()) + "; "
                        + remedy + ", raise 'scale', or use a finer 'nozzle'");
    }

    private Optional<Check> plainThreads(List<PrintedThread> threads) {
        String names = threads.stream()
                .filter(thread -> thread.ridge().isEmpty())
                .map(thread -> thread.place().thread().name())
                .distinct()
                .collect(Collectors.joining(", "));
        return Optional.of(names)
                .filter(listed -> !listed.isEmpty())
                .map(listed -> warning(
                        "print_thread",
                        "too fine to print, and left plain at the tapping size: " + listed
                                + "; tap or glue it, raise 'scale', or lower 'finest_pitch' and 'thread_allowance'"));
    }

    private static String figures(Vec3 point, String between) {
        return Stream.of(point.x(), point.y(), point.z())
                .map(figure -> Numbers.upTo(figure, 1))
                .collect(Collectors.joining(between));
    }

    /** It names no sheet to mark, since no sheet depends on the print. */
    private Check warning(String id, String message) {
        return new Check(id, part.name(), Status.WARN, message, List.of());
    }
}
