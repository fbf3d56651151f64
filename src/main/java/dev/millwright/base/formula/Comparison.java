package dev.millwright.base.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A condition such as {@code Fa ≤ e·Fr}. */
record Comparison(FormulaText left, boolean atLeast, FormulaText right) {
    /** So that a size which is just enough, but for rounding error, passes. */
    private static final double SLACK = 1e-9;

    static Comparison of(String text) {
        boolean atLeast = text.indexOf('≥') >= 0;
        int sign = text.indexOf(atLeast ? '≥' : '≤');
        return new Comparison(
                FormulaText.of(text.substring(0, sign)), atLeast, FormulaText.of(text.substring(sign + 1)));
    }

    List<String> symbols() {
        List<String> symbols = new ArrayList<>();
        left.addSymbols(symbols);
        right.addSymbols(symbols);
        return symbols;
    }

    boolean holds(ToDoubleFunction<String> symbols) {
        double found = left.term().value(symbols);
        double limit = right.term().value(symbols);
        return (atLeast ? found - limit : limit - found) >= -SLACK * Math.abs(limit);
    }

    /** What is available over what is needed, less one, if both are above zero. */
    Optional<Double> margin(ToDoubleFunction<String> symbols) {
        double available = (atLeast ? left : right).term().value(symbols);
        double needed = (atLeast ? right : left).term().value(symbols);
        return Optional.of(available / needed - 1).filter(margin -> needed > 0 && Double.isFinite(margin));
    }

    /** As it stands, or the opposite. */
    List<ShownWorking.FormulaPiece> pieces(boolean held) {
        List<ShownWorking.FormulaPiece> pieces = new ArrayList<>(left.withSymbols());
        String opposite = atLeast ? " < " : " > ";
        pieces.add(ShownWorking.FormulaPiece.plain(!held ? opposite : atLeast ? " ≥ " : " ≤ "));
        pieces.addAll(right.withSymbols());
        return pieces;
    }
}
