package dev.millwright.base.formula;

import dev.millwright.base.check.DesignLimit;
import dev.millwright.base.check.Refusal;
import dev.millwright.base.formula.Term.ChainStep;
import dev.millwright.base.formula.Term.Constant;
import dev.millwright.base.formula.Term.NamedTerm;
import dev.millwright.base.formula.Term.OperationChain;
import dev.millwright.base.units.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses arithmetic, which has one grammar and two spellings. A design file's expression is typed on a keyboard, with
 * {@code + - * / ^} and a unit after any number. A method's formula is typeset as the report prints it, with
 * {@code + − · / ^ ² ³ ⁴ √ ∛} and amounts in square brackets, as in {@code [25.4 mm]}.
 */
public final class ExpressionParser {
    /** A name, with dots between its parts. */
    public static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_′]*(?:\\.[\\p{L}\\d_]+)*");

    /** The exponents from two upward. */
    static final String SUPERSCRIPTS = "²³⁴";

    private static final Pattern SUPERSCRIPT = Pattern.compile("[" + SUPERSCRIPTS + "]");
    private static final Pattern BRACKETED_AMOUNT = Pattern.compile("\\[(?:([^\\] ]+) )?(.+?)]");

    private final TextCursor cursor;
    private final NumberReader numbers;
    private final boolean typeset;
    private final String minus;
    private int depth;

    private ExpressionParser(String text, boolean typeset, Predicate<String> isParam) {
        this.typeset = typeset;
        cursor = new TextCursor(text);
        numbers = new NumberReader(cursor, isParam);
        minus = typeset ? "−" : "-";
    }

    /** A parser of a design file's expression; {@code isParam} tells a param from the unit of the same name. */
    public static ExpressionParser ofExpression(String text, Predicate<String> isParam) {
        return new ExpressionParser(text, false, isParam);
    }

    static FormulaText formula(String text) {
        ExpressionParser parser = new ExpressionParser(text, true, name -> false);
        Term term = parser.sum();
        if (!parser.rest().isEmpty()) {
            throw new IllegalStateException("'" + parser.rest() + "' is not understood in " + text);
        }
        return new FormulaText(List.copyOf(parser.cursor.tokens()), term);
    }

    /** The text that has not been read. */
    public String rest() {
        return cursor.rest();
    }

    /** Reads as far as the text is arithmetic. */
    public Term sum() {
        Term first = product();
        List<ChainStep> steps = new ArrayList<>();
        while (true) {
            if (cursor.take("+")) {
                steps.add(new ChainStep(MathOperation.ADD, product()));
            } else if (cursor.take(minus)) {
                steps.add(new ChainStep(MathOperation.SUBTRACT, product()));
            } else {
                return steps.isEmpty() ? first : new OperationChain(first, steps);
            }
        }
    }

    private Term product() {
        Term first = signed();
        List<ChainStep> steps = new ArrayList<>();
        while (true) {
            if (cursor.take(typeset ? "·" : "*")) {
                steps.add(new ChainStep(MathOperation.MULTIPLY, signed()));
            } else if (cursor.take("/")) {
                steps.add(new ChainStep(MathOperation.DIVIDE, signed()));
            } else {
                return steps.isEmpty() ? first : new OperationChain(first, steps);
            }
        }
    }

    private Term signed() {
        depth++;
        DesignLimit.BRACKETS.require(depth);
        Optional<Term> fahrenheit = typeset ? Optional.empty() : numbers.fahrenheit();
        Term term;
        if (fahrenheit.isPresent()) {
            term = fahrenheit.get();
        } else if (cursor.take(minus)) {
            term = new OperationChain(signed(), MathOperation.NEGATE, Term.ONE);
        } else {
            term = cursor.take("+") ? signed() : power();
        }
        depth--;
        return term;
    }

    private Term power() {
        Term base = atom();
        if (cursor.take("^") || cursor.take("**")) {
            return new OperationChain(base, MathOperation.POWER, signed());
        }
        Optional<Matcher> superscript = typeset ? cursor.take(SUPERSCRIPT) : Optional.empty();
        if (superscript.isEmpty()) {
            return base;
        }
        int exponent = 2 + SUPERSCRIPTS.indexOf(superscript.get().group());
        return new OperationChain(base, MathOperation.POWER, Term.of(exponent));
    }

    private Term atom() {
        if (cursor.take("(")) {
            Term inner = sum();
            close();
            return typeset ? inner : numbers.withUnit(inner);
        }
        Optional<Matcher> name = cursor.take(NAME);
        if (name.isPresent()) {
            return named(name.get().group());
        }
        return (typeset ? typesetAtom() : numbers.unsigned())
                .orElseThrow(() -> new Refusal(
                        rest().isEmpty() ? "a value is missing" : "'" + rest() + "' is not a value",
                        "give a number, a name or an expression"));
    }

    private Optional<Term> typesetAtom() {
        if (cursor.take("√")) {
            return Optional.of(new OperationChain(atom(), MathOperation.SQRT, Term.ONE));
        }
        if (cursor.take("∛")) {
            return Optional.of(new OperationChain(atom(), MathOperation.CBRT, Term.ONE));
        }
        return cursor.take(NumberReader.NUMBER)
                .map(number -> Term.of(Double.parseDouble(number.group())))
                .or(() -> cursor.take(BRACKETED_AMOUNT).map(ExpressionParser::amount));
    }

    private static Term amount(Matcher parts) {
        double number = parts.group(1) == null ? 1 : Double.parseDouble(parts.group(1));
        DisplayUnit unit = parts.group(2).equals("K") ? DisplayUnit.RISE : DisplayUnit.of(parts.group(2), 0, 0);
        return new Constant(new Quantity(
                number * unit.inBaseUnits(), unit.unit().dimension().withoutAngle()));
    }

    private Term named(String name) {
        if (!cursor.take("(")) {
            // In a formula, pi is the symbol p with the subscript i.
            return name.equals("π") || (name.equals("pi") && !typeset) ? Term.PI : new NamedTerm(name);
        }
        Term first = sum();
        List<Term> others = new ArrayList<>();
        while (cursor.take(",")) {
            others.add(sum());
        }
        close();
        MathOperation function = MathOperation.function(name, 1 + others.size(), typeset);
        List<Term> operands = others.isEmpty() ? List.of(Term.ONE) : others;
        return new OperationChain(
                first,
                operands.stream()
                        .map(operand -> new ChainStep(function, operand))
                        .toList());
    }

    private void close() {
        if (!cursor.take(")")) {
            throw rest().matches(",\\d.*")
                    ? new Refusal("there is a comma in a number", "use a decimal point")
                    : new Refusal("a bracket is not closed", "add ')'");
        }
    }
}
