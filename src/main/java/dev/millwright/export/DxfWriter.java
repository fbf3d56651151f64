package dev.millwright.export;

import dev.millwright.callout.Pen;
import dev.millwright.ink.Ink;
import dev.millwright.ink.Layer;
import dev.millwright.ink.Page;
import dev.millwright.layout.Notation;
import dev.millwright.measure.Box;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Vec2;
import dev.millwright.view.Bend;
import dev.millwright.view.Contours;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Sheets and cutting outlines as DXF. */
public final class DxfWriter {
    /** Between two sheets, in mm. */
    private static final double SHEET_GAP = 20;

    private static final DxfLayer OUTSIDE = new DxfLayer("CUT-OUTSIDE", DxfLayer.PLAIN, Pen.HATCH);
    private static final DxfLayer INSIDE = new DxfLayer("CUT-INSIDE", DxfLayer.BLUE, Pen.HATCH);

    private final DxfStyle style;
    private final DxfDocument document;

    private DxfWriter(DxfStyle style) {
        this.style = style;
        List<DxfLayer> layers = Stream.of(Layer.values()).map(DxfLayer::of).toList();
        document = new DxfDocument(DxfDocument.Release.R2007, layers, style);
    }

    /** The sheets side by side in mm of paper, with a dimension style for their principal view's scale. */
    public static byte[] sheets(List<Page> pages, double scale, Notation notation) {
        DxfWriter writer = new DxfWriter(DxfStyle.of(scale, notation));
        double left = 0;
        double height = 0;
        for (Page page : pages) {
            writer.draw(left == 0 ? page.ink() : Ink.moved(page.ink(), new Vec2(left, 0)), Optional.empty());
            left += page.width() + SHEET_GAP;
            height = Math.max(height, page.height());
        }
        return writer.document.bytes(
                Box.of(0, 0, left - SHEET_GAP, height), "Millwright: sheets in mm of paper, not for cutting from");
    }

    private void draw(List<Ink> marks, Optional<DxfLayer> layer) {
        for (Ink mark : marks) {
            if (mark instanceof Ink.Layered group) {
                draw(group.marks(), Optional.of(DxfLayer.of(group.layer())));
            } else if (mark instanceof Ink.Dimension dimension) {
                new DxfDimension(dimension, style).write(document);
                draw(
                        dimension.marks().stream()
                                .filter(Ink.Group.class::isInstance)
                                .toList(),
                        layer);
            } else {
                Layer own = mark instanceof Ink.Stroke stroke ? Layer.of(stroke.pen()) : Layer.NOTES;
                document.model().draw(mark, layer.orElseGet(() -> DxfLayer.of(own)));
            }
        }
    }

    /** The path of the cut at full size. The holes come first, since the part drops once its outside is cut. */
    public static byte[] outline(Contours path, double kerf, boolean forManufacture) {
        DxfLayer stamp = DxfLayer.of(Layer.STAMP);
        DxfDocument document = new DxfDocument(
                DxfDocument.Release.R2000,
                forManufacture ? List.of(OUTSIDE, INSIDE) : List.of(OUTSIDE, INSIDE, stamp),
                DxfStyle.FULL_SIZE);
        path.holes().forEach(hole -> document.model().loop(hole, INSIDE));
        document.model().loop(path.outside(), OUTSIDE);
        Box extent = path.outside().stream().map(Bend::bounds).reduce(Box::with).orElseThrow();
        if (!forManufacture) {
            double height = Math.max(Notation.TEXT, extent.width() / 20);
            Ink.Text words =
                    new Ink.Text("NOT FOR MANUFACTURE", extent.lowerLeft().plus(0, -2 * height), height, 0);
            document.model().draw(words, stamp);
            extent = extent.with(words.zone().bounds());
        }
        String allowance = kerf == 0 ? "no kerf" : "a kerf of " + Numbers.plain(kerf) + " mm";
        return document.bytes(extent, "Millwright: cutting outline, 1:1 in mm, with " + allowance + " allowed for");
    }
}
