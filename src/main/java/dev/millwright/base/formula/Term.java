package dev.millwright.base.formula;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.units.Dimension;
import dev.millwright.base.units.Quantity;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The tree of a design file's expression or of a method's formula. */
public sealed interface Term {
    Term ONE = of(1);
    Term PI = of(Math.PI);

    static Term of(double number) {
        return new Constant(Quantity.number(number));
    }

    /** Its value in base units, for a formula. Tests prove the dimensions of formulae, so no unit is checked here. */
    double value(ToDoubleFunction<String> symbols);

    /** Its value with its unit, for an expression. It refuses units that do not agree. */
    Quantity quantity(Function<String, Quantity> names);

    /** A number or a unit. */
    record Constant(Quantity amount) implements Term {
        @Override
        public double value(ToDoubleFunction<String> symbols) {
            return amount.base();
        }

        @Override
        public Quantity quantity(Function<String, Quantity> names) {
            return amount;
        }
    }

    /** A method's symbol, or a name in a design. */
    record NamedTerm(String name) implements Term {
        @Override
        public double value(ToDoubleFunction<String> symbols) {
            return symbols.applyAsDouble(name);
        }

        @Override
        public Quantity quantity(Function<String, Quantity> names) {
            return names.apply(name);
        }
    }

    /** One operation on the value so far. That of a single operand has {@link #ONE} as its second. */
    record ChainStep(MathOperation operation, Term operand) {}

    /** A sum, a product or a call, applied from the left. It is flat, so that a long sum needs no deep stack. */
    record OperationChain(Term first, List<ChainStep> steps) implements Term {
        OperationChain(Term first, MathOperation operation, Term operand) {
            this(first, List.of(new ChainStep(operation, operand)));
        }

        @Override
        public double value(ToDoubleFunction<String> symbols) {
            double value = first.value(symbols);
            for (ChainStep step : steps) {
                value = step.operation().onNumbers(value, step.operand().value(symbols));
            }
            return value;
        }

        @Override
        public Quantity quantity(Function<String, Quantity> names) {
            Quantity value = first.quantity(names);
            for (ChainStep step : steps) {
                value = step.operation().onQuantities(value, step.operand().quantity(names));
            }
            Dimension dimension = value.dimension();
            boolean turning = dimension.angle() == 1 && dimension.time() == -1;
            if (turning && isProduct() && (dimension.length() == 1 || holdsPi(this))) {
                throw new Refusal(
                        "rpm is an angular speed, so the textbook product with pi or a diameter would be 2π too large",
                        "use surface_speed(d, speed)");
            }
            return value;
        }

        private boolean isProduct() {
            MathOperation operation = steps.get(0).operation();
            return operation == MathOperation.MULTIPLY || operation == MathOperation.DIVIDE;
        }

        private static boolean holdsPi(Term term) {
            return term instanceof OperationChain chain
                    ? holdsPi(chain.first()) || chain.steps().stream().anyMatch(step -> holdsPi(step.operand()))
                    : term.equals(PI);
        }
    }
}
