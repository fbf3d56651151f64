package dev.millwright.base.formula;

import static java.lang.StrictMath.PI;

import dev.millwright.base.units.Dimension;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a formula as an engineer writes it: + − · / ^ ² ³ ⁴ √ ∛ π, functions, and amounts with a unit in square brackets,
 * as in [25.4 mm].
 */
final class FormulaParser {
    private static final String RAISED = "²³⁴";

    private final List<String> tokens;
    private int next;

    private FormulaParser(List<String> tokens) {
        this.tokens = tokens;
    }

    static List<String> tokens(String text) {
        List<String> tokens = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            char first = text.charAt(start);
            int end = first == '[' ? text.indexOf(']', start) + 1 : start + 1;
            while (end < text.length() && continues(first, text.charAt(end))) {
                end++;
            }
            if (first != ' ') {
                tokens.add(text.substring(start, end));
            }
            start = end;
        }
        return tokens;
    }

    private static boolean continues(char first, char later) {
        return Character.isDigit(first)
                ? Character.isDigit(later) || later == '.'
                : Character.isLetter(first) && (Character.isLetterOrDigit(later) || later == '′');
    }

    /** Whether the token at this place names another line. */
    static boolean isSymbol(List<String> tokens, int place) {
        String token = tokens.get(place);
        boolean called = place + 1 < tokens.size() && tokens.get(place + 1).equals("(");
        return Character.isLetter(token.charAt(0)) && !token.equals("π") && !called;
    }

    static boolean isPower(String token) {
        return token.equals("^") || RAISED.contains(token);
    }

    static Term parse(List<String> tokens) {
        FormulaParser parser = new FormulaParser(tokens);
        Term term = parser.sum();
        parser.expect("");
        return term;
    }

    private String peek() {
        return next < tokens.size() ? tokens.get(next) : "";
    }

    private String take() {
        String token = peek();
        next++;
        return token;
    }

    private void expect(String token) {
        if (!take().equals(token)) {
            throw new IllegalStateException("'" + token + "' is expected in " + tokens);
        }
    }

    private Term sum() {
        Term term = product();
        while (peek().equals("+") || peek().equals("−")) {
            term = new Term.Binary(take(), term, product());
        }
        return term;
    }

    private Term product() {
        Term term = power();
        while (peek().equals("·") || peek().equals("/")) {
            term = new Term.Binary(take(), term, power());
        }
        return term;
    }

    private Term power() {
        if (peek().equals("−")) {
            return new Term.Unary(take(), power());
        }
        Term base = atom();
        if (peek().isEmpty() || !isPower(peek())) {
            return base;
        }
        String sign = take();
        return new Term.Binary(
                "^", base, sign.equals("^") ? power() : new Term.Constant(2 + RAISED.indexOf(sign), Dimension.NUMBER));
    }

    private Term atom() {
        if (isSymbol(tokens, next)) {
            return new Term.Symbol(take());
        }
        String token = take();
        if (token.equals("(")) {
            Term inner = sum();
            expect(")");
            return inner;
        }
        if (token.equals("π") || Character.isDigit(token.charAt(0))) {
            return new Term.Constant(token.equals("π") ? PI : Double.parseDouble(token), Dimension.NUMBER);
        }
        if (token.equals("√") || token.equals("∛")) {
            return new Term.Unary(token, atom());
        }
        return token.startsWith("[") ? amount(token.substring(1, token.length() - 1)) : call(token);
    }

    private static Term amount(String text) {
        int space = text.indexOf(' ');
        String symbol = text.substring(space + 1);
        DisplayUnit scale = symbol.equals("K") ? DisplayUnit.RISE : DisplayUnit.of(symbol, 0, 0);
        double number = space < 0 ? 1 : Double.parseDouble(text.substring(0, space));
        return new Term.Constant(
                number * scale.inBaseUnits(), scale.unit().dimension().withoutAngle());
    }

    private Term call(String name) {
        expect("(");
        Term first = sum();
        Term call = new Term.Unary(name, first);
        if (peek().equals(",")) {
            take();
            call = new Term.Binary(name, first, sum());
        }
        expect(")");
        return call;
    }
}
