package dev.millwright.manufacturing.machining;

import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Precision;

/**
 * How fast an operation runs. A figure that does not apply is zero.
 *
 * @param speed of cutting, in m/min; in grinding, of the work
 * @param turns of the spindle, or strokes of the ram, in a minute
 * @param feed in mm
 * @param per what the feed is for
 * @param cuts how many passes or holes
 */
public record CuttingData(double speed, double turns, double feed, CuttingData.FeedUnit per, int cuts, double minutes) {

    /** What a feed is counted by. */
    public enum FeedUnit {
        REV,
        MIN,
        STROKE
    }

    /** Work that has a time alone. */
    static CuttingData taking(double minutes) {
        return new CuttingData(0, 0, 0, FeedUnit.MIN, 0, minutes);
    }

    /** Turning, drilling and traverse grinding: t = cuts·L/(f·n). */
    static CuttingData revolving(double diameter, double turns, double feed, double travel, int cuts) {
        return new CuttingData(speed(diameter, turns), turns, feed, FeedUnit.REV, cuts, cuts * travel / (feed * turns));
    }

    /** Milling, sawing and flame cutting: t = cuts·L/vf. */
    static CuttingData traversing(double speed, double turns, double feed, double travel, int cuts) {
        return new CuttingData(speed, turns, feed, FeedUnit.MIN, cuts, cuts * travel / feed);
    }

    /** Slotting: n = 1000·v/(2·L) double strokes, and t = h/(f·n). */
    static CuttingData stroking(double speed, double stroke, double feed, double depth, int cuts) {
        double strokes = Math.max(1, Math.floor(1000 * speed / (2 * stroke)));
        return new CuttingData(
                2 * stroke * strokes / 1000, strokes, feed, FeedUnit.STROKE, cuts, cuts * depth / (feed * strokes));
    }

    /** The same, done so many times over. */
    CuttingData times(int count) {
        return new CuttingData(speed, turns, feed, per, count * cuts, count * minutes);
    }

    /** In m/min. */
    static double speed(double diameter, double turns) {
        return Math.PI * diameter * turns / 1000;
    }

    /** The spindle speed for a cutting speed, within a limit, and rounded down to two figures. */
    static double turns(double speed, double diameter, double most) {
        return dialled(Math.min(most, 1000 * speed / (Math.PI * diameter)));
    }

    static double dialled(double value) {
        double unit = StrictMath.pow(10, Math.floor(StrictMath.log10(value)) - 1);
        return Numbers.tidy(unit * Math.floor(value / unit + Precision.ROUNDING));
    }
}
