package dev.millwright.drawing.sheet;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.util.Lists;
import dev.millwright.drawing.layout.AnnotatedView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds room for blocks on one sheet, and then spreads them over it. */
final class BlockPacker {
    /** Between blocks, in mm. */
    private static final double GAP = 7;

    static final double FRAME_GAP = 6;

    private static final int SPREADING_PASSES = 12;

    private final Box room;
    private final List<Box> fixed = new ArrayList<>();
    private final List<AnnotatedView> fixedBlocks = new ArrayList<>();
    private final List<AnnotatedView> blocks = new ArrayList<>();
    private final List<Box> places = new ArrayList<>();

    /** A packer for the space within a frame, less the title block. */
    BlockPacker(Box frame, Box titleBlock) {
        room = frame.grown(GAP / 2 + 0.5 - FRAME_GAP);
        fixed.add(titleBlock.grown(1));
    }

    /** Adds a block where it stands. */
    void fix(AnnotatedView block) {
        fixedBlocks.add(block);
        fixed.add(block.bounds().grown(1));
    }

    /** Adds a block that will not be spread, as low and as far right as it fits. */
    boolean addAtBottomRight(AnnotatedView block) {
        Box own = block.bounds().grown(GAP / 2 - 1);
        Optional<Box> free = freeFor(own)
                .min(Comparator.<Box>comparingDouble(box -> box.y().low())
                        .thenComparingDouble(box -> -box.x().high()));
        free.ifPresent(box -> fix(block.moved(new Vec2(
                box.x().high() - own.x().high(), box.y().low() - own.y().low()))));
        return free.isPresent();
    }

    /** Adds a block as high and as far left as it fits. */
    boolean add(AnnotatedView block) {
        Box own = block.bounds().grown(GAP / 2);
        Optional<Box> free = freeFor(own)
                .min(Comparator.<Box>comparingDouble(box -> -box.y().high())
                        .thenComparingDouble(box -> box.x().low()));
        free.ifPresent(
                box -> put(block, Box.of(box.x().low(), box.y().high() - own.height(), own.width(), own.height())));
        return free.isPresent();
    }

    /** Adds a block in the middle of a free space. */
    void centre(AnnotatedView block, Box free) {
        Box own = block.bounds().grown(GAP / 2);
        put(block, own.moved(free.centre().minus(own.centre())));
    }

    /** Keeps an empty space of this size in the middle of a free one, and tells where it has drifted to when asked. */
    Supplier<Box> reserve(Box size, Box free) {
        int index = places.size();
        Box own = size.grown(GAP / 2);
        put(AnnotatedView.of(List.of()), own.moved(free.centre().minus(own.centre())));
        return () -> places.get(index).grown(-GAP / 2);
    }

    private void put(AnnotatedView block, Box place) {
        blocks.add(block);
        places.add(place);
    }

    private Stream<Box> freeFor(Box own) {
        return free().stream().filter(box -> box.width() >= own.width() && box.height() >= own.height());
    }

    /** The largest empty rectangles, which may overlap each other. */
    List<Box> free() {
        List<Box> free = List.of(room);
        for (Box used : Lists.concat(fixed, places)) {
            List<Box> pieces =
                    free.stream().flatMap(box -> around(box, used)).distinct().toList();
            free = pieces.stream()
                    .filter(box -> pieces.stream()
                            .noneMatch(other -> !other.equals(box) && other.contains(box) && !box.contains(other)))
                    .toList();
        }
        return free;
    }

    private static Stream<Box> around(Box box, Box used) {
        if (!box.overlaps(used)) {
            return Stream.of(box);
        }
        return Stream.concat(
                box.x().without(List.of(used.x())).stream().map(x -> new Box(x, box.y())),
                box.y().without(List.of(used.y())).stream().map(y -> new Box(box.x(), y)));
    }

    /** Everything on the sheet, each block having drifted to the middle of the space round it. */
    AnnotatedView spread() {
        for (int pass = 0; pass < SPREADING_PASSES; pass++) {
            for (int i = places.size() - 1; i >= 0; i--) {
                places.set(i, places.get(i).moved(new Vec2(0, drift(i, Box::y, Box::x))));
                places.set(i, places.get(i).moved(new Vec2(drift(i, Box::x, Box::y), 0)));
            }
        }
        AnnotatedView all = fixedBlocks.stream().reduce(AnnotatedView.of(List.of()), AnnotatedView::with);
        for (int i = 0; i < blocks.size(); i++) {
            all = all.with(blocks.get(i)
                    .moved(places.get(i).centre().minus(blocks.get(i).bounds().centre())));
        }
        return all;
    }

    private double drift(int index, Function<Box, Interval> along, Function<Box, Interval> across) {
        Box own = places.get(index);
        double low = along.apply(room).low();
        double high = along.apply(room).high();
        for (Box other : Lists.concat(fixed, places)) {
            if (!other.equals(own) && across.apply(other).overlaps(across.apply(own))) {
                boolean before = along.apply(other).middle() < along.apply(own).middle();
                low = before ? Math.max(low, along.apply(other).high()) : low;
                high = before ? high : Math.min(high, along.apply(other).low());
            }
        }
        return (low + high) / 2 - along.apply(own).middle();
    }
}
