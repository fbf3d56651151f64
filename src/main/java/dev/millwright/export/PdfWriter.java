package dev.millwright.export;

import dev.millwright.ink.Ink;
import dev.millwright.ink.Page;
import dev.millwright.ink.Typeface;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Degrees;
import dev.millwright.measure.Unit;
import dev.millwright.measure.Vec2;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.util.Matrix;

/** Pages as PDF: vector lines to scale, and real text in the embedded font. */
public final class PdfWriter {
    private static final double POINTS_PER_MM = 72 / Unit.MM_PER_INCH;

    private static final Pattern AT_DIAMETER_SIGNS = Pattern.compile("(?=⌀)|(?<=⌀)");

    private final PDPageContentStream out;
    private final PDType0Font font;
    private double penWidth;

    private PdfWriter(PDPageContentStream out, PDType0Font font) {
        this.out = out;
        this.font = font;
    }

    /** Loads the font, and PDFBox if it is needed, on another thread while the design is still being read. */
    public static void warmUp(boolean writing) {
        Thread thread = new Thread(
                () -> {
                    Typeface.canDraw('1');
                    if (writing) {
                        new PDDocument().addPage(new PDPage());
                    }
                },
                "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    public static byte[] bytes(String title, List<Page> pages) {
        return Typeface.lend(typeface -> {
            try (PDDocument document = new PDDocument()) {
                write(document, PDType0Font.load(document, typeface, true), pages);
                document.getDocumentInformation().setTitle(title);
                document.getDocumentInformation().setProducer("Millwright");
                // Left to itself, PDFBox makes the identifier from the time of day.
                COSString identifier = new COSString(ByteBuffer.allocate(16)
                        .putInt(title.hashCode())
                        .putInt(marks(pages))
                        .array());
                document.getDocument().setDocumentID(new COSArray(List.of(identifier, identifier)));
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                document.save(bytes, CompressParameters.NO_COMPRESSION);
                return bytes.toByteArray();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    private static int marks(List<Page> pages) {
        return pages.stream().mapToInt(page -> Ink.flat(page.ink()).size()).sum();
    }

    private static void write(PDDocument document, PDType0Font font, List<Page> pages) throws IOException {
        PDDocumentOutline outline = new PDDocumentOutline();
        for (Page page : pages) {
            PDPage sheet = new PDPage(new PDRectangle(points(page.width()), points(page.height())));
            document.addPage(sheet);
            try (PDPageContentStream out = new PDPageContentStream(document, sheet)) {
                new PdfWriter(out, font).draw(Ink.flat(page.ink()));
            }
            if (!page.bookmark().isEmpty()) {
                PDOutlineItem item = new PDOutlineItem();
                item.setTitle(page.bookmark());
                item.setDestination(sheet);
                outline.addLast(item);
            }
        }
        if (outline.hasChildren()) {
            document.getDocumentCatalog().setDocumentOutline(outline);
        }
    }

    private static float points(double millimetres) {
        return (float) (Math.rint(millimetres * POINTS_PER_MM * 1000) / 1000);
    }

    private void draw(List<Ink> ink) throws IOException {
        out.setLineCapStyle(1);
        out.setLineJoinStyle(1);
        out.beginText();
        out.setHorizontalScaling((float) (100 * Typeface.CONDENSED));
        out.endText();
        for (Ink mark : ink) {
            if (mark instanceof Ink.Stroke stroke) {
                stroke(stroke);
            } else if (mark instanceof Ink.Fill fill) {
                fill(fill);
            } else if (mark instanceof Ink.Text text) {
                text(text);
            }
        }
    }

    private void stroke(Ink.Stroke stroke) throws IOException {
        if (stroke.pen().width() != penWidth) {
            penWidth = stroke.pen().width();
            out.setLineWidth(points(penWidth));
        }
        List<Double> dashes = Dashes.pattern(stroke);
        if (!dashes.isEmpty()) {
            out.setLineDashPattern(lengths(dashes), 0);
        }
        if (stroke.curve() instanceof Curve.Arc arc) {
            arc(arc);
        } else {
            path(stroke.points());
        }
        out.stroke();
        if (!dashes.isEmpty()) {
            out.setLineDashPattern(new float[0], 0);
        }
    }

    private static float[] lengths(List<Double> pattern) {
        float[] lengths = new float[pattern.size()];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = points(pattern.get(i));
        }
        return lengths;
    }

    private void path(List<Vec2> points) throws IOException {
        out.moveTo(points(points.get(0).x()), points(points.get(0).y()));
        for (Vec2 point : points.subList(1, points.size())) {
            out.lineTo(points(point.x()), points(point.y()));
        }
    }

    /** PDF has no arcs; a cubic curve over an eighth of a turn is within five millionths of the radius. */
    private void arc(Curve.Arc arc) throws IOException {
        int pieces = Math.max(1, (int) Math.ceil(Math.abs(arc.sweep()) / 45));
        double handle = 4.0 / 3 * Degrees.tan(arc.sweep() / pieces / 4);
        path(List.of(arc.start()));
        for (int i = 0; i < pieces; i++) {
            Vec2 from = arc.at((double) i / pieces);
            Vec2 to = arc.at((double) (i + 1) / pieces);
            Vec2 first = from.along(from.minus(arc.centre()).left(), handle);
            Vec2 second = to.along(to.minus(arc.centre()).left(), -handle);
            out.curveTo(
                    points(first.x()),
                    points(first.y()),
                    points(second.x()),
                    points(second.y()),
                    points(to.x()),
                    points(to.y()));
        }
    }

    private void fill(Ink.Fill fill) throws IOException {
        boolean grey = fill.grey() > 0;
        if (grey) {
            out.setNonStrokingColor((float) fill.grey());
        }
        path(fill.points());
        out.fill();
        if (grey) {
            out.setNonStrokingColor(0f);
        }
    }

    private void text(Ink.Text text) throws IOException {
        Vec2 way = Vec2.direction(text.angle());
        out.beginText();

        out.setTextMatrix(new Matrix(
                (float) way.x(),
                (float) way.y(),
                (float) -way.y(),
                (float) way.x(),
                points(text.origin().x()),
                points(text.origin().y())));
        for (String run : AT_DIAMETER_SIGNS.split(Typeface.drawable(text.words()), -1)) {
            double size = run.indexOf(Typeface.DIAMETER) == 0 ? Typeface.DIAMETER_SIZE : 1;
            out.setFont(font, points(size * text.height() / Typeface.CAPITAL));
            out.showText(run);
        }
        out.endText();
    }
}
