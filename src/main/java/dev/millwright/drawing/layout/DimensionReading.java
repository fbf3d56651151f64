package dev.millwright.drawing.layout;

import java.math.BigDecimal;

/**
 * A printed figure beside what the paper measures, for the check that a sheet is true.
 *
 * @param figure the number as it is printed
 * @param measured between the extension lines, in the figure's unit, with the scale and any break allowed for
 * @param onEdges whether each extension line starts from an edge of the view
 */
public record DimensionReading(String name, String figure, double measured, boolean onEdges) {
    /** Whether the figure says what the paper measures. */
    public boolean agrees() {
        return roundsTo(measured, figure.replace(',', '.'));
    }

    /** A figure is rounded to two decimals at the coarsest. */
    static boolean roundsTo(double value, String figure) {
        BigDecimal printed = new BigDecimal(figure);
        double lastDigit = StrictMath.pow(10, -Math.max(2, printed.scale()));
        return Math.abs(printed.doubleValue() - value) <= 0.51 * lastDigit;
    }
}
