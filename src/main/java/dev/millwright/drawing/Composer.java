package dev.millwright.drawing;

import dev.millwright.callout.Figure;
import dev.millwright.layout.Block;
import dev.millwright.layout.Paper;
import dev.millwright.measure.Box;
import dev.millwright.measure.Vec2;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Chooses a part's sheet size and scale: the smallest sheet on which the views are large enough and all find room. */
final class Composer {
    /** The least room that callouts take round the principal view, in mm. */
    private static final double CALLOUT_ROOM = 30;

    /** Only a part this many diameters long may be broken. */
    private static final double SLENDER = 7;

    /** Above this mean cost of a callout's place, a view looks crowded. */
    private static final double CROWDED = 21;

    /** With this much room at each end of the principal view, its callouts go where they like. */
    private static final double AMPLE = 60;

    private static final int MANY = 16;
    private static final int TABLE_CALLOUTS = 3;
    private static final double ROW_GAP = 14;

    /** Between the first table and the frame's top right corner. */
    private static final double TABLE_GAP = 3;

    /** From the title block's upper left corner to the notes. */
    static final Vec2 NOTES_INSET = new Vec2(4, 3.5);

    private final Views views;
    private final SheetStyle style;
    private final List<Block> notes;
    private final Optional<Block> limits;
    private final List<Block> tables;
    private final Box extent;

    /** The blocks of a part at one scale, packed onto sheets of one size. */
    record Plan(SheetFormat format, Paper paper, List<Packer> sheets, List<String> unplaced, double awkwardness) {}

    Composer(Views views, SheetStyle style, List<Block> notes, Optional<Block> limits, List<Block> tables) {
        this.tables = tables;
        this.views = views;
        this.style = style;
        this.notes = notes;
        this.limits = limits;
        extent = views.extent();
    }

    Plan compose() {
        List<Plan> usable = new ArrayList<>();
        double wanted = style.scale().orElseGet(this::wantedScale);
        // The largest size is unwieldy, and is kept for what fits nothing else.
        List<SheetFormat> usual = style.formats()
                .subList(
                        0,
                        views.hasBalloons()
                                ? style.formats().size()
                                : Math.max(1, style.formats().size() - 1));
        for (SheetFormat format : usual) {
            Optional<Plan> plan = largestOn(format, wanted, false);
            // Balloons stand far out on any sheet, so an assembly takes the first that holds it.
            if (plan.isPresent() && (views.hasBalloons() || plan.get().awkwardness() < CROWDED)) {
                return plan.get();
            }
            plan.ifPresent(usable::add);
            if (usable.size() == 2) {
                break;
            }
        }
        if (!usable.isEmpty()) {
            // A larger sheet is taken only if it is clearly less crowded.
            return usable.size() == 2
                            && usable.get(1).awkwardness() < 0.8 * usable.get(0).awkwardness()
                    ? usable.get(1)
                    : usable.get(0);
        }
        SheetFormat largest = style.formats().get(style.formats().size() - 1);
        SheetFormat large = usual.get(usual.size() - 1);
        return largestOn(large, wanted, true)
                .or(() -> smallestAtBestScale(usual))
                .or(() -> largestOn(largest, 0, true))
                .orElseGet(() -> lastResort(largest));
    }

    private Optional<Plan> smallestAtBestScale(List<SheetFormat> formats) {
        Optional<Plan> best = largestOn(formats.get(formats.size() - 1), 0, false);
        return best.flatMap(plan -> formats.stream()
                .flatMap(format -> largestOn(format, plan.paper().scale(), false).stream())
                .findFirst());
    }

    /** The smallest scale at which the part is thick enough to read and long enough for its callouts. */
    private double wantedScale() {
        // On a shaft, the conventional lines of teeth need as much room as several callouts.
        boolean toothedShaft = !tables.isEmpty() && extent.width() > extent.height();
        int callouts = views.principal().callouts().size() + (toothedShaft ? TABLE_CALLOUTS : 0);
        double size = extent.width() + 0.7 * extent.height();
        if (views.hasBalloons()) {
            // An assembly's small parts must show, and each needs its share of the paper.
            return Scales.showing(views.largest(), Math.min(100 + 6.5 * views.callouts(), 520));
        }
        if (!views.plans().isEmpty()) {
            // A block spreads its callouts over views that all have one scale.
            return Scales.showing(size, Math.min(45 + 3 * views.callouts(), 170));
        }
        double thick =
                Scales.showing(extent.height(), extent.width() > SLENDER * extent.height() && callouts < 6 ? 12 : 19);
        return Math.max(
                thick, Scales.showing(size, Math.min(50 + 3.5 * callouts + Math.max(0, 3 * (callouts - 30)), 400)));
    }

    private Optional<Plan> largestOn(SheetFormat format, double least, boolean mayOverflow) {
        return style.scale().map(List::of).orElse(Scales.ALL).stream()
                .filter(scale -> scale >= least && (least == 0 || !views.hasBalloons() || scale == least))
                .flatMap(scale -> paper(format, scale).stream())
                .limit(3)
                .filter(unused -> views.hasHope())
                .flatMap(paper -> plan(format, paper, mayOverflow).stream())
                .filter(plan -> plan.unplaced().isEmpty())
                .findFirst();
    }

    /** The principal view at this scale, broken if it must be, unless it plainly cannot fit. */
    private Optional<Paper> paper(SheetFormat format, double scale) {
        double height = extent.height() * scale
                + views.plans().stream()
                        .mapToDouble(plan -> plan * scale + CALLOUT_ROOM)
                        .sum();
        // An upright sheet is too narrow for the many callouts that would stand beyond the ends of a view that fills
        // it.
        boolean narrow = format.height() > format.width()
                && style.formats().size() > 1
                && views.principal().callouts().size() > MANY;
        double room = format.frame().width()
                - (narrow ? 2 : 1) * CALLOUT_ROOM
                - views.endViews().stream()
                        .mapToDouble(width -> width * scale + CALLOUT_ROOM)
                        .sum();
        if (height > format.frame().height() - TitleBlock.HEIGHT - CALLOUT_ROOM) {
            return Optional.empty();
        }
        boolean slender = extent.width() > SLENDER * extent.height();
        // A break is for keeping a long part readable, not for drawing it larger than that.
        boolean needed = style.scale().isPresent() || (slender && scale <= wantedScale());
        if (extent.width() * scale > room && needed && views.principal().role() instanceof Figure.Principal principal) {
            Paper broken = Paper.broken(scale, extent.width(), principal.uniform(), room - 2 * CALLOUT_ROOM);
            return confined(broken, room);
        }
        return confined(Paper.whole(scale), room);
    }

    /** Where the sheet leaves little room at the ends, the callouts are told so. */
    private Optional<Paper> confined(Paper paper, double room) {
        double spare = room - paper.x(extent.width());
        double margin = (spare + CALLOUT_ROOM) / 2 - Packer.FRAME_GAP;
        return Optional.of(margin < AMPLE ? paper.confined(extent.width(), margin) : paper)
                .filter(unused -> spare >= 0);
    }

    private Optional<Plan> plan(SheetFormat format, Paper paper, boolean mayOverflow) {
        double column = notes.get(0).bounds().height() + TitleBlock.HEIGHT + 3 * TABLE_GAP;
        Box firstTable = tables.isEmpty() ? Box.of(0, 0, 0, 0) : tables.get(0).bounds();
        if (column + firstTable.height() > format.frame().height()
                || TABLE_GAP + firstTable.width() > format.frame().width()) {
            return Optional.empty();
        }
        Views.Spread spread = views.at(paper);
        for (int perRow = Math.max(1, spread.others().size()); perRow > 0; perRow = perRow > 4 ? 4 : perRow - 1) {
            Packer first = firstSheet(format);
            if (!first.add(spread.main())) {
                return Optional.empty();
            }
            List<Packer> sheets = new ArrayList<>(List.of(first));
            List<Block> rest = new ArrayList<>(rows(spread.others(), perRow));
            tables.stream().skip(1).forEach(rest::add);

            boolean overflow = mayOverflow && perRow == 1;
            // Further columns of a parts list or of the notes stand beside the first.
            boolean fits = notes.stream()
                            .skip(1)
                            .allMatch(block -> place(sheets, format, overflow, sheet -> sheet.tuck(block)))
                    && rest.stream().allMatch(block -> place(sheets, format, overflow, sheet -> sheet.add(block)))
                    && limits.stream().allMatch(block -> place(sheets, format, overflow, sheet -> sheet.tuck(block)));
            if (fits) {
                return Optional.of(new Plan(format, paper, sheets, spread.unplaced(), spread.awkwardness()));
            }
        }
        return Optional.empty();
    }

    private static boolean place(List<Packer> sheets, SheetFormat format, boolean mayOverflow, Predicate<Packer> onto) {
        if (sheets.stream().anyMatch(onto)) {
            return true;
        }
        Packer next = new Packer(format.frame(), titleBlock(format));
        return mayOverflow && onto.test(next) && sheets.add(next);
    }

    /** Blocks side by side with their captions level. */
    private static List<Block> rows(List<Block> blocks, int perRow) {
        List<Block> rows = new ArrayList<>();
        for (int from = 0; from < blocks.size(); from += perRow) {
            rows.add(blocks.subList(from, Math.min(blocks.size(), from + perRow)).stream()
                    .reduce((row, next) -> row.with(next.moved(new Vec2(
                            row.bounds().x().high()
                                    + ROW_GAP
                                    - next.bounds().x().low(),
                            row.bounds().y().high() - next.bounds().y().high()))))
                    .orElseThrow());
        }
        return rows;
    }

    static Box titleBlock(SheetFormat format) {
        Box frame = format.frame();
        return Box.of(frame.x().high() - TitleBlock.WIDTH, frame.y().low(), TitleBlock.WIDTH, TitleBlock.HEIGHT);
    }

    private Packer firstSheet(SheetFormat format) {
        Box title = titleBlock(format);
        Packer packer = new Packer(format.frame(), title);
        packer.fix(notes.get(0).moved(new Vec2(title.x().low(), title.y().high()).plus(NOTES_INSET)));
        tables.stream().findFirst().ifPresent(table -> {
            Box own = table.bounds();
            Box frame = format.frame();
            packer.fix(table.moved(new Vec2(
                    frame.x().high() - own.x().high() - TABLE_GAP,
                    frame.y().high() - own.y().high() - TABLE_GAP)));
        });
        return packer;
    }

    /** The fallback when no sheet works: everything is placed regardless, and the self-checks report the faults. */
    private Plan lastResort(SheetFormat format) {
        double scale = style.scale()
                .orElseGet(() -> Scales.ALL.stream()
                        .filter(each -> paper(format, each).isPresent())
                        .findFirst()
                        .orElse(0.005));
        Paper paper = paper(format, scale).orElse(Paper.whole(scale));
        return plan(format, paper, true).orElseGet(() -> {
            Views.Spread spread = views.at(paper);
            List<Packer> sheets = new ArrayList<>(List.of(firstSheet(format)));
            sheets.get(0).centre(spread.main(), format.frame());
            for (Block block : Stream.of(
                            spread.others().stream(),
                            tables.stream().skip(1),
                            notes.stream().skip(1))
                    .flatMap(blocks -> blocks)
                    .toList()) {
                Packer next = new Packer(format.frame(), titleBlock(format));
                next.centre(block, format.frame());
                sheets.add(next);
            }
            return new Plan(format, paper, sheets, spread.unplaced(), spread.awkwardness());
        });
    }
}
