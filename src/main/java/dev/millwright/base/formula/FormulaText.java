package dev.millwright.base.formula;

import dev.millwright.base.formula.ShownWorking.FormulaPiece;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A term with the tokens that it was read from, so that it can be shown with its symbols or with its numbers. */
record FormulaText(List<String> tokens, Term term) {
    /** Whether the token at this place is a symbol, and neither π nor a function. */
    private boolean isSymbol(int place) {
        String token = tokens.get(place);
        return Character.isLetter(token.charAt(0))
                && !token.equals("π")
                && !after(place).equals("(");
    }

    private String after(int place) {
        return place + 1 < tokens.size() ? tokens.get(place + 1) : ")";
    }

    void addSymbols(List<String> symbols) {
        for (int i = 0; i < tokens.size(); i++) {
            if (isSymbol(i)) {
                symbols.add(tokens.get(i));
            }
        }
    }

    List<FormulaPiece> withSymbols() {
        List<FormulaPiece> pieces = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            pieces.add(isSymbol(i) ? FormulaPiece.symbol(tokens.get(i)) : FormulaPiece.plain(spelt(i, "·")));
        }
        return pieces;
    }

    List<FormulaPiece> withNumbers(UnaryOperator<String> amounts) {
        List<FormulaPiece> pieces = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            pieces.add(FormulaPiece.plain(isSymbol(i) ? guarded(i, amounts.apply(tokens.get(i))) : spelt(i, " × ")));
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
        boolean raised = ("^" + ExpressionParser.SUPERSCRIPTS).contains(after(place));
        boolean compound = amount.contains(" ") || amount.contains("e");
        boolean doubtful = amount.startsWith("-")
                ? raised || !"(,".contains(before)
                : compound && (raised || "/√".contains(before));
        return (doubtful ? "(" + amount + ")" : amount).replace('-', '−');
    }
}
