package dev.millwright.base.formula;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.log10;
import static java.lang.StrictMath.pow;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.units.Dimension;
import dev.millwright.base.units.Unit;

/**
 * The unit that a line of a calculation is shown in, and the values that its key accepts. Formulae are evaluated in mm, N
 * and s, with an angle in radians and a speed or a feed in turns, so that π·d·n is a speed as it is in a textbook.
 *
 * @param range in the dimension's default unit
 */
public record DisplayUnit(Unit unit, Interval range) {
    /** A smaller figure is rounding error. */
    private static final double SHOWN_AS_ZERO = 1e-10;

    /** A smaller figure is written with a power of ten. */
    private static final double LEAST_PLAIN = 1e-4;

    public static final DisplayUnit NUMBER = of("", 1e-4, 1e9);
    public static final DisplayUnit FACTOR = of("", 0.01, 100);
    public static final DisplayUnit SHARE = of("", 0.001, 1);
    public static final DisplayUnit FRICTION = of("", 0, 1);
    public static final DisplayUnit MM = of("mm", 0.001, 1e5);
    public static final DisplayUnit MICRON = of("µm", 0, 1);
    public static final DisplayUnit AREA = of("mm²", 1e-4, 1e9);
    public static final DisplayUnit MM3 = of("mm³", 1e-4, 1e12);
    public static final DisplayUnit MM4 = of("mm⁴", 1e-4, 1e15);
    public static final DisplayUnit DEGREES = of("deg", 0.01, 180);
    public static final DisplayUnit NEWTONS = of("N", 1e-6, 1e9);
    public static final DisplayUnit TORQUE = of("N·m", 1e-9, 1e8);
    public static final DisplayUnit WATTS = of("W", 1e-9, 1e8);
    public static final DisplayUnit RPM = of("rpm", 1e-6, 5e5);
    public static final DisplayUnit MPA = of("MPa", 0.001, 2e6);
    public static final DisplayUnit HOURS = of("h", 1e-6, 1e7);
    public static final DisplayUnit MINUTES = of("min", 1e-6, 1e7);
    public static final DisplayUnit METRES_A_SECOND = of("m/s", 1e-6, 300);
    public static final DisplayUnit METRES_A_MINUTE = of("m/min", 1e-4, 300);
    public static final DisplayUnit MM_A_MINUTE = of("mm/min", 1e-9, 300);
    public static final DisplayUnit FEED = of("mm/rev", 1e-4, 1e4);
    public static final DisplayUnit STIFFNESS = of("N/mm", 1e-3, 1e12);
    public static final DisplayUnit LITRES_A_MINUTE = of("L/min", 1, 1e9);
    public static final DisplayUnit KILOGRAMS = of("kg", 1e-6, 1e6);
    public static final DisplayUnit CELSIUS = of("°C", -273, 1000);
    public static final DisplayUnit RISE = shown("K", Dimension.TEMPERATURE, 1);
    public static final DisplayUnit EXPANSION = of("µm/m/K", 0.1, 400);

    public static DisplayUnit of(String symbol, double least, double most) {
        return new DisplayUnit(
                Unit.named(symbol).orElseThrow(() -> new IllegalArgumentException(symbol)), new Interval(least, most));
    }

    /** A unit for results alone, of so many base units. */
    public static DisplayUnit shown(String symbol, Dimension dimension, double factor) {
        return new DisplayUnit(new Unit(symbol, dimension, factor), new Interval(0, 0));
    }

    public DisplayUnit within(double least, double most) {
        return new DisplayUnit(unit, new Interval(least, most));
    }

    public DisplayUnit orZero() {
        return within(0, range.high());
    }

    public DisplayUnit signed() {
        return within(-range.high(), range.high());
    }

    /** A new type for a key. */
    public ValueType.Amount type() {
        return new ValueType.Amount(unit.dimension(), range.low(), range.high());
    }

    /** The size of this unit in the base units that formulae are evaluated in. */
    double inBaseUnits() {
        boolean inRadians =
                unit.dimension().equals(Dimension.ANGLE) || unit.symbol().contains("rad");
        double degree = inRadians ? PI / 180 : 1.0 / 360;
        int angle = unit.dimension().angle();
        return angle == 0 ? unit.factor() : unit.factor() * pow(degree, angle);
    }

    /** The same for the dimension's default unit. */
    double defaultInBaseUnits() {
        return inBaseUnits() * Unit.defaultFor(unit.dimension()).factor() / unit.factor();
    }

    /** An amount in this unit, with its symbol. */
    public String text(double amount) {
        return withSymbol(figure(amount, 4));
    }

    String withSymbol(String figure) {
        return unit.symbol().equals("deg") ? figure + "°" : (figure + " " + unit.symbol()).strip();
    }

    /** To so many significant figures, but with every digit before the point up to ten million. */
    public static String figure(double amount, int figures) {
        double size = Math.abs(amount);
        if (size < SHOWN_AS_ZERO) {
            return "0";
        }
        if (size >= 1e7 || size < LEAST_PLAIN) {
            int exponent = (int) Math.floor(log10(size));
            return Numbers.significant(amount / pow(10, exponent), figures) + "e" + exponent;
        }
        return size >= pow(10, figures) ? Numbers.fixed(amount, 0) : Numbers.significant(amount, figures);
    }
}
