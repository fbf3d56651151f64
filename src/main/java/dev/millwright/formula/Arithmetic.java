package dev.millwright.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A term with the words that it was read from, so that it can be shown with its symbols or with its numbers. */
record Arithmetic(List<String> tokens, Term term) {
    static Arithmetic of(String text) {
        List<String> tokens = Parser.tokens(text);
        return new Arithmetic(tokens, Parser.parse(tokens));
    }

    void addSymbols(List<String> symbols) {
        for (int i = 0; i < tokens.size(); i++) {
            if (Parser.isSymbol(tokens, i)) {
                symbols.add(tokens.get(i));
            }
        }
    }

    List<Working.Piece> withSymbols() {
        List<Working.Piece> pieces = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            pieces.add(
                    Parser.isSymbol(tokens, i)
                            ? Working.Piece.symbol(tokens.get(i))
                            : Working.Piece.plain(spelt(i, "·")));
        }
        return pieces;
    }

    List<Working.Piece> withNumbers(UnaryOperator<String> amounts) {
        List<Working.Piece> pieces = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            pieces.add(Working.Piece.plain(
                    Parser.isSymbol(tokens, i) ? guarded(i, amounts.apply(tokens.get(i))) : spelt(i, " × ")));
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
        boolean raised = place + 1 < tokens.size() && Parser.isPower(tokens.get(place + 1));
        boolean compound = amount.contains(" ") || amount.contains("e");
        boolean doubtful = amount.startsWith("-")
                ? raised || !"(,".contains(before)
                : compound && (raised || "/√".contains(before));
        return (doubtful ? "(" + amount + ")" : amount).replace('-', '−');
    }
}
