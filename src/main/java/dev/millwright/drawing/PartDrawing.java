package dev.millwright.drawing;

import dev.millwright.callout.Definition;
import dev.millwright.callout.Pen;
import dev.millwright.ink.Ink;
import dev.millwright.ink.Label;
import dev.millwright.ink.Page;
import dev.millwright.layout.Block;
import dev.millwright.layout.Notation;
import dev.millwright.measure.Box;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Vec2;
import dev.millwright.solid.Solid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToDoubleFunction;

/**
 * A part's finished sheets.
 *
 * @param sizes the part's independent sizes, which the sheets must settle
 */
public record PartDrawing(String title, SheetFormat format, double scale, List<Sheet> sheets, List<String> sizes) {
    /** The isometric view is no larger than this, and is left out where the room for it is under half as large. */
    private static final double ISOMETRIC = 75;

    /**
     * One sheet.
     *
     * @param content the views, notes and tables
     * @param furniture the frame and the title block
     */
    public record Sheet(Block content, List<Ink> furniture) {}

    public static PartDrawing of(Solid solid, Definition definition, SheetWords words, SheetStyle style) {
        Views views = new Views(solid, definition, style);
        Notes notes = new Notes(definition, style);
        List<String> own = new ArrayList<>(words.notes());
        own.addAll(new TitleBlock(words, style, "", "").overflow());
        Optional<CompletableFuture<List<Curve>>> isometric = Optional.of(views)
                .filter(unused -> Views.isStout(solid))
                .map(stout ->
                        CompletableFuture.supplyAsync(stout::isometric, work -> new Thread(work, "isometric").start()));
        Composer.Plan plan = new Composer(views, style, notes.blocks(own), notes.limits()).compose();
        isometric.ifPresent(lines -> addIsometric(plan.sheets().get(0), lines.join(), plan));
        List<Sheet> sheets = new ArrayList<>();
        SheetFormat format = plan.format();
        for (Packer packer : plan.sheets()) {
            String count = (sheets.size() + 1) + " of " + plan.sheets().size();
            List<Ink> furniture = new ArrayList<>(format.border());
            TitleBlock title = new TitleBlock(
                    words, style, style.notation().scale(plan.paper().scale()), count);
            furniture.addAll(Ink.moved(title.ink(), Composer.titleBlock(format).lowerLeft()));
            Label size = Label.text(format.label(), 1.8);
            furniture.addAll(size.at(new Vec2(
                    format.frame().x().high() - size.width() - 1,
                    format.frame().y().low() - 7.6)));
            sheets.add(new Sheet(packer.spread(), furniture));
        }
        return new PartDrawing(words.title(), format, plan.paper().scale(), List.copyOf(sheets), definition.sizes());
    }

    private static void addIsometric(Packer sheet, List<Curve> lines, Composer.Plan plan) {
        Box own = Box.holding(
                lines.stream().flatMap(line -> line.points().stream()).toList());
        double size = Math.max(own.width(), own.height());
        ToDoubleFunction<Box> fitting =
                free -> Math.min((free.width() - 16) / own.width(), (free.height() - 16) / own.height());
        sheet.free().stream().max(Comparator.comparingDouble(fitting)).ifPresent(free -> {
            double largest = ISOMETRIC * Math.sqrt(plan.format().width() / SheetFormat.A3.width());
            double scale = Math.min(
                    fitting.applyAsDouble(free),
                    Math.min(largest / size, plan.paper().scale()));
            if (scale * size >= 0.35 * ISOMETRIC) {
                sheet.centre(
                        Block.of(lines.stream()
                                .<Ink>map(line -> new Ink.Stroke(line.scaled(scale, Vec2.ZERO), Pen.NARROW))
                                .toList()),
                        free);
            }
        });
    }

    /** The pages; those of a part that failed a check say so in the title block and in the filing margin. */
    public List<Page> pages(boolean forManufacture) {
        List<Page> pages = new ArrayList<>();
        for (Sheet sheet : sheets) {
            List<Ink> ink = new ArrayList<>(forManufacture ? List.of() : stamp());
            ink.addAll(sheet.content().ink());
            ink.addAll(sheet.furniture());
            pages.add(new Page(format.width(), format.height(), pages.isEmpty() ? title : "", ink));
        }
        return pages;
    }

    private List<Ink> stamp() {
        Label words = Label.text("NOT FOR MANUFACTURE", 7);
        List<Ink> ink = new ArrayList<>();
        words.ink().forEach(mark -> ink.add(mark.placed(new Vec2(13, (format.height() - words.width()) / 2), 90)));
        Box title = Composer.titleBlock(format);
        ink.add(new Ink.Fill(TitleBlock.STATUS.moved(title.lowerLeft()).corners(), 0.8));
        ink.addAll(Label.text("NOT FOR MANUFACTURE", Notation.TEXT)
                .centredOn(TitleBlock.STATUS.moved(title.lowerLeft()).centre()));
        return ink;
    }
}
