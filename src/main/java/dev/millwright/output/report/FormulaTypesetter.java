package dev.millwright.output.report;

import dev.millwright.base.formula.ShownWorking.FormulaPiece;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.drawing.graphics.Label;
import java.util.ArrayList;
import java.util.List;

/** Sets the pieces of a formula in lines, with their subscripts. */
final class FormulaTypesetter {
    private static final double SUBSCRIPT = 0.72;

    /** Between two runs of text that are set apart: without it they touch. */
    private static final double THIN_SPACE = 0.15;

    private FormulaTypesetter() {}

    static Label piece(FormulaPiece piece, double height) {
        Label base = Label.text(piece.text(), height);
        return piece.subscript().isEmpty()
                ? base
                : base.with(
                        Label.text(piece.subscript(), SUBSCRIPT * height),
                        new Vec2(base.width() + THIN_SPACE, -0.25 * height));
    }

    /** A line that is too long is broken before an operator. */
    static Label set(List<FormulaPiece> pieces, double height, double width) {
        Label block = Label.EMPTY;
        Label line = Label.EMPTY;
        for (List<FormulaPiece> run : runs(pieces)) {
            Label next = run(run, height);
            if (!line.ink().isEmpty() && line.width() + next.width() > width) {
                block = block.over(line, 0.7 * height);
                line = Label.text("  ", height);
            }
            line = line.beside(next, THIN_SPACE);
        }
        return block.over(line, 0.7 * height);
    }

    private static List<List<FormulaPiece>> runs(List<FormulaPiece> pieces) {
        List<List<FormulaPiece>> runs = new ArrayList<>();
        String before = " ";
        for (FormulaPiece piece : pieces) {
            boolean afterWord = before.endsWith(" ") && !before.startsWith(" ") && !before.equals("= ");
            if (runs.isEmpty() || afterWord || piece.text().matches(" [^=].*|·")) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(piece);
            before = piece.text();
        }
        return runs;
    }

    /** Plain pieces are joined, so that the text of the file can be searched. */
    private static Label run(List<FormulaPiece> pieces, double height) {
        Label run = Label.EMPTY;
        StringBuilder waiting = new StringBuilder();
        for (FormulaPiece piece : pieces) {
            waiting.append(piece.text());
            if (!piece.subscript().isEmpty()) {
                run = run.beside(piece(new FormulaPiece(waiting.toString(), piece.subscript()), height), THIN_SPACE);
                waiting.setLength(0);
            }
        }
        return waiting.isEmpty() ? run : run.beside(Label.text(waiting.toString(), height), THIN_SPACE);
    }
}
