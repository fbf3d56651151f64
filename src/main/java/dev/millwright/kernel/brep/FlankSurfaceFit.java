package dev.millwright.kernel.brep;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.util.Lists;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Lays one B-spline surface over a tooth's flank, adding rows and columns where it strays. */
final class FlankSurfaceFit {
    /** Gaps are sampled between the net's points, so they are held well under the 0.002 mm that is promised. */
    private static final double TOLERANCE = 6e-4;

    /** A ridge that crosses the net aslant may need too fine a one; this still keeps the promise. */
    private static final double EASED = 9.6e-4;

    private static final int MOST_ROUNDS = 14;
    /** A net may grow to this many points, or to {@link #MOST_GROWTH} times its first size. */
    private static final int MOST_POINTS = 3000;

    private static final int MOST_GROWTH = 16;

    /** The first net has a row for each so many radians that the flank turns about the axis. */
    private static final double FIRST_TURN = 0.3;

    private final FlankChart chart;
    private final NavigableSet<Double> places = new TreeSet<>();
    private final NavigableSet<Double> rises = new TreeSet<>();
    private final List<Double> sharpPlaces;
    private final List<Double> sharpRises;
    private final Map<Vec2, Vec3> known = new HashMap<>();

    private final Map<Double, Double> filletEnds = new HashMap<>();
    private final double top;

    /** Where the fillet ends in the middle of the flank. The column at this rise follows that end from there on. */
    private final double fold;

    /** A fit over a box of the chart. */
    FlankSurfaceFit(FlankChart chart, Box box) {
        this.chart = chart;
        Interval along = box.x();
        Interval up = new Interval(0, box.y().high());
        sharpPlaces = chart.sharpPlaces().stream()
                .filter(along.grown(-0.01)::contains)
                .toList();
        top = up.high();
        fold = filletEnd(along.middle());
        boolean folded = fold > 0
                && (Math.abs(filletEnd(along.low()) - fold) > Precision.HAIRLINE
                        || chart.isSharp(new Vec2(along.middle(), fold), Vec2.Y));
        sharpRises = folded
                ? List.of(fold)
                : chart.sharpRises().stream().filter(up.grown(-0.01)::contains).toList();
        boolean straight = sharpPlaces.isEmpty() && isStraight(along, up.middle()) && isStraight(along, 0);
        seed(places, along, sharpPlaces, piece -> straight ? 1 : Math.max(3, chart.turn(piece) / FIRST_TURN));
        seed(rises, up, sharpRises, piece -> Math.max(3, 6 * piece.length() / up.length()));
    }

    private boolean isStraight(Interval along, double rise) {
        Vec3 start = point(along.low(), rise);
        Vec3 end = point(along.high(), rise);
        return DoubleStream.of(0.07, 0.5, 0.93)
                .allMatch(at -> point(along.at(at), rise).distance(start.toward(end, at)) < Precision.ROUNDING);
    }

    private static void seed(
            Set<Double> stations, Interval whole, List<Double> corners, ToDoubleFunction<Interval> spans) {
        double from = whole.low();
        for (double to : Lists.plus(corners, whole.high())) {
            Interval piece = new Interval(from, to);
            int count = (int) Math.ceil(spans.applyAsDouble(piece));
            IntStream.range(0, count).forEach(i -> stations.add(piece.at((double) i / count)));
            from = to;
        }
        stations.add(whole.high());
    }

    /** A surface, and how far it may lie from the flank, in mm. */
    record FittedFlank(BSplineSurface patch, double accuracy) {}

    FittedFlank fit() {
        List<Double> firstRows = List.copyOf(places);
        List<Double> firstColumns = List.copyOf(rises);
        int most = Math.max(MOST_POINTS, MOST_GROWTH * places.size() * rises.size());
        for (double tolerance : List.of(TOLERANCE, EASED)) {
            for (int round = 0; round < MOST_ROUNDS && places.size() * rises.size() < most; round++) {
                List<Double> rows = List.copyOf(places);
                List<Double> columns = List.copyOf(rises);
                BSplineSurface patch = through(rows, columns);
                if (!refine(new TrialNet(patch, rows, columns, tolerance))) {
                    return new FittedFlank(patch, 2 * tolerance);
                }
            }
            places.retainAll(firstRows);
            rises.retainAll(firstColumns);
        }
        throw new Refusal(
                "its cutter leaves a ridge across each flank, which no STEP surface follows within 0.002 mm",
                "use a shift nearer to zero or a smaller lead or spiral angle; or leave STEP out with --only");
    }

    /** A patch through the net at these places and rises, and how near it must come. */
    private record TrialNet(BSplineSurface patch, List<Double> rows, List<Double> columns, double tolerance) {}

    private Vec3 point(double place, double rise) {
        return known.computeIfAbsent(new Vec2(place, rise), unused -> chart.point(new Vec2(place, bent(place, rise))));
    }

    private double filletEnd(double place) {
        return filletEnds.computeIfAbsent(place, unused -> chart.filletEnd(place, 0.99 * top));
    }

    /** A net that crossed the fillet's end aslant would have to be fine all over, so its columns bend with it. */
    private double bent(double place, double rise) {
        if (fold == 0) {
            return rise;
        }
        double end = filletEnd(place);
        return rise < fold ? rise * end / fold : new Interval(end, top).at((rise - fold) / (top - fold));
    }

    private BSplineSurface through(List<Double> rows, List<Double> columns) {
        List<List<Vec3>> net = rows.stream()
                .map(place -> columns.stream().map(rise -> point(place, rise)).toList())
                .toList();
        // Across the flank the parameter is the mean length along the profile, which a sharp root does not stall.
        double[] lengths = new double[columns.size()];
        for (int j = 1; j < lengths.length; j++) {
            lengths[j] = lengths[j - 1];
            for (List<Vec3> row : net) {
                lengths[j] += row.get(j).distance(row.get(j - 1)) / net.size();
            }
        }
        double[] distances =
                rows.stream().mapToDouble(place -> place - rows.get(0)).toArray();
        return BSplineSurface.through(
                new BSplineBasis(distances, among(rows, sharpPlaces)),
                new BSplineBasis(lengths, among(columns, sharpRises)),
                net);
    }

    private static BitSet among(List<Double> stations, List<Double> corners) {
        BitSet found = new BitSet();
        corners.forEach(corner -> found.set(stations.indexOf(corner)));
        return found;
    }

    /** Splits each span in which the patch strays, and tells whether there was any. */
    private boolean refine(TrialNet trial) {
        List<Double> rows = trial.rows();
        List<Double> columns = trial.columns();
        BitSet splitRows = new BitSet();
        BitSet splitColumns = new BitSet();
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < columns.size(); j++) {
                if (i < rows.size() - 1 && !splitRows.get(i)) {
                    splitRows.set(i, strays(trial, i + 0.5, j));
                }
                if (j < columns.size() - 1 && !splitColumns.get(j)) {
                    splitColumns.set(j, strays(trial, i, j + 0.5));
                }
            }
        }
        boolean linesHold = splitRows.isEmpty() && splitColumns.isEmpty();
        for (int i = 0; linesHold && i < rows.size() - 1; i++) {
            for (int j = 0; j < columns.size() - 1; j++) {
                if (strays(trial, i + 0.5, j + 0.5)) {
                    splitRows.set(i);
                    splitColumns.set(j);
                }
            }
        }
        splitRows.stream().forEach(i -> places.add(between(rows, i + 0.5)));
        splitColumns.stream().forEach(j -> rises.add(between(columns, j + 0.5)));
        return !splitRows.isEmpty() || !splitColumns.isEmpty();
    }

    private boolean strays(TrialNet trial, double row, double column) {
        BSplineSurface patch = trial.patch();
        Vec2 near = new Vec2(patch.along().station(row), patch.across().station(column));
        Vec3 exact = point(between(trial.rows(), row), between(trial.columns(), column));
        return !(patch.gap(exact, near, trial.tolerance()) < trial.tolerance());
    }

    /** The station at a whole index, or the middle of the two round a half one. */
    private static double between(List<Double> stations, double index) {
        return (stations.get((int) Math.floor(index)) + stations.get((int) Math.ceil(index))) / 2;
    }
}
