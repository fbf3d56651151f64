package dev.millwright.base.formula;

import static java.lang.StrictMath.acos;
import static java.lang.StrictMath.asin;
import static java.lang.StrictMath.atan;
import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cbrt;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;
import static java.lang.StrictMath.tan;

import dev.millwright.base.units.Dimension;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A part of a formula. */
sealed interface Term {
    double value(ToDoubleFunction<String> symbols);

    /** Its dimension; a term that adds unlike ones is a fault in the method. */
    Dimension dimension(Function<String, Dimension> symbols);

    /** A number, with any unit worked in. */
    record Constant(double amount, Dimension unit) implements Term {
        @Override
        public double value(ToDoubleFunction<String> symbols) {
            return amount;
        }

        @Override
        public Dimension dimension(Function<String, Dimension> symbols) {
            return unit;
        }
    }

    /** The value of another line. */
    record Symbol(String name) implements Term {
        @Override
        public double value(ToDoubleFunction<String> symbols) {
            return symbols.applyAsDouble(name);
        }

        @Override
        public Dimension dimension(Function<String, Dimension> symbols) {
            return symbols.apply(name);
        }
    }

    /** An operator or a function of one term. */
    record Unary(String name, Term term) implements Term {
        @Override
        public double value(ToDoubleFunction<String> symbols) {
            double x = term.value(symbols);
            return switch (name) {
                case "−" -> -x;
                case "√" -> sqrt(x);
                case "∛" -> cbrt(x);
                case "abs" -> Math.abs(x);
                case "ceil" -> Math.ceil(x - 1e-9);
                case "sin" -> sin(x);
                case "cos" -> cos(x);
                case "tan" -> tan(x);
                case "inv" -> tan(x) - x;
                case "asin" -> asin(x);
                case "acos" -> acos(x);
                case "atan" -> atan(x);
                case "ln" -> log(x);
                case "exp" -> exp(x);
                default -> throw new IllegalStateException(name + " is not a function");
            };
        }

        @Override
        public Dimension dimension(Function<String, Dimension> symbols) {
            Dimension inner = term.dimension(symbols);
            return switch (name) {
                case "−", "abs" -> inner;
                case "√" -> inner.power(0.5).orElseThrow();
                case "∛" -> inner.power(1.0 / 3).orElseThrow();
                default -> alike(inner, Dimension.NUMBER);
            };
        }
    }

    /** An operator or a function of two terms. */
    record Binary(String name, Term left, Term right) implements Term {
        @Override
        public double value(ToDoubleFunction<String> symbols) {
            double x = left.value(symbols);
            double y = right.value(symbols);
            return switch (name) {
                case "+" -> x + y;
                case "−" -> x - y;
                case "·" -> x * y;
                case "/" -> x / y;
                case "^" -> y == 2 ? x * x : pow(x, y);
                case "min" -> Math.min(x, y);
                case "max" -> Math.max(x, y);
                case "atan2" -> atan2(x, y);
                default -> throw new IllegalStateException(name + " is not a function");
            };
        }

        @Override
        public Dimension dimension(Function<String, Dimension> symbols) {
            Dimension first = left.dimension(symbols);
            Dimension second = right.dimension(symbols);
            return switch (name) {
                case "·" -> first.times(second);
                case "/" -> first.times(second.inverse());
                case "^" ->
                    right instanceof Constant exponent
                            ? first.power(exponent.amount()).orElseThrow()
                            : alike(alike(first, second), Dimension.NUMBER);
                case "atan2" -> alike(first, second).times(first.inverse());
                default -> alike(first, second);
            };
        }
    }

    static Dimension alike(Dimension first, Dimension second) {
        if (!first.equals(second)) {
            throw new IllegalStateException(first.description() + " stands against " + second.description());
        }
        return first;
    }
}
