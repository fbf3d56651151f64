package dev.millwright.base.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A condition such as {@code Fa ≤ e·Fr}. */
record Comparison(FormulaText left, boolean atLeast, FormulaText right) {
    static Comparison of(String text) {
        boolean atLeast = text.indexOf('≥') >= 0;
        int sign = text.indexOf(atLeast ? '≥' : '≤');
        return new Comparison(
                ExpressionParser.formula(text.substring(0, sign)),
                atLeast,
                ExpressionParser.formula(text.substring(sign + 1)));
    }

    List<String> symbols() {
        List<String> symbols = new ArrayList<>();
        left.addSymbols(symbols);
        right.addSymbols(symbols);
        return symbols;
    }

    private Relation relation() {
        return atLeast ? Relation.AT_LEAST : Relation.AT_MOST;
    }

    boolean holds(ToDoubleFunction<String> symbols) {
        return relation().holds(left.term().value(symbols), right.term().value(symbols));
    }

    Optional<Double> margin(ToDoubleFunction<String> symbols) {
        return relation().margin(left.term().value(symbols), right.term().value(symbols));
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
