package dev.millwright.base.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.millwright.base.units.Dimension;
import dev.millwright.base.units.Unit;

/** Proves that a method's formulae are dimensionally sound. An angle counts as a plain number. */
public record FormulaDimensions(CalcMethod method) {
    /** Fails unless both sides of each formula, condition and criterion have one dimension. */
    public void assertSound() {
        for (SymbolDefinition definition : method.lines()) {
            assertEquals(unitOf(definition.symbol()), definition.unit().unit(), definition.symbol() + " has two units");
            if (definition.source() instanceof SymbolSource.FromFormula formula) {
                formula.cases().forEach(each -> assertIn(definition.unit(), each));
                formula.conditions().forEach(each -> assertEquals(of(each.left()), of(each.right()), each.toString()));
            }
        }
        for (Criterion criterion : method.contents().criteria()) {
            assertIn(criterion.unit(), criterion.condition().left());
            assertIn(criterion.unit(), criterion.condition().right());
            criterion.remedySymbols().forEach(method::definitionsOf);
        }
    }

    private Unit unitOf(String symbol) {
        return method.definitionsOf(symbol).get(0).unit().unit();
    }

    private void assertIn(DisplayUnit unit, FormulaText formula) {
        assertEquals(unit.unit().dimension().withoutAngle(), of(formula), String.join("", formula.tokens()));
    }

    private Dimension of(FormulaText formula) {
        return of(formula.term(), String.join("", formula.tokens()));
    }

    private Dimension of(Term term, String formula) {
        if (term instanceof Term.Constant constant) {
            return constant.amount().dimension();
        }
        if (term instanceof Term.NamedTerm symbol) {
            return unitOf(symbol.name()).dimension().withoutAngle();
        }
        Term.OperationChain chain = (Term.OperationChain) term;
        Dimension dimension = of(chain.first(), formula);
        for (Term.ChainStep step : chain.steps()) {
            dimension = after(dimension, step, formula);
        }
        return dimension;
    }

    private Dimension after(Dimension left, Term.ChainStep step, String formula) {
        Dimension right = of(step.operand(), formula);
        if (step.operation() == MathOperation.POWER && step.operand() instanceof Term.Constant exponent) {
            return raised(left, exponent.amount().base(), formula);
        }
        return switch (step.operation()) {
            case NEGATE, ABS -> left;
            case SQRT -> raised(left, 0.5, formula);
            case CBRT -> raised(left, 1.0 / 3, formula);
            case MULTIPLY, SURFACE_SPEED -> left.times(right);
            case DIVIDE -> left.times(right.inverse());
            case ADD, SUBTRACT, MIN, MAX, HYPOT, FLOOR, CEIL, ROUND -> alike(left, right, formula);
            case ATAN2 -> alike(left, right, formula).times(left.inverse());
            default -> alike(alike(left, right, formula), Dimension.NUMBER, formula);
        };
    }

    private static Dimension raised(Dimension base, double exponent, String formula) {
        return base.power(exponent).orElseThrow(() -> new AssertionError(formula + " has a broken power of a unit"));
    }

    private static Dimension alike(Dimension first, Dimension second, String formula) {
        assertEquals(first, second, formula);
        return first;
    }
}
