package dev.millwright.cli;

import dev.millwright.measure.Status;
import dev.millwright.report.Findings;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: somewhere to print, and an exit code. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    @Nullable CommandSpec spec;

    final PrintWriter out() {
        return Objects.requireNonNull(spec).commandLine().getOut();
    }

    /** Prints each warning and failure, and then a count of the checks. */
    final int conclude(Findings findings) {
        for (Status status : List.of(Status.WARN, Status.FAIL)) {
            findings.checks().stream()
                    .filter(check -> check.status() == status)
                    .forEach(check -> out().println(status.word() + " " + check.subject() + ": " + check.message()));
        }
        long passed = findings.checks().stream().filter(check -> check.status() == Status.PASS).count();
        out().println(findings.status().word() + ": " + passed + " of " + findings.checks().size() + " checks pass");
        return exitCode(findings);
    }

    static int exitCode(Findings findings) {
        return findings.status() == Status.FAIL ? Main.CHECK_FAILED : Main.PASSED;
    }
}
