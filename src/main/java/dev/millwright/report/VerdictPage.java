package dev.millwright.report;

import dev.millwright.ink.Flow;
import dev.millwright.ink.Grid;
import dev.millwright.measure.Check;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Status;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** The report's first page: the result, and every check with its margin, worst first. */
final class VerdictPage {
    private static final List<Double> WIDTHS = List.of(13.0, 16.0, 26.0, 26.0, 93.0);
    private static final List<String> HEAD = List.of("Result", "Margin", "Subject", "Check", "Finding");

    /** The sizes of text that are tried, to keep it to one page. */
    private static final List<Double> TEXTS = List.of(Flow.TEXT, 2.0, 1.8);

    private VerdictPage() {}

    static List<Check> worstFirst(List<Check> checks) {
        return checks.stream()
                .sorted(Comparator.comparing(Check::status)
                        .reversed()
                        .thenComparing(
                                check -> check.margin().orElse(check.status() == Status.PASS ? Double.MAX_VALUE : -1)))
                .toList();
    }

    /** Rounded down, so that a check which just fails never reads as zero. */
    static String margin(Check check) {
        return check.margin()
                .map(margin -> {
                    double percent = Math.abs(margin) < 1e-9 ? 0 : 100 * margin;
                    return percent > 999
                            ? "> 999 %"
                            : (percent >= 0 ? "+" : "")
                                    + Numbers.down(percent, Math.abs(percent) < 10 ? 1 : 0)
                                            .replace('-', '−') + " %";
                })
                .orElse("");
    }

    static List<String> row(Check check) {
        return List.of(
                check.status() == Status.PASS ? "pass" : check.status().name(),
                margin(check),
                check.subject(),
                check.id().replace('_', ' '),
                check.message());
    }

    static void table(Flow flow, List<Check> checks) {
        flow.table(
                new Grid(WIDTHS, 2.0),
                HEAD,
                checks.stream().map(VerdictPage::row).toList());
    }

    /** Sets the page, and returns the checks that it has no room for. */
    static List<Check> write(Flow flow, Findings findings) {
        flow.add(Flow.paragraph(findings.name(), 6), 0);
        flow.add(Flow.paragraph(summary(findings), 3.2), 5);
        flow.add(
                Flow.paragraph(
                        "A margin is what is available over what is needed, less one; a check without one is met or not. Sizes are in mm.",
                        2.0),
                3);
        List<Check> checks = worstFirst(findings.checks());
        double room = flow.room() - 14;
        Grid grid = TEXTS.stream()
                .map(text -> new Grid(WIDTHS, text))
                .filter(each -> fitting(each, checks, room) == checks.size())
                .findFirst()
                .orElse(new Grid(WIDTHS, TEXTS.get(TEXTS.size() - 1)));
        int shown = fitting(grid, checks, room);
        flow.table(
                grid,
                HEAD,
                checks.subList(0, shown).stream().map(VerdictPage::row).toList());
        List<Check> rest = checks.subList(shown, checks.size());
        if (!rest.isEmpty()) {
            boolean pass = rest.get(0).status() == Status.PASS;
            flow.add(
                    Flow.paragraph(
                            rest.size() + " more checks" + (pass ? ", which all pass," : "")
                                    + " are listed at the end.",
                            Flow.TEXT),
                    3);
        }
        flow.turn();
        return rest;
    }

    private static int fitting(Grid grid, List<Check> checks, double room) {
        double left = room - grid.row(HEAD, true).height();
        int count = 0;
        for (Check check : checks) {
            left -= grid.row(row(check), false).height();
            if (left < 0) {
                break;
            }
            count++;
        }
        return count;
    }

    private static String summary(Findings findings) {
        Function<Status, Long> count = status -> findings.checks().stream()
                .filter(check -> check.status() == status)
                .count();
        String verdict =
                switch (findings.status()) {
                    case PASS -> "PASS";
                    case WARN -> "PASS WITH WARNINGS";
                    case FAIL -> "FAIL";
                };
        return verdict + ". Of " + findings.checks().size() + " checks, failed: " + count.apply(Status.FAIL)
                + ", warned: " + count.apply(Status.WARN) + ", passed: " + count.apply(Status.PASS) + ".";
    }
}
