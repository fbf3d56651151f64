package dev.millwright.report;

import dev.millwright.gearing.Meshing;
import dev.millwright.ink.Grid;
import dev.millwright.ink.Ink;
import dev.millwright.ink.Label;
import dev.millwright.ink.Page;
import dev.millwright.ink.Typeface;
import dev.millwright.joint.Fit;
import dev.millwright.joint.GearMesh;
import dev.millwright.joint.Mate;
import dev.millwright.joint.Stack;
import dev.millwright.measure.Check;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import dev.millwright.schema.ValueType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The pages of the report: every check, each fit as a diagram, and each stack as a table. */
public final class ReportPages {
    private static final double WIDTH = 210;
    private static final double HEIGHT = 297;
    private static final double MARGIN = 18;
    private static final double COLUMN = WIDTH - 2 * MARGIN;
    private static final double TEXT = 2.3;

    private final List<Page> pages = new ArrayList<>();
    private List<Ink> ink = new ArrayList<>();
    private double top;
    private Label heading = Label.EMPTY;

    private ReportPages() {}

    public static List<Page> of(Findings findings) {
        ReportPages report = new ReportPages();
        report.add(paragraph(findings.name(), 6, COLUMN), 0);
        report.add(
                paragraph(
                        "Fits, meshes, stacks and checks. Sizes are in mm. Result: "
                                + findings.status().word() + ".",
                        3,
                        COLUMN),
                4);
        report.head("Fits");
        findings.fits().forEach(report::fit);
        report.head("Meshes");
        report.table(
                new Grid(List.of(26.0, 50.0, 16.0, 30.0, 18.0, 34.0), TEXT),
                List.of("Mesh", "Between", "Teeth", "Centre distance", "Contact ratio", "Backlash"),
                findings.meshes().stream().map(ReportPages::row).toList());
        report.head("Stacks");
        findings.stacks().forEach(report::stack);
        report.head("Figures from unconfirmed tables");
        List<List<String>> doubtful = findings.items().stream()
                .map(item -> List.of(
                        item.part().name(), String.join("; ", item.part().body().unconfirmed())))
                .filter(row -> !row.get(1).isEmpty())
                .toList();
        report.table(
                new Grid(List.of(32.0, 142.0), TEXT),
                List.of("Part", "Check these against the standard, unless the design gives them"),
                doubtful);
        report.head("Checks");
        List<List<String>> rows = findings.checks().stream()
                .sorted(Comparator.comparing(Check::status).reversed())
                .map(check -> List.of(check.status().word(), check.subject(), check.id(), check.message()))
                .toList();
        report.table(
                new Grid(List.of(14.0, 32.0, 28.0, 100.0), TEXT),
                List.of("Result", "Subject", "Check", "Finding"),
                rows);
        for (int i = 0; i < report.pages.size(); i++) {
            Label number = Label.text((i + 1) + " of " + report.pages.size(), TEXT);
            report.pages.get(i).ink().addAll(number.centredOn(new Vec2(WIDTH / 2, MARGIN / 2)));
        }
        return report.pages;
    }

    private static List<String> row(GearMesh mesh) {
        Meshing meshing = mesh.meshing();
        return List.of(
                mesh.name(),
                mesh.first().name() + ", " + mesh.second().name(),
                meshing.first().count() + ", " + meshing.second().count(),
                meshing.centreDistance().map(size -> size.rounded(3).toString()).orElse("one apex"),
                meshing.running()
                        .map(running -> Numbers.down(running.contactRatio(), 3))
                        .orElse(""),
                meshing.backlash()
                        .map(play -> Numbers.fixed(play.low(), 3) + " to " + Numbers.fixed(play.high(), 3))
                        .orElse("cannot run"));
    }

    private static Label paragraph(String words, double height, double width) {
        return Label.lines(Typeface.wrap(words, height, width), height);
    }

    /** A heading waits for what stands under it, so that it is never alone at the foot of a page or over nothing. */
    private void head(String words) {
        heading = Label.text(words, 4.5);
    }

    private void add(Label block, double gap) {
        Label whole = heading.over(block, 5);
        double above = heading.ink().isEmpty() ? gap : 10;
        heading = Label.EMPTY;
        if (top - above - whole.height() < MARGIN) {
            ink = new ArrayList<>();
            pages.add(new Page(WIDTH, HEIGHT, "", ink));
            top = HEIGHT - MARGIN + above;
        }
        top -= above + whole.height();
        ink.addAll(whole.at(new Vec2(MARGIN, top)));
    }

    private void table(Grid grid, List<String> head, List<List<String>> rows) {
        table(Label.EMPTY, grid, head, rows);
    }

    private void table(Label title, Grid grid, List<String> head, List<List<String>> rows) {
        for (int i = 0; i < rows.size(); i++) {
            Label row = grid.row(rows.get(i), false);
            boolean starts = i == 0 || top - row.height() < MARGIN;
            add(starts ? title.over(grid.row(head, true), 3).over(row, 0) : row, starts ? 8 : 0);
        }
    }

    private void fit(Fit fit) {
        Check check = fit.check();
        List<String> lines = new ArrayList<>();
        for (Mate mate : List.of(fit.hole(), fit.shaft())) {
            lines.add((mate.step().internal() ? "Hole " : "Shaft ") + mate.name() + ": " + mate.designation());
            String kind = mate.step()
                    .diameter()
                    .map(size -> size.isToleranced() ? "limits " : "by the general tolerance ")
                    .orElse(mate.step().spline().isPresent() ? "minor diameter " : "pitch diameter ");
            mate.limits().ifPresent(limits -> lines.add(kind + Fit.between(limits)));
        }
        fit.clearance()
                .ifPresent(clearance -> lines.add("Clearance " + Fit.between(clearance) + " ("
                        + ValueType.word(Fit.Nature.of(clearance)) + " fit)"));
        fit.expected().ifPresent(nature -> lines.add("Expected: " + ValueType.word(nature)));
        fit.wanted().ifPresent(range -> lines.add("Wanted: " + Fit.between(range)));
        if (fit.finishedInPlace()) {
            lines.add("The hole is finished after assembly.");
        }
        double width = 80;
        Label words = paragraph(fit.name() + ": " + check.status().word(), 3.2, width)
                .over(paragraph(String.join("\n", lines), TEXT, width), 3);
        Label diagram = fit.clearance().isEmpty()
                ? Label.EMPTY
                : ZoneDiagram.of(
                        fit.hole()
                                .step()
                                .diameter()
                                .map(Size::nominal)
                                .orElse(fit.hole().limits().orElseThrow().low()),
                        fit.hole().limits().orElseThrow(),
                        fit.shaft().limits().orElseThrow());
        double height = Math.max(words.height(), diagram.height());
        add(
                Label.EMPTY
                        .with(words, new Vec2(0, height - words.height()))
                        .with(diagram, new Vec2(width + 6, height - diagram.height())),
                9);
    }

    private void stack(Stack stack) {
        List<List<String>> rows = new ArrayList<>();
        for (Stack.Member member : stack.members()) {
            rows.add(List.of(
                    (member.sign() > 0 ? "+ " : "− ") + member.name(),
                    member.size() + (member.size().isToleranced() ? "" : " (general)"),
                    Numbers.limit(member.limits().low()),
                    Numbers.limit(member.limits().high()),
                    percent(stack.share(member)),
                    percent(stack.rssShare(member))));
        }
        rows.add(List.of(
                "Worst case",
                "",
                Numbers.limit(stack.worstCase().low()),
                Numbers.limit(stack.worstCase().high()),
                "",
                ""));
        rows.add(List.of(
                "Root sum of squares (RSS)",
                "",
                Numbers.fixed(stack.rss().low(), 3),
                Numbers.fixed(stack.rss().high(), 3),
                "",
                ""));
        rows.add(List.of(
                "Wanted",
                "",
                stack.least().map(Numbers::limit).orElse("any"),
                stack.most().map(Numbers::limit).orElse("any"),
                "",
                ""));
        table(
                paragraph(stack.name() + ": " + stack.check().status().word(), 3.2, COLUMN),
                new Grid(List.of(56.0, 40.0, 20.0, 20.0, 17.0, 21.0), TEXT),
                List.of("Member", "Size", "Min", "Max", "Share", "RSS share"),
                rows);
    }

    private static String percent(double share) {
        return Numbers.fixed(100 * share, 1) + " %";
    }
}
