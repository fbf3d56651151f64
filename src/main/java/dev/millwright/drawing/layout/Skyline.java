package dev.millwright.drawing.layout;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Vec2;
import java.util.List;

/** How far an outline reaches in one direction, at each place along that direction's left. */
final class Skyline {
    /** Each line counts as this much wider, in mm, so that one seen end on is met too. */
    private static final double SPREAD = 0.01;

    /** Lines come in chains, so each run of so many neighbours has an extent and a reach too. */
    private static final int RUN = 16;

    /** For each line: its low end, its high end and its reach. */
    private final double[] lines;

    private final double[] runs;

    Skyline(List<Curve.Line> outline, Vec2 direction) {
        lines = new double[3 * outline.size()];
        runs = new double[3 * ((outline.size() + RUN - 1) / RUN)];
        for (int i = 0; i < outline.size(); i++) {
            Curve.Line line = outline.get(i);
            Interval across = Interval.between(direction.cross(line.from()), direction.cross(line.to()));
            double low = across.low() - SPREAD;
            double high = across.high() + SPREAD;
            double reach = Math.max(direction.dot(line.from()), direction.dot(line.to()));
            lines[3 * i] = low;
            lines[3 * i + 1] = high;
            lines[3 * i + 2] = reach;
            int run = 3 * (i / RUN);
            boolean first = i % RUN == 0;
            runs[run] = first || low < runs[run] ? low : runs[run];
            runs[run + 1] = first || high > runs[run + 1] ? high : runs[run + 1];
            runs[run + 2] = first || reach > runs[run + 2] ? reach : runs[run + 2];
        }
    }

    /** The furthest that any line within a stretch reaches, if that is beyond the least. */
    double reach(Interval across, double least) {
        double low = across.low();
        double high = across.high();
        double most = least;
        for (int run = 0; run < runs.length; run += 3) {
            if (runs[run + 2] > most && runs[run] < high && runs[run + 1] > low) {
                int end = Math.min(lines.length, RUN * (run + 3));
                for (int at = RUN * run; at < end; at += 3) {
                    most = lines[at + 2] > most && lines[at] < high && lines[at + 1] > low ? lines[at + 2] : most;
                }
            }
        }
        return most;
    }
}
