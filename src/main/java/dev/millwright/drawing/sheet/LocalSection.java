package dev.millwright.drawing.sheet;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Region;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.standards.LineType;
import dev.millwright.drawing.layout.ViewGeometry;
import dev.millwright.model.callout.ViewLine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A shaft that is opened only where something lies in it (ISO 128-3).
 *
 * @param closed the stretches that are seen from outside
 * @param breaks the freehand lines at their ends
 */
record LocalSection(List<Region> closed, List<ViewLine> breaks) {
    static final LocalSection NONE = new LocalSection(List.of(), List.of());

    /** From a hole to the break beyond it, and the break's sway, as shares of the largest radius. */
    private static final double MARGIN = 0.25;

    private static final double SWAY = 0.06;

    /** Of a shaft whose axis lies in the plane of its slice; {@code axis} is its frame as the view sees it. */
    static LocalSection of(Region slice, Placement axis) {
        Vec2 origin = axis.origin().xy();
        Vec2 along = axis.z().xy();
        List<Vec2> corners = slice.loops().stream()
                .flatMap(List::stream)
                .map(point -> point.minus(origin))
                .toList();
        double radius =
                Interval.over(corners, point -> Math.abs(along.cross(point))).high();
        double[] stations = corners.stream().mapToDouble(along::dot).sorted().toArray();
        List<Interval> opened = IntStream.range(1, stations.length)
                .mapToObj(i -> new Interval(stations[i - 1], stations[i]))
                .filter(stretch -> stretch.length() > 0.01
                        && !isSolid(slice.chords(origin.along(along, stretch.middle()), along.left())))
                .map(stretch -> stretch.grown(MARGIN * radius))
                .toList();
        Interval whole = new Interval(stations[0], stations[stations.length - 1]).grown(MARGIN * radius);
        List<Region> closed = new ArrayList<>();
        List<ViewLine> breaks = new ArrayList<>();
        for (Interval stretch : whole.without(Interval.merged(opened, radius))) {
            if (stretch.length() < radius) {
                continue;
            }
            Vec2 across = along.left().times((1 + MARGIN) * radius);
            List<Curve> ends = List.of(
                    end(origin.along(along, stretch.low()), across.times(-1), radius),
                    end(origin.along(along, stretch.high()), across, radius));
            closed.add(Region.of(
                    ends.stream().flatMap(end -> end.points().stream()).toList()));
            ends.stream()
                    .flatMap(end -> slice.inside(end).stream())
                    .forEach(part -> breaks.add(new ViewLine(part, LineType.NARROW)));
        }
        return new LocalSection(List.copyOf(closed), List.copyOf(breaks));
    }

    /** Metal lies evenly about the axis. */
    private static boolean isSolid(List<Interval> chords) {
        return chords.stream().anyMatch(chord -> Math.abs(chord.middle()) < 0.02);
    }

    private static Curve end(Vec2 middle, Vec2 across, double radius) {
        return ViewGeometry.freehand(new Curve.Line(middle.minus(across), middle.plus(across)), SWAY * radius);
    }

    /** The section's marks where it is open, and those of the outside view where it is closed. */
    Stream<ViewLine> marks(Stream<ViewLine> cut, Supplier<Stream<ViewLine>> outside) {
        if (closed.isEmpty()) {
            return cut;
        }
        Region all = new Region(
                closed.stream().flatMap(region -> region.loops().stream()).toList());
        Stream<ViewLine> whole = outside.get().flatMap(mark -> mark.clipped(all::inside));
        return Stream.concat(cut.flatMap(mark -> mark.clipped(all::outside)), Stream.concat(whole, breaks.stream()));
    }
}
