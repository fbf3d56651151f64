package dev.millwright.drawing.layout;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Polygons;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Region;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.standards.LineType;
import dev.millwright.base.util.Lists;
import dev.millwright.kernel.mesh.Solid;
import dev.millwright.kernel.projection.Projection;
import dev.millwright.model.callout.PartView;
import dev.millwright.model.callout.ViewLine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A view's lines before they go on paper, in mm of the part.
 *
 * @param hatched where a section passes through material
 * @param windows the parts of the view in which the hatching shows; none means all of it
 * @param plain the parts in which it does not
 * @param hatchedAreas in an assembly, each part's share of what is hatched
 */
public record ViewGeometry(
        List<ViewLine> marks,
        Region hatched,
        List<Region> windows,
        List<Region> plain,
        List<HatchedArea> hatchedAreas) {
    /** A freehand line sways by this share of its length. */
    private static final double SWAY = 0.035;

    /**
     * One part's section.
     *
     * @param angle of its hatching
     * @param spacing of that, as a share of the usual
     */
    public record HatchedArea(Region region, double angle, double spacing, List<Region> plain) {}

    /** That of a single part. */
    public ViewGeometry(List<ViewLine> marks, Region hatched, List<Region> windows, List<Region> plain) {
        this(marks, hatched, windows, plain, List.of());
    }

    /** The figure as the solid gives it, with its conventional lines and any local sections. */
    public static ViewGeometry of(Solid solid, PartView view) {
        Placement eye = view.eye();
        Projection main = view.sectionDepth().isPresent()
                ? Projection.section(solid, eye, view.sectionDepth().getAsDouble() > 0)
                : Projection.outside(solid, eye);
        List<ViewLine> marks = wide(main.lines());
        if (view.openings().isEmpty()) {
            for (ViewLine mark : view.lines()) {
                // In a section, thread roots run through material alone.
                boolean inMaterial = view.sectionDepth().isPresent() && mark.type() == LineType.NARROW;
                marks.addAll(inMaterial ? clipped(List.of(mark), main.cut()::inside) : List.of(mark));
            }
            return new ViewGeometry(marks, main.cut(), List.of(), view.unhatched());
        }
        Projection inside = Projection.section(solid, eye, true);
        List<Region> windows = joined(view.openings()).stream()
                .map(box -> window(box, inside.cut().bounds()))
                .toList();
        for (Region window : windows) {
            marks = new ArrayList<>(clipped(marks, window::outside));
        }
        for (Region window : windows) {
            marks.addAll(clipped(wide(inside.lines()), window::inside));
            List<Vec2> border = new ArrayList<>(window.loops().get(0));
            border.add(border.get(0));

            marks.addAll(
                    clipped(List.of(new ViewLine(new Curve.Spline(border), LineType.NARROW)), inside.cut()::inside));
        }
        marks.addAll(view.lines());
        return new ViewGeometry(marks, inside.cut(), windows, view.unhatched());
    }

    /** What lies within a region. */
    public ViewGeometry within(Region region) {
        List<Region> shown = windows.isEmpty()
                ? List.of(region)
                : windows.stream().map(window -> common(window, region)).toList();
        return new ViewGeometry(clipped(marks, region::inside), hatched, shown, plain, hatchedAreas);
    }

    /** The marks that lie wholly within a radius of the origin. */
    public ViewGeometry near(double radius) {
        List<ViewLine> kept = marks.stream()
                .filter(mark ->
                        mark.curve().points().stream().allMatch(point -> point.length() < radius + Precision.ROUNDING))
                .toList();
        return new ViewGeometry(kept, hatched, windows, plain);
    }

    public ViewGeometry with(List<ViewLine> more) {
        return new ViewGeometry(Lists.concat(marks, more), hatched, windows, plain, hatchedAreas);
    }

    /** The box of its visible edges. */
    public Box bounds() {
        List<Vec2> edges = marks.stream()
                .filter(mark -> mark.type() == LineType.WIDE)
                .flatMap(mark -> mark.curve().points().stream())
                .toList();
        return Box.around(edges.isEmpty() ? List.of(Vec2.ZERO) : edges);
    }

    /** The part of a window that lies within a convex, anticlockwise region. */
    private static Region common(Region window, Region convex) {
        List<Vec2> loop = Polygons.clipped(window.loops().get(0), convex.loops().get(0));
        return loop.size() < 3 ? new Region(List.of()) : Region.of(loop);
    }

    private static List<ViewLine> wide(List<Curve> lines) {
        return lines.stream()
                .map(line -> new ViewLine(line, LineType.WIDE))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static List<ViewLine> clipped(List<ViewLine> marks, Function<Curve, List<Curve>> clip) {
        return marks.stream().flatMap(mark -> mark.clipped(clip)).toList();
    }

    private static List<Box> joined(List<Box> boxes) {
        List<Box> joined = new ArrayList<>();
        for (Box box : boxes) {
            Box grown = box;
            for (int i = 0; i < joined.size(); i++) {
                if (joined.get(i).grown(0.05 * grown.width()).overlaps(grown)) {
                    grown = grown.union(joined.remove(i));
                    i = -1;
                }
            }
            joined.add(grown);
        }
        return joined;
    }

    private static Region window(Box wanted, Box part) {
        Box reach = part.grown(0.1 * part.height());
        Box box = new Box(wanted.x().intersection(reach.x()), wanted.y().intersection(reach.y()));
        double sway = SWAY * Math.min(box.height(), box.width());
        List<Vec2> border = new ArrayList<>();
        for (Curve.Line side : Region.of(box.corners()).sides()) {
            List<Vec2> points = freehand(side, sway).points();
            border.addAll(points.subList(0, points.size() - 1));
        }
        return Region.of(border);
    }

    /** A line that sways to either side, as the border of a broken view does. */
    public static Curve freehand(Curve.Line line, double sway) {
        int count = 24;
        Vec2 aside = line.to().minus(line.from()).unit().left();
        return new Curve.Spline(IntStream.rangeClosed(0, count)
                .mapToObj(i -> line.at((double) i / count).along(aside, sway * Degrees.sin(540.0 * i / count)))
                .toList());
    }
}
