package dev.millwright.output.dxf;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Vec2;

/** A DXF's root dictionary, with the plot style that each layer names and the layout that each space does. */
final class DxfObjects {
    private static final int MODEL_LAYOUT = 1024;

    private final DxfSpace model;
    private final DxfSpace paper;
    private final int root;
    private final int groups;
    private final int layouts;
    private final int modelLayout;
    private final int paperLayout;
    private final int plotStyles;
    private final int plotStyle;

    DxfObjects(DxfDocument document, DxfSpace model, DxfSpace paper) {
        this.model = model;
        this.paper = paper;
        root = document.nextHandle();
        groups = document.nextHandle();
        layouts = document.nextHandle();
        modelLayout = document.nextHandle();
        paperLayout = document.nextHandle();
        plotStyles = document.nextHandle();
        plotStyle = document.nextHandle();
    }

    /** Declares the kinds of object here that are not built into the format. */
    static DxfTags classes(DxfDocument.DxfRelease release) {
        DxfTags tags = new DxfTags();
        declare(tags, "ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault", release);
        declare(tags, "ACDBPLACEHOLDER", "AcDbPlaceHolder", release);
        declare(tags, "LAYOUT", "AcDbLayout", release);
        return tags;
    }

    private static void declare(DxfTags tags, String type, String subclass, DxfDocument.DxfRelease release) {
        tags.add(0, "CLASS").add(1, type).add(2, subclass).add(3, "ObjectDBX Classes");
        tags.whole(90, 0);
        if (release != DxfDocument.DxfRelease.R2000) {
            tags.whole(91, 0);
        }
        tags.whole(280, 0).whole(281, 0);
    }

    int plotStyle() {
        return plotStyle;
    }

    /** Zero for a block that is no space. */
    int layoutOf(DxfSpace block) {
        return block.equals(model) ? modelLayout : block.equals(paper) ? paperLayout : 0;
    }

    DxfTags all(Box extent) {
        DxfTags tags = new DxfTags();
        dictionary(tags, "DICTIONARY", root, 0);
        tags.add(3, "ACAD_GROUP").handle(350, groups);
        tags.add(3, "ACAD_LAYOUT").handle(350, layouts);
        tags.add(3, "ACAD_PLOTSTYLENAME").handle(350, plotStyles);
        dictionary(tags, "DICTIONARY", groups, root);
        dictionary(tags, "DICTIONARY", layouts, root);
        tags.add(3, "Layout1").handle(350, paperLayout);
        tags.add(3, "Model").handle(350, modelLayout);
        dictionary(tags, "ACDBDICTIONARYWDFLT", plotStyles, root);
        tags.add(3, "Normal").handle(350, plotStyle);
        tags.add(100, "AcDbDictionaryWithDefault").handle(340, plotStyle);
        tags.add(0, "ACDBPLACEHOLDER").handle(5, plotStyle).handle(330, plotStyles);
        layout(tags, model, extent);
        layout(tags, paper, extent);
        return tags;
    }

    private static void dictionary(DxfTags tags, String type, int handle, int owner) {
        tags.add(0, type).handle(5, handle).handle(330, owner);
        tags.add(100, "AcDbDictionary").whole(281, 1);
    }

    /** It plots the whole extent, scaled to fit A3. */
    private void layout(DxfTags tags, DxfSpace space, Box extent) {
        boolean isModel = space.equals(model);
        Vec2 upperRight = extent.lowerLeft().plus(extent.width(), extent.height());
        tags.add(0, "LAYOUT").handle(5, layoutOf(space)).handle(330, layouts);
        tags.add(100, "AcDbPlotSettings").add(1, "").add(2, "none_device");
        tags.add(4, "").add(6, "");
        tags.real(40, 0).real(41, 0).real(42, 0).real(43, 0).real(44, 420).real(45, 297);
        tags.real(46, 0).real(47, 0).real(48, 0).real(49, 0).real(140, 0).real(141, 0);
        tags.real(142, 1).real(143, 1).whole(70, isModel ? MODEL_LAYOUT : 0);
        tags.whole(72, 1).whole(73, 0).whole(74, 1).add(7, "").whole(75, 0);
        tags.real(147, 1).real(148, 0).real(149, 0);
        tags.add(100, "AcDbLayout").add(1, isModel ? "Model" : "Layout1");
        tags.whole(70, 1).whole(71, isModel ? 0 : 1);
        tags.flat(10, extent.lowerLeft()).flat(11, upperRight).point(12, Vec2.ZERO);
        tags.point(14, extent.lowerLeft()).point(15, upperRight).real(146, 0);
        tags.point(13, Vec2.ZERO).point(16, Vec2.X).point(17, Vec2.Y);
        tags.whole(76, 0).handle(330, space.record());
    }
}
