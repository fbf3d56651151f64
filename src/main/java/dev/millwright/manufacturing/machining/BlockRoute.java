package dev.millwright.manufacturing.machining;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.units.Size;
import dev.millwright.base.util.Lists;
import dev.millwright.model.body.MillingWork;
import dev.millwright.model.feature.MachiningFeature;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The route of a plate, block, housing or frame: its blank, and then a set-up for each side that has work on it. */
final class BlockRoute {
    private final RouteBuilder route;
    private final PartJob job;
    private final MillingWork block;
    private final MillWorkpiece workpiece;
    private final MillOperations mill;
    private final BlockBlank blank;
    private final Map<Vec3, List<Operation>> sides = new LinkedHashMap<>();

    BlockRoute(RouteBuilder route, MillingWork block) {
        this.route = route;
        this.block = block.with(MillOperations.merged(block.cuts()).stream()
                .map(BlockRoute::asBores)
                .toList());
        job = route.job;
        workpiece = new MillWorkpiece(this.block);
        mill = new MillOperations(route);
        blank = new BlockBlank(route, workpiece, this::on);
    }

    /** A plain hole that is too large to drill is a bore, which the blank may come with. */
    private static MachiningFeature asBores(MachiningFeature cut) {
        return cut instanceof MachiningFeature.DrilledHoles holes
                        && holes.isPlain()
                        && holes.diameter().nominal() > 30
                ? new MachiningFeature.Bores(
                        holes.site(), holes.count(), holes.diameter(), holes.depth(), Optional.empty(), 0)
                : cut;
    }

    private List<Operation> on(Vec3 side) {
        return sides.computeIfAbsent(side.plus(Vec3.ZERO), unused -> new ArrayList<>());
    }

    ProcessPlan plan() {
        RawStock stock = blank.make();
        block.cuts().stream()
                .sorted(Comparator.comparingInt(BlockRoute::rank).thenComparingDouble(BlockRoute::bore))
                .forEach(this::cut);
        distances();
        sides.forEach(this::machine);
        route.harden(!isRough());
        grind();
        return route.finish(stock);
    }

    private boolean isRough() {
        return blank.origin == BlockBlank.BlankKind.CAST || blank.origin == BlockBlank.BlankKind.WELDED;
    }

    private void distances() {
        List<Size> lengths =
                Lists.filter(block.lengths(), size -> !block.sizes().contains(size));
        lengths.forEach(size -> route.require(ShopProcess.FINE_BORING, "the distance " + job.length(size), size));
        if (!lengths.isEmpty()) {
            route.note("Set these distances by the machine's scales, and not by marking out: "
                    + lengths.stream().map(job::length).collect(Collectors.joining("; ")) + ".");
        }
    }

    /** What takes most away comes first. A slit lets the part spring, so it comes last. */
    private static int rank(MachiningFeature cut) {
        if (cut instanceof MachiningFeature.Pockets pockets) {
            boolean slit = pockets.reach() == MachiningFeature.PocketAccess.THROUGH
                    && pockets.width().nominal() < pockets.depth().nominal() / 3;
            return slit || pockets.reach() == MachiningFeature.PocketAccess.UNDERCUT ? 4 : 1;
        }
        return cut instanceof MachiningFeature.DrilledHoles ? 3 : cut instanceof MachiningFeature.Bores ? 2 : 1;
    }

    private static double bore(MachiningFeature cut) {
        return cut instanceof MachiningFeature.Bores bores ? bores.diameter().nominal() : 0;
    }

    private void cut(MachiningFeature cut) {
        Vec3 side = cut.site().side();
        if (cut instanceof MachiningFeature.Bores && blank.isWithOtherHalf(side)) {
            route.note(
                    "The bores and their faces are machined with the lower half, whose sheet has the operations and their time. Drill round them afterward.");
            return;
        }
        if (cut instanceof MachiningFeature.DrilledHoles holes) {
            notePairing(holes);
        }
        List<Operation> operations = operations(cut);
        // What goes right through a plate is cut from the side that has the other work.
        boolean plain = cut instanceof MachiningFeature.DrilledHoles holes
                && holes.form().looksAlikeFromBothEnds()
                && Numbers.same(holes.depth(), workpiece.length(side));
        boolean stepped = block.cuts().stream()
                .anyMatch(other -> other instanceof MachiningFeature.Bores step
                        && step.opened() > 0
                        && step.opened() == bore(cut));
        boolean free = !isRough() && !stepped && (plain || MillWorkpiece.isThrough(cut));
        if (free && workpiece.busier(workpiece.thin()).dot(side) < -0.5) {
            operations.forEach(operation -> on(MillWorkpiece.opposite(side))
                    .add(operation.tracing(MillWorkpiece.turnedOver(operation.trace(), side))));
        } else if (!operations.isEmpty()) {
            on(side).addAll(operations);
        }
    }

    private void notePairing(MachiningFeature.DrilledHoles holes) {
        String name = PartJob.bracketedName(holes.site().name());
        if (block.half() != MillingWork.Half.WHOLE
                && holes.diameter().isToleranced()
                && Math.abs(holes.site().side().y()) > 0.5) {
            route.note(
                    "Ream the holes " + job.diameter(holes.diameter()) + name + " with both halves screwed together.");
        }
        Box face = workpiece.box(holes.site().side()).grown(ValueType.SHORTEST);
        if (!face.contains(LatheWorkpiece.bounds(holes.trace()))) {
            route.note(
                    "A hole" + name
                            + " lies half in a face. Clamp the mating half or a packing piece to that face, and drill the two together.");
        }
    }

    private List<Operation> operations(MachiningFeature cut) {
        boolean opened = blank.isOpened(cut);
        if (cut instanceof MachiningFeature.Bores bores) {
            return mill.bores(bores, opened ? bores.diameter().nominal() - 2 * BlockBlank.MARGIN : 0);
        }
        if (cut instanceof MachiningFeature.Pockets pockets) {
            boolean sized = Stream.of(pockets.width(), pockets.length(), pockets.depth())
                    .anyMatch(Size::isToleranced);
            return isRough() && opened && !sized ? List.of() : mill.pockets(pockets, opened);
        }
        return isRough()
                        && cut instanceof MachiningFeature.Bosses bosses
                        && !bosses.diameter().isToleranced()
                ? List.of()
                : mill.cut(cut);
    }

    private void machine(Vec3 side, List<Operation> operations) {
        double longest =
                MillWorkpiece.AXES.stream().mapToDouble(workpiece::length).max().orElseThrow();
        WorkCentre light = MillOperations.place(operations);
        WorkCentre place = light == WorkCentre.MILL && (longest > 1000 || job.mass() > 200) ? WorkCentre.BORER : light;
        boolean inVice = longest <= 250 && !isRough();
        boolean cutOut = !isRough() && blank.origin != BlockBlank.BlankKind.TURNED;
        boolean onEdge = blank.origin == BlockBlank.BlankKind.PROFILED && Math.abs(side.dot(workpiece.thin())) < 0.5;
        String holding =
                inVice ? "Vice, against a stop" : onEdge ? "Clamped to an angle plate" : "Clamped to the table";
        if (cutOut && side.equals(workpiece.busier(workpiece.thin()))) {
            holding = inVice
                    ? "Vice on parallels, gripped again for the edges under the jaws"
                    : "Clamped on packing, with the clamps moved for the edges";
        }
        boolean paired = block.half() == MillingWork.Half.LOWER && Math.abs(side.y()) < 0.5 && light == WorkCentre.MILL;
        String words = "Tool from " + MillWorkpiece.word(side) + ". " + (paired ? "Both halves screwed together. " : "")
                + holding;
        route.add(place, words, new SetupSketch.ToolView(side, true), operations);
    }

    private void grind() {
        for (Vec3 axis : MillWorkpiece.AXES.stream().filter(blank::isGround).toList()) {

            String size = job.length(workpiece.size(axis));
            route.require(ShopProcess.GRINDING, "the size " + size, workpiece.size(axis));
            Operation grinding =
                    mill.surfaceGrind("Grind both faces to " + size, workpiece.box(axis), workpiece.outline(axis));
            SetupSketch sketch = new SetupSketch.ToolView(axis, false);
            route.add(WorkCentre.SURFACE_GRINDER, "Magnetic chuck; turned over", sketch, List.of(grinding));
        }
        for (Vec3 side : Lists.flatMap(MillWorkpiece.AXES, axis -> List.of(axis, MillWorkpiece.opposite(axis)))) {
            List<MachiningFeature> own =
                    Lists.filter(block.cuts(), cut -> cut.site().side().dot(side) > 0.5);
            String holding = "Tool from " + MillWorkpiece.word(side) + ". On a face plate, each hole clocked true";
            route.add(WorkCentre.GRINDER, holding, new SetupSketch.ToolView(side, true), mill.grindHoles(own));
        }
    }
}
