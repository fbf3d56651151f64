package dev.millwright.base.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A term with the words that it was read from, so that it can be shown with its symbols or with its numbers. */
record FormulaText(List<String> tokens, Term term) {
    static FormulaText of(String text) {
        List<String> tokens = FormulaParser.tokens(text);
        return new FormulaText(tokens, FormulaParser.parse(tokens));
    }

    void addSymbols(List<String> symbols) {
        for (int i = 0; i < tokens.size(); i++) {
            if (FormulaParser.isSymbol(tokens, i)) {
                symbols.add(tokens.get(i));
            }
        }
    }

    List<ShownWorking.FormulaPiece> withSymbols() {
        List<ShownWorking.FormulaPiece> pieces = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            pieces.add(
                    FormulaParser.isSymbol(tokens, i)
                            ? ShownWorking.FormulaPiece.symbol(tokens.get(i))
                            : ShownWorking.FormulaPiece.plain(spelt(i, "·")));
        }
        return pieces;
    }

    List<ShownWorking.FormulaPiece> withNumbers(UnaryOperator<String> amounts) {
        List<ShownWorking.FormulaPiece> pieces = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            pieces.add(ShownWorking.FormulaPiece.plain(
                    FormulaParser.isSymbol(tokens, i) ? guarded(i, amounts.apply(tokens.get(i))) : spelt(i, " × ")));
        }
        return pieces;
    }

    private String spelt(int place, String times) {
        String token = tokens.get(place);
        boolean leads = place == 0 || "(,^".contains(tokens.get(place - 1));
        if (token.startsWith("[")) {
            String amount = token.substring(1, token.length() - 1).replace(" deg", "°");
            return guarded(place, Character.isDigit(amount.charAt(0)) ? amount : "1 " + amount);
        }
        return switch (token) {
            case "·" -> times;
            case "+", "−" -> leads ? token : " " + token + " ";
            case "/" -> times.length() > 1 ? " / " : token;
            case "," -> ", ";
            default -> token;
        };
    }

    /** The amount, in brackets where its sign or its unit could be misread. */
    private String guarded(int place, String amount) {
        String before = place == 0 ? "(" : tokens.get(place - 1);
        boolean raised = place + 1 < tokens.size() && FormulaParser.isPower(tokens.get(place + 1));
        boolean compound = amount.contains(" ") || amount.contains("e");
        boolean doubtful = amount.startsWith("-")
                ? raised || !"(,".contains(before)
                : compound && (raised || "/√".contains(before));
        return (doubtful ? "(" + amount + ")" : amount).replace('-', '−');
    }
}
