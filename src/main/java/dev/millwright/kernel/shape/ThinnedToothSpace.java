package dev.millwright.kernel.shape;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Vec2;
import java.util.List;

/**
 * A tooth space with each flank turned into its tooth. A turned flank keeps its form, so the teeth still run true.
 *
 * @param turn of each flank, in radians
 */
public record ThinnedToothSpace(ToothSpace whole, double turn) implements ToothSpace {
    @Override
    public int count() {
        return whole.count();
    }

    @Override
    public Vec2 chart(Vec2 meridian) {
        return whole.chart(meridian);
    }

    @Override
    public Vec2 meridian(Vec2 chart) {
        return whole.meridian(chart);
    }

    @Override
    public double flank(int side, Vec2 chart) {
        return whole.flank(side, chart) + side * turn;
    }

    @Override
    public Curve root(double from, double to) {
        return whole.root(from, to);
    }

    @Override
    public List<Double> creases() {
        return whole.creases();
    }

    @Override
    public List<Double> kinks() {
        return whole.kinks();
    }

    @Override
    public boolean isFillet(int side, Vec2 chart) {
        return whole.isFillet(side, chart);
    }
}
