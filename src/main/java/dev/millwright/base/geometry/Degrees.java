package dev.millwright.base.geometry;

/** Trigonometry in degrees: the same on every machine, and exact at right angles. */
public final class Degrees {
    private Degrees() {}

    public static double sin(double degrees) {
        return cos(degrees - 90);
    }

    public static double cos(double degrees) {
        double turned = withinTurn(Math.abs(degrees));
        double halfTurn = turned > 180 ? 360 - turned : turned;
        if (halfTurn > 90) {
            return -cos(180 - halfTurn);
        }
        return halfTurn > 45 ? StrictMath.sin(Math.toRadians(90 - halfTurn)) : StrictMath.cos(Math.toRadians(halfTurn));
    }

    public static double tan(double degrees) {
        return degrees == 45 ? 1 : sin(degrees) / cos(degrees);
    }

    public static double atan2(double y, double x) {
        return Math.toDegrees(StrictMath.atan2(y, x));
    }

    public static double acos(double cosine) {
        return Math.toDegrees(StrictMath.acos(Math.max(-1, Math.min(1, cosine))));
    }

    /** The same direction, from 0 up to 360. */
    public static double positive(double degrees) {
        double turned = withinTurn(degrees);
        return turned < 0 ? turned + 360 : turned;
    }

    /** The remainder of a double is slow, and most angles need none. */
    private static double withinTurn(double degrees) {
        return Math.abs(degrees) < 360 ? degrees : degrees % 360;
    }

    /** The same direction, from -180 up to 180. */
    public static double signed(double degrees) {
        return positive(degrees + 180) - 180;
    }

    /** Whether the angle is a whole number of the given steps. */
    public static boolean isMultiple(double degrees, double step) {
        return Numbers.same(degrees, step * Math.rint(degrees / step));
    }
}
