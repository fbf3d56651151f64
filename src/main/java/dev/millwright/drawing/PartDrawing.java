package dev.millwright.drawing;

import dev.millwright.callout.Definition;
import dev.millwright.ink.Ink;
import dev.millwright.ink.Label;
import dev.millwright.ink.Layer;
import dev.millwright.ink.Page;
import dev.millwright.layout.Block;
import dev.millwright.layout.Notation;
import dev.millwright.layout.Picture;
import dev.millwright.measure.Box;
import dev.millwright.measure.Vec2;
import dev.millwright.solid.Solid;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A part's finished sheets.
 *
 * @param sizes the part's independent sizes, which the sheets must dimension
 * @param isometric the first sheet's small pictorial view. It has no dimensions, so it is drawn only for the pages
 */
public record PartDrawing(
        String title,
        SheetFormat format,
        double scale,
        Notation notation,
        List<Sheet> sheets,
        List<String> sizes,
        Optional<Isometric> isometric) {

    /**
     * One sheet.
     *
     * @param content the views, notes and tables
     * @param furniture the frame and the title block
     */
    public record Sheet(Block content, List<Ink> furniture) {}

    /**
     * Draws a part.
     *
     * @param drawn the solid that its views show
     * @param real the one that its pictorial view shows
     * @param mass for the title block. It is asked for last, so the real solid can be meshed meanwhile
     */
    public static PartDrawing of(
            Solid drawn,
            Supplier<Solid> real,
            Definition definition,
            SheetWords words,
            Supplier<String> mass,
            SheetStyle style) {
        List<Block> tables = definition.tables().stream()
                .map(table -> DataTables.of(table, style.notation()))
                .toList();
        return of(drawn, real, definition, tables, words, mass, style);
    }

    static PartDrawing of(
            Solid drawn,
            Supplier<Solid> real,
            Definition definition,
            List<Block> tables,
            SheetWords words,
            Supplier<String> mass,
            SheetStyle style) {
        Views views = new Views(figure -> Picture.of(drawn, figure), definition, style);
        Notes notes = new Notes(definition, style);
        List<String> own = new ArrayList<>(words.notes());
        own.addAll(new TitleBlock(words, style, "", "").overflow());
        Composer.Plan plan = new Composer(views, style, notes.blocks(own), notes.limits(), tables).compose();
        Optional<Isometric> isometric = Isometric.reserve(drawn, real, views.principal(), plan);
        return new PartDrawing(
                words.title(),
                plan.format(),
                plan.paper().scale(),
                style.notation(),
                sheets(List.of(plan), words.weighing(mass.get()), style),
                definition.sizes(),
                isometric);
    }

    /** An assembly's, whose plans have one sheet size. */
    static PartDrawing of(List<Composer.Plan> plans, SheetWords words, SheetStyle style) {
        return new PartDrawing(
                words.title(),
                plans.get(0).format(),
                plans.get(0).paper().scale(),
                style.notation(),
                sheets(plans, words, style),
                List.of(),
                Optional.empty());
    }

    private static List<Sheet> sheets(List<Composer.Plan> plans, SheetWords words, SheetStyle style) {
        List<Sheet> sheets = new ArrayList<>();
        int total = plans.stream().mapToInt(plan -> plan.sheets().size()).sum();
        for (Composer.Plan plan : plans) {
            SheetFormat format = plan.format();
            String scale = plan.paper().scale() == 0
                    ? "None"
                    : style.notation().scale(plan.paper().scale());
            for (Packer packer : plan.sheets()) {
                List<Ink> furniture = new ArrayList<>(format.border());
                TitleBlock title = new TitleBlock(words, style, scale, (sheets.size() + 1) + " of " + total);
                furniture.addAll(
                        Ink.moved(title.ink(), Composer.titleBlock(format).lowerLeft()));
                Label size = Label.text(format.label(), 1.8);
                furniture.addAll(size.at(new Vec2(
                        format.frame().x().high() - size.width() - 1,
                        format.frame().y().low() - 7.6)));
                sheets.add(new Sheet(packer.spread(), furniture));
            }
        }
        return List.copyOf(sheets);
    }

    /** The pages; those of a part that failed a check say so in the title block and in the filing margin. */
    public List<Page> pages(boolean forManufacture) {
        List<Page> pages = new ArrayList<>();
        for (Sheet sheet : sheets) {
            List<Ink> ink =
                    new ArrayList<>(forManufacture ? List.of() : List.of(new Ink.Layered(Layer.STAMP, stamp())));
            ink.addAll(sheet.content().marks());
            isometric
                    .filter(unused -> pages.isEmpty())
                    .ifPresent(view -> ink.add(new Ink.Layered(Layer.PICTORIAL, view.ink())));
            ink.add(new Ink.Layered(Layer.FRAME, sheet.furniture()));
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
