package dev.millwright.manufacturing.printing;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Packs footprints on beds, the largest first, each into the smallest free rectangle that takes it. */
final class BedPacker {
    /** Between two parts, in mm. */
    private static final double GAP = 4;

    private final Vec2 bed;
    private final List<OpenBed> beds = new ArrayList<>();

    private record PartFootprint(PrintedPart part, Box footprint) {}

    /** A piece with the room that it takes, its share of the gaps included. */
    private record PackedFootprint(PartFootprint piece, boolean turned, Box room) {
        /** The copy whose footprint, after any quarter turn, lies in the middle of the room once that has moved. */
        BuildPlate.PlacedCopy moved(Vec2 shift) {
            Placement turn = Placement.turn(turned ? 90 : 0);
            Vec3 own = turn.point(piece.footprint().centre().withZ(0));
            Vec3 offset = room.centre().plus(shift).withZ(0).minus(own);
            return new BuildPlate.PlacedCopy(
                    piece.part(), Placement.translation(offset).place(turn));
        }
    }

    private record OpenBed(List<PackedFootprint> puts, List<Box> free) {}

    BedPacker(Vec2 bed) {
        this.bed = bed;
    }

    List<BuildPlate> plates(List<PrintedPart> kit) {
        List<PartFootprint> pieces = kit.stream()
                .map(part -> new PartFootprint(part, part.footprint()))
                .sorted(Comparator.comparingDouble(
                        piece -> -piece.footprint().width() * piece.footprint().height()))
                .toList();
        List<OpenBed> oversize = new ArrayList<>();
        for (PartFootprint piece : pieces) {
            for (int copy = 0; copy < piece.part().quantity(); copy++) {
                if (!put(piece)) {
                    oversize.add(new OpenBed(List.of(new PackedFootprint(piece, false, piece.footprint())), List.of()));
                }
            }
        }
        beds.addAll(oversize);
        return beds.stream().map(this::centred).toList();
    }

    private boolean put(PartFootprint piece) {
        for (OpenBed open : beds) {
            if (put(piece, open)) {
                return true;
            }
        }
        OpenBed fresh = new OpenBed(new ArrayList<>(), new ArrayList<>());
        fresh.free().add(Box.of(0, 0, bed.x() + GAP, bed.y() + GAP));
        return put(piece, fresh) && beds.add(fresh);
    }

    private static boolean put(PartFootprint piece, OpenBed open) {
        open.free().sort(Comparator.comparingDouble(box -> box.width() * box.height()));
        for (Box free : open.free()) {
            Optional<PackedFootprint> put = within(piece, free, false).or(() -> within(piece, free, true));
            if (put.isPresent()) {
                open.puts().add(put.get());
                open.free().remove(free);
                open.free().addAll(left(free, put.get().room()));
                return true;
            }
        }
        return false;
    }

    private static Optional<PackedFootprint> within(PartFootprint piece, Box free, boolean turned) {
        Box footprint = piece.footprint();
        double width = (turned ? footprint.height() : footprint.width()) + GAP;
        double depth = (turned ? footprint.width() : footprint.height()) + GAP;
        Box room = Box.of(free.x().low(), free.y().low(), width, depth);
        return free.contains(room) ? Optional.of(new PackedFootprint(piece, turned, room)) : Optional.empty();
    }

    /** What a corner leaves of a rectangle, cut so that the larger remainder stays whole. */
    private static List<Box> left(Box free, Box taken) {
        double beside = free.width() - taken.width();
        double beyond = free.height() - taken.height();
        boolean across = beyond * free.width() >= beside * free.height();
        return Stream.of(
                        Box.of(taken.x().high(), free.y().low(), beside, across ? taken.height() : free.height()),
                        Box.of(free.x().low(), taken.y().high(), across ? free.width() : taken.width(), beyond))
                .filter(box -> Math.min(box.width(), box.height()) > GAP + Precision.ROUNDING)
                .toList();
    }

    /** A bed is flattest and warmest in its middle. */
    private BuildPlate centred(OpenBed open) {
        Box all = open.puts().stream()
                .map(PackedFootprint::room)
                .reduce(Box::union)
                .orElseThrow();
        Vec2 shift = bed.times(0.5).minus(all.centre());
        return new BuildPlate(open.puts().stream().map(put -> put.moved(shift)).toList());
    }
}
