package dev.millwright.base.units;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Numbers;
import java.util.function.DoubleBinaryOperator;

/**
 * A number with its dimension.
 *
 * @param base the amount in the base units mm, N, s and degree
 */
public record Quantity(double base, Dimension dimension) {
    /** Only above this can an amount that is finite in the base units be infinite in its own. */
    private static final double HUGE = 1e280;

    public Quantity {
        boolean overflowsItsUnit = Math.abs(base) > HUGE
                && Double.isInfinite(base / Unit.defaultFor(dimension).factor());
        if (!Double.isFinite(base) || overflowsItsUnit) {
            throw new Refusal(
                    "the result is not a finite number",
                    "look for a division by zero or the root of a negative number");
        }
    }

    public static Quantity number(double value) {
        return new Quantity(value, Dimension.NUMBER);
    }

    public static Quantity millimetres(double value) {
        return new Quantity(value, Dimension.LENGTH);
    }

    /** An amount in the dimension's default unit. */
    public static Quantity of(double amount, Dimension dimension) {
        return Unit.defaultFor(dimension).of(amount);
    }

    public boolean isBare() {
        return dimension.equals(Dimension.NUMBER);
    }

    public Unit unit() {
        return Unit.defaultFor(dimension);
    }

    /** The amount in the default unit. */
    public double amount() {
        return base / unit().factor();
    }

    /** The amount in the default unit of the wanted dimension, which a bare number is taken to be in. */
    public double amountAs(Dimension wanted) {
        if (!isBare() && !dimension.equals(wanted)) {
            String remedy = wanted.equals(Dimension.NUMBER)
                    ? "leave the unit out"
                    : "give it in " + Unit.defaultFor(wanted).symbol() + " or a like unit";
            throw new Refusal(
                    "this is " + dimension.description() + " where " + wanted.description() + " is needed", remedy);
        }
        return amount();
    }

    /**
     * Adds, compares or rounds two like quantities; a bare number takes the other's default unit.
     *
     * @param verb what is being done, for the message
     */
    public Quantity combine(Quantity other, String verb, DoubleBinaryOperator operation) {
        if (!isBare() && !other.isBare() && !dimension.equals(other.dimension)) {
            throw new Refusal(
                    "cannot " + verb + " " + dimension.description() + " and " + other.dimension.description(),
                    "check the units of both sides");
        }
        return of(operation.applyAsDouble(amount(), other.amount()), isBare() ? other.dimension : dimension);
    }

    public Quantity times(Quantity other) {
        return settled(base * other.base, dimension.times(other.dimension));
    }

    public Quantity over(Quantity other) {
        return settled(base / other.base, dimension.times(other.dimension.inverse()));
    }

    public Quantity power(double exponent) {
        Dimension raised = dimension
                .power(exponent)
                .orElseThrow(() -> new Refusal(
                        dimension.description() + " to the power " + Numbers.plain(exponent) + " has no unit",
                        "divide by a unit first, as in (d / 1 mm)"));
        return new Quantity(StrictMath.pow(base, exponent), raised);
    }

    /** Beside a force an angle counts in radians and drops out, which makes power / speed a torque. */
    private static Quantity settled(double base, Dimension dimension) {
        if (dimension.force() == 0 || dimension.angle() == 0) {
            return new Quantity(base, dimension);
        }
        double radiansPerDegree = Math.PI / 180;
        return new Quantity(base * StrictMath.pow(radiansPerDegree, dimension.angle()), dimension.withoutAngle());
    }
}
