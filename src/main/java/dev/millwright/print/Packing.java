package dev.millwright.print;

import dev.millwright.measure.Box;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Vec2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Packs footprints on beds, the largest first, each into the smallest free rectangle that takes it. */
final class Packing {
    /** Between two parts, in mm. */
    private static final double GAP = 4;

    private final Vec2 bed;
    private final List<Sheet> sheets = new ArrayList<>();

    private record Piece(Printed part, Box footprint) {}

    /** A piece with the room that it takes, its share of the gaps included. */
    private record Put(Piece piece, boolean turned, Box room) {}

    private record Sheet(List<Put> puts, List<Box> free) {}

    Packing(Vec2 bed) {
        this.bed = bed;
    }

    List<Plate> plates(List<Printed> kit) {
        List<Piece> pieces = kit.stream()
                .map(part -> new Piece(part, part.footprint()))
                .sorted(Comparator.comparingDouble(
                        piece -> -piece.footprint().width() * piece.footprint().height()))
                .toList();
        List<Sheet> oversize = new ArrayList<>();
        for (Piece piece : pieces) {
            for (int copy = 0; copy < piece.part().quantity(); copy++) {
                if (!put(piece)) {
                    oversize.add(new Sheet(List.of(new Put(piece, false, piece.footprint())), List.of()));
                }
            }
        }
        sheets.addAll(oversize);
        return sheets.stream().map(this::centred).toList();
    }

    private boolean put(Piece piece) {
        for (Sheet sheet : sheets) {
            if (put(piece, sheet)) {
                return true;
            }
        }
        Sheet fresh = new Sheet(new ArrayList<>(), new ArrayList<>());
        fresh.free().add(Box.of(0, 0, bed.x() + GAP, bed.y() + GAP));
        return put(piece, fresh) && sheets.add(fresh);
    }

    private static boolean put(Piece piece, Sheet sheet) {
        sheet.free().sort(Comparator.comparingDouble(box -> box.width() * box.height()));
        for (Box free : sheet.free()) {
            Optional<Put> put = within(piece, free, false).or(() -> within(piece, free, true));
            if (put.isPresent()) {
                sheet.puts().add(put.get());
                sheet.free().remove(free);
                sheet.free().addAll(left(free, put.get().room()));
                return true;
            }
        }
        return false;
    }

    private static Optional<Put> within(Piece piece, Box free, boolean turned) {
        Box footprint = piece.footprint();
        double width = (turned ? footprint.height() : footprint.width()) + GAP;
        double depth = (turned ? footprint.width() : footprint.height()) + GAP;
        return Optional.of(
                        new Put(piece, turned, Box.of(free.x().low(), free.y().low(), width, depth)))
                .filter(put -> free.contains(put.room()));
    }

    /** What a corner leaves of a rectangle, cut so that the larger remainder stays whole. */
    private static List<Box> left(Box free, Box taken) {
        double beside = free.width() - taken.width();
        double beyond = free.height() - taken.height();
        boolean across = beyond * free.width() >= beside * free.height();
        return Stream.of(
                        Box.of(taken.x().high(), free.y().low(), beside, across ? taken.height() : free.height()),
                        Box.of(free.x().low(), taken.y().high(), across ? free.width() : taken.width(), beyond))
                .filter(box -> Math.min(box.width(), box.height()) > GAP + Numbers.EPSILON)
                .toList();
    }

    /** A bed is flattest and warmest in its middle. */
    private Plate centred(Sheet sheet) {
        Box all = sheet.puts().stream().map(Put::room).reduce(Box::with).orElseThrow();
        Vec2 shift = bed.times(0.5).minus(all.centre());
        return new Plate(sheet.puts().stream()
                .map(put -> Plate.copy(
                        put.piece().part(),
                        put.piece().footprint(),
                        put.turned(),
                        put.room().centre().plus(shift)))
                .toList());
    }
}
